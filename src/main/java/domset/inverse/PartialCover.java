package domset.inverse;

import static java.util.Objects.requireNonNull;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.bounds.LazyGreedy;
import domset.util.LongHeap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Sets of a model with a budget, which grow and shrink greedily, whatever that budget is. */
final class PartialCover {
  private final Model model;
  private final MaximumCoverage coverage;
  private final BitSet chosen = new BitSet();

  /** For each element, how many chosen sets hold it. */
  private final int[] holders;

  private long uncovered;
  private long weight;

  /** The forced sets, and these. */
  PartialCover(Model model, int[] sets) {
    this.model = model;
    coverage = requireNonNull(model.coverage());
    holders = new int[model.cover().elementCount()];
    uncovered = Arrays.stream(coverage.values()).sum();
    IntStream.concat(Arrays.stream(coverage.forced()), Arrays.stream(sets))
        .distinct()
        .forEach(this::flip);
  }

  long uncovered() {
    return uncovered;
  }

  long weight() {
    return weight;
  }

  int[] sets() {
    return chosen.stream().toArray();
  }

  /** Says whether it can leave as little as this uncovered. */
  boolean growTo(long most) {
    if (uncovered > most) {
      LazyGreedy greedy = new LazyGreedy(model, new double[holders.length]);
      chosen.stream().forEach(greedy::take);
      IntStream.range(0, model.cover().setCount()).forEach(greedy::offer);
      for (int set = greedy.next(); set >= 0 && uncovered > most; set = greedy.next()) {
        if (greedy.helps(set)) {
          greedy.take(set);
          flip(set);
        }
      }
    }
    return uncovered <= most;
  }

  /**
   * Goes through the sets that lose least for their weight first, and drops each whose loss passes.
   */
  void shrink(LongPredicate mayGo) {
    BitSet free = (BitSet) chosen.clone();
    Arrays.stream(coverage.forced()).forEach(free::clear);
    LongHeap heap = new LongHeap(64);
    free.stream().forEach(set -> heap.push(key(set)));
    while (!heap.isEmpty()) {
      long old = heap.pop();
      int set = (int) old;
      // Losses only rise, so one that is as it was is still the least.
      if (key(set) > old) {
        heap.push(key(set));
      } else if (mayGo.test(loss(set))) {
        flip(set);
      }
    }
  }

  private long key(int set) {
    return (long) Float.floatToIntBits((float) (loss(set) / (coverage.weights()[set] + 1e-9))) << 32
        | set;
  }

  /** The value that only this chosen set covers. */
  long loss(int set) {
    return model
        .cover()
        .elementsOf(set)
        .mapToLong(e -> holders[e] == 1 ? coverage.values()[e] : 0)
        .sum();
  }

  private void flip(int set) {
    int sign = chosen.get(set) ? -1 : 1;
    chosen.flip(set);
    weight += sign * coverage.weights()[set];
    model
        .cover()
        .elementsOf(set)
        .forEach(
            e -> {
              uncovered -= holders[e] == (sign > 0 ? 0 : 1) ? sign * coverage.values()[e] : 0;
              holders[e] += sign;
            });
  }
}
