package domset.search;

/**
 * How a search sees its own future. It steers the scheduler and proves nothing.
 *
 * @param finished the search has nothing more to try
 * @param secondsLeft core time until it closes the component, or infinity when unknown
 * @param threads how many searches of a team could work together
 * @param gain by how much its bound has risen in the second half of its work so far
 */
public record Outlook(boolean finished, double secondsLeft, int threads, double gain) {
  public static final Outlook FINISHED = new Outlook(true, Double.POSITIVE_INFINITY);
  public static final Outlook OPEN = new Outlook(false, Double.POSITIVE_INFINITY);

  public Outlook(boolean finished, double secondsLeft, int threads) {
    this(finished, secondsLeft, threads, Double.POSITIVE_INFINITY);
  }

  public Outlook(boolean finished, double secondsLeft) {
    this(finished, secondsLeft, 1);
  }
}
