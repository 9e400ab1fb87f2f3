package domset.search.bds;

import domset.cover.MaximumCoverage;
import domset.util.LongHeap;
import java.util.Arrays;

/**
 * A node under a budget. An element's price is at most its value, so what stays uncovered is worth
 * at least the sum of the prices, less those that the chosen sets collect. The budget gets a
 * multiplier too: each set costs its weight at that rate, and the room that is left is paid back.
 * The best rate is that of the first set that a fractional knapsack cannot take whole.
 *
 * <p>Source: Galvão and ReVelle, "A Lagrangean heuristic for the maximal covering location
 * problem".
 */
final class CoverageNode extends LagrangianNode {
  private static final double TAKE_SHARE = 0.35;

  private final MaximumCoverage coverage;
  private final MaximumCoverage coarse;
  private final LongHeap heap;

  /** For each element, its number in the model. */
  private final int[] original;

  private long coarseRoom;

  private CoverageNode(
      Units units,
      int candidates,
      int elements,
      int incidences,
      MaximumCoverage coverage,
      MaximumCoverage coarse) {
    super(units, candidates, elements, incidences);
    this.coverage = coverage;
    this.coarse = coarse;
    heap = new LongHeap(candidates);
    original = new int[elements];
  }

  static CoverageNode of(LagrangianNode plain, MaximumCoverage coverage) {
    CoverageNode whole =
        new CoverageNode(
            plain.units,
            plain.count,
            plain.elements,
            plain.start[plain.count],
            coverage,
            coverage.coarsened());
    whole.copy(plain);
    System.arraycopy(plain.start, 0, whole.start, 0, plain.start.length);
    System.arraycopy(plain.entries, 0, whole.entries, 0, plain.entries.length);
    whole.coarseRoom = whole.coarse.budget();
    Arrays.setAll(whole.original, e -> e);
    Arrays.setAll(whole.price, e -> whole.value(e) / 2);
    return whole;
  }

  private int value(int element) {
    return (int) units.of(coverage.values()[original[element]]);
  }

  @Override
  LagrangianNode sibling(int candidates, int elementCount, int incidences) {
    return new CoverageNode(units, candidates, elementCount, incidences, coverage, coarse);
  }

  @Override
  void narrow(LagrangianNode from, int[] renamed, boolean[] banned) {
    super.narrow(from, renamed, banned);
    for (int e = 0; e < from.elements; e++) {
      if (renamed[e] >= 0) {
        original[renamed[e]] = ((CoverageNode) from).original[e];
      }
    }
  }

  /** Every path is a solution. The sets that no longer fit are dropped. */
  @Override
  boolean enter(Trail trail, int depth, boolean[] banned) {
    long room = coverage.budget();
    coarseRoom = coarse.budget();
    for (int i = 0; i < depth; i++) {
      room -= coverage.weights()[trail.path[i]];
      coarseRoom -= coarse.weights()[trail.path[i]];
    }
    long uncovered = 0;
    for (int e = 0; e < elements; e++) {
      uncovered += coverage.values()[original[e]];
    }
    if (uncovered <= trail.limit) {
      trail.improve(depth);
    }
    for (int c = 0; c < count; c++) {
      if (coverage.weights()[sets[c]] > room) {
        banned[sets[c]] = true;
        trail.excluded.add(sets[c]);
      }
    }
    drop(banned);
    return count > 0;
  }

  @Override
  long evaluate(Scratch scratch) {
    int[] collected = scratch.reduced;
    long bound = payments(scratch.price, scratch.lack);
    heap.clear();
    for (int c = 0; c < count; c++) {
      int sum = 0;
      for (int i = start[c]; i < start[c + 1]; i++) {
        sum += scratch.price[entries[i]];
      }
      collected[c] = sum;
      usage[c] = usage[c] * scratch.pace.memory() + 1e-6f;
      heap.push(
          (long) -Float.floatToIntBits(sum / Math.max(1e-9f, (float) coarse.weights()[sets[c]]))
                  << 32
              | c);
    }
    // The rate is a fraction, and the bound holds for any, even where floats have put the sets out
    // of order.
    long above = 0;
    long below = 1;
    float[] lack = scratch.supply;
    Arrays.fill(lack, 0, elements, 1);
    for (long left = coarseRoom; left >= 0 && !heap.isEmpty(); ) {
      int c = (int) heap.pop();
      long weight = coarse.weights()[sets[c]];
      float part = weight <= left ? 1 : (float) left / weight;
      left -= weight;
      above = left < 0 ? collected[c] : 0;
      below = left < 0 ? weight : 1;
      usage[c] += (1 - scratch.pace.memory()) * part;
      for (int i = start[c]; i < start[c + 1]; i++) {
        lack[entries[i]] -= part;
      }
    }
    for (int c = 0; c < count; c++) {
      collected[c] =
          (int) Math.min(Units.MOST_COST, above * coarse.weights()[sets[c]] / below) - collected[c];
      bound += Math.min(0, collected[c]);
    }
    return bound - above * coarseRoom / below;
  }

  /** Each price moves in proportion to its element's value. */
  @Override
  void move(Scratch scratch, float distance) {
    int[] trial = scratch.price;
    float[] direction = scratch.direction;
    float norm = 1e-3f;
    for (int e = 0; e < elements; e++) {
      boolean blocked = scratch.supply[e] > 0 ? trial[e] >= value(e) : trial[e] <= 0;
      direction[e] = (blocked ? 0 : scratch.supply[e]) + scratch.pace.momentum() * direction[e];
      norm += direction[e] * direction[e] * value(e);
    }
    float scale = Math.min(0.5f, distance / norm);
    for (int e = 0; e < elements; e++) {
      trial[e] =
          (int)
              Math.min(value(e), Math.max(0, trial[e] + (long) (scale * direction[e] * value(e))));
    }
  }

  @Override
  float aim(Pace pace, long enough) {
    return super.aim(pace, enough) + 0.002f * enough;
  }

  /** A forced set if there is one, or else one that collects much and is often in the knapsack. */
  @Override
  int choose(long slack, Scratch scratch) {
    int best = -1;
    float most = -1;
    for (int c = 0; c < count; c++) {
      if (-reduced[c] > slack) {
        takeShare = 1;
        return c;
      }
      float worth = 0;
      for (int i = start[c]; i < start[c + 1]; i++) {
        worth += price[entries[i]];
      }
      worth *= undecidedness(c);
      best = worth > most ? c : best;
      most = Math.max(most, worth);
    }
    takeShare = TAKE_SHARE;
    return best;
  }
}
