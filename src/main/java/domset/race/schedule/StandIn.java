package domset.race.schedule;

import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.race.proof.Standings;
import domset.search.Algorithm;
import domset.search.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A relaxation of a component, on whose parts the workers race beside it. Its lower bound is one of
 * the component. Its cover is only a candidate, which the component's search on call looks into.
 * Until it has one that beats the incumbent, its proofs go on, whatever else is watched meanwhile.
 */
public final class StandIn {
  // It gets as much time as its component within this gap in sets, or this part of the cover.
  private static final double NEAR_GAP = 1;
  private static final double NEAR_SHARE = 0.02;
  // So it does for this long if the last one was solved.
  private static final double TRIAL_NANOS = 3e8;
  // Otherwise it only proves what the linear relaxation does.
  private static final double FAR_WEIGHT = 0.1;
  // With a candidate it still gets this long, and this part of its component's time, to raise the
  // bound.
  private static final double PATIENCE_NANOS = 3e7;
  private static final double PATIENCE_SHARE = 0.03;

  public final ComponentState whole;
  public final Standings standings;
  public final List<ComponentState> parts = new ArrayList<>();
  private final boolean followsASolvedOne;
  private final double sets;
  long usedNanos;

  /** The bounds with which it last called. */
  private Standings.@Nullable Event called;

  /** The parts get their numbers in the race from {@code firstIndex} on. */
  public StandIn(ComponentState whole, Kernel kernel, int firstIndex, List<Algorithm> algorithms) {
    this.whole = whole;
    followsASolvedOne = whole.standIn == null || whole.standIn.standings.closed();
    standings = new Standings(List.of(), new Bounds(0, new int[0], Long.MAX_VALUE), () -> 0);
    standings.open(kernel);
    sets = kernel.components().stream().mapToInt(part -> part.problem().setCount()).sum();
    for (Component part : kernel.components()) {
      ComponentState state = new ComponentState(firstIndex + parts.size(), part, algorithms);
      state.partOf = this;
      state.place = parts.size();
      state.pass = whole.pass;
      parts.add(state);
    }
  }

  double weightOfASet() {
    boolean promising = isNear() || (followsASolvedOne && usedNanos < TRIAL_NANOS);
    return (promising ? 1 : FAR_WEIGHT) * whole.problem.setCount() / sets;
  }

  private boolean isNear() {
    double gap = (double) (whole.bounds.upper() - whole.bounds.lower());
    return gap <= Math.max(NEAR_GAP * whole.bounds.meanCost(), NEAR_SHARE * whole.bounds.upper());
  }

  /**
   * Starts the search on call again, if there is a new candidate for it; and says whether it did.
   */
  public boolean callIfDue(boolean idle) {
    Standings.Event latest = standings.latest();
    double patience = PATIENCE_NANOS + (isNear() ? PATIENCE_SHARE : FAR_WEIGHT) * whole.usedNanos;
    boolean due = idle || standings.closed() || usedNanos > patience;
    if (!due
        || latest.upper() >= whole.bounds.upper()
        || (called != null && called.upper() == latest.upper())) {
      return false;
    }
    for (WorkerState worker : whole.workers) {
      if (worker.ended && worker.algorithm.style() == Algorithm.Style.ON_CALL) {
        called = latest;
        whole.shared.candidate = standings.cover();
        worker.ended = false;
        return true;
      }
    }
    return false;
  }
}
