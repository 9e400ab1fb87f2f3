package domset.search;

/**
 * An exhaustive search whose only state between slices is a list of cubes. Whoever holds the cubes
 * can therefore spread them over threads, or give a lost one to somebody else.
 */
public non-sealed interface TreeSearch extends Search {
  /**
   * Looks in a cube for covers that cost at most {@code limit}, the taken sets included, and less
   * than the incumbent. It reports each one and lowers the limit below it.
   *
   * <p>Even when the slice is over at once, each cube of the rest is narrower than the one given or
   * the limit is lower, so exploring the rests again and again ends.
   */
  Explored explore(Cube cube, long limit, Slice slice);

  /** The nodes visited so far. */
  long nodes();
}
