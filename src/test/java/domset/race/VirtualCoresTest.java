package domset.race;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.race.proof.Standings;
import domset.search.dp.Dp;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.util.MemoryBudget;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class VirtualCoresTest {
  @ParameterizedTest
  @ValueSource(strings = {"1", "8", "64"})
  void anyNumberOfCoresProvesTheOptimumAndUsesNoMoreThanItHas(String cores) {
    for (int seed = 0; seed < 6; seed++) {
      SetCover problem =
          SetCover.dominating(
              seed % 2 == 0 ? Instances.gnp(75, 0.3, seed) : Generators.grid(7, 11 + seed));
      VirtualCores.Run run =
          VirtualCores.race(problem, VirtualCores.settings(cores), Duration.ofMinutes(1));
      assertThat(List.of(run.view().latest().lower(), run.view().latest().upper()))
          .as("seed %d", seed)
          .containsOnly(seed % 2 == 0 ? BruteForce.optimum(problem) : (5L * (11 + seed) + 3) / 3);
      assertThat(run.view().tallies().stream().mapToDouble(Standings.Tally::seconds).sum())
          .isLessThanOrEqualTo(Integer.parseInt(cores) * run.seconds());
    }
  }

  @Test
  void componentsWithLittleMemoryAllFinishAndGiveItBack() {
    Graph grid = Generators.grid(7, 12);
    EdgeBuffer copies = new EdgeBuffer();
    for (int v = 0; v < 4 * 84; v++) {
      for (int i = 0; i < grid.degree(v % 84); i++) {
        copies.add(v, v / 84 * 84 + grid.neighbor(v % 84, i));
      }
    }
    RaceSettings settings =
        new RaceSettings(
            List.of(new Dp(4_000_000)),
            8,
            1,
            Duration.ofMillis(1),
            Duration.ofSeconds(10),
            Duration.ZERO);
    long before = MemoryBudget.PROCESS.used();
    assertThat(
            VirtualCores.race(
                    SetCover.dominating(copies.build(4 * 84)), settings, Duration.ofMinutes(1))
                .view()
                .latest()
                .lower())
        .isEqualTo(4 * 21);
    assertThat(MemoryBudget.PROCESS.used()).isEqualTo(before);
  }
}
