package domset.search.ilp;

import domset.search.Reporter;

/** One call into a native solver. */
interface NativeSolve {
  /** Blocks until the solver ends, and reports from whatever thread the solver uses. */
  void solve(Reporter reporter);

  /** Asks the solver to end, from another thread. Lost if it has not begun, so it is repeated. */
  void stop();

  /**
   * After it has ended: whether a limit or a tolerance of its own ended it, so that another solve
   * may get further.
   */
  default boolean fellShort() {
    return false;
  }
}
