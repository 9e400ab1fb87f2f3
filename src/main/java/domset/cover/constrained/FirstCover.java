package domset.cover.constrained;

import static java.util.Objects.requireNonNull;

import domset.cover.Connectivity;
import domset.cover.Goal;
import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.bounds.LazyGreedy;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.graph.Parts;
import domset.util.LongHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
   * A solution with as many of the preferred sets as suit it, in their order, or null. Under
   * packing rows there may be one all the same; otherwise null means that there is none.
   */
  public static int @Nullable [] of(Model model, int[] preferred) {
    if (model.objective() instanceof Goal goal) {
      return goal.complete(model, preferred);
    }
    if (model.reachRows() != null) {
      int[] sets = WatchedCover.of(model, preferred);
      return model.isSolution(sets) ? sets : null;
    }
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
    return model.isSolution(first.greedy.sets()) ? dropNeedless(model, first.greedy.sets()) : null;
  }

  private void fill(int[] preferred) {
    boolean[] barred = new boolean[cover.setCount()];
    for (int e = 0; e < cover.elementCount(); e++) {
      if (cover.frequency(e) == 1) {
        takeIfFree(cover.elementSets()[cover.elementStart()[e]], barred);
      }
    }
    for (int set : preferred) {
      takeIfFree(set, barred);
    }
    for (int set = 0; set < barred.length && !greedy.isDone(); set++) {
      if (!barred[set]) {
        greedy.offer(set);
      }
    }
    for (int set = greedy.next(); set >= 0 && !greedy.isDone(); set = greedy.next()) {
      takeIfFree(set, barred);
    }
  }

  private void takeIfFree(int set, boolean[] barred) {
    if (!barred[set] && greedy.helps(set)) {
      greedy.take(set);
      Graph conflicts = model.conflicts();
      for (int i = 0; i < conflicts.degree(set); i++) {
        barred[conflicts.neighbor(set, i)] = true;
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
    int[] liked = Arrays.stream(preferred).filter(set -> parts.of[set] == part).toArray();
    int[] rank = new int[cover.setCount()];
    Arrays.fill(rank, -1);
    IntStream.range(0, liked.length).forEach(i -> rank[liked[i]] = i);
    int root =
        (int)
            Arrays.stream(liked.length == 0 ? parts.members(part) : liked)
                .mapToLong(greedy::key)
                .min()
                .orElseThrow();
    BitSet seen = new BitSet();
    seen.set(root);
    LongHeap waiting = new LongHeap(64);
    for (int set = root;
        !greedy.isDone();
        set = waiting.isEmpty() ? greedy.next() : liked[(int) waiting.pop()]) {
      greedy.take(set);
      for (int i = 0; i < links.degree(set); i++) {
        int next = links.neighbor(set, i);
        if (!seen.get(next) && rank[next] >= 0) {
          waiting.push(rank[next]);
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
    if (model.watchlist() != null) {
      return model.objective() instanceof Goal goal
          ? requireNonNull(goal.complete(model, sets))
          : WatchedCover.of(model, sets);
    }
    Graph links = model.links();
    return dropNeedless(
        model, links == null || sets.length == 0 ? sets : Parts.of(links, sets).members(0));
  }

  /** Under links, each set but the first must have a neighbour before it. */
  private static int[] dropNeedless(Model model, int[] order) {
    if (model.isPlain()) {
      return Greedy.purify(model.cover(), order);
    }
    Graph links = model.links();
    long[] lack = model.covering().lacks(order);
    BitSet kept = new BitSet();
    Arrays.stream(order).forEach(kept::set);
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
        int first = i;
        for (int j = 0; j < links.degree(set); j++) {
          int next = links.neighbor(set, j);
          first = kept.get(next) ? Math.min(first, place[next]) : first;
        }
        pinned.set(order[first]);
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
    for (int i = rows.pattern.setStart()[set]; i < rows.pattern.setStart()[set + 1]; i++) {
      if (lack[rows.pattern.setElements()[i]] + rows.factorOfVariable(i) > 0) {
        return false;
      }
    }
    return true;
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
