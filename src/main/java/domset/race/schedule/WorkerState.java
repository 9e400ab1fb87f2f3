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

  /** For a team, its proof once it has split the component. */
  public @Nullable Proof split;

  public long usedNanos;

  /** The time used when it last improved a bound. */
  public long gainedAtNanos;

  private Outlook outlook = Outlook.OPEN;
  int running;
  int searchesStarted;
  public boolean ended;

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
      case SINGLE -> running == 0;
      case SEEDED -> true;
      // It would keep the core for a whole turn, so copies are added only as the race proves long.
      case NATIVE ->
          running < algorithm.strategies(situation())
              || usedNanos >= running * Scheduler.FIRST_QUANTUM_NANOS;
      case TREE -> requireNonNull(trials).next() != null;
      case TEAM ->
          split == null
              ? running < outlook.threads()
              : searches.stream().anyMatch(search -> hasTeamWork(search.machine))
                  || split.hasCubes();
    };
  }

  /** A cube to start, one to go on with, or one under way that another thread would speed up. */
  private boolean hasTeamWork(Machine machine) {
    long busy = 0;
    long holders = 0;
    for (SearchState search : searches) {
      if (search.machine == machine) {
        busy += search.running ? 1 : 0;
        holders += search.batch != null ? 1 : 0;
        if (search.batch != null && !search.running) {
          return true;
        }
      }
    }
    return requireNonNull(split).hasCubes() || busy < holders * outlook.threads();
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
    if (split != null) {
      return hasTeamWork(machine);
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

  /**
   * The idle search that has waited longest with a cube, or else the first, so that a small share
   * of time goes deep and not wide.
   */
  @Nullable SearchState idleSearch(Machine machine) {
    SearchState best = null;
    for (SearchState search : searches) {
      if (!search.running
          && search.machine == machine
          && (best == null
              || (search.batch != null && (best.batch == null || search.ticket < best.ticket)))) {
        best = search;
      }
    }
    return best;
  }

  /** The proof that would close the component, if it works on cubes. */
  @Nullable Proof mainProof() {
    return trials != null ? trials.main() : split;
  }

  double secondsLeft() {
    // A team only bounds the plain instance, so its end is not the component's.
    if (algorithm.style() == Algorithm.Style.TEAM && !component.model.isPlain()) {
      return Double.POSITIVE_INFINITY;
    }
    if (split != null) {
      return outlook.secondsLeft() * (1 - split.finishedShare());
    }
    return trials != null ? trials.main().secondsLeft() : outlook.secondsLeft();
  }

  /** Its claim to one more thread. */
  double weight() {
    Situation situation = situation();
    return running < algorithm.strategies(situation) ? algorithm.weight(situation) : Weight.COPY;
  }

  /**
   * Takes what a search foresees. The first split stands, and so does the outlook that came with
   * it.
   */
  public void note(Outlook latest) {
    if (split == null) {
      outlook = latest;
      split =
          latest.split().isEmpty() ? null : new Proof(component.bounds.upper() - 1, latest.split());
    }
  }

  private Situation situation() {
    return new Situation(
        component.model,
        component.shape(),
        component.bounds,
        usedNanos / 1e9,
        gainedAtNanos / 1e9,
        secondsLeft(),
        running,
        component.hasNearProof(),
        !component.prover.equals(Standings.PRESOLVE) && !component.prover.equals(algorithm.name()));
  }

  RaceState.Work save() {
    List<RaceState.Attempt> proofs =
        trials != null ? trials.save() : split != null ? List.of(split.save()) : List.of();
    return new RaceState.Work(
        algorithm.name(),
        usedNanos,
        gainedAtNanos,
        proofs,
        outlook.secondsLeft(),
        outlook.threads());
  }

  void restore(RaceState.Work saved) {
    if (trials != null && !saved.proofs().isEmpty()) {
      trials.restore(saved.proofs(), component.bounds);
    } else if (algorithm.style() == Algorithm.Style.TEAM && !saved.proofs().isEmpty()) {
      split = Proof.of(saved.proofs().get(0));
      split.lowerLimit(component.bounds.upper() - 1);
      outlook = new Outlook(false, saved.seconds(), saved.threads(), List.of());
    }
    // So that the turns go on as they would have, and not with everybody's first again.
    usedNanos = saved.usedNanos();
    gainedAtNanos = saved.gainedAtNanos();
  }
}
