package domset.search.dp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.generate.Generators;
import domset.search.Bounds;
import domset.search.dp.dense.DenseElimination;
import domset.search.dp.dense.Plan;
import domset.search.dp.order.Dissection;
import domset.search.dp.order.MinFill;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeAnnealer;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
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
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DpTest {
  private static final Dp DP = new Dp(1 << 28);

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aTeamFindsTheKnownOptimumOfAGrid(int members) {
    for (int columns = 9; columns <= 14; columns++) {
      Bounds bounds =
          new Rig(SetCover.dominating(Generators.grid(7, columns))).team(DP, members, columns % 3);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("%d columns", columns)
          .containsOnly((long) (5 * columns + 3) / 3);
    }
  }

  private static TreeDecomposition minFill(SetCover problem, int[] stages, long seed) {
    MinFill minFill =
        new MinFill(MinFill.neighbors(problem), stages, 200, new SplittableRandom(seed));
    minFill.run(() -> false);
    return TreeDecomposition.of(problem, requireNonNull(minFill.order()));
  }

  @Test
  void everyKindOfOrderGivesTheKnownOptimumOfAGridAndAnnealingNarrowsIt() {
    // A grid of 7 by n needs floor((5n + 3) / 3).
    SetCover problem = SetCover.dominating(Generators.grid(7, 20));
    SetCover elements = problem.transposed();
    SplittableRandom random = new SplittableRandom(1);
    TreeDecomposition greedy = minFill(elements, new int[140], 1);
    Dissection dissection = new Dissection(MinFill.neighbors(elements), random);
    assertThat(dissection.run(() -> false)).isTrue();
    assertThat(Arrays.stream(dissection.stages()).filter(stage -> stage > 0).count())
        .isBetween(10L, 45L);
    TreeAnnealer annealer = new TreeAnnealer(greedy, SparseTeam.PACE, 3000, random);
    assertThat(annealer.run(() -> false)).isTrue();
    assertThat(SparseTeam.PACE.seconds(annealer.tree()))
        .isLessThan(SparseTeam.PACE.seconds(greedy));
    for (TreeDecomposition tree :
        List.of(greedy, minFill(elements, dissection.stages(), 2), annealer.tree())) {
      SparseElimination elimination =
          new SparseElimination(problem, tree, new boolean[140], Grain.DEFAULT);
      assertThat(elimination.work(() -> false)).isTrue();
      assertThat(elimination.sets()).hasSize(34);
    }
  }

  @Test
  void theWorkerProvesTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      Bounds bounds = new Rig(problem).team(DP, 1 + seed % 2, seed % 3);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
    }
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
            SparseTeam.PACE,
            new SplittableRandom(1),
            0);
    for (int stage = 0; stage < 6; stage++) {
      planner.run(() -> false);
    }
    assertThat(requireNonNull(planner.best()).width)
        .isLessThanOrEqualTo(2 * Math.min(rows, columns) + 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 53, 55})
  @Timeout(60)
  void planningEndsWhereCostsLeaveNoRoomForAScope(int bits) {
    long[] costs = new SplittableRandom(bits).longs(100, 1L << bits, 3L << (bits - 1)).toArray();
    SetCover problem = SetCover.dominating(Generators.gnm(100, 170, bits)).withCosts(costs);
    assertThat(problem.isCover(new Rig(problem).team(DP, 1, 50).cover())).isTrue();
  }

  private static DenseElimination eliminate(SetCover problem, int[] order) {
    Plan plan = new Plan(TreeDecomposition.of(problem, order));
    DenseElimination elimination = new DenseElimination(plan, true);
    DenseElimination forgetful = new DenseElimination(plan, false);
    forgetful.pool.work(() -> false);
    IntStream.range(0, 2)
        .parallel()
        .forEach(
            thread -> {
              while (elimination.pool.size() > 0) {
                elimination.pool.work(Rig.polls(1));
              }
            });
    assertThat(problem.isCover(elimination.cover())).isTrue();
    assertThat(elimination.cover()).hasSize(elimination.optimum()).hasSize(forgetful.optimum());
    return elimination;
  }

  @Test
  void denseTablesGiveTheOptimumInAnyOrder() {
    for (int seed = 0; seed < 1500; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, problem.setCount()).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      assertThat(eliminate(problem, order.stream().mapToInt(set -> set).toArray()).optimum())
          .as("seed %d", seed)
          .isEqualTo(BruteForce.optimum(problem));
    }
    SetCover grid = SetCover.dominating(Generators.grid(9, 9));
    assertThat(eliminate(grid, minFill(grid, new int[81], 1).order).optimum()).isEqualTo(20);
  }

  /** A hub whose absence costs far more than a cell can count. */
  @Test
  void saturatedCellsLoseNoOptimum() {
    int[][] sets =
        IntStream.rangeClosed(0, 399)
            .mapToObj(
                s ->
                    IntStream.range(0, 399)
                        .filter(e -> s == 399 ? e % 100 != 49 : Math.abs(e - s) <= 1)
                        .toArray())
            .toArray(int[][]::new);
    assertThat(eliminate(Instances.cover(399, sets), IntStream.range(0, 400).toArray()).optimum())
        .isEqualTo(5);
  }
}
