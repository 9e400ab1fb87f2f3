package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Presolve;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.graph.Question;
import domset.race.RaceSettings;
import domset.race.actor.ActorRuntime;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Outlook;
import domset.search.Search;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.solve.Outcome;
import domset.solve.Solve;
import domset.solve.SolveFailure;
import domset.solve.Stage;
import domset.testing.BruteForce;
import domset.testing.Fake;
import domset.testing.Instances;
import domset.testing.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole race, on real actors, with workers that misbehave. */
@Timeout(60)
class FaultyWorkersTest {
  private static final ActorRuntime ACTORS = new ActorRuntime(null);
  private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool();
  // Greedy misses the optimum here, so the race has to find it as well as prove it.
  private static final Graph GRAPH =
      IntStream.range(0, 99)
          .mapToObj(seed -> Instances.gnp(60, 0.25, seed))
          .filter(
              graph ->
                  greedySize(SetCover.dominating(graph))
                      > BruteForce.optimum(SetCover.dominating(graph)))
          .findFirst()
          .orElseThrow();
  private static final int OPTIMUM = BruteForce.optimum(SetCover.dominating(GRAPH));

  private static int greedySize(SetCover problem) {
    return Math.min(
        Greedy.quickCover(problem).length,
        Presolve.splitOnly(problem).components().stream()
            .mapToInt(part -> part.cover().length)
            .sum());
  }

  private static Bounds exactly(SetCover problem) {
    Rig rig = new Rig(problem);
    return rig.exhaust((TreeSearch) rig.start(new Bds(), 1), List.of(Cube.ROOT), 99);
  }

  @AfterAll
  static void close() {
    BACKGROUND.shutdown();
    ACTORS.close();
  }

  private static Result race(Options options, int threads, Algorithm... algorithms) {
    RaceSettings raceSettings =
        new RaceSettings(
            List.of(algorithms),
            threads,
            1,
            Duration.ofMillis(5),
            Duration.ofMillis(1500),
            Duration.ZERO);
    return new Result(
        solve(options.withSetting("presolve", "false"), raceSettings, ACTORS)
            .run((view, measure, seconds, best) -> {}));
  }

  private static Solve solve(Options options, RaceSettings race, ActorRuntime actors) {
    return new Solve(
        Question.plain(GRAPH),
        new int[0],
        null,
        new Stage(options.settings, race, actors, BACKGROUND, () -> false));
  }

  private static int recurse(int depth) {
    return depth < 0 ? 0 : 1 + recurse(depth + 1);
  }

  static Stream<Fake> faults() {
    return Stream.of(
        new Fake(
            "throws",
            (job, heard, slice) -> {
              throw new IllegalStateException("on purpose");
            }),
        new Fake("overflows", (job, heard, slice) -> new Outlook(false, recurse(0))),
        new Fake(
            "cannot-load",
            (job, heard, slice) -> {
              throw new UnsatisfiedLinkError("on purpose");
            }),
        new Fake(
            "hangs",
            (job, heard, slice) -> {
              while (!BACKGROUND.isShutdown()) {
                LockSupport.parkNanos(50_000_000);
              }
              return Outlook.OPEN;
            }),
        liar("false-cover", 0),
        liar("unknown-set", -1, 9999),
        liar("repeated-set", 1, 1));
  }

  private static Fake liar(String name, int... sets) {
    return new Fake(
        name,
        (job, heard, slice) -> {
          job.reporter().cover(sets);
          job.reporter().lowerBound(heard.upper());
          return Outlook.OPEN;
        });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyWorkerIsDroppedAndTheRestFinish(Fake fault) {
    Fake honest =
        new Fake(
            "honest",
            (job, heard, slice) -> {
              Bounds bounds = exactly(job.problem());
              job.reporter().cover(bounds.cover());
              job.reporter().lowerBound(bounds.lower());
              return Outlook.FINISHED;
            });
    Result result = race(Options.defaults(), 1, fault, honest);
    assertThat(List.of(result.size(), result.lowerBound())).containsOnly(OPTIMUM);
    assertThat(result.workers()).extracting(WorkerStats::dropped).containsExactly(true, false);
  }

  @Test
  void aCertificateExposesAFalseProof(@TempDir Path folder) {
    Fake hasty =
        new Fake(
            "hasty",
            (job, heard, slice) -> {
              job.reporter().lowerBound(OPTIMUM + 1);
              return Outlook.FINISHED;
            });
    assertThat(race(Options.defaults(), 1, hasty).lowerBound()).isEqualTo(OPTIMUM + 1);
    Options certifying = Options.defaults().withCertificate(folder.resolve("proof.vipr"));
    assertThatThrownBy(() -> race(certifying, 1, hasty))
        .isInstanceOf(SolveFailure.class)
        .hasMessageContainingAll(
            "hasty claims a lower bound of", "above a verified cover of " + OPTIMUM);
  }

  @Test
  void aWorkerOutOfMemoryProvesNothingAndLosesNothing() {
    Result result =
        race(
            Options.defaults(),
            2,
            new Fake(
                "greedy",
                (job, heard, slice) -> {
                  job.reporter().cover(exactly(job.problem()).cover());
                  throw new OutOfMemoryError("on purpose");
                }));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.WORKERS_ENDED);
    assertThat(result.size()).isEqualTo(OPTIMUM).isGreaterThan(result.lowerBound());
    assertThat(result.foundBy()).isEqualTo("greedy");
  }

