package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource({"90,90000", "0.5,500", ".5,500", "500ms,500", "90s,90000", "5m,300000"})
  void readsTimes(String text, long millis) {
    assertThat(Options.defaults().withSetting("time-limit", text).timeLimit())
        .contains(Duration.ofMillis(millis));
  }

  @ParameterizedTest
  @CsvSource({
    "time-limit,-1",
    "time-limit,soon",
    "threads,0",
    "threads,1.5",
    "workers,bdz",
    "workers,''",
    "presolve,maybe",
    "msc.variant,x",
    "msc,x",
    "dbs.alpha-min,1",
    "dbs.alpha-max,0.1",
    "sead,1",
    "race.slice.x,1",
    "msc.table-memory,-1"
  })
  void aBadSettingIsNamed(String key, String value) {
    assertThatThrownBy(() -> Options.defaults().withSetting(key, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("portfolio." + key);
  }

  @Test
  void aFileGivesOnlyItsPortfolioBlockAndErrorsNameTheLine(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.conf"),
            "other.x = ${missing}\nlimit = 7\nportfolio.time-limit = ${limit}\n");
    assertThat(Options.defaults().withSettingsFile(file).timeLimit())
        .contains(Duration.ofSeconds(7));
    Files.writeString(file, "portfolio {\n  treads = 2\n}\n");
    assertThatThrownBy(() -> Options.defaults().withSettingsFile(file))
        .hasMessageContaining("a.conf: 2")
        .hasMessageContaining("portfolio.treads");
  }
}
