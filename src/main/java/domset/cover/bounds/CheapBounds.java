package domset.cover.bounds;

import domset.cover.SetCover;
import java.util.Arrays;

/**
 * Two lower bounds in near-linear time, from Bläsius, Friedrich, Stangl and Weyand, "An Efficient
 * Branch-and-Bound Solver for Hitting Set".
 */
public final class CheapBounds {
  private CheapBounds() {}

  public static long of(SetCover problem) {
    return Math.max(efficiency(problem), packing(problem));
  }

  /** Rounds a fractional bound up, after allowing for the rounding errors of its sum. */
  public static long roundUp(double bound) {
    return (long) Math.ceil(bound - 1e-6 - 1e-8 * Math.abs(bound));
  }

  /** Each element pays its {@link #leastPrice}; no set collects more than its cost. */
  public static long efficiency(SetCover problem) {
    double sum = 0;
    for (int e = 0; e < problem.elementCount(); e++) {
      sum += leastPrice(problem, e);
    }
    return roundUp(sum);
  }

  /** The least that an element's sets cost for each of their elements. */
  public static double leastPrice(SetCover problem, int element) {
    int set = Greedy.thriftiest(problem, element);
    return (double) problem.cost(set) / problem.size(set);
  }

  /**
   * Elements that share no set need one each, the cheapest at least. Those that block the fewest
   * others go first.
   */
  public static long packing(SetCover problem) {
    int[] elementStart = problem.elementStart();
    int[] elementSets = problem.elementSets();
    long[] order = new long[problem.elementCount()];
    for (int e = 0; e < order.length; e++) {
      long blocked = 0;
      for (int i = elementStart[e]; i < elementStart[e + 1]; i++) {
        blocked += problem.size(elementSets[i]);
      }
      order[e] = (blocked << 32) | e;
    }
    Arrays.sort(order);
    boolean[] used = new boolean[problem.setCount()];
    long packed = 0;
    for (long key : order) {
      int e = (int) key;
      int i = elementStart[e];
      while (i < elementStart[e + 1] && !used[elementSets[i]]) {
        i++;
      }
      if (i == elementStart[e + 1]) {
        packed += problem.cheapest(e);
        for (i = elementStart[e]; i < elementStart[e + 1]; i++) {
          used[elementSets[i]] = true;
        }
      }
    }
    return packed;
  }
}
