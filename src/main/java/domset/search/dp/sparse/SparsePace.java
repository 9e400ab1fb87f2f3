package domset.search.dp.sparse;

import domset.search.dp.order.Pace;
import domset.search.dp.order.TreeDecomposition;

/**
 * The pace of tables that keep only undominated rows. How many those are depends on the instance as
 * much as on the scope: a grid takes ten times the estimate, and a road map a tenth.
 */
public final class SparsePace implements Pace {
  // Each element of a scope multiplies the rows by about 1.28, and a sieve takes longer than in
  // proportion.
  private static final double ROW_BITS = 0.36;
  private static final double SIEVE_BITS = 0.5;
  // A pair of a join is mostly struck out at once, and costs a sixteenth of a row that stays.
  private static final double PAIR_BITS = -4;
  private static final double SECONDS_PER_UNIT = 1e-8;
  private static final double SECONDS_PER_STEP = 4e-6;

  @Override
  public double seconds(TreeDecomposition tree) {
    double seconds = 0;
    for (int step = 0; step < tree.order.length; step++) {
      seconds += seconds(tree, step);
    }
    return seconds;
  }

  /** The part of the time that a better order could save. */
  public static double wideSeconds(TreeDecomposition tree) {
    return new SparsePace().seconds(tree) - SECONDS_PER_STEP * tree.order.length;
  }

  static double seconds(TreeDecomposition tree, int step) {
    int span = tree.scope[step].length;
    double units = Math.pow(2, SIEVE_BITS * span);
    int joined = 0;
    for (int child : tree.children[step]) {
      int sum = joined + tree.scope[child].length;
      units += joined == 0 ? 0 : Math.pow(2, ROW_BITS * sum + PAIR_BITS);
      joined = Math.min(span, sum);
    }
    return SECONDS_PER_STEP + SECONDS_PER_UNIT * units;
  }

  @Override
  public double joinBits(int span, int sum) {
    return Math.max(SIEVE_BITS * span, ROW_BITS * sum + PAIR_BITS);
  }

  @Override
  public int widestWorthAnnealing() {
    return 90;
  }
}
