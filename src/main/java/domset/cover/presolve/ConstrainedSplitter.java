package domset.cover.presolve;

import domset.cover.Connectivity;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a reduced model into the parts that no element, conflict or link ties together. Each is
 * numbered breadth first. A part that needs links gets its terminals, and a copy of the root.
 */
final class ConstrainedSplitter {
  private final ConstrainedWorkspace work;
  private final @Nullable Backbone backbone;
  private final boolean[] seen;
  private final boolean[] met;

  /** Each set's number in its part. */
  private final int[] local;

  private final IntList sets = new IntList();
  private final List<int[]> elements = new ArrayList<>();
  private final IntList needs = new IntList();
  private final IntList owners = new IntList();

  private ConstrainedSplitter(ConstrainedWorkspace work, @Nullable Backbone backbone) {
    this.work = work;
    this.backbone = backbone;
    seen = new boolean[work.sets.count()];
    met = new boolean[work.elements.count()];
    local = new int[seen.length];
  }

  /** The cover of each part is its share of the witness, and its bound is zero. */
  static List<Component> split(ConstrainedWorkspace work, @Nullable Backbone backbone) {
    ConstrainedSplitter splitter = new ConstrainedSplitter(work, backbone);
    boolean staysWhole = backbone != null && backbone.root < 0;
    List<Component> parts = new ArrayList<>();
    for (int set = 0; set < work.sets.count(); set++) {
      if (work.sets.alive[set]) {
        splitter.gather(set);
      }
      if (!splitter.sets.isEmpty() && (!staysWhole || set + 1 == work.sets.count())) {
        parts.add(splitter.extract());
      }
    }
    parts.removeIf(part -> part.problem().elementCount() == 0);
    return parts;
  }

  private void gather(int first) {
    int head = sets.size();
    for (admit(first); head < sets.size(); head++) {
      int set = sets.get(head);
      if (backbone != null) {
        admit(backbone.neighbours(set));
      }
      if (work.sets.alive[set]) {
        admit(work.rivals.entries(set, work.rivals));
        for (int element : work.sets.entries(set, work.elements)) {
          if (!met[element]) {
            met[element] = true;
            int[] holders = work.elements.entries(element, work.sets);
            addElement(holders, work.need[element], work.owner(element));
            admit(holders);
          }
        }
      }
    }
  }

  private void admit(int... all) {
    for (int set : all) {
      if (!seen[set]) {
        seen[set] = true;
        sets.add(set);
      }
    }
  }

  private void addElement(int[] holders, int need, int owner) {
    elements.add(holders);
    needs.add(need);
    owners.add(owner);
  }

  private Component extract() {
    int[] members = backbone == null ? sets.toArray() : withTerminals(backbone);
    for (int i = 0; i < members.length; i++) {
      local[members[i]] = i;
    }
    elements.forEach(holders -> Arrays.setAll(holders, i -> local[holders[i]]));
    SetCover cover =
        SetCover.ofElements(members.length, elements)
            .withCostsUnlessOnes(
                Arrays.stream(members)
                    .mapToLong(set -> work.sets.alive[set] ? work.cost(set) : 1)
                    .toArray());
    int[] owner = Arrays.stream(owners.toArray()).map(set -> set < 0 ? -1 : local[set]).toArray();
    Model model = Model.of(cover).withCovering(Rows.atLeast(cover, needs.toArray(), owner));
    sets.clear();
    elements.clear();
    needs.clear();
    owners.clear();
    return new Component(
        backbone == null ? withConflicts(model, members) : withLinks(model, members, backbone),
        members,
        0,
        IntStream.range(0, members.length).filter(i -> work.witness[members[i]]).toArray());
  }

  /** A terminal has an element of its own, and a cost of one that is written off again. */
  private int[] withTerminals(Backbone links) {
    IntList members = new IntList();
    for (int set : sets.toArray()) {
      if (links.isJustAnElement(set)) {
        addElement(links.neighbours(set), 1, -1);
      } else {
        members.add(set);
      }
    }
    boolean wanted =
        !elements.isEmpty() || Arrays.stream(members.toArray()).anyMatch(work::isTerminal);
    if (wanted && links.root >= 0 && !Arrays.stream(members.toArray()).allMatch(links::isRooted)) {
      members.add(links.root);
    }
    for (int set : members.toArray()) {
      if (work.isTerminal(set)) {
        addElement(new int[] {set}, 1, -1);
        work.lifting.writeOff(-1);
      }
    }
    return members.toArray();
  }

  private Model withConflicts(Model model, int[] members) {
    Graph conflicts = graphOn(members, set -> work.rivals.entries(set, work.rivals));
    return conflicts.edgeCount() == 0 ? model : model.withConflicts(conflicts);
  }

  private Model withLinks(Model model, int[] members, Backbone links) {
    int[] rooted = Arrays.stream(members).filter(links::isRooted).toArray();
    return rooted.length == members.length
        ? model
        : model.withGenerator(
            new Connectivity(
                graphOn(
                    members,
                    set ->
                        set == links.root
                            ? rooted
                            : Arrays.stream(links.neighbours(set))
                                .filter(near -> isMember(near, members))
                                .toArray())));
  }

  private boolean isMember(int set, int[] members) {
    return local[set] < members.length && members[local[set]] == set;
  }

  private Graph graphOn(int[] members, IntFunction<int[]> neighbours) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int set : members) {
      for (int near : neighbours.apply(set)) {
        edges.add(local[set], local[near]);
      }
    }
    return edges.build(members.length);
  }
}
