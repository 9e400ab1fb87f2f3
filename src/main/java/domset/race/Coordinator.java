package domset.race;

import static java.util.Objects.requireNonNull;

import domset.cover.Component;
import domset.cover.Kernel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All that the supervisor decides, in plain Java: it checks each cover, lets bounds only tighten,
 * broadcasts improvements, retires components, hands out slices and drops workers that fail.
 */
final class Coordinator {
  static final Duration TICK = Duration.ofMillis(100);
  private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);
  private static final long FIRST_SLICE_NANOS = 4_000_000;
  private static final long NANOS_PER_INCIDENCE = 2_000;

  private final Rules rules;
  private final Standings standings;
  private final Crew crew;
  private final List<Heat> heats = new ArrayList<>();
  private final Scheduler scheduler;

  /** The lanes that are still believed. Mail from any other is ignored. */
  private final Map<Integer, Lane> lanes = new HashMap<>();

  private final Set<Lane> running = new LinkedHashSet<>();

  Coordinator(Kernel kernel, Rules rules, Standings standings, Crew crew) {
    this.rules = rules;
    this.standings = standings;
    this.crew = crew;
    for (Component component : kernel.components()) {
      heats.add(new Heat(heats.size(), component, rules.algorithms()));
    }
    scheduler = new Scheduler(heats, rules.threads(), rules.slice().toNanos());
  }

  /**
   * Whether the bounds have met or no worker has anything left to try. Ask after {@link #dispatch}.
   */
  boolean over() {
    return standings.closed() || scheduler.running() == 0;
  }

  /** Gives every free thread to a lane. */
  void dispatch() {
    for (Lane lane = scheduler.next(); lane != null; lane = scheduler.next()) {
      grant(lane);
    }
    for (Lane lane : scheduler.displaced()) {
      if (!lane.ended) {
        crew.tell(lane, new Protocol.Pause());
      }
    }
  }

  private void grant(Lane lane) {
    Entrant entrant = lane.entrant;
    if (!lane.started) {
      lane.started = true;
      lanes.put(lane.id, lane);
      crew.start(lane, rules.seed() + 1_000_003L * lane.heat().index + 7_919L * lane.index);
    }
    // Short first slices split a proof for all threads soon, and give everybody an early turn.
    long nanos =
        Math.min(
            rules.slice().toNanos(),
            Math.max(FIRST_SLICE_NANOS, entrant.usedNanos / (4L * rules.threads())));
    if (entrant.trials != null) {
      lane.proof = requireNonNull(entrant.trials.next());
      lane.lease = lane.proof.lend(rules.threads());
      nanos =
          lane.proof.hasCubes() || rules.threads() == 1
              ? nanos
              : Math.min(nanos, FIRST_SLICE_NANOS);
    }
    // Checking and sending a huge cover must stay a small part of the slice that found it.
    nanos = Math.max(nanos, 20L * lane.heat().problem.incidences());
    lane.silentTicks = 0;
    running.add(lane);
    standings.sliceBegan(lane.name());
    crew.tell(lane, new Protocol.Grant(nanos, lane.lease));
  }

  void found(Protocol.Found found) {
    Lane lane = lanes.get(found.lane());
    if (lane == null) {
      return;
    }
    Heat heat = lane.heat();
    if (!heat.problem.isCover(found.cover())) {
      drop(lane, "it reported a set that is no cover", null);
    } else if (found.cover().length < heat.bounds.upper()) {
      standings.improve(heat.index, found.cover(), lane.name(), heat.prover);
      improved(lane);
    }
  }

  void proved(Protocol.Proved proved) {
    Lane lane = lanes.get(proved.lane());
    if (lane != null) {
      raise(lane, proved.bound());
    }
  }

  private void raise(Lane lane, int bound) {
    Heat heat = lane.heat();
    if (bound > heat.bounds.lower()) {
      standings.raise(heat.index, bound, lane.name());
      heat.prover = lane.name();
      improved(lane);
    }
  }

  private void improved(Lane by) {
    Heat heat = by.heat();
    heat.bounds = standings.bounds(heat.index);
    by.entrant.gainedAtNanos = by.entrant.usedNanos;
    LOG.debug(
        "{}: component {} ({} sets) is in [{}, {}]",
        by.name(),
        heat.index,
        heat.problem.setCount(),
        heat.bounds.lower(),
        heat.bounds.upper());
    Protocol.Improved news = new Protocol.Improved(heat.bounds);
    for (Entrant entrant : heat.entrants) {
      if (heat.bounds.closed()) {
        end(entrant);
        continue;
      }
      if (entrant.trials != null) {
        entrant.trials.update(heat.bounds);
      }
      for (Lane lane : entrant.lanes) {
        if (!lane.ended) {
          crew.tell(lane, news);
        }
      }
    }
    scheduler.reconsider(heat);
  }

  void sliceEnded(Protocol.SliceEnded ended) {
    Lane lane = lanes.get(ended.lane());
    if (lane == null || !lane.running) {
      return;
    }
    Entrant entrant = lane.entrant;
    Proof proof = lane.proof;
    Lease lease = lane.lease;
    lane.proof = null;
    lane.lease = null;
    release(lane, ended.nanos());
    entrant.outlook = ended.outlook();
    if (entrant.trials != null && proof != null && lease != null) {
      proof.settle(lease, requireNonNull(ended.explored()), ended.nanos());
      entrant.trials.spent(proof, ended.nanos());
      if (proof.refuted()) {
        raise(lane, proof.limit() + 1);
      }
      entrant.trials.update(lane.heat().bounds);
    } else if (ended.outlook().finished()) {
      end(entrant);
    }
  }

  void failed(Protocol.Failed failed) {
    Lane lane = lanes.get(failed.lane());
    if (lane == null) {
      return;
    }
    if (failed.cause() instanceof OutOfMemoryError) {
      // It may well fit on the other components.
      LOG.warn(
          "{} is dropped from a component of {} sets: out of memory (see -Xmx)",
          lane.name(),
          lane.heat().problem.setCount());
      end(lane.entrant);
    } else {
      drop(lane, failed.cause().toString(), failed.cause());
    }
  }

  /** Counts ticks and not time, so that a suspended process does not drop healthy workers. */
  void tick() {
    for (Lane lane : List.copyOf(running)) {
      long allowed =
          rules.slice().plus(rules.hangTimeout()).toNanos()
              + NANOS_PER_INCIDENCE * lane.heat().problem.incidences();
      if (lane.running && ++lane.silentTicks > allowed / TICK.toNanos()) {
        drop(lane, "it does not answer", null);
      }
    }
    standings.forecast(Forecasts.of(heats, rules.threads()));
  }

  private void drop(Lane culprit, String reason, @Nullable Throwable cause) {
    LOG.warn("{} is dropped: {}", culprit.name(), reason);
    LOG.debug("the cause", cause);
    standings.dropped(culprit.name());
    for (Heat heat : heats) {
      for (Entrant entrant : heat.entrants) {
        if (entrant.algorithm.equals(culprit.entrant.algorithm)) {
          end(entrant);
        }
      }
    }
  }

  private void end(Entrant entrant) {
    entrant.ended = true;
    entrant.lanes.forEach(this::end);
  }

  private void end(Lane lane) {
    if (lane.ended) {
      return;
    }
    lane.ended = true;
    lanes.remove(lane.id);
    if (lane.proof != null && lane.lease != null) {
      lane.proof.reclaim(lane.lease);
    }
    if (lane.running) {
      release(lane, crew.sinceGrant(lane));
    }
    crew.stop(lane);
  }

  private void release(Lane lane, long nanos) {
    running.remove(lane);
    scheduler.release(lane, nanos);
    standings.sliceEnded(lane.name(), nanos);
  }

  /** Stops every worker. */
  void close() {
    List.copyOf(lanes.values()).forEach(this::end);
  }
}
