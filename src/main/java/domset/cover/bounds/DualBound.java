package domset.cover.bounds;

import domset.cover.SetCover;
import domset.util.Cores;
import java.util.function.BooleanSupplier;

/**
 * A lower bound near that of the linear relaxation, without a simplex.
 *
 * <p>Give each element a price of at least zero. Any cover costs at least the sum of the prices
 * less, for every set, what its elements' prices exceed one by. That Lagrangian bound holds for all
 * prices, so it does not matter how well they converge. They come from the diagonally
 * preconditioned primal-dual iteration of Pock and Chambolle; a round reads the instance twice.
 */
public final class DualBound {
  private static final int MOST_ROUNDS = 300;
  private static final int ROUNDS_PER_CHECK = 20;
  // Rows for one core at a time: long enough to be worth waking it.
  private static final int GRAIN = 8_192;

  private final SetCover problem;
  private final double[] price;
  private final double[] share;
  private final double[] ahead;

  /** For each range of sets, what their elements' prices exceed one by. */
  private final double[] excesses;

  private DualBound(SetCover problem) {
    this.problem = problem;
    price = new double[problem.elementCount()];
    for (int e = 0; e < price.length; e++) {
      price[e] = 1.0 / CheapBounds.largestSet(problem, e);
    }
    share = new double[problem.setCount()];
    ahead = new double[problem.setCount()];
    excesses = new double[Cores.ranges(share.length, GRAIN)];
  }

  public static int of(SetCover problem, int upper, Cores cores, BooleanSupplier stop) {
    DualBound dual = new DualBound(problem);
    double best = 0;
    double checked = 0;
    long warmUp = Math.max(ROUNDS_PER_CHECK, 5L * problem.incidences() / problem.elementCount());
    for (int round = 1; round <= MOST_ROUNDS && CheapBounds.roundUp(best) < upper; round++) {
      cores.forRanges(problem.setCount(), GRAIN, dual::moveShares);
      best = Math.max(best, sum(dual.price) - sum(dual.excesses));
      cores.forRanges(problem.elementCount(), GRAIN, dual::movePrices);
      if (round % ROUNDS_PER_CHECK == 0) {
        // Frequent elements swing for a while before the bound rises at all.
        if (best - checked < Math.max(0.02, best * 1e-4) && round > warmUp) {
          break;
        }
        checked = best;
      }
      if (stop.getAsBoolean()) {
        break;
      }
    }
    return CheapBounds.roundUp(best);
  }

  /** Prices after so many rounds. They need not be feasible. */
  public static double[] prices(SetCover problem, int rounds) {
    DualBound dual = new DualBound(problem);
    for (int round = 0; round < rounds; round++) {
      Cores.ONE.forRanges(problem.setCount(), GRAIN, dual::moveShares);
      dual.movePrices(0, problem.elementCount());
    }
    return dual.price;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The primal step. */
  private void moveShares(int from, int to) {
    int[] setStart = problem.setStart();
    int[] setElements = problem.setElements();
    double total = 0;
    for (int s = from; s < to; s++) {
      double excess = -1;
      for (int i = setStart[s]; i < setStart[s + 1]; i++) {
        excess += price[setElements[i]];
      }
      total += Math.max(0, excess);
      double moved = Math.min(1, Math.max(0, share[s] + excess / Math.max(1, problem.size(s))));
      ahead[s] = 2 * moved - share[s];
      share[s] = moved;
    }
    excesses[from / GRAIN] = total;
  }

  private void movePrices(int from, int to) {
    int[] elementStart = problem.elementStart();
    int[] elementSets = problem.elementSets();
    for (int e = from; e < to; e++) {
      double lack = 1;
      for (int i = elementStart[e]; i < elementStart[e + 1]; i++) {
        lack -= ahead[elementSets[i]];
      }
      price[e] = Math.max(0, price[e] + lack / problem.frequency(e));
    }
  }
}
