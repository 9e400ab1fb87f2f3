package domset.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import domset.Cancellation;
import domset.Options;
import domset.Problem;
import domset.Progress;
import domset.Result;
import domset.Solver;
import domset.generate.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveViewTest {
  @Test
  void showsBoundsAndWorkersAndColorsOnlyWhenAllowed() {
    List<Progress> seen = new ArrayList<>();
    Cancellation cancellation = new Cancellation();
    Result result;
    try (Solver solver = new Solver()) {
      result =
          solver.solve(
              Problem.of(Generators.gnm(400, 20_000, 1)),
              Options.defaults(),
              progress -> {
                if (progress.finishedShare().isPresent() && progress.seconds() > 0.5) {
                  seen.add(progress);
                  cancellation.cancel();
                }
              },
              cancellation);
    }
    Progress progress = seen.get(0);
    List<List<String>> panels = new ArrayList<>();
    LiveView view = new LiveView(0, Double.POSITIVE_INFINITY, false, () -> 80, panels::add);
    view.onProgress(progress);
    view.end(result);
    assertThat(panels.get(1))
        .as("the table that stays")
        .hasSameSizeAs(result.workers())
        .allMatch(line -> line.endsWith(" bounds"));
    assertThat(
            String.join(
                "\n",
                new LiveView(0, Double.POSITIVE_INFINITY, false, () -> 80, lines -> {})
                    .lines(progress)))
        .contains(
            "size " + progress.latest().size(),
            "1 open component" + Forecast.of(progress, Double.POSITIVE_INFINITY),
            "bds")
        .doesNotContain("\033");
    assertThat(
            new LiveView(0, Double.POSITIVE_INFINITY, true, () -> 80, lines -> {})
                .lines(progress)
                .get(0))
        .contains("\033[");
    List<String> words =
        List.of(
            String.join(
                    " ",
                    new LiveView(0, Double.POSITIVE_INFINITY, false, () -> 200, lines -> {})
                        .lines(progress))
                .split("[ ,]+", -1));
    for (int columns = 10; columns <= 80; columns++) {
      int width = columns;
      for (String line :
          new LiveView(0, Double.POSITIVE_INFINITY, false, () -> width, lines -> {})
              .lines(progress)) {
        assertThat(line).hasSizeLessThanOrEqualTo(width);
        assertThat(line.isEmpty() ? List.<String>of() : List.of(line.strip().split("[ ,]+", -1)))
            .isSubsetOf(words);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90 | 0.5 | , proof 50% done, about 90 s left",
        "300000 | 0.2 | , proof 20% done, about 3 days left",
        "300000 | 0.001 | , no end in sight",
        "34000000 | 0.2 | , no end in sight",
        "34000000 | | , no end in sight",
        "7200 | | , about 2 h left"
      })
  void aForecastSaysNoMoreThanItKnows(double seconds, Double share, String words) {
    assertThat(
            Forecast.of(
                seconds,
                share == null ? OptionalDouble.empty() : OptionalDouble.of(share),
                Double.POSITIVE_INFINITY))
        .isEqualTo(words);
  }

  @Test
  void aTimeLimitIsAnEndInSight() {
    assertThat(Forecast.of(1e9, OptionalDouble.empty(), 1.2)).isEqualTo(", time limit in 1 s");
    assertThat(Forecast.of(600, OptionalDouble.of(0.5), 30))
        .isEqualTo(", a proof needs about 10 min more, time limit in 30 s");
  }
}
