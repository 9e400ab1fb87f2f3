package domset.search.bds;

import domset.cover.SetCover;
import domset.search.Bounds;
import java.util.stream.IntStream;

/**
 * Costs as the whole numbers that prices are counted in, so that every sum is exact. They are
 * rounded down and capped, which only weakens a bound.
 */
final class Units {
  private static final int UNICOST_SHIFT = 14;

  /** No set's prices overflow an int up to this many elements. */
  static final int MOST_ELEMENTS = (Integer.MAX_VALUE >> UNICOST_SHIFT) - 1;

  private static final int MOST_COST = 1 << 30;
  // More than any bound reaches, and far from overflow.
  private static final long MOST_TOTAL = 1L << 61;

  final int[] cost;

  /** No price is higher. */
  final int ceiling;

  /** What a set of the incumbent costs on average. */
  final int mean;

  private final int shift;

  Units(SetCover problem, Bounds bounds) {
    long dearest = 1;
    int largest = 1;
    for (int set = 0; set < problem.setCount(); set++) {
      dearest = Math.max(dearest, Math.min(problem.cost(set), bounds.upper()));
      int own = set;
      largest =
          Math.max(
              largest,
              problem.constraints().isEmpty()
                  ? problem.size(set)
                  : problem.elementsOf(set).map(e -> problem.constraints().share(own, e)).sum());
    }
    shift =
        BdsSearch.counts(problem)
            ? UNICOST_SHIFT
            : Math.getExponent((double) MOST_COST / largest / dearest);
    ceiling = (int) Math.max(1, of(dearest));
    mean = (int) Math.max(1, Math.min(ceiling, Math.scalb(bounds.meanCost(), shift)));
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
