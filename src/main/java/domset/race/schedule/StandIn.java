package domset.race.schedule;

import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.race.proof.Standings;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The race on the parts of a stand-in, on the {@link Terms} that a worker on call has offered. */
public final class StandIn {
  public final ComponentState whole;
  public final Standings standings;
  public final List<ComponentState> parts = new ArrayList<>();
  long usedNanos;
  private final WorkerState caller;
  private final Terms terms;
  private final double sets;

  /** The value of the last candidate. */
  private long called = Long.MAX_VALUE;

  private boolean spent;

  /** The parts get their numbers in the race from {@code firstIndex} on. */
  public StandIn(WorkerState caller, Terms terms, int firstIndex, List<Algorithm> algorithms) {
    this.caller = caller;
    this.terms = terms;
    whole = caller.component;
    Kernel kernel = terms.kernel();
    standings = new Standings(List.of(), new Bounds(0, new int[0], Long.MAX_VALUE), () -> 0);
    standings.open(kernel);
    sets = kernel.components().stream().mapToInt(part -> part.problem().setCount()).sum();
    for (Component part : kernel.components()) {
      ComponentState state = new ComponentState(firstIndex + parts.size(), part, algorithms);
      state.partOf = this;
      state.place = parts.size();
      state.pass = whole.pass;
      state.aimTrials();
      parts.add(state);
    }
  }

  private Terms.Standing standing() {
    Standings.Event latest = standings.latest();
    return new Terms.Standing(
        latest.lower(), latest.upper(), usedNanos / 1e9, whole.bounds, whole.usedNanos / 1e9);
  }

  public long lowerOfWhole() {
    return terms.lowerOfWhole(standing());
  }

  /** By how much its lower bound must still rise to rule out every candidate. */
  long shortfall() {
    return terms.wanted(whole.bounds) - standings.latest().lower();
  }

  double weightOfASet() {
    return terms.share(standing()) * whole.problem.setCount() / sets;
  }

  /** True just once: when its race is to end, with no candidate to look into. */
  public boolean expire() {
    Terms.Standing standing = standing();
    if (spent || !caller.ended || !terms.isSpent(standing)) {
      return false;
    }
    spent = true;
    call(standing, null);
    return true;
  }

  /**
   * Starts the search on call again, if there is a new candidate for it; and says whether it did.
   */
  public boolean callIfDue(boolean idle) {
    Terms.Standing standing = standing();
    if (spent
        || !caller.ended
        || standing.upper() >= Math.min(called, terms.wanted(whole.bounds))
        || !(idle || standings.closed() || standing.seconds() > terms.patience(standing))) {
      return false;
    }
    called = standing.upper();
    call(standing, standings.cover());
    return true;
  }

  private void call(Terms.Standing standing, int @Nullable [] candidate) {
    terms.recall(standing, candidate);
    caller.ended = false;
  }
}
