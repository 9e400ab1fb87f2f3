package domset.race;

import static java.util.Objects.requireNonNull;

import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.SearchSpec;
import domset.race.schedule.ComponentState;
import domset.race.schedule.Machine;
import domset.race.schedule.Scheduler;
import domset.race.schedule.SearchState;
import domset.race.schedule.WorkerState;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The machines of a race and the searches on them: it starts them, grants their slices and ends
 * them.
 */
final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  // Short first slices split a proof for all threads soon, and give everybody an early turn.
  private static final long FIRST_SLICE_NANOS = 4_000_000;
  // Checking and sending a huge cover must stay a small part of the slice that found it.
  private static final long LEAST_NANOS_PER_INCIDENCE = 20;

  private final long seed;
  private final Standings standings;
  private final LongSupplier clock;
  private final Scheduler scheduler;
  private final Map<String, Machine> machines = new LinkedHashMap<>();

  /** The searches that are still believed. Mail from any other is ignored. */
  private final Map<Integer, SearchState> searches = new HashMap<>();

  private final Set<SearchState> running = new LinkedHashSet<>();
  private int threads;
  private long tickets;

  Dispatcher(Scheduler scheduler, long seed, Standings standings, LongSupplier clock) {
    this.scheduler = scheduler;
    this.seed = seed;
    this.standings = standings;
    this.clock = clock;
  }

  /** Of all machines together. */
  int threads() {
    return threads;
  }

  @Nullable SearchState search(int id) {
    return searches.get(id);
  }

  Collection<SearchState> searches() {
    return searches.values();
  }

  /** The searches that have a slice under way. */
  Collection<SearchState> running() {
    return running;
  }

  void join(Machine machine) {
    leave(machine.name);
    machines.put(machine.name, machine);
    threads += machine.threads;
    standings.present(machine.name, true);
    if (machine.remote()) {
      LOG.info("{} helps with {} threads", machine.name, machine.threads);
    }
  }

  void leave(String name) {
    Machine machine = machines.remove(name);
    if (machine != null) {
      LOG.info("{} has left; its work goes back in the queue", name);
      threads -= machine.threads;
      standings.present(name, false);
      endAll(search -> search.machine == machine);
    }
  }

  /** Gives every free thread to a search. */
  void dispatch() {
    for (Machine machine : machines.values()) {
      for (SearchState search = scheduler.next(machine);
          search != null;
          search = scheduler.next(machine)) {
        grant(search);
      }
    }
    for (SearchState search : scheduler.displaced()) {
      if (!search.ended) {
        search.tell(new Protocol.Pause());
      }
    }
  }

  private void grant(SearchState search) {
    if (searches.putIfAbsent(search.id, search) == null) {
      start(search);
    }
    WorkerState worker = search.worker;
    long nanos =
        Math.min(
            search.machine.sliceNanos,
            Math.max(FIRST_SLICE_NANOS, worker.usedNanos / (4L * threads)));
    int wanted = 0;
    if (worker.trials != null) {
      search.proof = requireNonNull(worker.trials.next());
      search.batch = search.proof.lend(threads);
      wanted = search.proof.hasCubes() ? 0 : threads - 1;
      nanos = wanted == 0 ? nanos : Math.min(nanos, FIRST_SLICE_NANOS);
    }

    nanos = Math.max(nanos, LEAST_NANOS_PER_INCIDENCE * search.component().problem.incidences());
    search.silentTicks = 0;
    running.add(search);
    search.ticket = ++tickets;
    search.grantedAtNanos = clock.getAsLong();
    standings.sliceBegan(search.name(), search.machine.name);
    search.tell(new Protocol.Grant(search.ticket, nanos, threads, wanted, search.batch));
  }

  /** Ends the idle searches whose state is cheap to make again, or not needed. */
  void shed(Machine machine) {
    endAll(
        search ->
            search.machine == machine
                && (search.isSpare() || (!search.running && search.worker.trials != null)));
  }

  private void start(SearchState search) {
    search.bytes = search.worker.bytesPerSearch();
    if (!search.machine.memory.hasRoom(search.bytes)) {
      shed(search.machine);
    }
    search.machine.memory.take(search.bytes);
    ComponentState component = search.component();
    search.machine.runner.start(
        new SearchSpec(
            search.id,
            search.index,
            search.worker.algorithm,
            component.index,
            component.model,
            component.bounds,
            seed + 1_000_003L * component.index + 7_919L * search.index,
            component.shared));
  }

  /** Frees the thread of a search whose slice took this long. */
  void release(SearchState search, long nanos) {
    running.remove(search);
    scheduler.release(search, nanos);
    standings.sliceEnded(search.name(), search.machine.name, nanos);
  }

  void end(WorkerState worker) {
    worker.ended = true;
    List.copyOf(worker.searches).forEach(this::end);
  }

  void endAll(Predicate<SearchState> which) {
    searches.values().stream().filter(which).toList().forEach(this::end);
  }

  /** Stops a search, and puts the cubes that it holds back in their proof. */
  void end(SearchState search) {
    search.ended = true;
    search.machine.memory.release(search.bytes);
    searches.remove(search.id);
    search.worker.searches.remove(search);
    if (search.proof != null && search.batch != null) {
      search.proof.reclaim(search.batch);
    }
    if (search.running) {
      // A remote search that is cut short has done nothing that will ever arrive.
      release(search, search.machine.remote() ? 0 : clock.getAsLong() - search.grantedAtNanos);
    }
    search.machine.runner.stop(search.id);
    scheduler.reconsider(search.component());
  }
}
