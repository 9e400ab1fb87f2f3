package domset.search;

import domset.cover.presolve.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * A <i>stand-in</i> for a component, and what its bounds mean there. The workers race on its parts
 * beside the component. A cover of it is only a candidate, which the search that offered it is
 * called to look into. Only the supervisor calls these methods.
 */
public interface Terms {
  /** The bounds of the stand-in and its time on cores, and those of its component. */
  record Standing(long lower, long upper, double seconds, Bounds whole, double wholeSeconds) {}

  Kernel kernel();

  /** Whether a worker is to race on it. */
  default boolean admits(Algorithm worker) {
    return true;
  }

  /** A cover of the stand-in is a candidate if its value is below this. */
  long wanted(Bounds whole);

  /** No solution of the component has a value below this. */
  long lowerOfWhole(Standing standing);

  /** Its claim to time, where the component's is one. */
  double share(Standing standing);

  /** The seconds for which it goes on even with a candidate. */
  double patience(Standing standing);

  /** Whether its race is to end, and its search to be called for another. */
  boolean isSpent(Standing standing);

  /** Told just before its search is called. */
  void recall(Standing standing, int @Nullable [] candidate);
}
