package domset.cover.bounds;

import domset.cover.SetCover;
import domset.util.Cores;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A lower bound near that of the linear relaxation, without a simplex.
 *
 * <p>Give each element a price of at least zero. Any cover costs at least the sum of the prices
 * less, for every set, what its elements' prices exceed its cost by. That Lagrangian bound holds
 * for all prices, so it does not matter how well they converge. They come from the diagonally
 * preconditioned primal-dual iteration of Pock and Chambolle; a round reads the instance twice.
 */
public final class DualBound {
  private static final int MOST_ROUNDS = 300;
  private static final int ROUNDS_PER_CHECK = 20;
  // Rows for one core at a time: long enough to be worth waking it.
  private static final int GRAIN = 8_192;

  // Of a usual cost. The larger the sets, the smaller the prices, and so the best steps.
  private static final double LEAST_UNIT = 0.1;

  private final SetCover problem;
  private final double[] price;
  private final double[] share;
  private final double[] ahead;

  /** For each range of sets, what their elements' prices exceed their costs by. */
  private final double[] excesses;

  /** What a share of one is worth in prices, so that the steps suit costs of any size. */
  private final double unit;

  private DualBound(SetCover problem) {
    this(
        problem,
        IntStream.range(0, problem.elementCount())
            .mapToDouble(e -> CheapBounds.leastPrice(problem, e))
            .toArray());
  }

  /** Goes on from these prices, and changes them in place. */
  DualBound(SetCover problem, double[] price) {
    this.problem = problem;
    this.price = price;
    unit =
        problem.isUnicost()
            ? 1
            : Math.max(1e-3, problem.usualCost())
                * Math.max(
                    LEAST_UNIT, 2.0 / Math.max(4, problem.incidences() / problem.setCount()));
    share = new double[problem.setCount()];
    ahead = new double[problem.setCount()];
    excesses = new double[Cores.ranges(share.length, GRAIN)];
  }

  public static long of(SetCover problem, long upper, Cores cores, BooleanSupplier stop) {
    DualBound dual = new DualBound(problem);
    double best = 0;
    double checked = 0;
    long warmUp = Math.max(ROUNDS_PER_CHECK, 5L * problem.incidences() / problem.elementCount());
    for (int round = 1; round <= MOST_ROUNDS && CheapBounds.roundUp(best) < upper; round++) {
      best = Math.max(best, dual.round(cores));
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
      dual.round(Cores.ONE);
    }
    return dual.price;
  }

  /** Moves the prices, and returns the bound that they gave before. */
  double round(Cores cores) {
    cores.forRanges(problem.setCount(), GRAIN, this::moveShares);
    double bound = sum(price) - sum(excesses);
    cores.forRanges(problem.elementCount(), GRAIN, this::movePrices);
    return bound;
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
      double excess = (double) -problem.cost(s);
      for (int i = setStart[s]; i < setStart[s + 1]; i++) {
        excess += price[setElements[i]];
      }
      total += Math.max(0, excess);
      double moved =
          Math.min(1, Math.max(0, share[s] + excess / (unit * Math.max(1, problem.size(s)))));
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
      price[e] = Math.max(0, price[e] + unit * lack / problem.frequency(e));
    }
  }
}
