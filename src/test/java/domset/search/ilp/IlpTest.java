package domset.search.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpSolverStatus;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.generate.Generators;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.SoloSearch;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class IlpTest {
  @ParameterizedTest
  @EnumSource(names = "ODD_CUTS", mode = EnumSource.Mode.EXCLUDE)
  void provesTheOptimum(Strategy strategy) {
    for (int seed = 0; seed < 150; seed++) {
      // Vertex-cover instances take the way over cliques, with their bound tight or not.
      SetCover problem =
          seed % 3 == 0
              ? Instances.vertexCover(Instances.gnp(14, 0.35, seed))
              : Instances.randomCover(seed, 24);
      assertProves(strategy, problem, BruteForce.optimum(problem), seed);
    }
  }

  @Test
  void oddCutsProveTheLeastCost() {
    for (int seed = 0; seed < 150; seed++) {
      // Triangles and odd cycles make the relaxation fractional, so that there is something to cut.
      SetCover shape =
          seed % 3 == 0
              ? Instances.vertexCover(Instances.gnp(16, 0.35, seed))
              : SetCover.dominating(Generators.gnm(20, 35, seed));
      long[] costs = new SplittableRandom(seed).longs(shape.setCount(), 50, 200).toArray();
      SetCover problem = shape.withCosts(costs);
      assertProves(Strategy.ODD_CUTS, problem, BruteForce.leastCost(problem), seed);
    }
  }

  private static void assertProves(Strategy strategy, SetCover problem, long optimum, int seed) {
    Rig rig = new Rig(problem);
    if (seed % 2 == 0) {
      rig.cover(Greedy.cover(problem));
    }
    int index = Strategy.ranked(Ilp.Mode.AUTO, Model.of(problem)).indexOf(strategy);
    try (SoloSearch search =
        (SoloSearch)
            new Ilp(Ilp.Mode.AUTO)
                .start(new Assignment(Model.of(problem), rig.bounds(), rig, index, seed))) {
      Bounds bounds = rig.run(search, 1, Integer.MAX_VALUE);
      assertThat(List.of(bounds.lower(), bounds.upper())).as("seed %d", seed).containsOnly(optimum);
    }
  }

  @Test
  void reportsBoundsWhileRunningAndEndsWhenTheyMeetAHeardCover() {
    Rig rig = new Rig(SetCover.dominating(Generators.gnm(600, 4000, 1)));
    try (SoloSearch search = (SoloSearch) rig.start(new Ilp(Ilp.Mode.CORE), 1)) {
      while (rig.bounds().lower() < 5) {
        assertThat(search.run(Rig.polls(1)).finished()).isFalse();
      }
      // Only the size of a heard cover matters to a running solve.
      search.hear(new Bounds(0, new int[5], 5));
      assertThat(search.run(() -> false).finished()).isTrue();
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("domset-native"));
  }

  @ParameterizedTest
  @EnumSource(names = {"CORE", "LP"})
  void aPauseRightAfterTheStartStopsTheSolveAndProvesNothingFalse(Ilp.Mode mode) {
    SetCover problem = SetCover.dominating(Generators.gnm(600, 4000, 1));
    Rig rig = new Rig(problem);
    try (SoloSearch search = (SoloSearch) rig.start(new Ilp(mode), 1)) {
      for (int i = 0; i < 10; i++) {
        search.run(Rig.polls(0));
        search.pause();
      }
    }
    assertThat(rig.bounds().lower()).isLessThan(Greedy.cover(problem).length);
  }

  @ParameterizedTest
  @EnumSource(names = {"OPTIMAL", "UNKNOWN", "INFEASIBLE"})
  void infeasibleAfterPresolveCountsForNothing(CpSolverStatus truth) {
    assertThat(CpSatSolve.confirmed(presolve -> presolve ? CpSolverStatus.INFEASIBLE : truth))
        .isEqualTo(truth);
  }

  @Test
  void scipInterruptedAtAnyPointClaimsNothingFalse() {
    for (int seed = 0; seed < 25; seed++) {
      SetCover problem = SetCover.dominating(Instances.gnp(70, 0.12, seed));
      Rig exact = new Rig(problem);
      int optimum =
          exact.exhaust((TreeSearch) exact.start(new Bds(), 1), List.of(Cube.ROOT), 99).size();
      Rig rig = new Rig(problem);
      try (SoloSearch search = (SoloSearch) rig.start(new Ilp(Ilp.Mode.LP), seed)) {
        search.run(Rig.polls(seed));
      }
      assertThat(rig.bounds().lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
    }
  }

  @Test
  void whereScipCannotBeInterruptedItsLimitEndsItAndAnotherSolveFollows() {
    SetCover problem = SetCover.dominating(Generators.gnm(5000, 25_000, 1));
    Rig rig = new Rig(problem);
    try (IlpSearch search =
        new IlpSearch(
            new Assignment(Model.of(problem), rig.bounds(), rig, 0, 1),
            bounds -> ScipSolve.of(Model.of(problem), bounds.cover(), 1, Duration.ofMillis(500)))) {
      assertThat(search.run(() -> false).finished()).isFalse();
    }
  }
}
