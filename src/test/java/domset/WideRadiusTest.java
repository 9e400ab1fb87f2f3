package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Attributes;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through the library, on more pairs than could ever be listed. */
class WideRadiusTest {
  private static final Solver SOLVER = new Solver();

  /** A strip of 120,000 points, which three sites cover and two do not. */
  private static final Problem STRIP = strip();

  private static Problem strip() {
    PointsBuilder points = PointsBuilder.inPlane();
    IntStream.range(0, 120_000)
        .forEach(i -> points.point("p" + i, i % 3000, Math.floorDiv(i, 3000)));
    return Problem.of(points.buildWithin(600));
  }

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  @Test
  void itIsProvedCheckedAndResumed(@TempDir Path folder) {
    Options saving =
        Options.defaults().withCheckpoint(folder.resolve("run.ck"), Duration.ofSeconds(1));
    Result result = SOLVER.solve(STRIP, saving);
    assertThat(List.of(result.size(), result.lowerBound())).containsOnly(3);
    assertThat(Arrays.stream(result.dominators()).distinct().sorted().toArray())
        .isEqualTo(result.vertices());
    assertThat(STRIP.check(result.vertices()).isValid()).isTrue();
    assertThat(STRIP.check(result.vertices()).redundant()).isEmpty();
    assertThat(STRIP.check(Arrays.copyOf(result.vertices(), 2)).undominated()).isNotEmpty();
    Result again = SOLVER.solve(STRIP, saving);
    assertThat(List.of(again.earlierRuns(), again.lowerBound())).containsExactly(1, 3);
    assertThat(Attributes.pairs(STRIP.graph())).isGreaterThan(Integer.MAX_VALUE);
  }

  @Test
  void aBudgetGetsAnAnswer() {
    Result enough = SOLVER.solve(STRIP.withBudget(9), Options.defaults());
    assertThat(enough.isOptimal()).isTrue();
    Result tight = SOLVER.solve(STRIP.withBudget(1), Options.defaults());
    // The race on its sample has a proof, which says nothing of the other sites.
    assertThat(tight.isOptimal()).isFalse();
    assertThat(tight.stoppedBy()).isEqualTo(StopReason.WORKERS_ENDED);
    assertThat(tight.timeline())
        .allMatch(step -> step.coveredBound().orElseThrow().intValue() == 120_000);
    assertThat(tight.covered().orElseThrow()).isGreaterThan(BigDecimal.valueOf(40_000));
  }

  @Test
  void aBudgetThatCoversAllInReachIsOptimal() {
    Problem rightBarred =
        STRIP.withExcluded(IntStream.range(0, 120_000).filter(v -> v % 3000 > 1000).toArray());
    Result result = SOLVER.solve(rightBarred.withBudget(90), Options.defaults());
    assertThat(result.isOptimal()).isTrue();
    assertThat(result.covered()).contains(BigDecimal.valueOf(1601 * 40));
  }

  @Test
  void aShareGetsAnAnswerAndNoBoundFromItsSample() {
    Result result = SOLVER.solve(STRIP.withShare(new BigDecimal("0.7")), Options.defaults());
    assertThat(result.size()).isEqualTo(2);
    assertThat(result.isOptimal()).isFalse();
  }

  @Test
  void whatNeedsAllPairsIsRefusedByName() {
    assertThatThrownBy(() -> SOLVER.solve(STRIP.withConnected(), Options.defaults()))
        .hasMessageContaining("too large a model")
        .hasMessageContaining("drop --connected");
    assertThatThrownBy(() -> SOLVER.solve(STRIP, Options.defaults().withSetting("roles", "true")))
        .hasMessageContaining("drop --roles");
  }
}
