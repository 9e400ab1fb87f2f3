package domset.search.watch;

import static java.util.Objects.requireNonNull;

import domset.cover.presolve.Kernel;
import domset.search.Bounds;
import domset.search.Terms;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a stand-in that is a relaxation, so that its lower bound is one of the component.
 * Until it has a cover that beats the incumbent its proofs go on, whatever else is watched
 * meanwhile.
 *
 * @param followsASolvedOne whether the bounds of the last one met
 * @param onRecall takes the standing and the candidate
 */
record Relaxed(Kernel kernel, boolean followsASolvedOne, BiConsumer<Terms.Standing, int[]> onRecall)
    implements Terms {
  // It gets as much time as its component within this gap in sets, or this part of the cover.
  private static final double NEAR_GAP = 1;
  private static final double NEAR_SHARE = 0.02;
  // So it does for this long if the last one was solved.
  private static final double TRIAL_SECONDS = 0.3;
  // Otherwise it only proves what the linear relaxation does.
  private static final double FAR_WEIGHT = 0.1;
  // With a candidate it still gets this long, and this part of its component's time, to raise the
  // bound.
  private static final double PATIENCE_SECONDS = 0.03;
  private static final double PATIENCE_SHARE = 0.03;

  @Override
  public long wanted(Bounds whole) {
    return whole.upper();
  }

  @Override
  public long lowerOfWhole(Standing standing) {
    return standing.lower();
  }

  @Override
  public double share(Standing standing) {
    return isNear(standing.whole()) || (followsASolvedOne && standing.seconds() < TRIAL_SECONDS)
        ? 1
        : FAR_WEIGHT;
  }

  private static boolean isNear(Bounds whole) {
    double gap = (double) (whole.upper() - whole.lower());
    return gap <= Math.max(NEAR_GAP * whole.meanCost(), NEAR_SHARE * whole.upper());
  }

  @Override
  public double patience(Standing standing) {
    return PATIENCE_SECONDS
        + (isNear(standing.whole()) ? PATIENCE_SHARE : FAR_WEIGHT) * standing.wholeSeconds();
  }

  @Override
  public boolean isSpent(Standing standing) {
    return false;
  }

  @Override
  public void recall(Standing standing, int @Nullable [] candidate) {
    onRecall.accept(standing, requireNonNull(candidate));
  }
}
