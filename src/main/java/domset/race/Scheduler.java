package domset.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides who gets a free thread. Components share time by their size, and a component's workers by
 * their {@link Weights}: the turn goes to whoever has had least for its weight. It reads no clock,
 * and knows only the times that it is told.
 *
 * <p>A native solve loses its work when stopped, so it is started for a quantum that grows
 * fourfold, and that quantum counts against it beforehand.
 */
final class Scheduler {
  private static final long FIRST_QUANTUM_NANOS = 2_000_000_000L;

  private final long sliceNanos;
  private final TreeSet<Heat> queue =
      new TreeSet<>(
          Comparator.<Heat>comparingDouble(heat -> heat.key).thenComparingInt(heat -> heat.index));

  /** Native lanes between two slices; their solves run on. */
  private final List<Lane> holding = new ArrayList<>();

  private int laneCount;

  Scheduler(List<Heat> heats, long sliceNanos) {
    this.sliceNanos = sliceNanos;
    heats.forEach(this::reconsider);
  }

  /**
   * The lane that gets a machine's next free thread, now marked as running; null if none or no
   * thread.
   */
  @Nullable Lane next(Site site) {
    if (site.running >= site.threads) {
      return null;
    }
    Lane lane = withinQuantum(site);
    for (Iterator<Heat> heats = queue.iterator(); lane == null && heats.hasNext(); ) {
      Heat heat = heats.next();
      Entrant entrant = neediest(heat, site);
      if (entrant != null) {
        lane = laneOf(entrant, site);
      } else if (heat.entrants.stream().noneMatch(Entrant::wantsThread)) {
        heats.remove();
      }
    }
    if (lane != null) {
      holding.remove(lane);
      lane.running = true;
      count(lane, 1);
      // Charged in advance, or every free thread would go to the same place.
      charge(lane, sliceNanos);
    }
    return lane;
  }

  private static void count(Lane lane, int change) {
    lane.entrant.running += change;
    lane.site.running += change;
    lane.site.runningNative += lane.entrant.isNative() ? change : 0;
  }

  private @Nullable Lane withinQuantum(Site site) {
    for (Lane lane : holding) {
      if (lane.site == site && !lane.ended && lane.burstNanos < lane.quantumNanos) {
        return lane;
      }
    }
    return null;
  }

  private @Nullable Entrant neediest(Heat heat, Site site) {
    Entrant best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Entrant entrant : heat.entrants) {
      if (entrant.wantsThread() && entrant.canRunOn(site)) {
        double key = (entrant.usedNanos + commitment(entrant, site)) / Weights.of(entrant);
        // Another seed of a native solve mostly repeats the first.
        key *= entrant.isNative() ? 1 + 30.0 * entrant.running : 1;
        if (key < least) {
          least = key;
          best = entrant;
        }
      }
    }
    return best;
  }

  private long commitment(Entrant entrant, Site site) {
    if (!entrant.isNative()) {
      return sliceNanos;
    }
    Lane idle = entrant.idleLane(site);
    if (idle != null && idle.burstNanos > 0) {
      return sliceNanos;
    }
    // On the last thread that is left, it would hold up everybody else.
    return quantum(entrant) / (site.runningNative + 1 < site.threads ? 10 : 1);
  }

  private static long quantum(Entrant entrant) {
    return Math.max(FIRST_QUANTUM_NANOS, 3 * entrant.usedNanos);
  }

  private Lane laneOf(Entrant entrant, Site site) {
    Lane lane = entrant.idleLane(site);
    if (lane == null) {
      lane = new Lane(laneCount++, entrant, entrant.lanesStarted++, site);
      entrant.lanes.add(lane);
    }
    if (entrant.isNative()) {
      lane.quantumNanos = lane.burstNanos + quantum(entrant);
    }
    return lane;
  }

  /** Frees the thread of a running lane. */
  void release(Lane lane, long nanos) {
    lane.running = false;
    count(lane, -1);
    if (lane.entrant.isNative()) {
      lane.burstNanos += nanos;
      holding.add(lane);
    }
    charge(lane, nanos - sliceNanos);
  }

  /** After all threads are given out: the native lanes that got none, and so must stop. */
  List<Lane> displaced() {
    List<Lane> displaced = List.copyOf(holding);
    holding.clear();
    displaced.forEach(lane -> lane.burstNanos = 0);
    return displaced;
  }

  private void charge(Lane lane, long nanos) {
    lane.entrant.usedNanos += nanos;
    lane.heat().usedNanos += nanos;
    reconsider(lane.heat());
  }

  /** Puts a component in its place again after anything about it changed. */
  void reconsider(Heat heat) {
    queue.remove(heat);
    if (!heat.bounds.closed()) {
      heat.key = (heat.usedNanos + sliceNanos) / (double) heat.problem.setCount();
      queue.add(heat);
    }
  }
}
