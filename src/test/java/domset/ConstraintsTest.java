package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.constrained.FirstCover;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.testing.Instances;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Connected, independent and multiple domination, budgets and roles, alone and combined, against
 * all subsets.
 */
class ConstraintsTest {
  private static final Solver SOLVER = new Solver();

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  @ParameterizedTest
  @CsvSource({"bds,2400", "ilp,400", "'bds,ls,dp,regions,msc,dbs',800", "ls,240"})
  void theWorkersFindTheOptimumOrProveThatThereIsNone(String workers, int cases) {
    boolean exact = !workers.equals("ls");
    Options options =
        Options.defaults()
            .withWorkers(workers)
            .withThreads(1)
            .withTimeLimit(Duration.ofMillis(exact ? 20_000 : 15));
    int best = 0;
    for (int seed = 0; seed < cases; seed++) {
      Asked asked = Asked.random(seed);
      long optimum = asked.optimum();
      try {
        Result result =
            SOLVER.solve(
                asked.problem(), options.withSetting("presolve", String.valueOf(seed % 3 > 0)));
        long found = asked.objective(Arrays.stream(result.vertices()).map(v -> 1 << v).sum());
        assertThat(result.covered().map(BigDecimal::negate).orElse(result.cost()).longValueExact())
            .as("seed %d", seed)
            .isEqualTo(found);
        assertThat(
                result
                    .coveredBound()
                    .map(BigDecimal::negate)
                    .orElse(result.costBound())
                    .longValueExact())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(optimum);
        assertThat(result.isOptimal() || !workers.startsWith("bds")).as("seed %d", seed).isTrue();
        best += found == optimum ? 1 : 0;
      } catch (NoSolutionException | NotFoundException e) {
        assertThat(e instanceof NoSolutionException ? optimum == Long.MAX_VALUE : !exact)
            .as("seed %d: %s", seed, e)
            .isTrue();
        best += optimum == Long.MAX_VALUE ? 1 : 0;
      }
    }
    assertThat(best).isGreaterThan(cases * 9 / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1h"})
  void actorsAndPlainThreadsGiveTheSameAnswers(String actorsAfter) {
    Options options =
        Options.defaults()
            .withSetting("presolve", "false")
            .withSetting("race.actors-after", actorsAfter);
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 200; seed++) {
        Asked asked = Asked.random(seed);
        if (asked.optimum() < Long.MAX_VALUE) {
          Result result = solver.solve(asked.problem(), options);
          assertThat(result.isOptimal()).as("seed %d", seed).isTrue();
          assertThat(asked.objective(Arrays.stream(result.vertices()).map(v -> 1 << v).sum()))
              .as("seed %d", seed)
              .isEqualTo(asked.optimum());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "lp"})
  void nearTiesInALargeBudgetAreToldApart(String mode) {
    Options options =
        Options.defaults().withWorkers("ilp").withThreads(1).withSetting("ilp.mode", mode);
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long unit = (long) Math.pow(10, 4 + seed % 11);
      long[] costs =
          random.longs(10, 2, 4).map(units -> units * unit - random.nextInt(3)).toArray();
      BigDecimal[] values =
          random.longs(10, 1, 10).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
      Problem problem =
          Problem.of(Generators.gnm(10, 15, seed))
              .withCosts(costs)
              .withValues(values)
              .withBudget(6 * unit - 3);
      assertThat(SOLVER.solve(problem, options).coveredBound())
          .as("seed %d", seed)
          .isEqualTo(SOLVER.solve(problem, options.withWorkers("bds")).covered());
    }
  }

  @Test
  void aCheckAgreesOnEverySet() {
    for (int seed = 0; seed < 800; seed++) {
      Asked asked = Asked.random(seed);
      SplittableRandom random = new SplittableRandom(seed);
      for (int i = 0; i < 10; i++) {
        int set = random.nextInt(1 << asked.near().length) | asked.included();
        Verdict verdict = asked.problem().check(Asked.members(set));
        assertThat(verdict.isValid())
            .as("seed %d", seed)
            .isEqualTo(asked.objective(set) < Long.MAX_VALUE);
        if (verdict.isValid() && asked.budget() < 0) {
          assertThat(verdict.redundant())
              .as("seed %d", seed)
              .containsExactly(
                  Arrays.stream(Asked.members(set))
                      .filter(v -> asked.objective(set ^ 1 << v) < Long.MAX_VALUE)
                      .toArray());
        }
      }
    }
  }

  @Test
  void rolesAreThoseOfAllOptima() {
    for (int seed = 0; seed < 1200; seed++) {
      Asked asked = Asked.random(seed);
      boolean free =
          asked.costs() != null && LongStream.of(asked.costs()).anyMatch(cost -> cost == 0);
      long optimum = asked.optimum();
      if (asked.budget() < 0
          && optimum < Long.MAX_VALUE
          && !(free && (asked.connected() || asked.independent()))) {
        int[] optima =
            IntStream.range(0, 1 << asked.near().length)
                .filter(set -> asked.objective(set) == optimum)
                .toArray();
        assertThat(
                SOLVER
                    .solve(asked.problem(), Options.defaults().withRoles(true).withWorkers("bds"))
                    .roles()
                    .orElseThrow())
            .as("seed %d", seed)
            .isEqualTo(
                IntStream.range(0, asked.near().length)
                    .mapToObj(
                        v ->
                            roleIn(
                                Arrays.stream(optima).filter(set -> (set >> v & 1) != 0).count(),
                                optima.length))
                    .toList());
      }
    }
  }

  private static Role roleIn(long count, int optima) {
    return count == 0 ? Role.NEVER : count == optima ? Role.ALWAYS : Role.SOMETIMES;
  }

  @Test
  void rolesOfDenseAndSparseGraphsAgreeWithTheirLists() {
    for (int seed = 0; seed < 20; seed++) {
      Graph graph =
          seed % 2 == 0 ? Instances.gnp(70 + seed, 0.2, seed) : Instances.gnp(36, 0.09, seed);
      Result result =
          SOLVER.solve(
              graph,
              Options.defaults()
                  .withRoles(true)
                  .withSolutions(Integer.MAX_VALUE)
                  .withWorkers("bds"));
      List<int[]> optima = result.solutions();
      assertThat(result.solutionsComplete()).isTrue();
      assertThat(result.roles().orElseThrow())
          .as("seed %d", seed)
          .isEqualTo(
              IntStream.range(0, graph.vertexCount())
                  .mapToObj(
                      v ->
                          roleIn(
                              optima.stream()
                                  .filter(set -> Arrays.binarySearch(set, v) >= 0)
                                  .count(),
                              optima.size()))
                  .toList());
    }
  }

  @Test
  void aLargeConnectedSetImprovesByItsSpanningTree() {
    Problem problem = Problem.of(Generators.grid(30, 30)).withConnected();
    Cancellation enough = new Cancellation();
    int[] first = {0};
    Result result =
        SOLVER.solve(
            problem,
            Options.defaults().withWorkers("ls").withTimeLimit(Duration.ofSeconds(30)),
            progress -> {
              first[0] = first[0] == 0 ? progress.latest().size() : first[0];
              if (progress.latest().size() < first[0]) {
                enough.cancel();
              }
            },
            enough);
    assertThat(result.workers()).noneMatch(WorkerStats::dropped);
    assertThat(result.size()).isLessThan(result.timeline().get(0).size());
  }

  @Test
  @Timeout(60)
  void aHubMakesNothingQuadratic() {
    GraphBuilder builder = GraphBuilder.undirected();
    IntStream.range(1, 200_000).forEach(v -> builder.edge("hub", "v" + v));
    Problem star = Problem.of(builder.build());
    assertThat(
            Stream.of(
                    star.withConnected(),
                    star.withIndependent(),
                    star.withBudget(1),
                    star.withKDominating(2),
                    star.withKTuple(2))
                .map(problem -> SOLVER.solve(problem, Options.defaults()).size()))
        .containsExactly(1, 1, 1, 199_999, 200_000);
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    Problem path = Problem.of(Generators.grid(1, 4));
    for (Problem problem :
        List.of(
            path.withConnected().withIndependent(),
            path.withKTuple(2).withKDominating(2),
            path.withBudget(1).withConnected())) {
      assertThatThrownBy(() -> SOLVER.solve(problem, Options.defaults()))
          .hasMessageContaining("does not combine");
    }
    Graph apart = GraphBuilder.undirected().edge("a", "b").edge("c", "d").edge("e", "f").build();
    assertThatThrownBy(() -> SOLVER.solve(Problem.of(apart).withConnected(), Options.defaults()))
        .hasMessageContaining("has 3 parts");
  }

  @Test
  void aSolutionOfASketchAnswersTheQuestion() {
    int solved = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Asked asked = Asked.random(seed);
      Model sketch = ModelBuilder.sketch(asked.problem().question, new int[0]);
      int[] sets =
          ModelBuilder.stranded(asked.problem().question, sketch).length > 0
              ? null
              : FirstCover.of(sketch, new int[0]);
      if (sets != null) {
        solved++;
        assertThat(asked.objective(Arrays.stream(sets).map(v -> 1 << v).sum()))
            .as("seed %d", seed)
            .isLessThan(Long.MAX_VALUE);
      }
    }
    assertThat(solved).isGreaterThan(800);
  }

  @Test
  void aRunThatEndsWhileItsModelIsBuiltGivesASetAndClaimsNothing() {
    Problem wide = Problem.of(Generators.grid(200, 200)).withDistance(12);
    for (Problem problem :
        List.of(wide, wide.withKTuple(2), wide.withConnected(), wide.withBudget(9))) {
      Result result = SOLVER.solve(problem, Options.defaults().withTimeLimit(Duration.ofMillis(1)));
      assertThat(problem.check(result.vertices()).isValid()).isTrue();
      assertThat(result.isOptimal()).isFalse();
    }
  }
}
