package domset.search.bds;

import domset.cover.SetCover;
import java.util.stream.IntStream;

/**
 * The paper's priority list: the sets of the incumbent by falling active degree, which counts only
 * elements that no earlier one covers, then all others by falling size.
 */
final class PriorityList {
  private PriorityList() {}

  static int[] of(SetCover problem, int[] incumbent) {
    boolean[] listed = new boolean[problem.setCount()];
    boolean[] covered = new boolean[problem.elementCount()];
    int[] list = new int[problem.setCount()];
    int count = 0;
    while (count < incumbent.length) {
      int best = -1;
      int bestDegree = -1;
      for (int set : incumbent) {
        int degree = listed[set] ? -1 : activeDegree(problem, set, covered);
        if (degree > bestDegree) {
          best = set;
          bestDegree = degree;
        }
      }
      listed[best] = true;
      list[count++] = best;
      problem.markElements(best, covered);
    }
    long[] others =
        IntStream.range(0, list.length)
            .filter(set -> !listed[set])
            .mapToLong(set -> ((long) -problem.size(set) << 32) | set)
            .sorted()
            .toArray();
    for (long key : others) {
      list[count++] = (int) key;
    }
    return list;
  }

  private static int activeDegree(SetCover problem, int set, boolean[] covered) {
    int degree = 0;
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      degree += covered[problem.setElements()[i]] ? 0 : 1;
    }
    return degree;
  }
}
