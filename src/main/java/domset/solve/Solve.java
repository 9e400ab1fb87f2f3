package domset.solve;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.graph.ClassicalBounds;
import domset.graph.Demand;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.race.RaceSettings;
import domset.race.actor.ActorRuntime;
import domset.race.actor.Race;
import domset.race.proof.Standings;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.ilp.Baseline;
import domset.search.listing.Listing;
import domset.solve.Outcome.Ending;
import domset.util.Cores;
import domset.util.MemoryBudget;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve. Presolve and the race run in the background, while the calling thread watches the
 * clock and can put the best set together at any moment, whatever they are doing.
 */
public final class Solve {
  /** Follows a solve, on the thread that runs it. */
  public interface Watcher {
    /**
     * The best set is put together only if it is asked for, which may throw {@link SolveFailure}.
     */
    void onProgress(Standings.View view, Measure measure, double seconds, Supplier<Outcome> best);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Solve.class);
  private static final String OUT_OF_MEMORY =
      "out of memory, so this is the best that was found until then; give Java more with -Xmx";
  private static final long POLL_MILLIS = 10;
  private static final double REPORT_SECONDS = 0.1;
  private static final long HALT_MILLIS = 300;
  // They stop within milliseconds, unless a huge model is just being loaded.
  private static final long NATIVE_STOP_MILLIS = 1_000;
  // Below this, presolve is over sooner than a thread has started.
  private static final int INLINE_INCIDENCES = 2_000;

  // Below this, it is over before a second core has warmed up.
  private static final int PARALLEL_INCIDENCES = 100_000;

  // The graph, the model and the kernel in both directions, and the covers.
  private static final long BYTES_PER_INCIDENCE = 16;
  private static final long BYTES_PER_SET = 32;

  private final long startNanos = System.nanoTime();
  private final Demand demand;
  private final Graph graph;
  private final Settings settings;
  private final RaceSettings raceSettings;
  private final ActorRuntime actors;
  private final SetCover model;
  private final Measure measure;
  private final Standings standings;
  private volatile boolean stopped;
  private volatile double startUpSeconds;
  private volatile @Nullable Race race;

  /** Every element of the model must lie in a set. */
  public Solve(
      Demand demand,
      SetCover model,
      Settings settings,
      RaceSettings raceSettings,
      ActorRuntime actors) {
    this.demand = demand;
    graph = demand.graph();
    this.settings = settings;
    this.raceSettings = raceSettings;
    this.actors = actors;
    this.model = model;
    measure = new Measure(demand, model);
    int[] first = Greedy.quickCover(model);
    standings =
        new Standings(
            raceSettings.algorithms().stream().map(Algorithm::name).toList(),
            Bounds.of(model, model.isUnicost() ? Math.min(1, first.length) : 0, first),
            this::seconds);
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public Outcome run(Executor background, Watcher watcher, BooleanSupplier cancelled) {
    long bytes = BYTES_PER_INCIDENCE * model.incidences() + BYTES_PER_SET * model.setCount();
    MemoryBudget.PROCESS.take(bytes);
    try {
      return solve(background, watcher, cancelled);
    } finally {
      MemoryBudget.PROCESS.release(bytes);
    }
  }

  private Outcome solve(Executor background, Watcher watcher, BooleanSupplier cancelled) {
    Executor presolver = model.incidences() <= INLINE_INCIDENCES ? Runnable::run : background;
    CompletableFuture<@Nullable Void> work =
        CompletableFuture.supplyAsync(this::presolve, presolver)
            .thenCompose(
                kernel ->
                    kernel == null
                        ? CompletableFuture.completedFuture(null)
                        : CompletableFuture.runAsync(() -> race(kernel), background));
    Ending reason = Ending.WORKERS_ENDED;
    try {
      reason = watch(work, watcher, cancelled);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RejectedExecutionException) {
        // The solver was closed between presolve and the race.
        reason = Ending.CANCELLED;
      } else if (e.getCause() instanceof OutOfMemoryError) {
        LOG.warn(OUT_OF_MEMORY);
      } else {
        throw failure(requireNonNull(e.getCause()));
      }
    } catch (OutOfMemoryError e) {
      LOG.warn(OUT_OF_MEMORY);
    } finally {
      stop();
    }
    Outcome outcome = outcome(reason);
    return settings.solutions == 0
        ? outcome
        : outcome.withListing(list(outcome, cancelled), seconds());
  }

