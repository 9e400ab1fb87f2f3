package domset;

import static org.assertj.core.api.Assertions.assertThat;

import domset.checkpoint.CheckpointFile;
import domset.checkpoint.Saved;
import domset.cover.ModelBuilder;
import domset.cover.presolve.Kernel;
import domset.generate.Generators;
import domset.graph.Graph;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Races in which a component is replaced by its parts. */
class NarrowingTest {
  @TempDir Path folder;

  /** Unreduced, most of its sets are fixed by reduced costs, but its bound often stays short. */
  private static Problem problem(int seed) {
    Graph graph = Generators.gnm(150, 700, seed);
    return Problem.of(graph).withCosts(new SplittableRandom(seed).longs(150, 1, 200).toArray());
  }

  @Test
  void theOptimumSurvivesAlsoThroughACheckpoint() throws IOException {
    int narrowed = 0;
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 25; seed++) {
        Problem problem = problem(seed);
        BigDecimal optimum =
            solver.solve(problem, Options.defaults().withWorkers("bds", "ls")).cost();
        Path file = folder.resolve(seed + ".ck");
        Options saving = Options.defaults().withCheckpoint(file, Duration.ofMillis(5));
        Result first =
            solver.solve(problem, saving.withWorkers("relax").withSetting("presolve", "false"));
        assertThat(optimum).isBetween(first.costBound(), first.cost());
        narrowed += hasAPlaceholder(file, problem) ? 1 : 0;
        Result second = solver.solve(problem, saving.withWorkers("bds", "relax"));
        assertThat(List.of(second.cost(), second.costBound())).containsOnly(optimum);
      }
    }
    assertThat(narrowed).isPositive();
  }

  private static boolean hasAPlaceholder(Path file, Problem problem) throws IOException {
    try (CheckpointFile checkpoint = CheckpointFile.open(file, problem.question)) {
      Saved saved = checkpoint.read(ModelBuilder.of(problem.question));
      Kernel kernel = saved == null ? null : saved.kernel();
      return kernel != null
          && kernel.components().stream().anyMatch(part -> part.original().length == 0);
    }
  }
}
