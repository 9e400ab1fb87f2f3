package domset.search.dp.sparse;

import domset.cover.SetCover;

/**
 * How a row's cost is held: so many units as its level, and the remainder in the row's own lowest
 * bits. Without costs a unit is one set, and no bit is needed.
 */
public record CostLevels(int bits) {
  // A dear set must not leave a table with more empty levels than this.
  private static final int MOST_UNITS_PER_SET = 32;

  /** A sieve is sharpest where a unit is what a repair usually costs. */
  public static CostLevels of(SetCover problem) {
    if (problem.isUnicost()) {
      return new CostLevels(0);
    }
    long dearest = 0;
    for (int set = 0; set < problem.setCount(); set++) {
      dearest = Math.max(dearest, problem.cost(set));
    }
    double unit =
        Math.max(1, Math.max(1.5 * problem.usualCost(), (double) dearest / MOST_UNITS_PER_SET));
    // At least one, so that no bit means no costs.
    return new CostLevels(Math.max(1, Math.getExponent(unit)));
  }

  /** The widest scope that has room in a row, beside a step's own element. */
  public int widest() {
    return Long.SIZE - 1 - bits;
  }

  long remainder(long row) {
    return row & ((1L << bits) - 1);
  }

  long bonus(long row) {
    return row & (-1L << bits);
  }

  /**
   * What the other row, so many levels lower, may spend on repairs to dominate this one; negative
   * if it cannot. Of two rows that cost the same only one may dominate the other, even by free
   * repairs.
   */
  long budget(long row, long other, int slack) {
    long budget = ((long) slack << bits) + remainder(row) - remainder(other);
    return budget == 0 && Long.compareUnsigned(other, row) <= 0 ? -1 : budget;
  }
}
