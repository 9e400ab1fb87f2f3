package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.cover.bounds.Core;
import domset.cover.bounds.Greedy;
import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import domset.util.Cores;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With costs of every kind, each worker alone and each reduction agrees with brute force. */
class CostsTest {
  private static SetCover instance(int seed, int most) {
    return Instances.withRandomCosts(Instances.randomCover(seed, most), seed);
  }

  @Test
  void presolveKeepsTheLeastCostAndKnowsTheSizeOfWhatItLifts() {
    for (int seed = 0; seed < 3000; seed++) {
      SetCover problem =
          seed % 2 == 0
              ? instance(seed, 22)
              : Instances.withRandomCosts(SetCover.dominating(Instances.gnp(22, 0.1, seed)), seed);
      Kernel kernel = Presolve.reduce(problem, EnumSet.allOf(Rule.class), Cores.ONE, () -> false);
      List<int[]> covers = kernel.components().stream().map(Component::cover).toList();
      assertThat(problem.isCover(kernel.lift(covers))).isTrue();
      assertThat(kernel.lift(covers)).hasSize(kernel.liftedSize(covers));
      assertThat(problem.cost(kernel.lift(covers)))
          .as("seed %d", seed)
          .isEqualTo(
              kernel.offset()
                  + kernel.components().stream()
                      .mapToLong(part -> part.problem().cost(part.cover()))
                      .sum());
      assertThat(
              kernel.offset()
                  + kernel.components().stream()
                      .mapToLong(part -> BruteForce.leastCost(part.problem()))
                      .sum())
          .as("seed %d", seed)
          .isEqualTo(BruteForce.leastCost(problem));
    }
  }

  @Test
  void theFirstBoundsHoldAndTheCoreKeepsAnOptimum() {
    for (int seed = 0; seed < 1500; seed++) {
      SetCover problem = instance(seed, 22);
      long least = BruteForce.leastCost(problem);
      Core core =
          Core.of(problem, Greedy.quickCover(problem), Cores.ONE, Rig.polls(seed % 200)::over);
      assertThat(List.of(core.lower(), CheapBounds.of(problem)))
          .as("seed %d", seed)
          .allMatch(bound -> bound <= least);
      assertThat(problem.isCover(core.cover())).isTrue();
      assertThat(BruteForce.leastCost(core.instance(core.sets())))
          .as("seed %d", seed)
          .isEqualTo(least);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ilp", "bds", "msc", "dp", "regions", "dbs", "ls"})
  void eachWorkerAloneIsRightUnderEveryVariant(String worker) {
    boolean exact = !worker.equals("ls") && !worker.equals("dbs");
    Options options =
        Options.defaults()
            .withWorkers(worker)
            .withThreads(1)
            .withSetting("presolve", "false")

            // Huge costs leave the rows of dp too few bits, and it then plans until the limit.
            .withTimeLimit(Duration.ofMillis(worker.equals("dp") ? 500 : exact ? 20_000 : 10));
    int proved = 0;
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 60; seed++) {
        Random random = new Random(seed);
        Graph graph = Instances.gnp(10 + seed % 9, 0.2 + seed % 3 * 0.1, seed);
        long[] costs =
            LongStream.generate(
                    () ->
                        switch (graph.vertexCount() % 5) {
                          case 0 -> 7;
                          case 1 -> random.nextInt(3);
                          case 2 -> (1L << 55) - random.nextInt(4);
                          case 3 -> 1 + (random.nextLong() >>> (24 + random.nextInt(40)));
                          default -> 1 + random.nextInt(200);
                        })
                .limit(graph.vertexCount())
                .toArray();
        Problem problem =
            Problem.of(graph)
                .withCosts(costs)
                .withVariant(List.of(Variant.values()).get(seed % 4))
                .withDistance(1 + seed % 7 / 6)
                .withIncluded(seed % 3 == 0 ? new int[] {0} : new int[0])
                .withExcluded(seed % 5 == 0 ? new int[] {1} : new int[0]);
        Model whole = ModelBuilder.of(problem.question);
        SetCover model = whole.cover();
        if (ModelBuilder.stranded(problem.question, whole).length == 0) {
          BigDecimal least = BigDecimal.valueOf(BruteForce.leastCost(model.withCosts(costs)));
          Result result = solver.solve(problem, options);
          assertThat(least).as("seed %d", seed).isBetween(result.costBound(), result.cost());
          assertThat(result.cost()).isEqualTo(problem.check(result.vertices()).cost());
          assertThat(result.lowerBound()).isLessThanOrEqualTo(BruteForce.optimum(model));
          proved += result.isOptimal() ? 1 : 0;
        }
      }
    }
    assertThat(proved).isGreaterThanOrEqualTo(exact ? 25 : 0);
  }

  @Test
  void listsTheCheapestSetsOnly() {
    Graph path = GraphBuilder.undirected().edge("a", "b").edge("b", "c").edge("c", "d").build();
    try (Solver solver = new Solver()) {
      Result result =
          solver.solve(Problem.of(path).withCosts(1, 1, 2, 1), Options.defaults().withSolutions(9));
      assertThat(result.solutions()).containsExactlyInAnyOrder(new int[] {0, 3}, new int[] {1, 3});
      assertThat(result.solutionsComplete()).isTrue();
    }
  }

  @Test
  void decimalsAreExactAndEqualCostsAreNone() {
    Graph path = GraphBuilder.undirected().edge("a", "b").edge("b", "c").build();
    Problem problem =
        Problem.of(path)
            .withCosts(
                new BigDecimal("0.1"),
                new BigDecimal("0.30000000000000001"),
                new BigDecimal("0.2"));
    try (Solver solver = new Solver()) {
      assertThat(solver.solve(problem, Options.defaults()).cost()).hasToString("0.3");
    }
    assertThat(ModelBuilder.of(Problem.of(path).withCosts(9, 9, 9).question).cover().isUnicost())
        .isTrue();
    assertThatThrownBy(() -> Problem.of(path).withCosts(1, -1, 1))
        .hasMessage("vertex 'b': the cost is negative: -1");
  }

  @ParameterizedTest
  @CsvSource({"lp,900000,90", "auto,10000000000000000,14"})
  void ilpProvesOptimaThatFloatingPointCannotTellApart(String mode, long base, int vertices) {
    Options ilp =
        Options.defaults()
            .withWorkers("ilp")
            .withThreads(1)
            .withSetting("ilp.mode", mode)
            .withSetting("presolve", "false");
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 15; seed++) {
        long[] costs = new SplittableRandom(seed).longs(vertices, base, base + 4).toArray();
        Problem problem =
            Problem.of(Generators.gnm(vertices, 3 * vertices / 2, seed)).withCosts(costs);
        Result result = solver.solve(problem, ilp);
        assertThat(List.of(result.cost(), result.costBound()))
            .as("seed %d", seed)
            .containsOnly(solver.solve(problem, Options.defaults().withWorkers("bds")).cost());
      }
    }
  }
}
