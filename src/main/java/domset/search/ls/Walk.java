package domset.search.ls;

/** One way of moving among covers. Work is counted in incidences read, so runs are repeatable. */
interface Walk {
  /** Begins a phase of about this much work from a cover. */
  void begin(int[] cover, long work);

  /** Tells a phase under way of a better cover. */
  void adopt(int[] cover);

  /** Walks for a fraction of a millisecond, and says whether the phase goes on. */
  boolean advance();

  /** The cost that {@code selection().best()} is sure not to exceed, once completed. */
  long bestCost();

  Selection selection();
}
