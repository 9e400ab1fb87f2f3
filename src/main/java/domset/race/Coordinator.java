package domset.race;

import static java.util.Objects.requireNonNull;

import domset.cover.presolve.Kernel;
import domset.race.proof.RaceState;
import domset.race.proof.Snapshot;
import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.SearchRunner;
import domset.race.schedule.ComponentState;
import domset.race.schedule.Forecasts;
import domset.race.schedule.Machine;
import domset.race.schedule.Scheduler;
import domset.race.schedule.SearchState;
import domset.race.schedule.StandIn;
import domset.race.schedule.WorkerState;
import domset.search.Algorithm;
import domset.util.MemoryBudget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The supervisor in plain Java. It routes each report to the part that it concerns, and knows when
 * the race is over.
 */
public final class Coordinator {
  public static final Duration TICK = Duration.ofMillis(100);
  private static final int MOST_TICKS_TO_HALT = 3;

  private final Standings standings;
  private final List<ComponentState> components = new ArrayList<>();
  private final Dispatcher dispatcher;
  private final BoundKeeper bounds;
  private final Watchdog watchdog;
  private final Scheduler scheduler;
  private final List<Algorithm> algorithms;
  private Kernel kernel;

  /**
   * Only a kernel of one component has stand-ins. Helpers know their parts by numbers after its.
   */
  private int nextStandInIndex = 1;

  private boolean halting;
  private int ticksSinceHalt;

  /** The runner and the memory are this machine's, and the clock gives nanoseconds. */
  public Coordinator(
      Kernel kernel,
      RaceState earlier,
      RaceSettings settings,
      Standings standings,
      SearchRunner runner,
      MemoryBudget memory,
      LongSupplier clock) {
    this.standings = standings;
    algorithms = settings.algorithms();
    this.kernel = kernel;
    addComponents();
    for (int i = 0; i < earlier.parts().size(); i++) {
      components.get(i).restore(earlier.parts().get(i));
    }
    scheduler = new Scheduler(components, settings.slice().toNanos());
    dispatcher = new Dispatcher(scheduler, settings.seed(), standings, clock);
    bounds = new BoundKeeper(standings, scheduler, dispatcher);
    watchdog = new Watchdog(components, dispatcher, standings, settings.hangTimeout());
    dispatcher.join(
        new Machine(Standings.HERE, settings.threads(), memory, settings.slice(), runner));
  }

  /** Those of the kernel that are new. */
  private void addComponents() {
    for (int i = components.size(); i < kernel.components().size(); i++) {
      components.add(new ComponentState(i, kernel.components().get(i), algorithms));
    }
  }

  /** Whether the bounds have met or no worker has anything left to try. */
  public boolean over() {
    return standings.closed()
        || (halting
            ? dispatcher.searches().isEmpty() || ticksSinceHalt > MOST_TICKS_TO_HALT
            : dispatcher.running().isEmpty());
  }

  /** Acts on a report, and then gives every free thread to a search. */
  public void receive(Protocol.Report report) {
    if (report instanceof Protocol.FromSearch mail) {
      SearchState search = dispatcher.search(mail.id());
      if (search != null) {
        receive(search, mail);
      }
    } else if (report instanceof Protocol.Joined joined) {
      dispatcher.join(
          new Machine(
              joined.machine(),
              joined.threads(),
              new MemoryBudget(joined.heap()),
              joined.slice(),
              joined.runner()));
    } else if (report instanceof Protocol.Left left) {
      dispatcher.leave(left.machine());
    } else if (report instanceof Protocol.Save save) {
      save.state().complete(save());
    } else if (report instanceof Protocol.Halt) {
      halt();
    } else {
      tick();
    }
    if (!halting) {
      callFor(false);
      dispatcher.dispatch();
      if (dispatcher.running().isEmpty()) {
        callFor(true);
        dispatcher.dispatch();
      }
    }
  }

  /** For the searches that look into candidates, and offer the next stand-ins. */
  private void callFor(boolean idle) {
    if (components.size() != 1 || standings.closed()) {
      return;
    }
    for (WorkerState worker : components.get(0).workers) {
      StandIn standIn = worker.standIn;
      if (standIn != null && standIn.expire()) {
        bounds.end(standIn);
        scheduler.reconsider(standIn.whole);
      } else if (standIn != null && standIn.callIfDue(idle)) {
        scheduler.reconsider(standIn.whole);
      }
    }
  }

  private void receive(SearchState search, Protocol.FromSearch mail) {
    if (mail instanceof Protocol.Found found) {
      if (!bounds.offer(search, found.cover())) {
        watchdog.drop(search, "it reported a set that is no cover");
      }
    } else if (mail instanceof Protocol.Proved proved) {
      bounds.raise(search, proved.bound());
    } else if (mail instanceof Protocol.Narrowed narrowed) {
      narrow(search, narrowed.kernel());
    } else if (mail instanceof Protocol.Offered offered) {
      List<Algorithm> trusted =
          algorithms.stream()
              .filter(
                  worker -> offered.terms().admits(worker) && !standings.isDropped(worker.name()))
              .toList();
      StandIn standIn = new StandIn(search.worker, offered.terms(), nextStandInIndex, trusted);
      nextStandInIndex += standIn.parts.size();
      bounds.race(search, standIn);
    } else if (mail instanceof Protocol.SliceEnded ended) {
      sliceEnded(search, ended);
    } else if (mail instanceof Protocol.Failed failed) {
      watchdog.failed(search, failed.cause());
    } else {
      dispatcher.end(search);
    }
  }

  private void narrow(SearchState search, Kernel parts) {
    if (!parts.components().stream().allMatch(part -> part.model().isSolution(part.cover()))) {
      watchdog.drop(search, "it reported a set that is no cover");
    } else if (search.component().partOf == null
        && (parts.components().isEmpty() || !search.component().isHalfProved())) {
      int known = components.size();
      kernel = bounds.narrow(search, parts);
      addComponents();
      components.subList(known, components.size()).forEach(scheduler::reconsider);
    }
  }

  private void sliceEnded(SearchState search, Protocol.SliceEnded ended) {
    // A late or repeated answer has an old ticket.
    if (!search.running || search.ticket != ended.ticket()) {
      return;
    }
    dispatcher.release(search, ended.nanos());
    search.worker.note(ended.outlook());
    if (search.batch != null) {
      bounds.settle(search, requireNonNull(ended.explored()), ended.nanos());
    } else if (ended.outlook().finished()) {
      dispatcher.end(search.worker);
    }
    if (!search.ended && search.machine.isAboveCeiling() && search.isSpare()) {
      dispatcher.end(search);
    }
  }

  /** SCIP reports only when it is stopped, and local search only at the end of a slice. */
  private void halt() {
    if (!halting) {
      halting = true;
      dispatcher.endAll(search -> search.machine.remote() || !search.running);
      dispatcher.searches().forEach(search -> search.tell(new Protocol.Finish()));
    }
  }

  private void tick() {
    ticksSinceHalt += halting ? 1 : 0;
    watchdog.tick(TICK);
    standings.forecast(Forecasts.of(components, dispatcher.threads()));
  }

  public Snapshot save() {
    return new Snapshot(
        kernel, new RaceState(components.stream().map(ComponentState::save).toList()));
  }

  /** Stops every worker. */
  public void close() {
    dispatcher.endAll(search -> true);
    bounds.logThroughput();
  }
}
