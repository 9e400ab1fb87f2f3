package domset.search.dp;

/** The pace of tables that have a cell for every choice of sets. */
final class DensePace implements Pace {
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
