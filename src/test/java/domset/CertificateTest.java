package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.testing.Instances;
import domset.testing.Vipr;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Certificates through the library: they state the question as it was asked, and prove its answer.
 */
class CertificateTest {
  private static final Solver SOLVER = new Solver();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  private Path file() {
    return folder.resolve("proof.vipr");
  }

  private Options certifying() {
    return Options.defaults().withWorkers("bds").withThreads(1).withCertificate(file());
  }

  @Test
  void theProgramHasTheSolutionsOfTheQuestionAndTheProofReachesItsOptimum() throws IOException {
    int certified = 0;
    for (int seed = 0; seed < Integer.getInteger("models", 300); seed++) {
      Asked asked = Asked.random(seed);
      if (asked.connected() || asked.budget() >= 0 || asked.optimum() == Long.MAX_VALUE) {
        continue;
      }
      Result result = SOLVER.solve(asked.problem(), certifying());
      Vipr checked = Vipr.check(file());
      assertThat(List.of(checked.lower(), checked.upper(), result.certifiedBound().orElseThrow()))
          .as("seed %d", seed)
          .containsOnly(BigDecimal.valueOf(asked.optimum()));
      assertThat(result.certifiesAllTargets()).isTrue();
      int n = asked.graph().vertexCount();
      for (int set = 0; set < 1 << n; set += 1 + 2 * Math.max(0, n - 8)) {
        List<String> chosen = Arrays.stream(Asked.members(set)).mapToObj(v -> "x_v" + v).toList();
        assertThat(checked.cost(chosen).map(BigDecimal::longValueExact).orElse(Long.MAX_VALUE))
            .isEqualTo(asked.objective(set));
      }
      certified++;
    }
    assertThat(certified).isGreaterThan(80);
  }

  @Test
  void noNameBreaksTheFile() throws IOException {
    List<String> names =
        List.of(
            "a b",
            "a+b",
            "a%20b",
            "% no comment",
            "{ asm }",
            "two\nlines",
            "OBJ",
            "Zürich",
            "東京",
            "?");
    GraphBuilder path = GraphBuilder.undirected();
    IntStream.range(1, names.size()).forEach(v -> path.edge(names.get(v - 1), names.get(v)));
    SOLVER.solve(path.build(), certifying());
    assertThat(Vipr.check(file()).variables())
        .hasSameSizeAs(names)
        .contains("x_a%20b", "x_a%2Bb", "x_Z%C3%BCrich");
  }

  @Test
  void aWideReachStatesItsWatchedRows() throws IOException {
    PointsBuilder points = PointsBuilder.inPlane();
    IntStream.range(0, 9_000).forEach(i -> points.point("p" + i, i % 900, Math.floorDiv(i, 900)));
    Result result = SOLVER.solve(points.buildWithin(180), certifying().withWorkers("bds", "ls"));
    assertThat(result.certifiesAllTargets()).isFalse();
    assertThat(Vipr.check(file()).lower())
        .isEqualTo(result.cost())
        .isEqualTo(BigDecimal.valueOf(3));
    assertThat(file()).content().contains("Only some targets");
  }

  @Test
  void withNoTimeItStillEndsWithATrueOne() throws IOException {
    Result result =
        SOLVER.solve(Instances.gnp(300, 0.05, 1), certifying().withTimeLimit(Duration.ofMillis(1)));
    assertThat(Vipr.check(file()).lower())
        .isEqualTo(result.certifiedBound().orElseThrow())
        .isLessThanOrEqualTo(result.costBound())
        .isLessThan(result.cost());
  }

  @Test
  void whatItCannotStateIsRefused() {
    Problem problem = Problem.of(Instances.gnp(8, 0.9, 1));
    for (Problem unfit :
        List.of(
            problem.withConnected(),
            problem.withBudget(2),
            problem.withShare(new BigDecimal("0.5")),
            problem.withCentres(2))) {
      assertThatThrownBy(() -> SOLVER.solve(unfit, certifying()))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("--certificate");
    }
    assertThatThrownBy(() -> SOLVER.solve(problem, certifying().withCertificate(folder)))
        .hasMessageContaining("it is a folder");
    assertThat(folder).isEmptyDirectory();
  }
}
