package domset.search.bds;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.search.Bounds;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Costs as the whole numbers that prices are counted in, so that every sum is exact. They are
 * rounded down and capped, which only weakens a bound.
 */
final class Units {
  private static final int UNICOST_SHIFT = 14;

  /** No set's prices overflow an int up to this many elements. */
  static final int MOST_ELEMENTS = (Integer.MAX_VALUE >> UNICOST_SHIFT) - 1;

  static final int MOST_COST = 1 << 30;
  // More than any bound reaches, and far from overflow.
  private static final long MOST_TOTAL = 1L << 61;

  final int[] cost;

  /** No price is higher. */
  final int ceiling;

  /** What a set of the incumbent costs on average. */
  final int mean;

  private final int shift;

  Units(Model model, Bounds bounds) {
    SetCover problem = model.cover();
    Rows rows = model.covering();
    MaximumCoverage coverage = model.coverage();
    long dearest =
        coverage == null ? 1 : Math.max(1, Arrays.stream(coverage.values()).max().orElse(1));
    long largest = 1;
    for (int set = 0; set < problem.setCount(); set++) {
      dearest = Math.max(dearest, Math.min(problem.cost(set), bounds.upper()));
      int from = problem.setStart()[set];
      largest =
          Math.max(
              largest,
              rows.arePlain()
                  ? problem.size(set)
                  : IntStream.range(from, from + problem.size(set))
                      .mapToLong(rows::factorOfVariable)
                      .sum());
    }
    shift =
        BdsSearch.counts(model)
            ? UNICOST_SHIFT
            : Math.getExponent((double) MOST_COST / largest / dearest);
    ceiling = (int) Math.max(1, of(dearest));
    mean =
        (int)
            Math.max(
                1, Math.min(ceiling, Math.scalb(coverage == null ? bounds.meanCost() : 1, shift)));
    cost =
        IntStream.range(0, problem.setCount())
            .map(set -> (int) Math.min(MOST_COST, of(problem.cost(set))))
            .toArray();
  }

  long of(long amount) {
    if (shift < 0) {
      return amount >> -shift;
    }
    return amount > MOST_TOTAL >> shift ? MOST_TOTAL : amount << shift;
  }

  int price(double value) {
    return (int) Math.min(ceiling, Math.scalb(value, shift));
  }
}
