package domset.race.schedule;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides who gets a free thread. Components share time by their size, and a component's workers by
 * the weights that they claim: the turn goes to whoever has had least for its weight. It reads no
 * clock, and knows only the times that it is told.
 *
 * <p>A native solve loses its work when stopped, so it is started for a quantum that grows
 * fourfold, and that quantum counts against it beforehand.
 */
public final class Scheduler {
  static final long FIRST_QUANTUM_NANOS = 2_000_000_000L;

  // A turn counts for little in advance while the others go on beside it.
  private static final int SIDE_BY_SIDE_DISCOUNT = 10;

  private final long sliceNanos;
  private final TreeSet<ComponentState> queue = new TreeSet<>();

  /** Native searches between two slices; their solves run on. */
  private final List<SearchState> holding = new ArrayList<>();

  private int searchCount;

  public Scheduler(List<ComponentState> components, long sliceNanos) {
    this.sliceNanos = sliceNanos;
    for (ComponentState component : components) {
      reconsider(component);
    }
  }

  /**
   * The search that gets a machine's next free thread, now marked as running; null if none or no
   * thread.
   */
  public @Nullable SearchState next(Machine machine) {
    if (machine.running >= machine.threads) {
      return null;
    }
    SearchState search = withinQuantum(machine);
    for (Iterator<ComponentState> components = queue.iterator();
        search == null && components.hasNext(); ) {
      ComponentState component = components.next();
      WorkerState worker = neediest(component, machine);
      if (worker != null) {
        search = searchOf(worker, machine);
      } else if (component.workers.stream().noneMatch(WorkerState::wantsThread)) {
        components.remove();
      }
    }
    if (search != null) {
      holding.remove(search);
      search.running = true;
      count(search, 1);
      // Charged in advance, or every free thread would go to the same place.
      charge(search, sliceNanos);
    }
    return search;
  }

  private static void count(SearchState search, int change) {
    search.worker.running += change;
    search.machine.running += change;
    search.machine.runningNative += search.worker.isNative() ? change : 0;
  }

  private @Nullable SearchState withinQuantum(Machine machine) {
    for (SearchState search : holding) {
      if (search.machine == machine && !search.ended && search.burstNanos < search.quantumNanos) {
        return search;
      }
    }
    return null;
  }

  private @Nullable WorkerState neediest(ComponentState component, Machine machine) {
    WorkerState best = null;
    double least = Double.POSITIVE_INFINITY;
    for (WorkerState worker : component.workers) {
      if (worker.wantsThread() && worker.canRunOn(machine)) {
        double key = (worker.usedNanos + commitment(worker, machine)) / worker.weight();

        if (key < least) {
          least = key;
          best = worker;
        }
      }
    }
    return best;
  }

  private long commitment(WorkerState worker, Machine machine) {
    if (!worker.isNative()) {
      return sliceNanos;
    }
    SearchState idle = worker.idleSearch(machine);
    if (idle != null && idle.burstNanos > 0) {
      return sliceNanos;
    }
    // On the last thread that is left, it would hold up everybody else.
    if (machine.runningNative + 1 >= machine.threads) {
      return quantum(worker);
    }
    // Beside a proof that is near its end, it takes a thread which that could use.
    return quantum(worker)
        / (worker.component.hasNearProof()
            ? Math.min(SIDE_BY_SIDE_DISCOUNT, machine.threads / 2)
            : SIDE_BY_SIDE_DISCOUNT);
  }

  private static long quantum(WorkerState worker) {
    return Math.max(FIRST_QUANTUM_NANOS, 3 * worker.usedNanos);
  }

  private SearchState searchOf(WorkerState worker, Machine machine) {
    SearchState search = worker.idleSearch(machine);
    if (search == null) {
      search = new SearchState(searchCount++, worker, worker.searchesStarted++, machine);
      worker.searches.add(search);
    }
    if (worker.isNative()) {
      search.quantumNanos = search.burstNanos + quantum(worker);
    }
    return search;
  }

  /** Frees the thread of a running search. */
  public void release(SearchState search, long nanos) {
    search.running = false;
    count(search, -1);
    if (search.worker.isNative()) {
      search.burstNanos += nanos;
      holding.add(search);
    }
    charge(search, nanos - sliceNanos);
  }

  /** After all threads are given out: the native searches that got none, and so must stop. */
  public List<SearchState> displaced() {
    List<SearchState> displaced = List.copyOf(holding);
    holding.clear();
    displaced.forEach(search -> search.burstNanos = 0);
    return displaced;
  }

  private void charge(SearchState search, long nanos) {
    search.worker.usedNanos += nanos;
    search.component().charge(nanos);
    reconsider(search.component());
  }

  /** Puts a component in its place again after anything about it changed. */
  public void reconsider(ComponentState component) {
    queue.remove(component);
    if (!component.bounds.closed()) {
      component.key = component.pass + sliceNanos / component.weight();
      queue.add(component);
    }
  }
}
