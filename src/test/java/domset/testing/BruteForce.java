package domset.testing;

import domset.cover.SetCover;
import domset.graph.Graph;
import java.util.BitSet;

/** Optima by plain enumeration, sharing nothing with the product's searches. */
public final class BruteForce {
  private BruteForce() {}

  /**
   * The size of a minimum cover: tries each set of the first uncovered element, deeper and deeper.
   */
  public static int optimum(SetCover problem) {
    int size = 0;
    while (!coverable(problem, new int[problem.elementCount()], new BitSet(), 0, size)) {
      size++;
    }
    return size;
  }

  private static boolean coverable(
      SetCover problem, int[] covers, BitSet barred, int from, int budget) {
    int e = from;
    while (e < covers.length && covers[e] > 0) {
      e++;
    }
    if (e == covers.length || budget == 0) {
      return e == covers.length;
    }
    // Every cover with a set has been tried once its branch is done.
    BitSet tried = (BitSet) barred.clone();
    for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
      int set = problem.elementSets()[i];
      if (!tried.get(set)) {
        count(problem, covers, set, 1);
        boolean found = coverable(problem, covers, tried, e, budget - 1);
        count(problem, covers, set, -1);
        if (found) {
          return true;
        }
        tried.set(set);
      }
    }
    return false;
  }

  private static void count(SetCover problem, int[] covers, int set, int change) {
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      covers[problem.setElements()[i]] += change;
    }
  }

  /** The domination number of a graph of at most about 20 vertices, over all subsets. */
  public static int dominationNumber(Graph graph) {
    int n = graph.vertexCount();
    int[] reached = new int[1 << n];
    int best = n;
    for (int subset = 1; subset < 1 << n; subset++) {
      int v = Integer.numberOfTrailingZeros(subset);
      reached[subset] = reached[subset & (subset - 1)] | (1 << v);
      for (int i = 0; i < graph.degree(v); i++) {
        reached[subset] |= 1 << graph.neighbor(v, i);
      }
      if (reached[subset] == (1 << n) - 1) {
        best = Math.min(best, Integer.bitCount(subset));
      }
    }
    return best;
  }

  /** The least cost of a cover: tries each set of the first uncovered element. */
  public static long leastCost(SetCover problem) {
    return leastCost(problem, new int[problem.elementCount()], 0, Long.MAX_VALUE);
  }

  /** Or the ceiling, if that is less. */
  private static long leastCost(SetCover problem, int[] covers, int from, long ceiling) {
    int e = from;
    while (e < covers.length && covers[e] > 0) {
      e++;
    }
    if (e == covers.length) {
      return 0;
    }
    long best = ceiling;
    for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
      int set = problem.elementSets()[i];
      if (problem.cost(set) < best) {
        count(problem, covers, set, 1);
        best = problem.cost(set) + leastCost(problem, covers, e, best - problem.cost(set));
        count(problem, covers, set, -1);
      }
    }
    return best;
  }
}
