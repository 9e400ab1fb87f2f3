package domset.cover.presolve;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links that still matter once some sets are taken. Those are <i>terminals</i>, and one of them
 * is the root that all else must reach.
 *
 * <p>A cut vertex that parts the root from a terminal, or from all the sets of an element, is
 * taken. A block that hangs from a terminal may as well hang from the root, so it is a problem of
 * its own. Neighbouring terminals are contracted. A set is <i>rooted</i> if it is sure to be
 * connected whenever it is chosen: it is next to the root, or to all the sets of an element, and
 * those are rooted. Links between rooted sets are needless, and where all are rooted, a plain cover
 * is left.
 *
 * <p>Source: the reductions for Steiner trees in Rehfeldt and Koch, "Implications, conflicts, and
 * reductions for Steiner trees".
 */
final class Backbone {
  /** Or -1 if no set is taken. */
  final int root;

  private final ConstrainedWorkspace work;
  private final ShrinkingRows links;

  /** A forest of the sets that are contracted into one. */
  private final int[] leader;

  private final boolean[] rooted;
  private Graph graph;

  Backbone(ConstrainedWorkspace work, ShrinkingRows links, Set<Rule> rules) {
    this.work = work;
    this.links = links;
    leader = IntStream.range(0, links.count()).toArray();
    rooted = new boolean[leader.length];
    root = terminals().reduce((a, b) -> links.live[b] > links.live[a] ? b : a).orElse(-1);
    if (root < 0) {
      graph = contracted((v, w) -> v);
      return;
    }
    Dominators dominators = new Dominators(links, root);
    takeCutVertices(dominators);
    if (rules.contains(Rule.FOLD)) {
      Chains.shorten(work, links);
    }
    BitSet taken = new BitSet();
    terminals().forEach(taken::set);
    IntBinaryOperator end = (v, w) -> dominators.of[w] == v && taken.get(v) ? root : v;
    forEachLink(end, (v, w) -> contract(v, w, rules.contains(Rule.FOLD)));
    graph = contracted(end);
    findRooted();
    graph = withoutNeedlessLinks();
  }

  private IntStream terminals() {
    return IntStream.range(0, leader.length).filter(work::isTerminal);
  }

  private void takeCutVertices(Dominators dominators) {
    for (int set = 0; set < leader.length; set++) {
      if (work.sets.alive[set] && dominators.of[set] < 0) {
        work.exclude(set);
      }
    }
    Stream<int[]> elements =
        IntStream.range(0, work.elements.count())
            .filter(e -> work.elements.alive[e])
            .mapToObj(e -> work.elements.entries(e, work.sets));
    Stream<int[]> terminals = terminals().mapToObj(set -> new int[] {set});
    for (int set : dominators.onTheWayTo(Stream.concat(elements, terminals))) {
      if (work.sets.alive[set]) {
        work.take(set);
      }
    }
  }

  private interface Link {
    void accept(int v, int w);
  }

  /** Each link once. The operator gives what stands for its first end, given both. */
  private void forEachLink(IntBinaryOperator end, Link link) {
    for (int v = 0; v < leader.length; v++) {
      for (int i = links.start[v]; links.alive[v] && i < links.end[v] && links.pool[i] < v; i++) {
        int w = links.pool[i];
        if (links.alive[w]) {
          link.accept(end.applyAsInt(v, w), end.applyAsInt(w, v));
        }
      }
    }
  }

  /** Two terminals; or two sets that serve only as a path together. */
  private void contract(int v, int w, boolean paths) {
    int kept = leaderOf(w) == root ? root : leaderOf(v);
    int merged = leaderOf(v) ^ leaderOf(w) ^ kept;
    if (work.isTerminal(kept) && work.isTerminal(merged)) {
      leader[merged] = kept;
    } else if (paths && kept != merged && isOnlyAPath(kept) && isOnlyAPath(merged)) {
      leader[merged] = kept;
      work.lifting.join(kept, merged);
      work.setCost(kept, work.cost(kept) + work.cost(merged));
      work.sets.alive[merged] = false;
    }
  }

  private boolean isOnlyAPath(int set) {
    return work.sets.alive[set] && work.sets.live[set] == 0 && links.live[set] == 2;
  }

  private int leaderOf(int set) {
    int at = set;
    for (; leader[at] != at; at = leader[at]) {
      leader[at] = leader[leader[at]];
    }
    return at;
  }

  private Graph contracted(IntBinaryOperator end) {
    EdgeBuffer edges = new EdgeBuffer();
    forEachLink(end, (v, w) -> edges.add(leaderOf(v), leaderOf(w)));
    return edges.build(leader.length);
  }

  private void findRooted() {
    int[] unrooted = work.elements.live.clone();
    IntList found = new IntList();
    mark(root, found);
    for (int head = 0; head < found.size(); head++) {
      int set = found.get(head);
      for (int i = 0; work.isTerminal(set) && i < graph.degree(set); i++) {
        mark(graph.neighbor(set, i), found);
      }
      for (int i = work.sets.start[set]; work.sets.alive[set] && i < work.sets.end[set]; i++) {
        int element = work.sets.pool[i];
        if (work.elements.alive[element] && --unrooted[element] == 0 && work.budget > 0) {
          markCommonNeighbours(work.elements.entries(element, work.sets), found);
        }
      }
    }
  }

  private void mark(int set, IntList found) {
    if (!rooted[set]) {
      rooted[set] = true;
      found.add(set);
    }
  }

  private void markCommonNeighbours(int[] sets, IntList found) {
    int least = sets[0];
    for (int set : sets) {
      least = graph.degree(set) < graph.degree(least) ? set : least;
    }
    work.budget -= graph.degree(least);
    for (int i = 0; i < graph.degree(least); i++) {
      int near = graph.neighbor(least, i);
      int linked = 0;
      while (!rooted[near]
          && linked < sets.length
          && Subgraphs.hasEdge(graph, near, sets[linked])) {
        linked++;
      }
      work.budget -= linked;
      if (linked == sets.length) {
        mark(near, found);
      }
    }
  }

  private Graph withoutNeedlessLinks() {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < leader.length; v++) {
      for (int i = 0; !rooted[v] && i < graph.degree(v); i++) {
        edges.add(v, graph.neighbor(v, i));
      }
    }
    return edges.build(leader.length);
  }

  /** But for the root. One end of each link is not rooted. */
  int[] neighbours(int set) {
    return IntStream.range(0, graph.degree(set)).map(i -> graph.neighbor(set, i)).toArray();
  }

  boolean isRooted(int set) {
    return rooted[set];
  }

  /**
   * Whether it is a terminal whose neighbours are all rooted, so that any one of them connects it.
   */
  boolean isJustAnElement(int set) {
    return work.isTerminal(set) && Arrays.stream(neighbours(set)).allMatch(this::isRooted);
  }
}
