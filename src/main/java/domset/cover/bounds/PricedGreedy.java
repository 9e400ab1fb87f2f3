package domset.cover.bounds;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.LongHeap;

/**
 * The greedy cover for costs. It keeps adding the set whose cost, less the prices of its uncovered
 * elements, is least for their number. With no prices that is Chvátal's rule; with those of the
 * linear relaxation it sees which elements are hard to cover otherwise.
 *
 * <p>Source: Caprara, Fischetti and Toth, "A heuristic method for the set covering problem".
 */
final class PricedGreedy {
  private PricedGreedy() {}

  static int[] cover(SetCover problem, double[] price) {
    boolean[] covered = new boolean[problem.elementCount()];
    LongHeap heap = new LongHeap(problem.setCount());
    for (int set = 0; set < problem.setCount(); set++) {
      heap.push(key(problem, set, price, covered));
    }
    IntList chosen = new IntList();
    // Scores only rise, so a set whose score still stands is the best.
    for (int missing = covered.length; missing > 0; ) {
      long old = heap.pop();
      int set = (int) old;
      long key = key(problem, set, price, covered);
      if (key > old) {
        heap.push(key);
        continue;
      }
      chosen.add(set);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        missing -= covered[problem.setElements()[i]] ? 0 : 1;
        covered[problem.setElements()[i]] = true;
      }
    }
    return Greedy.purify(problem, chosen.toArray());
  }

  /** The score above the set's number, in an order that longs keep. */
  private static long key(SetCover problem, int set, double[] price, boolean[] covered) {
    double net = (double) problem.cost(set);
    int gain = 0;
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      if (!covered[problem.setElements()[i]]) {
        net -= price[problem.setElements()[i]];
        gain++;
      }
    }
    int bits =
        Float.floatToIntBits(
            gain == 0 ? Float.MAX_VALUE : (float) (net > 0 ? net / gain : net * gain));
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | set;
  }
}
