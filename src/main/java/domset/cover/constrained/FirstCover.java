package domset.cover.constrained;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.graph.Parts;
import domset.util.IntList;
import domset.util.LongHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A greedy cover under constraints, and the dropping of needless sets from any. */
public final class FirstCover {
  private final SetCover problem;
  private final Constraints constraints;
  private final boolean[] chosen;
  private final IntList sets = new IntList();
  private final int[] lack;
  private final LongHeap offered = new LongHeap(64);
  private int missing;

  private FirstCover(SetCover problem) {
    this.problem = problem;
    constraints = problem.constraints();
    chosen = new boolean[problem.setCount()];
    lack = constraints.lacks(problem, new int[0]);
    missing = lack.length;
  }

  /**
   * A cover with as many of the preferred sets as suit it, or null. Under conflicts, there may be
   * one all the same; otherwise null means that there is none.
   */
  public static int @Nullable [] of(SetCover problem, int[] preferred) {
    FirstCover first = new FirstCover(problem);
    Graph links = problem.constraints().links();
    Constraints.Budget budget = problem.constraints().budget();
    if (budget != null) {
      first.spend(budget, preferred);
    } else if (links != null) {
      first.grow(links, preferred);
    } else {
      first.fill(preferred);
    }
    return problem.isCover(first.sets.toArray()) ? purify(problem, first.sets.toArray()) : null;
  }

  private void take(int set) {
    chosen[set] = true;
    sets.add(set);
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      boolean open = lack[element] > 0;
      lack[element] -= constraints.share(set, element);
      missing -= open && lack[element] <= 0 ? 1 : 0;
    }
  }

  /** What a set would still do, for what it costs. */
  private float worth(int set) {
    Constraints.Budget budget = constraints.budget();
    double gain = 0;
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      gain +=
          (double) Math.max(0, Math.min(lack[element], constraints.share(set, element)))
              * (budget == null ? 1 : budget.values()[element]);
    }
    return (float)
        (gain
            / Math.max(
                1e-6, (double) (budget == null ? problem.cost(set) : budget.weights()[set])));
  }

  private long key(int set) {
    return (long) -Float.floatToIntBits(worth(set)) << 32 | set;
  }

  /** The offered set that is worth the most, or -1. Worths only fall. */
  private int best() {
    while (!offered.isEmpty()) {
      long old = offered.pop();
      if (key((int) old) == old) {
        return (int) old;
      }
      offered.push(key((int) old));
    }
    return -1;
  }

  private boolean isFree(int set) {
    Graph conflicts = constraints.conflicts();
    return !chosen[set]
        && (conflicts == null
            || IntStream.range(0, conflicts.degree(set))
                .noneMatch(i -> chosen[conflicts.neighbor(set, i)]));
  }

  private void fill(int[] preferred) {
    IntStream forced =
        IntStream.range(0, lack.length)
            .filter(e -> problem.frequency(e) == 1)
            .map(e -> problem.setsOf(e)[0]);
    IntStream.concat(forced, Arrays.stream(preferred))
        .filter(this::isFree)
        .forEachOrdered(this::take);
    IntStream.range(0, chosen.length).forEach(set -> offered.push(key(set)));
    for (int set = best(); set >= 0 && missing > 0; set = best()) {
      if (isFree(set) && worth(set) > 0) {
        take(set);
      }
    }
  }

  private void spend(Constraints.Budget budget, int[] preferred) {
    Arrays.stream(budget.forced()).forEach(this::take);
    long left = budget.limit() - budget.weight(budget.forced());
    for (int[] candidates : List.of(preferred, IntStream.range(0, chosen.length).toArray())) {
      Arrays.stream(candidates).forEach(set -> offered.push(key(set)));
      for (int set = best(); set >= 0; set = best()) {
        if (!chosen[set] && budget.weights()[set] <= left && worth(set) > 0) {
          left -= budget.weights()[set];
          take(set);
        }
      }
    }
  }

  /** Guha and Khuller's growth of a tree, within a part of the graph that holds a cover. */
  private void grow(Graph links, int[] preferred) {
    Parts parts = new Parts(links, set -> true);
    int part = Separators.coveringPart(problem, parts);
    if (part < 0 || missing == 0) {
      return;
    }
    BitSet liked = new BitSet();
    Arrays.stream(preferred).filter(set -> parts.of[set] == part).forEach(liked::set);
    int root =
        (int)
            (liked.isEmpty() ? Arrays.stream(parts.members(part)) : liked.stream())
                .mapToLong(this::key)
                .min()
                .orElseThrow();
    BitSet seen = new BitSet();
    seen.set(root);
    IntList waiting = new IntList();
    for (int set = root; missing > 0; set = waiting.isEmpty() ? best() : waiting.pop()) {
      take(set);
      for (int i = 0; i < links.degree(set); i++) {
        int next = links.neighbor(set, i);
        if (!seen.get(next) && liked.get(next)) {
          waiting.add(next);
        } else if (!seen.get(next)) {
          offered.push(key(next));
        }
        seen.set(next);
      }
    }
  }

  /**
   * Drops needless sets from a cover, the last first. Under links, only the leaves of a spanning
   * tree.
   */
  public static int[] purify(SetCover problem, int[] cover) {
    Constraints constraints = problem.constraints();
    Graph links = constraints.links();
    int[] order = links == null || cover.length == 0 ? cover : Parts.of(links, cover).members(0);
    int[] lack = constraints.lacks(problem, cover);
    BitSet kept = new BitSet();
    Arrays.stream(cover).forEach(kept::set);
    BitSet pinned = forced(problem);
    int[] place = new int[links == null ? 0 : problem.setCount()];
    for (int i = 0; i < order.length && links != null; i++) {
      place[order[i]] = i;
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int set = order[i];
      if (!pinned.get(set) && isNeedless(problem, set, lack)) {
        kept.clear(set);
        problem.elementsOf(set).forEach(e -> lack[e] += constraints.share(set, e));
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

  private static BitSet forced(SetCover problem) {
    BitSet forced = new BitSet();
    Constraints.Budget budget = problem.constraints().budget();
    Arrays.stream(budget == null ? new int[0] : budget.forced()).forEach(forced::set);
    return forced;
  }

  private static boolean isNeedless(SetCover problem, int set, int[] lack) {
    return problem
        .elementsOf(set)
        .allMatch(e -> lack[e] + problem.constraints().share(set, e) <= 0);
  }

  /** The sets of a cover that could each be dropped on its own. */
  public static int[] redundant(SetCover problem, int[] cover) {
    int[] lack = problem.constraints().lacks(problem, cover);
    BitSet pinned = forced(problem);
    Graph links = problem.constraints().links();
    if (links != null && cover.length > 0) {
      boolean[] inside = new boolean[problem.setCount()];
      Arrays.stream(cover).forEach(set -> inside[set] = true);
      CutVertices cuts = new CutVertices(links);
      cuts.search(cover[0], inside);
      Arrays.stream(cover).filter(cuts::isCut).forEach(pinned::set);
    }
    return Arrays.stream(cover)
        .filter(set -> !pinned.get(set) && isNeedless(problem, set, lack))
        .toArray();
  }
}
