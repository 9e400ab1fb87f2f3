package domset.search.dp.dense;

import domset.search.dp.order.Pace;
import domset.search.dp.order.TreeDecomposition;

/** The pace of tables that have a cell for every choice of sets. */
public final class DensePace implements Pace {
  @Override
  public double seconds(TreeDecomposition tree) {
    return new Plan(tree).seconds();
  }

  @Override
  public double joinBits(int span, int sum) {
    return span;
  }

  @Override
  public int widestWorthAnnealing() {
    return 58;
  }
}
