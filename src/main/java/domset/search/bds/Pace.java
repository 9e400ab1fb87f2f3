package domset.search.bds;

/**
 * How a node's prices are raised.
 *
 * @param rounds the subgradient steps at a node
 * @param decay of the step length, whenever a step gains nothing
 * @param momentum the part of the last direction that is kept
 * @param memory the part of a candidate's usage that is kept
 * @param aim steps aim this part of a set above the bound that would do
 */
record Pace(int rounds, float decay, float momentum, float memory, float aim) {
  /**
   * Far from the linear relaxation the tree is wide whatever the prices, so nodes must be cheap.
   */
  static final Pace QUICK = new Pace(15, 0.85f, 0.6f, 0.93f, 0.3f);

  /** Near it, prices that have converged leave a hundredth of the nodes, as among disks. */
  static final Pace CAREFUL = new Pace(300, 0.985f, 0.9f, 0.985f, 0.07f);
}
