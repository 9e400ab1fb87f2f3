package domset.race;

import static java.util.Objects.requireNonNull;

import domset.cover.presolve.Kernel;
import domset.race.proof.CubeBatch;
import domset.race.proof.Proof;
import domset.race.proof.Standings;
import domset.race.proof.Trials;
import domset.race.protocol.Protocol;
import domset.race.schedule.ComponentState;
import domset.race.schedule.Scheduler;
import domset.race.schedule.SearchState;
import domset.race.schedule.StandIn;
import domset.race.schedule.WorkerState;
import domset.search.Explored;
import domset.search.Shared;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns covers, bounds and refuted cubes into a component's bounds, and broadcasts each
 * improvement.
 */
final class BoundKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(BoundKeeper.class);

  private final Standings standings;
  private final Scheduler scheduler;
  private final Dispatcher dispatcher;
  private long remoteBatches;
  private long remoteCubes;

  BoundKeeper(Standings standings, Scheduler scheduler, Dispatcher dispatcher) {
    this.standings = standings;
    this.scheduler = scheduler;
    this.dispatcher = dispatcher;
  }

  /** Takes a cover if it is better, and returns false if it claims to be and is no cover. */
  boolean offer(SearchState search, int[] cover) {
    ComponentState component = search.component();
    long cost = component.problem.isSelection(cover) ? component.model.value(cover) : -1;
    if (cost >= component.bounds.upper()) {
      return true;
    }
    if (!component.model.isSolution(cover)) {
      return false;
    }
    StandIn passedOn = search.worker.standIn;
    String finder = passedOn != null ? passedOn.standings.view().foundBy() : search.name();
    bookOf(component)
        .improve(component.place, cover, cost, finder, search.machine.name, component.prover);
    broadcast(component, search);
    return true;
  }

  void raise(SearchState search, long bound) {
    raise(search.component(), bound, search);
  }

  private void raise(ComponentState component, long bound, SearchState by) {
    if (bound > component.bounds.lower()) {
      bookOf(component).raise(component.place, bound, by.name(), by.machine.name);
      component.prover = by.name();
      broadcast(component, by);
      StandIn standIn = component.partOf;
      if (standIn != null) {
        raise(standIn.whole, standIn.lowerOfWhole(), by);
      }
    }
  }

  private Standings bookOf(ComponentState component) {
    return component.partOf == null ? standings : component.partOf.standings;
  }

  /** Puts a stand-in in the place of the last one of a search's worker. */
  void race(SearchState search, StandIn standIn) {
    Stream.ofNullable(search.worker.standIn).forEach(this::end);
    search.worker.standIn = standIn;
    standIn.parts.forEach(scheduler::reconsider);
    raise(search, standIn.lowerOfWhole());
  }

  void end(StandIn standIn) {
    standIn.parts.forEach(part -> part.workers.forEach(dispatcher::end));
  }

  /** Ends the race on a search's component, whose parts take its place in the kernel. */
  Kernel narrow(SearchState search, Kernel parts) {
    Kernel kernel =
        standings.narrow(search.component().index, parts, search.name(), search.machine.name);
    LOG.debug(
        "{}: component {} falls into {}",
        search.name(),
        search.component().index,
        parts.components().stream().map(part -> part.problem().setCount()).toList());
    broadcast(search.component(), search);
    return kernel;
  }

  /** Books what a tree search has made of its batch of cubes. */
  void settle(SearchState search, Explored explored, long nanos) {
    Trials trials = requireNonNull(search.worker.trials);
    Proof proof = requireNonNull(search.proof);
    CubeBatch batch = requireNonNull(search.batch);
    search.proof = null;
    search.batch = null;
    proof.settle(batch, explored, nanos);
    remoteBatches += search.machine.remote() ? 1 : 0;
    remoteCubes += search.machine.remote() ? batch.cubes().size() : 0;
    if (proof.refuted()) {
      raise(search, proof.limit() + 1);
    }
    trials.spent(proof, nanos);
    search.component().aimTrials();
  }

  private void broadcast(ComponentState component, SearchState by) {
    component.bounds = bookOf(component).bounds(component.place);
    if (component.bounds.closed()) {
      component.standIns().forEach(this::end);
    } else {
      component.aimTrials();
    }
    by.worker.gainedAtNanos = by.worker.usedNanos;
    LOG.debug(
        "{}: component {} ({} sets) is in [{}, {}]",
        by.name(),
        component.index,
        component.problem.setCount(),
        component.bounds.lower(),
        component.bounds.upper());
    Protocol.Improved news = new Protocol.Improved(component.bounds);
    for (WorkerState worker : component.workers) {
      if (component.bounds.closed()) {
        dispatcher.end(worker);
        continue;
      }

      worker.searches.forEach(search -> search.tell(news));
    }
    component.shared = component.bounds.closed() ? new Shared() : component.shared;
    scheduler.reconsider(component);
  }

  void logThroughput() {
    if (remoteBatches > 0) {
      LOG.debug("other machines answered {} batches of {} cubes", remoteBatches, remoteCubes);
      remoteBatches = 0;
    }
  }
}
