package domset.race;

import domset.race.proof.Standings;
import domset.race.schedule.ComponentState;
import domset.race.schedule.Machine;
import domset.race.schedule.SearchState;
import domset.race.schedule.WorkerState;
import domset.search.Unavailable;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides what a search costs its worker when it throws, lies or stays silent. */
final class Watchdog {
  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
  // Setting a search up cannot be cut short, and takes time in proportion to the component.
  private static final long NANOS_PER_INCIDENCE = 2_000;

  private static final int RETRIES = 2;

  private final List<ComponentState> components;
  private final Dispatcher dispatcher;
  private final Standings standings;
  private final long hangNanos;

  Watchdog(
      List<ComponentState> components,
      Dispatcher dispatcher,
      Standings standings,
      Duration hangTimeout) {
    this.components = components;
    this.dispatcher = dispatcher;
    this.standings = standings;
    hangNanos = hangTimeout.toNanos();
  }

  void failed(SearchState search, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      outOfMemory(search);
    } else {
      drop(
          search,
          search.machine.remote() || cause instanceof Unavailable
              ? String.valueOf(cause.getMessage())
              : cause.toString());
      LOG.debug("the cause", cause);
    }
  }

  /**
   * The search that met the full heap need not be the one that filled it, so the race makes do with
   * fewer.
   */
  private void outOfMemory(SearchState search) {
    WorkerState worker = search.worker;
    if (search.machine.remote() && ++search.machine.starvations > RETRIES) {
      drop(search, "out of memory again");
      return;
    }
    if (!search.machine.remote() && worker.searches.size() == 1 && ++worker.starvations > RETRIES) {
      // It may well fit on the other components.
      dropFromComponent(search, "out of memory (see -Xmx)");
      return;
    }
    LOG.debug("{} ran out of memory, so fewer searches run from here on", search.name());
    search.machine.ranOutOfMemory();
    dispatcher.end(search);
    dispatcher.shed(search.machine);
  }

  /** Counts ticks and not time, so that a suspended process does not drop healthy workers. */
  void tick(Duration tick) {
    for (SearchState search : List.copyOf(dispatcher.running())) {
      long allowed =
          search.machine.sliceNanos
              + hangNanos
              + NANOS_PER_INCIDENCE * search.component().problem.incidences();
      if (search.running && ++search.silentTicks > allowed / tick.toNanos()) {
        silent(search);
      }
    }
  }

  private void silent(SearchState search) {
    if (search.machine.remote()) {
      // More likely a lost message than a fault, so another search may follow.
      dispatcher.end(search);
    } else if (search.worker.isNative()) {
      // A solver that is slow to stop on one component may do well on the others.
      dropFromComponent(search, "it does not answer");
    } else {
      drop(search, "it does not answer");
    }
  }

  private void dropFromComponent(SearchState search, String reason) {
    LOG.warn(
        "{} is dropped from a component of {} sets: {}",
        search.name(),
        search.component().problem.setCount(),
        reason);
    dispatcher.end(search.worker);
  }

  /** Drops a worker from the machine on which it failed; failing here, it is trusted nowhere. */
  void drop(SearchState culprit, String reason) {
    Machine machine = culprit.machine;
    LOG.warn(
        "{}{} is dropped: {}",
        culprit.name(),
        machine.remote() ? " on " + machine.name : "",
        reason);
    if (machine.remote()) {
      machine.barred.add(culprit.name());
      dispatcher.endAll(
          search -> search.machine == machine && search.name().equals(culprit.name()));
      return;
    }
    standings.dropped(culprit.name());
    components.stream()
        .flatMap(ComponentState::allWorkers)
        .filter(worker -> worker.algorithm.name().equals(culprit.name()))
        .forEach(dispatcher::end);
  }
}
