package domset.race.schedule;

import static java.util.Objects.requireNonNull;

import domset.race.proof.Proof;
import domset.race.proof.RaceState;
import domset.race.proof.Standings;
import domset.race.proof.Trials;
import domset.search.Algorithm;
import domset.search.Outlook;
import domset.search.Situation;
import domset.search.Weight;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One algorithm on one component: its searches, and the time and progress that set its weight. */
public final class WorkerState {
  final ComponentState component;
  public final Algorithm algorithm;

  /** Those that have not ended. */
  public final List<SearchState> searches = new ArrayList<>(1);

  public final @Nullable Trials trials;

  public long usedNanos;

  /** The time used when it last improved a bound. */
  public long gainedAtNanos;

  private Outlook outlook = Outlook.OPEN;
  int running;
  int searchesStarted;
  public boolean ended;

  /** The latest that it has offered, if it is on call. */
  public @Nullable StandIn standIn;

  /** How often its only search has run out of memory. */
  public int starvations;

  WorkerState(ComponentState component, Algorithm algorithm) {
    this.component = component;
    this.algorithm = algorithm;
    trials =
        algorithm.style() == Algorithm.Style.TREE ? new Trials(algorithm, component.bounds) : null;
  }

  /** Whether one more thread would have something to do here. */
  boolean wantsThread() {
    if (ended) {
      return false;
    }
    return switch (algorithm.style()) {
      case SINGLE, ON_CALL -> running == 0;
      case SEEDED -> true;
      // It would keep the core for a whole turn, so copies are added only as the race proves long.
      case NATIVE ->
          running < algorithm.strategies(situation())
              || usedNanos >= running * Scheduler.FIRST_QUANTUM_NANOS;
      case TREE -> requireNonNull(trials).next() != null;
      case TEAM -> running < outlook.threads();
    };
  }

  /** A further search needs memory. */
  boolean canRunOn(Machine machine) {
    return !machine.barred.contains(algorithm.name())
        && suits(machine)
        && (searches.isEmpty()
            || idleSearch(machine) != null
            || machine.hasRoomToSpare(bytesPerSearch()));
  }

  private boolean suits(Machine machine) {

    if (machine.remote() && component.model.watchlist() != null) {
      // Its rows come from the graph, which does not travel. Those of its stand-in do.
      return false;
    }
    // Their state is in the memory of one machine.
    boolean bound =
        algorithm.style() == Algorithm.Style.SINGLE || algorithm.style() == Algorithm.Style.TEAM;
    return !bound || searches.isEmpty() || searches.get(0).machine == machine;
  }

  public long bytesPerSearch() {
    return algorithm.bytes(component.model, component.bounds.size());
  }

  public boolean isNative() {
    return algorithm.style() == Algorithm.Style.NATIVE;
  }

  /** The first, so that a small share of time goes deep and not wide. */
  @Nullable SearchState idleSearch(Machine machine) {
    for (SearchState search : searches) {
      if (!search.running && search.machine == machine) {
        return search;
      }
    }
    return null;
  }

  /** The proof that would close the component, if it works on cubes. */
  @Nullable Proof mainProof() {
    return trials != null ? trials.main() : null;
  }

  double secondsLeft() {
    // A team only bounds the plain instance, so its end is not the component's.
    if (algorithm.style() == Algorithm.Style.TEAM && !component.model.isPlain()) {
      return Double.POSITIVE_INFINITY;
    }

    return trials != null ? trials.main().secondsLeft() : outlook.secondsLeft();
  }

  /** Its claim to one more thread. */
  double weight() {
    Situation situation = situation();
    return running < algorithm.strategies(situation) ? algorithm.weight(situation) : Weight.COPY;
  }

  /** Takes what a search foresees. */
  public void note(Outlook latest) {
    outlook = latest;
  }

  private Situation situation() {
    return new Situation(
        component.model,
        component.shape(),
        component.bounds,
        usedNanos / 1e9,
        component.usedNanos / 1e9,
        gainedAtNanos / 1e9,
        secondsLeft(),
        outlook.gain(),
        running,
        component.leastSecondsLeft(),
        !component.prover.equals(Standings.PRESOLVE) && !component.prover.equals(algorithm.name()),
        component.shared.isMap);
  }

  RaceState.Work save() {
    return new RaceState.Work(
        algorithm.name(), usedNanos, gainedAtNanos, trials != null ? trials.save() : List.of());
  }

  void restore(RaceState.Work saved) {
    if (trials != null && !saved.proofs().isEmpty()) {
      trials.restore(saved.proofs(), component.bounds);
    }
    // So that the turns go on as they would have, and not with everybody's first again.
    usedNanos = saved.usedNanos();
    gainedAtNanos = saved.gainedAtNanos();
  }
}
