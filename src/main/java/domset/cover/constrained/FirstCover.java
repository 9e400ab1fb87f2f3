package domset.cover.constrained;

import domset.cover.Connectivity;
import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.bounds.LazyGreedy;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.graph.Parts;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A greedy solution of any model, and the dropping of needless sets from one. */
public final class FirstCover {
  private final Model model;
  private final SetCover cover;
  private final LazyGreedy greedy;

  private FirstCover(Model model) {
    this.model = model;
    cover = model.cover();
    greedy = new LazyGreedy(model, new double[cover.elementCount()]);
  }

  /**
   * A solution with as many of the preferred sets as suit it, or null. Under packing rows there may
   * be one all the same; otherwise null means that there is none.
   */
  public static int @Nullable [] of(Model model, int[] preferred) {
    FirstCover first = new FirstCover(model);
    Graph links = model.links();
    MaximumCoverage coverage = model.coverage();
    if (coverage != null) {
      first.spend(coverage, preferred);
    } else if (links != null) {
      first.grow(links, preferred);
    } else {
      first.fill(preferred);
    }
    return model.isSolution(first.greedy.sets()) ? purify(model, first.greedy.sets()) : null;
  }

  private void fill(int[] preferred) {
    Graph conflicts = model.conflicts();
    IntPredicate free =
        set ->
            !greedy.has(set)
                && IntStream.range(0, conflicts.degree(set))
                    .noneMatch(i -> greedy.has(conflicts.neighbor(set, i)));
    IntStream forced =
        IntStream.range(0, cover.elementCount())
            .filter(e -> cover.frequency(e) == 1)
            .map(e -> cover.setsOf(e)[0]);
    IntStream.concat(forced, Arrays.stream(preferred)).filter(free).forEachOrdered(greedy::take);
    IntStream.range(0, cover.setCount()).forEach(greedy::offer);
    for (int set = greedy.next(); set >= 0 && !greedy.isDone(); set = greedy.next()) {
      if (free.test(set) && greedy.helps(set)) {
        greedy.take(set);
      }
    }
  }

  private void spend(MaximumCoverage coverage, int[] preferred) {
    Arrays.stream(coverage.forced()).forEach(greedy::take);
    long left = coverage.budget() - coverage.weight(coverage.forced());
    for (int[] candidates : List.of(preferred, IntStream.range(0, cover.setCount()).toArray())) {
      Arrays.stream(candidates).forEach(greedy::offer);
      for (int set = greedy.next(); set >= 0; set = greedy.next()) {
        if (coverage.weights()[set] <= left && greedy.helps(set)) {
          left -= coverage.weights()[set];
          greedy.take(set);
        }
      }
    }
  }

  /** Guha and Khuller's growth of a tree, within a part of the graph that holds a cover. */
  private void grow(Graph links, int[] preferred) {
    Parts parts = new Parts(links, set -> true);
    int part = Connectivity.coveringPart(model, parts);
    if (part < 0 || greedy.isDone()) {
      return;
    }
    BitSet liked = new BitSet();
    Arrays.stream(preferred).filter(set -> parts.of[set] == part).forEach(liked::set);
    int root =
        (int)
            (liked.isEmpty() ? Arrays.stream(parts.members(part)) : liked.stream())
                .mapToLong(greedy::key)
                .min()
                .orElseThrow();
    BitSet seen = new BitSet();
    seen.set(root);
    IntList waiting = new IntList();
    for (int set = root;
        !greedy.isDone();
        set = waiting.isEmpty() ? greedy.next() : waiting.pop()) {
      greedy.take(set);
      for (int i = 0; i < links.degree(set); i++) {
        int next = links.neighbor(set, i);
        if (!seen.get(next) && liked.get(next)) {
          waiting.add(next);
        } else if (!seen.get(next)) {
          greedy.offer(next);
        }
        seen.set(next);
      }
    }
  }

  /**
   * Drops needless sets from a solution, the last first. Under links, only the leaves of a spanning
   * tree.
   */
  public static int[] purify(Model model, int[] sets) {
    if (model.isPlain()) {
      return Greedy.purify(model.cover(), sets);
    }
    Graph links = model.links();
    int[] order = links == null || sets.length == 0 ? sets : Parts.of(links, sets).members(0);
    long[] lack = model.covering().lacks(sets);
    BitSet kept = new BitSet();
    Arrays.stream(sets).forEach(kept::set);
    BitSet pinned = forced(model);
    int[] place = new int[links == null ? 0 : model.cover().setCount()];
    for (int i = 0; i < order.length && links != null; i++) {
      place[order[i]] = i;
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int set = order[i];
      if (!pinned.get(set) && isNeedless(model.covering(), set, lack)) {
        kept.clear(set);
        model.covering().add(set, 1, lack);
      } else if (links != null) {
        // It hangs from its earliest neighbour, which must therefore stay.
        IntStream.range(0, links.degree(set))
            .map(j -> links.neighbor(set, j))
            .filter(kept::get)
            .map(next -> place[next])
            .min()
            .ifPresent(first -> pinned.set(order[first]));
      }
    }
    return kept.stream().toArray();
  }

  private static BitSet forced(Model model) {
    BitSet forced = new BitSet();
    MaximumCoverage coverage = model.coverage();
    Arrays.stream(coverage == null ? new int[0] : coverage.forced()).forEach(forced::set);
    return forced;
  }

  private static boolean isNeedless(Rows rows, int set, long[] lack) {
    return IntStream.range(rows.pattern.setStart()[set], rows.pattern.setStart()[set + 1])
        .allMatch(i -> lack[rows.pattern.setElements()[i]] + rows.factorOfVariable(i) <= 0);
  }

  /** The sets of a solution that could each be dropped on its own. */
  public static int[] redundant(Model model, int[] sets) {
    long[] lack = model.covering().lacks(sets);
    BitSet pinned = forced(model);
    Graph links = model.links();
    if (links != null && sets.length > 0) {
      boolean[] inside = new boolean[model.cover().setCount()];
      Arrays.stream(sets).forEach(set -> inside[set] = true);
      CutVertices cuts = new CutVertices(links);
      cuts.search(sets[0], inside);
      Arrays.stream(sets).filter(cuts::isCut).forEach(pinned::set);
    }
    return Arrays.stream(sets)
        .filter(set -> !pinned.get(set) && isNeedless(model.covering(), set, lack))
        .toArray();
  }
}