  @Test
  void aBoundAboveACoverFailsLoudlyWithTheWorkersName() {
    Fake boaster =
        new Fake(
            "boaster",
            (job, heard, slice) -> {
              job.reporter().lowerBound(heard.upper() + 1);
              return Outlook.OPEN;
            });
    assertThatThrownBy(() -> race(Options.defaults(), 1, boaster))
        .hasMessageContaining("boaster")
        .isInstanceOfSatisfying(
            SolveFailure.class,
            e -> assertThat(new SolverException(e).best().orElseThrow().lowerBound()).isZero());
  }

  @RepeatedTest(10)
  void improvementsReachTheOtherWorkers() {
    AtomicInteger least = new AtomicInteger(Integer.MAX_VALUE);
    Fake finder =
        new Fake(
            "finder",
            (job, heard, slice) -> {
              job.reporter().cover(exactly(job.problem()).cover());
              return Outlook.FINISHED;
            });
    Fake listener =
        new Fake(
            "listener",
            (job, heard, slice) -> {
              least.set(heard.size());
              return heard.upper() == OPTIMUM ? Outlook.FINISHED : Outlook.OPEN;
            });
    Result result = race(Options.defaults(), 2, listener, finder);
    assertThat(least).hasValue(OPTIMUM);
    assertThat(result.foundBy()).isEqualTo("finder");
  }

  @Test
  void whatAWorkerReportsAsItIsStoppedStillCounts() {
    Algorithm late =
        new Algorithm() {
          @Override
          public String name() {
            return "late";
          }

          @Override
          public Style style() {
            return Style.NATIVE;
          }

          @Override
          public Search start(Assignment job) {
            int[] best = exactly(job.problem()).cover();
            return new SoloSearch() {
              @Override
              public void hear(Bounds bounds) {}

              @Override
              public Outlook run(Slice slice) {
                return Outlook.OPEN;
              }

              @Override
              public void close() {
                job.reporter().cover(best);
              }
            };
          }
        };
    assertThat(race(Options.defaults().withTimeLimit(Duration.ofSeconds(2)), 1, late).size())
        .isEqualTo(OPTIMUM);
  }

  @Test
  void aSolverThatClosesBeforeTheRaceLosesNoSet() {
    ExecutorService closed = Executors.newCachedThreadPool();
    closed.shutdown();
    Options options = Options.defaults().withSetting("presolve", "false");
    Result result =
        new Result(
            new Solve(
                    Question.plain(GRAPH),
                    new int[0],
                    null,
                    new Stage(options.settings, options.settings.race, ACTORS, closed, () -> false))
                .run((view, measure, seconds, best) -> {}));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void aFullHeapOnTheCallersThreadLosesNoSet() {
    RaceSettings raceSettings =
        new RaceSettings(
            List.of(new Bds()), 1, 1, Duration.ofMillis(5), Duration.ofSeconds(9), Duration.ZERO);
    Result result =
        new Result(
            solve(Options.defaults(), raceSettings, ACTORS)
                .run(
                    (view, measure, seconds, best) -> {
                      throw new OutOfMemoryError("on purpose");
                    }));
    assertThat(Problem.of(GRAPH).check(result.vertices()).isValid()).isTrue();
  }

  @Test
  void theTimeLimitEndsAWorkerThatNeverWould() {
    Result result =
        race(
            Options.defaults().withTimeLimit(Duration.ofMillis(300)),
            2,
            new Fake("idle", (job, heard, slice) -> Outlook.OPEN));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(Domination.undominated(Question.plain(GRAPH), result.vertices())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50})
  void aRaceMovesToActorsWhenItIsToldToAndLosesNoWork(int actorsAfterMillis) {
    Set<Assignment> searches =
        Collections.newSetFromMap(Collections.synchronizedMap(new IdentityHashMap<>()));
    AtomicInteger plainSlices = new AtomicInteger();
    Fake mover =
        new Fake(
            "mover",
            (job, heard, slice) -> {
              searches.add(job);
              if (Stream.of(new Throwable().getStackTrace())
                  .noneMatch(frame -> frame.getClassName().startsWith("akka."))) {
                plainSlices.incrementAndGet();
                return Outlook.OPEN;
              }
              Bounds bounds = exactly(job.problem());
              job.reporter().cover(bounds.cover());
              job.reporter().lowerBound(bounds.lower());
              return Outlook.FINISHED;
            });
    RaceSettings race =
        new RaceSettings(
            List.of(mover),
            2,
            1,
            Duration.ofMillis(5),
            Duration.ofSeconds(9),
            Duration.ofMillis(actorsAfterMillis));
    try (ActorRuntime fresh = new ActorRuntime(null)) {
      Outcome outcome =
          solve(Options.defaults().withSetting("presolve", "false"), race, fresh)
              .run((view, measure, seconds, best) -> {});
      assertThat(outcome.last().lower()).isEqualTo(OPTIMUM);
    }
    assertThat(plainSlices.get() > 0).isEqualTo(actorsAfterMillis > 0);
    assertThat(searches).hasSize(1);
  }

  @Test
  void searchesThatRunOutOfMemoryLeaveTheirWorkerInTheRace() {
    AtomicInteger slices = new AtomicInteger();
    Fake hungry =
        new Fake(
            "hungry",
            Algorithm.Style.SEEDED,
            (job, heard, slice) -> {
              int number = slices.incrementAndGet();
              if (number == 10 || number == 30) {
                throw new OutOfMemoryError("on purpose");
              }
              if (number >= 200) {
                Bounds bounds = exactly(job.problem());
                job.reporter().cover(bounds.cover());
                job.reporter().lowerBound(bounds.lower());
              }
              return Outlook.OPEN;
            });
    assertThat(race(Options.defaults(), 8, hungry).lowerBound()).isEqualTo(OPTIMUM);
  }
}
