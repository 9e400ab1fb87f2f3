package domset.cover.bounds;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.LongHeap;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The greedy choice for any model. The best set is that whose cost, less the prices of what it
 * would still supply, is least for that supply. With no prices that is Chvátal's rule; with those
 * of the linear relaxation it sees which elements are hard to cover otherwise. Scores only rise, so
 * a set is scored again only when it comes to the top (Minoux's lazy greedy).
 *
 * <p>Source: Caprara, Fischetti and Toth, "A heuristic method for the set covering problem".
 */
public final class LazyGreedy {
  private final SetCover cover;
  private final Rows rows;
  private final @Nullable MaximumCoverage coverage;
  private final double[] price;
  private final long[] lack;
  private final LongHeap offered = new LongHeap(64);
  private final BitSet chosen = new BitSet();
  private final IntList sets = new IntList();
  private int missing;

  public LazyGreedy(Model model, double[] price) {
    this.price = price;
    cover = model.cover();
    rows = model.covering();
    coverage = model.coverage();
    lack = rows.lacks(new int[0]);
    missing = lack.length;
  }

  /** A minimal cover of a plain instance. */
  public static int[] cover(SetCover problem, double[] price) {
    LazyGreedy greedy = new LazyGreedy(Model.of(problem), price);
    IntStream.range(0, problem.setCount()).forEach(greedy::offer);
    while (!greedy.isDone()) {
      greedy.take(greedy.next());
    }
    return Greedy.purify(problem, greedy.sets());
  }

  public void offer(int set) {
    offered.push(key(set));
  }

  /** Withdraws the best of the offered sets and returns it, or -1. */
  public int next() {
    while (!offered.isEmpty()) {
      long old = offered.pop();
      long key = key((int) old);
      if (key <= old) {
        return (int) old;
      }
      offered.push(key);
    }
    return -1;
  }

  public void take(int set) {
    chosen.set(set);
    sets.add(set);
    for (int i = cover.setStart()[set]; i < cover.setStart()[set + 1]; i++) {
      int element = cover.setElements()[i];
      missing -= lack[element] > 0 && lack[element] <= rows.factorOfVariable(i) ? 1 : 0;
      lack[element] -= rows.factorOfVariable(i);
    }
  }

  /** Whether a set is not chosen, and would supply something. */
  public boolean helps(int set) {
    return !chosen.get(set) && key(set) >> 32 < Float.floatToIntBits(Float.MAX_VALUE);
  }

  /** Whether every need is met. */
  public boolean isDone() {
    return missing == 0;
  }

  /** In the order of choice. */
  public int[] sets() {
    return sets.toArray();
  }

  /** The score above the set's number, in an order that longs keep. */
  public long key(int set) {
    double net = (double) (coverage == null ? cover.cost(set) : coverage.weights()[set]);
    double gain = 0;
    for (int i = cover.setStart()[set]; i < cover.setStart()[set + 1]; i++) {
      int element = cover.setElements()[i];
      if (lack[element] > 0) {
        double supply = (double) Math.min(lack[element], rows.factorOfVariable(i));
        net -= supply * price[element];
        gain += coverage == null ? supply : (double) coverage.values()[element];
      }
    }
    int bits =
        Float.floatToIntBits(
            gain == 0 ? Float.MAX_VALUE : (float) (net > 0 ? net / gain : net * gain));
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | set;
  }
}
