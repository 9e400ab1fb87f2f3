package domset.search.dp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.search.Bounds;
import domset.search.SoloSearch;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import domset.util.MemoryBudget;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseTeamTest {
  private static Bounds solve(SetCover problem, long memory) {
    Rig rig = new Rig(problem);
    MemoryBudget budget = new MemoryBudget(1L << 40);
    SparseTeam team = new SparseTeam(problem, memory, budget, new Grain(0, 50, 100, 2_000));
    team.join();
    team.offer(
        TreeDecomposition.of(
            problem.transposed(), IntStream.range(0, problem.elementCount()).toArray()));
    team.planned(1e6);
    while (!team.ended()) {
      SparseElimination elimination = requireNonNull(team.due());
      if (elimination.work(Rig.polls(0))) {
        team.conclude(elimination, rig.bounds().upper(), rig);
      } else {
        team.account(elimination);
      }
    }
    team.leave();
    assertThat(budget.used()).as("all memory is given back").isZero();
    return rig.bounds();
  }

  @Test
  void itProvesTheOptimum() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      Bounds bounds = solve(problem, 1 << 24);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
    }
  }

  /** A grid of 7 by n needs floor((5n + 3) / 3). Its tables take about 2 KB each. */
  @Test
  void withLittleMemoryItFindsTheCoverInPassesAndWithLessItClaimsNothing() {
    SetCover strip = SetCover.dominating(Generators.grid(60, 7));
    Bounds passes = solve(strip, 60_000);
    assertThat(List.of(passes.lower(), passes.upper())).containsOnly(101L);
    assertThat(solve(strip, 2_000).lower()).isZero();
  }

  @Test
  void theWorkerProvesAGridThatIsTooWideForDenseTables() {
    Rig rig = new Rig(SetCover.dominating(Generators.grid(14, 14)));
    try (SoloSearch search = (SoloSearch) rig.start(new Dp(50_000_000), 1)) {
      Bounds bounds = rig.run(search, 50, Integer.MAX_VALUE);
      assertThat(List.of(bounds.lower(), bounds.upper())).containsOnly(47L);
    }
  }

  @Test
  void tablesOfOtherComponentsDoNotEndIt() {
    MemoryBudget others = MemoryBudget.PROCESS;
    others.take(50_000_000);
    Rig rig = new Rig(SetCover.dominating(Generators.grid(14, 14)));
    try (SoloSearch search = (SoloSearch) rig.start(new Dp(50_000_000), 1)) {
      assertThat(rig.run(search, 50, 20_000).lower()).isEqualTo(47);
    } finally {
      others.release(50_000_000);
    }
  }
}
