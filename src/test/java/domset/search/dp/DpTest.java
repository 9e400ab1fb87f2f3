package domset.search.dp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.generate.Generators;
import domset.graph.EdgeBuffer;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.TeamSearch;
import domset.search.dp.dense.Cases;
import domset.search.dp.dense.DensePace;
import domset.search.dp.dense.Elimination;
import domset.search.dp.dense.Plan;
import domset.search.dp.dense.TablePool;
import domset.search.dp.dense.Tasks;
import domset.search.dp.order.Dissection;
import domset.search.dp.order.MinFill;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeAnnealer;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DpTest {
  /** Solves each case from its cube alone, as another machine would. */
  private static int[] solve(Plan plan, double memory) {
    Rig rig = new Rig(plan.tree.problem);
    List<Cube> cubes = requireNonNull(Cases.of(plan, memory, 1)).cubes();
    try (TeamSearch search = (TeamSearch) rig.start(new Dp((long) memory + 1, 20_000), 1)) {
      for (Cube cube : cubes) {
        for (List<Cube> rest = List.of(cube); !rest.isEmpty(); ) {
          assertThat(rest.get(0).share()).isBetween(0.0, cube.share());
          rest = search.explore(rest.get(0), Integer.MAX_VALUE, Rig.polls(0)).rest();
        }
      }
    }
    return rig.bounds().cover();
  }

  @ParameterizedTest
  @CsvSource({"1,3,2e4,100000000", "3,2,1e5,400000", "4,0,2e6,100000000"})
  void threadsThatShareSubtreesAndTablesFindTheKnownOptimumOfAGrid(
      int owners, int assistants, double grain, long memory) throws Exception {
    for (int columns = 9; columns <= 14; columns++) {
      Bounds bounds =
          new Rig(SetCover.dominating(Generators.grid(7, columns)))
              .team(new Dp(memory, grain), owners, assistants, columns % 3);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("%d columns", columns)
          .containsOnly((long) (5 * columns + 3) / 3);
    }
  }

  @Test
  void manyThreadsGetManyCases() {
    Plan plan = minFill(SetCover.dominating(Generators.grid(12, 12)), new int[144], 1);
    assertThat(requireNonNull(Cases.of(plan, 1e11, 64)).cubes().size()).isGreaterThanOrEqualTo(32);
  }

  private static Plan minFill(SetCover problem, int[] stages, long seed) {
    MinFill minFill =
        new MinFill(MinFill.neighbors(problem), stages, 200, new SplittableRandom(seed));
    minFill.run(() -> false);
    return Plan.of(problem, requireNonNull(minFill.order()));
  }

  @Test
  void anyOrderAndAnySplitIntoCasesGiveTheOptimum() {
    for (int seed = 0; seed < 1500; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, problem.setCount()).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      Plan plan = Plan.of(problem, order.stream().mapToInt(set -> set).toArray());
      double memory = seed % 2 == 0 ? plan.bytes : Math.max(200, plan.bytes / 9);
      assertThat(solve(plan, memory)).as("seed %d", seed).hasSize(BruteForce.optimum(problem));
    }
  }

  /** A hub whose absence costs far more than a cell can count. */
  @Test
  void saturatedCellsLoseNoOptimum() {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 2; v < 400; v++) {
      edges.add(v, v - 1);
      edges.add(0, v % 100 == 50 ? 0 : v);
    }
    SetCover problem = SetCover.dominating(edges.build(400));
    SetCover withoutHubElement =
        Instances.cover(
            399,
            IntStream.range(0, 400)
                .mapToObj(
                    s ->
                        Arrays.stream(
                                problem.setElements(),
                                problem.setStart()[s],
                                problem.setStart()[s + 1])
                            .filter(e -> e > 0)
                            .map(e -> e - 1)
                            .toArray())
                .toArray(int[][]::new));
    int[] hubLast = IntStream.rangeClosed(1, 400).map(s -> s % 400).toArray();
    assertThat(solve(Plan.of(withoutHubElement, hubLast), 1e9)).hasSize(6);
  }

  @Test
  void everyKindOfOrderGivesTheKnownOptimumOfAGridAndAnnealingNarrowsIt() {
    // A grid of 7 by n needs floor((5n + 3) / 3).
    SetCover problem = SetCover.dominating(Generators.grid(7, 20));
    SplittableRandom random = new SplittableRandom(1);
    Plan greedy = minFill(problem, new int[140], 1);
    Dissection dissection = new Dissection(MinFill.neighbors(problem), random);
    assertThat(dissection.run(() -> false)).isTrue();
    assertThat(Arrays.stream(dissection.stages()).filter(stage -> stage > 0).count())
        .isBetween(10L, 45L);
    TreeAnnealer annealer = new TreeAnnealer(greedy.tree, new DensePace(), 3000, random);
    assertThat(annealer.run(() -> false)).isTrue();
    assertThat(new Plan(annealer.tree()).cost).isLessThan(greedy.cost);
    for (Plan plan :
        List.of(greedy, minFill(problem, dissection.stages(), 2), new Plan(annealer.tree()))) {
      assertThat(solve(plan, 1e8)).hasSize(34);
    }
  }

  @Test
  void theWorkerProvesTheOptimumAndGivesItsMemoryBack() throws Exception {
    Dp dp = new Dp(1 << 14, 20_000);
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      Bounds bounds = new Rig(problem).team(dp, 1 + seed % 2, seed % 4 / 2, seed % 3);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
    }
    assertThat(dp.tables().reserve(1 << 14, true)).isTrue();
    assertThat(dp.tables().reserve(1, true)).isFalse();
    dp.tables().release(1 << 14);
  }

  @Test
  void windowsKeepACoverAndShrinkIt() {
    SetCover problem = SetCover.dominating(Generators.geometric(2000, 9000, 1));
    int[] greedy = Greedy.cover(problem);
    Windows windows = new Windows(problem, greedy, new SplittableRandom(1));
    for (int i = 0; i < 40; i++) {
      int before = (int) windows.cost();
      windows.step();
      assertThat(problem.isCover(windows.cover())).isTrue();
      assertThat(windows.cover().length)
          .isEqualTo((int) windows.cost())
          .isLessThanOrEqualTo(before);
    }
    assertThat((int) windows.cost()).isLessThan(greedy.length - 20);
  }

  @ParameterizedTest
  @CsvSource({"12,40", "60,10", "13,200"})
  void thePlannerSweepsALongStrip(int rows, int columns) {
    Planner planner =
        new Planner(
            SetCover.dominating(Generators.grid(rows, columns)),
            new DensePace(),
            new SplittableRandom(1),
            0);
    for (int stage = 0; stage < 6; stage++) {
      planner.run(() -> false);
    }
    assertThat(requireNonNull(planner.best()).width)
        .isLessThanOrEqualTo(2 * Math.min(rows, columns) + 3);
  }

  @Test
  void theCoverIsRebuiltInPassesHoweverFewTablesAreKept() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 22);
      Plan plan = Plan.of(problem, IntStream.range(0, problem.setCount()).toArray());
      Elimination elimination =
          new Elimination(
              plan,
              new Tasks(plan, 1e4 * (seed % 9)),
              new boolean[problem.elementCount()],
              new TablePool(),
              0);
      boolean rebuilt = false;
      while (!rebuilt) {
        rebuilt = elimination.rebuild(Rig.polls(0), plan.bytes * (seed % 4) / 8);
      }
      assertThat(problem.isCover(elimination.cover())).as("seed %d", seed).isTrue();
      assertThat(elimination.optimum()).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
    }
  }

  @Test
  void aCubeThatGetsNoMemoryIsFreeToGoElsewhere() {
    SetCover problem = SetCover.dominating(Generators.grid(7, 12));
    Cube cube = requireNonNull(Cases.of(minFill(problem, new int[84], 1), 1e8, 1)).cubes().get(0);
    Dp dp = new Dp(100_000_000, 20_000);
    try (TeamSearch search = (TeamSearch) new Rig(problem).start(dp, 1)) {
      assertThat(dp.tables().reserve(dp.memory(), true)).isTrue();
      Explored refused = search.explore(cube, 99, Rig.polls(0));
      dp.tables().release(dp.memory());
      assertThat(refused).isEqualTo(new Explored(99, List.of(cube), false));
      assertThat(search.explore(cube, 99, Rig.polls(0)).begun()).isTrue();
    }
  }
}
