package domset.search;

/** A turn on a core. A search asks often, about every 0.1 ms, and returns soon after it is over. */
@FunctionalInterface
public interface Slice {
  boolean over();

  /** Whether its search is ended, for a step that cannot be resumed and so outlasts the slice. */
  default boolean abandoned() {
    return false;
  }

  /** How many threads the race has, on all machines. */
  default int threads() {
    return 1;
  }

  /**
   * How many more cubes idle threads could use. A tree search that is cut short should leave that
   * many.
   */
  default int wantedCubes() {
    return 0;
  }
}
