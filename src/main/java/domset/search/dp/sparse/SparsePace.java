package domset.search.dp.sparse;

import domset.search.dp.order.Pace;
import domset.search.dp.order.TreeDecomposition;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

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
  // Fitted to square, triangular and hexagonal lattices, cylinders and tori.
  private static final double FREEDOM_BITS = 1;
  private static final double MOST_FREEDOM_BITS = 4.5;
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

  /**
   * What the estimate for one order is to be multiplied by, to compare it with another's. The more
   * elements of a scope each set holds, the fewer of them are free to vary.
   */
  public static double against(TreeDecomposition tree, TreeDecomposition other) {
    double bits = FREEDOM_BITS * tree.width * (freedom(tree) / freedom(other) - 1);
    return Math.pow(2, Math.max(-MOST_FREEDOM_BITS, Math.min(0, bits)));
  }

  /** The mean, over the widest scope, of one over the most of it that a set of an element holds. */
  private static double freedom(TreeDecomposition tree) {
    int[] widest = Collections.max(List.of(tree.scope), Comparator.comparingInt(own -> own.length));
    int[] held = new int[tree.problem.elementCount()];
    for (int step : widest) {
      tree.problem.elementsOf(tree.order[step]).forEach(set -> held[set]++);
    }
    return Arrays.stream(widest)
        .mapToDouble(
            step ->
                1.0
                    / tree.problem
                        .elementsOf(tree.order[step])
                        .map(set -> held[set])
                        .max()
                        .orElse(1))
        .average()
        .orElse(1);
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
