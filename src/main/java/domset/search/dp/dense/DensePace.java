package domset.search.dp.dense;

import domset.search.dp.order.BucketTree;
import domset.search.dp.order.Pace;

/** The pace of tables that have a cell for every choice of sets. */
public final class DensePace implements Pace {
  @Override
  public double seconds(BucketTree tree) {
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
