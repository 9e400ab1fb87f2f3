package domset.cover.bounds;

import domset.cover.SetCover;
import org.jspecify.annotations.Nullable;

/**
 * Solves a component of at most 64 sets and elements on the spot: a road map leaves thousands, and
 * mailing one costs more than solving it. Some set of the rarest uncovered element must be chosen,
 * so it tries each, and prunes with a packing of elements. It gives up after a fixed number of
 * nodes.
 */
public final class TinySolver {
  private static final int MOST_NODES = 3_000;

  private final long[] elementsOf;
  private final long[] setsOf;
  private final SetCover problem;
  private long best;
  private long bestCost;
  private int nodes;

  private TinySolver(SetCover problem, int[] incumbent) {
    this.problem = problem;
    bestCost = problem.cost(incumbent);
    elementsOf = masks(problem.setStart(), problem.setElements());
    setsOf = masks(problem.elementStart(), problem.elementSets());
    for (int set : incumbent) {
      best |= 1L << set;
    }
  }

  /** A minimum cover, or null when the component is too large or too hard. */
  public static int @Nullable [] solve(SetCover problem, int[] incumbent) {
    if (problem.setCount() > Long.SIZE || problem.elementCount() > Long.SIZE) {
      return null;
    }
    TinySolver solver = new TinySolver(problem, incumbent);
    solver.search(0, 0, -1L, -1L >>> (Long.SIZE - problem.elementCount()));
    if (solver.nodes > MOST_NODES) {
      return null;
    }
    int[] cover = new int[Long.bitCount(solver.best)];
    long left = solver.best;
    for (int i = 0; i < cover.length; i++, left &= left - 1) {
      cover[i] = Long.numberOfTrailingZeros(left);
    }
    return cover;
  }

  private static long[] masks(int[] start, int[] entries) {
    long[] masks = new long[start.length - 1];
    for (int row = 0; row < masks.length; row++) {
      for (int i = start[row]; i < start[row + 1]; i++) {
        masks[row] |= 1L << entries[i];
      }
    }
    return masks;
  }

  private void search(long chosen, long spent, long allowed, long uncovered) {
    if (++nodes > MOST_NODES) {
      return;
    }
    long branch = -1;
    long blocked = 0;
    long needed = spent;
    for (long left = uncovered; left != 0; left &= left - 1) {
      long options = setsOf[Long.numberOfTrailingZeros(left)] & allowed;
      if (Long.bitCount(options) < Long.bitCount(branch)) {
        branch = options;
      }
      if ((options & blocked) == 0) {
        blocked |= options;
        needed += cheapest(options);
      }
    }
    if (uncovered == 0 && needed < bestCost) {
      best = chosen;
      bestCost = spent;
    }
    long open = allowed;
    for (; branch != 0 && needed < bestCost; branch &= open) {
      int set = mostUseful(branch, uncovered);
      open &= ~(1L << set);
      search(chosen | (1L << set), spent + problem.cost(set), open, uncovered & ~elementsOf[set]);
    }
  }

  private long cheapest(long sets) {
    long least = problem.isUnicost() || sets == 0 ? 1 : Long.MAX_VALUE;
    for (long left = problem.isUnicost() ? 0 : sets; left != 0; left &= left - 1) {
      least = Math.min(least, problem.cost(Long.numberOfTrailingZeros(left)));
    }
    return least;
  }

  private int mostUseful(long sets, long uncovered) {
    int useful = -1;
    double most = -1;
    for (long left = sets; left != 0; left &= left - 1) {
      int set = Long.numberOfTrailingZeros(left);
      double worth = Long.bitCount(elementsOf[set] & uncovered) / (problem.cost(set) + 0.5);
      if (worth > most) {
        most = worth;
        useful = set;
      }
    }
    return useful;
  }
}