  /** Runs on the calling thread. */
  private Listing list(Outcome outcome, BooleanSupplier cancelled) {
    if (!outcome.isOptimal()) {
      return new Listing(List.of(), false);
    }
    try {
      return Listing.of(
          model,
          outcome.vertices(),
          settings.solutions,
          () ->
              cancelled.getAsBoolean()
                  || Thread.currentThread().isInterrupted()
                  || seconds() >= limit());
    } catch (OutOfMemoryError e) {
      LOG.warn(OUT_OF_MEMORY);
      return new Listing(List.of(outcome.vertices()), false);
    } catch (IllegalStateException e) {
      throw failure(e);
    }
  }

  private double limit() {
    return settings.timeLimit == null
        ? Double.POSITIVE_INFINITY
        : settings.timeLimit.toNanos() / 1e9;
  }

  /** The kernel, or null when there is nothing to race for. */
  private @Nullable Kernel presolve() {
    if (settings.baseline && !standings.closed()) {
      Kernel whole = Presolve.untouched(model);
      standings.open(whole);
      return whole;
    }
    if (demand.isPlain() && model.isUnicost()) {
      standings.wholeLowerBound(ClassicalBounds.of(graph));
    }
    if (standings.closed() || stopped) {
      return null;
    }
    Cores cores = new Cores(model.incidences() < PARALLEL_INCIDENCES ? 1 : settings.threads);
    Kernel kernel =
        settings.presolve
            ? Presolve.reduce(model, settings.reductions, cores, () -> stopped)
            : Presolve.splitOnly(model);
    standings.open(kernel);
    LOG.debug(
        "presolve took {} ms and left {} components with {} sets",
        (int) (seconds() * 1e3),
        kernel.components().size(),
        kernel.components().stream().mapToInt(c -> c.problem().setCount()).sum());
    return standings.closed() || stopped ? null : kernel;
  }

  private void race(Kernel kernel) {
    double before = seconds();

    if (settings.baseline) {
      Baseline.prepare();
    }
    startUpSeconds = seconds() - before;
    Race started = new Race(kernel, raceSettings, standings, actors);
    race = started;
    if (stopped) {
      started.halt();
    }
    started.run();
    started.ended().join();
  }

  private Ending watch(
      CompletableFuture<@Nullable Void> work, Watcher watcher, BooleanSupplier cancelled)
      throws ExecutionException {

    double nextReport = 0;
    while (true) {
      if (seconds() >= nextReport) {
        watcher.onProgress(standings.view(), measure, seconds(), () -> outcome(Ending.NOT_YET));
        nextReport = seconds() + REPORT_SECONDS;
      }
      try {
        work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return cancelled.getAsBoolean() ? Ending.CANCELLED : Ending.WORKERS_ENDED;
      } catch (TimeoutException e) {
        if (cancelled.getAsBoolean() || seconds() >= limit()) {
          return cancelled.getAsBoolean() ? Ending.CANCELLED : Ending.TIME_LIMIT;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Ending.CANCELLED;
      }
    }
  }

  private void stop() {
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
          throw failure(requireNonNull(e.getCause()));
        }
      }
    }
  }

  private Outcome outcome(Ending reason) {
    int[] set = verifiedSet();
    try {
      standings.wholeCover(set, model.cost(set));
    } catch (IllegalStateException e) {
      throw failure(e);
    }
    Standings.View view = standings.view();
    return new Outcome(
        demand,
        set,
        measure,
        event(set, view.latest().lower(), view),
        reason,
        seconds(),
        startUpSeconds,
        view,
        standings.timeline(),
        null);
  }

  private Standings.Event event(int[] set, long lower, Standings.View view) {
    return new Standings.Event(
        view.latest().seconds(), lower, model.cost(set), set.length, view.latest().by());
  }

  private int[] verifiedSet() {
    int[] set = Greedy.purify(model, standings.cover());
    Arrays.sort(set);
    int[] missed =
        IntStream.concat(
                Arrays.stream(Domination.undominated(demand, set)),
                Arrays.stream(Domination.misplaced(demand, set)))
            .toArray();
    if (missed.length > 0) {
      throw new SolveFailure(
          new IllegalStateException("the set fails its check at vertex " + graph.name(missed[0])),
          null);
    }
    return set;
  }

  private SolveFailure failure(Throwable cause) {
    int[] set = verifiedSet();
    return new SolveFailure(
        cause,
        new Outcome(
            demand,
            set,
            measure,
            event(set, 0, standings.view()),
            Ending.WORKERS_ENDED,
            seconds(),
            startUpSeconds,
            standings.view(),
            List.of(),
            null));
  }
}
