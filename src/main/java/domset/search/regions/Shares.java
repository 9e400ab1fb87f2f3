package domset.search.regions;

import domset.cover.SetCover;
import java.util.List;

/**
 * Turns the regions' shares, whatever they are, into whole numbers that are not negative and add up
 * to each set's cost. The bound is computed from these alone, so rounding cannot make it false.
 */
final class Shares {
  // A usual cost is cut into about this many parts. Finer ones gain little, and take bits from the
  // tables' rows.
  private static final int PARTS = 256;

  /** Shares are doubles, and their sums must not overflow. */
  static final long MOST_COST = 1L << 50;

  // So that a set that nobody wants is split evenly.
  private static final double LEAST = 1e-9;

  /** What all costs are multiplied by. */
  final long factor;

  private final SetCover problem;

  Shares(SetCover problem) {
    this.problem = problem;
    factor = Math.max(1, (long) (PARTS / Math.max(1, problem.usualCost())));
  }

  /** The least cost of a cover, given the sum of the regions' least costs. */
  long bound(long sum) {
    return (sum + factor - 1) / factor;
  }

  /** Leaves in each region's shares what they come to, unrounded, and returns them rounded. */
  long[][] round(List<Region> regions) {
    double[] total = new double[problem.setCount()];
    for (Region region : regions) {
      for (int i = 0; i < region.sets.length; i++) {
        region.shares[i] =
            region.shares[i] > LEAST && Double.isFinite(region.shares[i])
                ? region.shares[i]
                : LEAST;
        total[region.sets[i]] += region.shares[i];
      }
    }
    double[] dealt = new double[total.length];
    long[] given = new long[total.length];
    long[][] whole = new long[regions.size()][];
    for (int r = 0; r < whole.length; r++) {
      Region region = regions.get(r);
      whole[r] = new long[region.sets.length];
      for (int i = 0; i < region.sets.length; i++) {
        int set = region.sets[i];
        long cost = factor * problem.cost(set);
        dealt[set] += region.shares[i];
        long upTo =
            Math.max(given[set], Math.min(cost, Math.round(dealt[set] / total[set] * cost)));
        whole[r][i] = upTo - given[set];
        given[set] = upTo;
        region.shares[i] *= problem.cost(set) / total[set];
      }
    }
    return whole;
  }
}
