package domset.search.dp.order;

/** How the time of an elimination depends on its tree: what a {@link Planner} minimises. */
public interface Pace {
  /** An estimate of the core time. */
  double seconds(TreeDecomposition tree);

  /**
   * The binary logarithm of the time to join two tables, give or take a constant.
   *
   * @param span the size of their scopes together
   * @param sum the same, with what they share counted twice
   */
  double joinBits(int span, int sum);

  /** Annealing takes about a quarter off a width, so a tree that is wider stays out of reach. */
  int widestWorthAnnealing();
}
