package domset.race.schedule;

import domset.cover.Model;
import domset.cover.PairGraph;
import domset.cover.SetCover;
import domset.cover.presolve.Component;
import domset.race.proof.RaceState;
import domset.race.proof.Standings;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Shape;
import domset.search.Shared;
import domset.search.Situation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The race on one component. */
public final class ComponentState implements Comparable<ComponentState> {
  public final int index;
  public final Model model;
  public final SetCover problem;
  private final boolean vertexCover;

  /**
   * For the searches on this machine; replaced when the component closes, to free what they left.
   */
  public Shared shared = new Shared();

  public final List<WorkerState> workers = new ArrayList<>();
  public Bounds bounds;

  /** Who gave the lower bound, to be named if a cover contradicts it. */
  public String prover = Standings.PRESOLVE;

  /** What an earlier race had of workers that this one lacks, kept for a later one. */
  private final List<RaceState.Work> carried = new ArrayList<>();

  /** The stand-in that it is a part of, if any. */
  public @Nullable StandIn partOf;

  /** Its number in the standings that have its bounds. */
  public int place;

  long usedNanos;

  /** That time for its weight. */
  double pass;

  /** Its place in the scheduler's queue; changed only while it is out of the queue. */
  double key;

  public ComponentState(int index, Component part, List<Algorithm> algorithms) {
    this.index = index;
    place = index;
    model = part.model();
    problem = part.problem();
    vertexCover = model.isPlain() && PairGraph.isDenseVertexCover(problem);
    bounds = Bounds.of(model, part.lower(), part.cover());
    for (Algorithm algorithm : algorithms) {
      if (algorithm.soundFor().containsAll(model.kinds()) && algorithm.fits(model, bounds.size())) {
        workers.add(new WorkerState(this, algorithm));
      }
    }
  }

  /** Its claim to time. */
  double weight() {
    return problem.setCount() * (partOf == null ? 1 : partOf.weightOfASet());
  }

  void charge(long nanos) {
    usedNanos += nanos;
    pass += nanos / weight();
    if (partOf != null) {
      partOf.usedNanos += nanos;
    }
  }

  /** Those that its workers have offered. */
  public Stream<StandIn> standIns() {
    return workers.stream().flatMap(worker -> Stream.ofNullable(worker.standIn));
  }

  /** Its workers, and those on its stand-ins. */
  public Stream<WorkerState> allWorkers() {
    return Stream.concat(Stream.of(this), standIns().flatMap(standIn -> standIn.parts.stream()))
        .flatMap(state -> state.workers.stream());
  }

  /**
   * Tells the tree searches what to refute. In a stand-in, that is no more than rules out a
   * candidate.
   */
  public void aimTrials() {
    long gap = bounds.upper() - bounds.lower();
    long rise = partOf == null ? gap : Math.min(gap, Math.max(1, partOf.shortfall()));
    Bounds aim = new Bounds(bounds.lower(), bounds.cover(), bounds.lower() + rise);
    for (WorkerState worker : workers) {
      if (worker.trials != null) {
        worker.trials.update(aim);
      }
    }
  }

  Shape shape() {
    return vertexCover ? Shape.VERTEX_COVER : Shape.of(problem, bounds.size());
  }

  @Override
  public int compareTo(ComponentState other) {
    return key != other.key ? Double.compare(key, other.key) : Integer.compare(index, other.index);
  }

  double leastSecondsLeft() {
    double least = Double.POSITIVE_INFINITY;
    for (WorkerState worker : workers) {
      least = worker.ended ? least : Math.min(least, worker.secondsLeft());
    }
    return least;
  }

  boolean hasNearProof() {
    return leastSecondsLeft() < Situation.NEAR_SECONDS;
  }

  /** Whether some worker has done more of a proof than is left. */
  public boolean isHalfProved() {
    return workers.stream()
        .anyMatch(worker -> !worker.ended && worker.secondsLeft() < worker.usedNanos / 1e9);
  }

  public RaceState.Part save() {
    if (bounds.closed()) {
      return new RaceState.Part(bounds.lower(), bounds.cover(), Map.of(), List.of());
    }
    return new RaceState.Part(
        bounds.lower(),
        bounds.cover(),
        Map.copyOf(shared.notes),
        Stream.concat(
                carried.stream(),
                workers.stream().filter(worker -> worker.usedNanos > 0).map(WorkerState::save))
            .toList());
  }

  /** Its bounds have come with the kernel. */
  public void restore(RaceState.Part saved) {
    shared.notes.putAll(saved.notes());
    for (RaceState.Work work : saved.works()) {
      workers.stream()
          .filter(worker -> worker.algorithm.name().equals(work.worker()))
          .findAny()
          .ifPresentOrElse(worker -> worker.restore(work), () -> carried.add(work));
    }

    charge(workers.stream().mapToLong(worker -> worker.usedNanos).sum());
  }
}
