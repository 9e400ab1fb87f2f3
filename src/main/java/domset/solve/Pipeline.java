package domset.solve;

import domset.checkpoint.Saved;
import domset.cover.Model;
import domset.cover.Watchlist;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.race.actor.Race;
import domset.race.proof.RaceState;
import domset.race.proof.Snapshot;
import domset.race.proof.Standings;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.ilp.Baseline;
import domset.solve.Outcome.Ending;
import domset.util.Cores;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Presolve and the race on one instance. Both run in the background, while the calling thread
 * watches the clock and can put the best cover together at any moment, whatever they are doing.
 */
final class Pipeline {
  static final String OUT_OF_MEMORY =
      "out of memory, so this is the best that was found until then; give Java more with -Xmx";

  private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);
  private static final long POLL_MILLIS = 10;
  private static final long HALT_MILLIS = 300;
  private static final long SAVE_MILLIS = 2_000;
  // They stop within milliseconds, unless a huge model is just being loaded.
  private static final long NATIVE_STOP_MILLIS = 1_000;
  // Below this, presolve is over sooner than a thread has started.
  private static final int INLINE_INCIDENCES = 2_000;
  // Below this, it is over before a second core has warmed up.
  private static final int PARALLEL_INCIDENCES = 100_000;

  final Standings standings;

  private final Model model;
  private final Bounds first;
  private final boolean isGood;
  private final Stage stage;
  private final Settings settings;
  private final List<Algorithm> workers;
  private volatile boolean stopped;
  private volatile double startUpSeconds;
  private volatile @Nullable Race race;

  /** Once a whole presolve has ended, or from an earlier run. */
  private volatile @Nullable Kernel kept;

  private RaceState earlier = RaceState.FRESH;

  /** With {@code isGood}, the first cover is worth carrying over into the components. */
  Pipeline(Model model, Bounds first, boolean isGood, Stage stage) {
    this.isGood = isGood;
    this.model = model;
    this.first = first;
    this.stage = stage;
    settings = stage.settings();
    workers =
        Workers.on(
            model, stage.race().algorithms(), settings.presolve ? settings.reductions : null);
    standings =
        new Standings(
            stage.race().algorithms().stream().map(Algorithm::name).toList(),
            first,
            stage::seconds);
  }

  /** Goes on from an earlier run. Only before it runs. */
  void resume(Saved saved) {
    kept = saved.kernel();
    earlier = saved.race();
    if (kept != null || saved.watched().length > 0) {
      standings.resumed();
    }
    standings.wholeLowerBound(saved.lower());
    Watchlist watchlist = model.watchlist();
    if (watchlist != null) {
      watchlist.note("checkpoint", saved.watched());
    }
  }

  /**
   * All that a later run needs, unless the race has broken down or does not answer. Any thread may
   * ask.
   */
  Optional<Saved> save(int runs, double seconds) {
    Kernel kernel = kept;
    Race running = race;
    try {
      RaceState state =
          kernel == null || !earlier.parts().isEmpty() ? earlier : RaceState.before(kernel);
      if (running != null && kernel != null) {
        Snapshot snapshot = running.save().orTimeout(SAVE_MILLIS, TimeUnit.MILLISECONDS).join();
        kernel = snapshot.kernel();
        state = snapshot.state();
      }
      // The bound first: the cover can only get better meanwhile.
      long lower = standings.view().latest().lower();
      Watchlist watchlist = model.watchlist();
      boolean listed =
          kernel != null
              && kernel.components().stream().allMatch(part -> part.model().watchlist() == null);
      return Optional.of(
          new Saved(
              runs,
              seconds,
              lower,
              standings.cover(),
              watchlist == null ? new int[0] : watchlist.all(),
              listed ? kernel : null,
              state));
    } catch (CompletionException e) {
      LOG.debug("the race gave no state to save", e);
      return Optional.empty();
    }
  }

  /** The part of its time that it waited for machinery to start. */
  double startUpSeconds() {
    return startUpSeconds;
  }

  /**
   * Runs until the bounds meet or the stage is over. {@code knownLower} is asked in the background,
   * and {@code enough} every few milliseconds on this thread.
   */
  Ending run(LongSupplier knownLower, BooleanSupplier enough) throws ExecutionException {
    Executor presolver =
        model.cover().incidences() <= INLINE_INCIDENCES ? Runnable::run : stage.background();
    CompletableFuture<@Nullable Void> work =
        CompletableFuture.supplyAsync(() -> presolve(knownLower), presolver)
            .thenCompose(
                kernel ->
                    kernel == null
                        ? CompletableFuture.completedFuture(null)
                        : CompletableFuture.runAsync(() -> race(kernel), stage.background()));
    try {
      return watch(work, enough);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RejectedExecutionException) {
        // The solver was closed between presolve and the race.
        return Ending.CANCELLED;
      }
      if (!(e.getCause() instanceof OutOfMemoryError)) {
        throw e;
      }
      LOG.warn(OUT_OF_MEMORY);
    } catch (OutOfMemoryError e) {
      LOG.warn(OUT_OF_MEMORY);
    } finally {
      stop();
    }
    return Ending.WORKERS_ENDED;
  }

  /** The kernel, or null when there is nothing to race for. */
  private @Nullable Kernel presolve(LongSupplier knownLower) {
    if (!settings.baseline) {
      standings.wholeLowerBound(knownLower.getAsLong());
    }
    if (standings.closed() || stopped) {
      return null;
    }
    Kernel reduced = Objects.requireNonNullElseGet(kept, this::reduce);
    Kernel kernel = isGood ? reduced.startingFrom(first.cover()) : reduced;
    // A presolve that was cut short would burden every later run.
    kept = stopped ? kept : kernel;
    standings.open(kernel);
    LOG.debug(
        "presolve took {} ms and left {} components with {} sets",
        (int) (stage.seconds() * 1e3),
        kernel.components().size(),
        kernel.components().stream().mapToInt(c -> c.problem().setCount()).sum());
    return standings.closed() || stopped ? null : kernel;
  }

  private Kernel reduce() {
    if (model.watchlist() != null) {
      // Its stand-ins are presolved instead, and go on from the bound that it has.
      Kernel whole = Presolve.untouched(model, first.cover());
      return whole.with(
          List.of(whole.components().get(0).with(standings.latest().lower(), first.cover())));
    }
    if (settings.baseline && model.coverage() == null) {
      return Presolve.untouched(model, first.cover());
    }
    Cores cores =
        new Cores(model.cover().incidences() < PARALLEL_INCIDENCES ? 1 : settings.threads);
    return Presolve.reduce(
        model, first.cover(), settings.presolve ? settings.reductions : null, cores, () -> stopped);
  }

  private void race(Kernel kernel) {
    double before = stage.seconds();
    if (settings.baseline) {
      Baseline.prepare();
    }
    startUpSeconds = stage.seconds() - before;
    Race started = new Race(kernel, earlier, stage.race().with(workers), standings, stage.actors());
    race = started;
    if (stopped) {
      started.halt();
    }
    started.run();
    started.ended().join();
  }

  /** Whether some worker may take its model. */
  boolean hasWorker() {
    return workers.stream().anyMatch(worker -> worker.soundFor().containsAll(model.kinds()));
  }

  private Ending watch(CompletableFuture<@Nullable Void> work, BooleanSupplier enough)
      throws ExecutionException {
    while (!enough.getAsBoolean()) {
      try {
        work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return stage.cancelled().getAsBoolean() ? Ending.CANCELLED : Ending.WORKERS_ENDED;
      } catch (TimeoutException e) {
        if (stage.isOver()) {
          return stage.ending();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Ending.CANCELLED;
      }
    }
    return Ending.CANCELLED;
  }

  private void stop() throws ExecutionException {
    stopped = true;
    Race running = race;
    if (running != null) {
      running.halt();
      try {
        // Lets the slices under way report, and sees the native solves out.
        running.ended().get(HALT_MILLIS, TimeUnit.MILLISECONDS);
        running.nativesEnded().get(NATIVE_STOP_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (TimeoutException e) {
        LOG.debug("the supervisor is slow to stop");
      } catch (ExecutionException e) {
        if (!(e.getCause() instanceof OutOfMemoryError)) {
          throw e;
        }
      }
    }
  }
}
