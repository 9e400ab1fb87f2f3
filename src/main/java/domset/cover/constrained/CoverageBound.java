package domset.cover.constrained;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.LongHeap;
import java.util.Arrays;

/**
 * A bound on the value that must stay uncovered within a budget. Give each element a price from
 * zero to its value. Then the uncovered value is at least the sum of the prices, less the prices
 * that the chosen sets collect; and those are at most what a fractional knapsack collects. That
 * holds for all prices, and subgradient steps raise it.
 *
 * <p>Source: Galvão and ReVelle, "A Lagrangean heuristic for the maximal covering location
 * problem".
 */
public final class CoverageBound {
  private static final double STEP = 1.5;
  private static final double MOMENTUM = 0.6;
  private static final double DECAY = 0.9;
  private static final double MEMORY = 0.9;
  // Of the sum of the values: more than the sums here can be off.
  private static final double ROUNDING = 1e-10;

  /**
   * For each candidate at the best prices: how far the bound rises with it, or if negative without
   * it.
   */
  public final double[] reduced;

  /** How often of late each candidate was in the knapsack. */
  public final double[] usage;

  /** What each candidate collects at the best prices. */
  public final double[] profit;

  private final SetCover problem;
  private final long[] weights;
  private final long[] values;
  private final double tolerance;
  private final double[] trial;
  private final double[] direction;
  private final double[] lack;
  private final double[] collected;
  private final LongHeap heap;
  private double rate;

  public CoverageBound(SetCover problem) {
    this.problem = problem;
    Constraints.Budget budget = requireNonNull(problem.constraints().budget());
    weights = budget.weights();
    values = budget.values();
    tolerance = ROUNDING * (double) Arrays.stream(values).sum();
    reduced = new double[problem.setCount()];
    usage = new double[reduced.length];
    profit = new double[reduced.length];
    collected = new double[reduced.length];
    heap = new LongHeap(reduced.length);
    trial = new double[values.length];
    direction = new double[values.length];
    lack = new double[values.length];
  }

  /** Prices to start from. */
  public double[] firstPrices() {
    return Arrays.stream(values).mapToDouble(value -> value / 2.0).toArray();
  }

  /**
   * Improves the prices of the open elements, and returns their bound; early once it is above
   * {@code enough}. The candidates are the first {@code count} sets.
   */
  public double raise(
      int[] sets, int count, IntList open, double[] price, long room, double enough, int rounds) {
    Arrays.fill(trial, 0);
    for (int i = 0; i < open.size(); i++) {
      trial[open.get(i)] = price[open.get(i)];
      direction[open.get(i)] = 0;
    }
    double best = Double.NEGATIVE_INFINITY;
    double step = STEP;
    for (int round = 0; round < rounds && best <= enough; round++) {
      double bound = evaluate(sets, count, open, room) - tolerance;
      if (bound > best) {
        best = bound;
        for (int i = 0; i < open.size(); i++) {
          price[open.get(i)] = trial[open.get(i)];
        }
        for (int c = 0; c < count; c++) {
          profit[sets[c]] = collected[sets[c]];
          reduced[sets[c]] = rate * weights[sets[c]] - collected[sets[c]];
        }
      } else {
        step *= DECAY;
      }
      move(open, step * (enough * 1.002 + 0.3 - bound));
    }
    return best;
  }

  private double evaluate(int[] sets, int count, IntList open, long room) {
    int[] setStart = problem.setStart();
    int[] setElements = problem.setElements();
    double bound = 0;
    for (int i = 0; i < open.size(); i++) {
      bound += trial[open.get(i)];
      lack[open.get(i)] = 1;
    }
    heap.clear();
    for (int c = 0; c < count; c++) {
      int set = sets[c];
      double sum = 0;
      for (int i = setStart[set]; i < setStart[set + 1]; i++) {
        sum += trial[setElements[i]];
      }
      collected[set] = sum;
      usage[set] = usage[set] * MEMORY + 1e-9;
      heap.push(
          (long) -Float.floatToIntBits((float) (sum / Math.max(1e-9, (double) weights[set]))) << 32
              | set);
    }
    rate = 0;
    for (long left = room; left >= 0 && !heap.isEmpty(); ) {
      int set = (int) heap.pop();
      double part = weights[set] <= left ? 1 : (double) left / weights[set];
      left -= weights[set];
      rate = left < 0 ? collected[set] / weights[set] : 0;
      usage[set] += (1 - MEMORY) * part;
      for (int i = setStart[set]; i < setStart[set + 1]; i++) {
        lack[setElements[i]] -= part;
      }
    }
    // Written with the knapsack's rate, it holds even where floats have put the sets out of order.
    bound -= rate * room;
    for (int c = 0; c < count; c++) {
      bound += Math.min(0, rate * weights[sets[c]] - collected[sets[c]]);
    }
    return bound;
  }

  /** Each price moves in proportion to its element's value. */
  private void move(IntList open, double distance) {
    double norm = 1e-9;
    for (int i = 0; i < open.size(); i++) {
      int e = open.get(i);
      boolean blocked = lack[e] > 0 ? trial[e] >= (double) values[e] : trial[e] <= 0;
      direction[e] = (blocked ? 0 : lack[e]) + MOMENTUM * direction[e];
      norm += direction[e] * direction[e] * values[e];
    }
    double scale = Math.min(0.5, distance / norm);
    for (int i = 0; i < open.size(); i++) {
      int e = open.get(i);
      trial[e] =
          Math.min((double) values[e], Math.max(0, trial[e] + scale * direction[e] * values[e]));
    }
  }
}
