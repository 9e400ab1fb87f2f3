package domset;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.graph.Question;
import domset.testing.BruteForce;
import domset.testing.Instances;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(200)
class SolverTest {
  private static final Solver SOLVER = new Solver();

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ilp", "bds", "msc", "dp", "regions", "ilp,bds,dbs,msc,dp,ls,regions"})
  void exactWorkersMatchBruteForceWithAndWithoutPresolve(String workers) {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = Instances.randomGraph(seed, 17);
      Options options =
          Options.defaults()
              .withWorkers(workers)
              .withThreads(1 + seed % 5)
              .withSeed(seed)
              .withSetting("presolve", String.valueOf(seed % 4 == 0));
      Result result = SOLVER.solve(graph, options);
      assertThat(List.of(result.size(), result.lowerBound()))
          .as("seed %d", seed)
          .containsOnly(BruteForce.dominationNumber(graph));
      assertThat(Domination.undominated(Question.plain(graph), result.vertices())).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aProofCutIntoManyCubesGivesTheSameOptimum(int threads) {
    for (int seed = 0; seed < 6; seed++) {
      Graph graph = Instances.gnp(60, 0.2, seed);
      Result result =
          SOLVER.solve(
              graph,
              Options.defaults()
                  .withWorkers(seed % 2 == 0 ? "bds" : "msc")
                  .withThreads(threads)
                  .withSetting("race.slice", "50us"));
      assertThat(List.of(result.size(), result.lowerBound()))
          .as("seed %d", seed)
          .containsOnly(BruteForce.optimum(SetCover.dominating(graph)));
    }
  }

  @Test
  void dbsAloneEndsWithAnHonestStatus() {
    Result result =
        SOLVER.solve(
            Instances.gnp(150, 0.1, 1),
            Options.defaults().withWorkers("dbs").withSetting("dbs.patience", "500"));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.WORKERS_ENDED);
    assertThat(result.isOptimal()).isFalse();
  }

  @Test
  void theEmptyGraphAndIsolatedVerticesWork() {
    assertThat(SOLVER.solve(Instances.graph(0)).names()).isEmpty();
    assertThat(SOLVER.solve(Instances.graph(0)).isOptimal()).isTrue();
    assertThat(SOLVER.solve(Instances.graph(3, 1, 1)).names()).containsExactly("1", "2", "3");
  }

  @Test
  void cancellingKeepsTheBestSetAndTheTimelineOnlyTightens() {
    Cancellation cancellation = new Cancellation();
    Result result =
        SOLVER.solve(
            Problem.of(Generators.gnm(900, 9000, 1)),
            Options.defaults(),
            progress -> {
              if (!progress.latest().by().equals("presolve")) {
                assertThat(progress.best().size()).isLessThanOrEqualTo(progress.latest().size());
                cancellation.cancel();
              }
            },
            cancellation);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.timeline())
        .extracting(Improvement::lowerBound)
        .isSorted()
        .endsWith(result.lowerBound());
    assertThat(result.timeline())
        .extracting(Improvement::size)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }
}
