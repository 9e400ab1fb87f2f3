package domset.search;

import domset.cover.Model;
import domset.cover.SetCover;

/**
 * How one worker stands on one component: all that it may base its {@linkplain Algorithm#weight
 * weight} on.
 *
 * @param usedSeconds its time on cores so far
 * @param componentSeconds that of all workers on the component
 * @param gainedAtSeconds its own when it last improved a bound
 * @param secondsLeft the core time in which it expects to close the component, or infinity
 * @param gain as in its latest {@link Outlook}
 * @param running the threads that it has now
 * @param leastSecondsLeft the least that any worker expects
 * @param overtaken another worker has given the lower bound
 * @param isMap a search has found a narrow cut through the component
 */
public record Situation(
    Model model,
    Shape shape,
    Bounds bounds,
    double usedSeconds,
    double componentSeconds,
    double gainedAtSeconds,
    double secondsLeft,
    double gain,
    int running,
    double leastSecondsLeft,
    boolean overtaken,
    boolean isMap) {
  /** A proof within this much core time is worth staking the run on. */
  public static final double NEAR_SECONDS = 150;

  /** Beyond a core day, a forecast says only that there is no end in sight. */
  public static final double FAR_SECONDS = 1e5;

  // Until then the JIT sets the pace, not the search.
  private static final double SECONDS_BEFORE_FORECAST = 0.06;
  // A tree search's forecast is rough, so it bends the weight and does not replace it.
  private static final double NEAR_FACTOR = 3;
  private static final double FAR_FACTOR = 0.25;
  // A heuristic that has stalled may still be lucky.
  private static final double LEAST_FRESHNESS = 0.05;
  // No exact worker has closed a gap of both this many sets and this part of the cover.
  private static final int WIDE_GAP = 150;
  private static final int WIDE_GAP_DIVISOR = 12;

  // There they all start from the linear relaxation, and get little further.
  private static final int WIDE_GAP_UNDER_CONSTRAINTS = 25;

  public SetCover problem() {
    return model.cover();
  }

  /** Whether some worker expects to close the component within {@link #NEAR_SECONDS}. */
  public boolean proofIsNear() {
    return leastSecondsLeft < NEAR_SECONDS;
  }

  /** In sets of the mean cost. */
  public double gap() {
    return (double) (bounds.upper() - bounds.lower()) / bounds.meanCost();
  }

  /** With far more elements than sets, it is clauses over variables rather than a map. */
  public boolean isFormula() {
    return 2L * problem().elementCount() >= 3L * problem().setCount();
  }

  /** Whether a better cover is all that there is to hope for. */
  public boolean hasWideGap() {
    return gap()
        > (model.isPlain()
            ? Math.max(WIDE_GAP, bounds.size() / WIDE_GAP_DIVISOR)
            : WIDE_GAP_UNDER_CONSTRAINTS);
  }

  /** For a tree search: above one when its end is near, and below when that is out of sight. */
  public double forecastFactor() {
    if (usedSeconds < SECONDS_BEFORE_FORECAST) {
      return 1;
    }
    if (secondsLeft < NEAR_SECONDS) {
      return NEAR_FACTOR;
    }
    return secondsLeft < FAR_SECONDS ? 1 : FAR_FACTOR;
  }

  /** Near one while a heuristic keeps improving, and falling once it has stalled for too long. */
  public double freshness(double patienceSeconds) {
    double stalled = usedSeconds - gainedAtSeconds;
    return Math.max(LEAST_FRESHNESS, 1 / (1 + stalled / (patienceSeconds + gainedAtSeconds)));
  }
}
