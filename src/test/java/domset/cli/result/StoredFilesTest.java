package domset.cli.result;

import static org.assertj.core.api.Assertions.assertThat;

import domset.Options;
import domset.generate.Generators;
import domset.io.ListFile;
import domset.io.NameList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as release 1.0.0 wrote or took them. They must open in every later release: never edit
 * them.
 */
class StoredFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n2\n",
        "id,chosen,dominated_by\n1,false,2\n2,true,2\n3,false,2\n",
        "{\"format_version\":1,\"status\":\"optimal\",\"size\":1,\"lower_bound\":1,\"vertices\":3,\"edges\":2,\"set\":[\"2\"],\"seconds\":0.4,\"nodes\":1,\"workers\":[],\"timeline\":[]}\n"
      })
  void resultsOpen(String text) throws IOException {
    List<NameList.Entry> lines =
        new ListFile(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "set", null)
            .entries();
    assertThat(SetFile.read(lines, "set", Generators.grid(1, 3)).vertices()).containsExactly(1);
  }

  @Test
  void settingsOpen(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("stored.conf"),
            """
        portfolio {
          time-limit = 90s, threads = all, seed = 1, solutions = none, presolve = true, baseline = none
          workers = [ilp, bds, dbs, msc, dp, ls]
          reductions = [set-dominance, element-dominance, counting, fold, unconfined]
          race { slice = 25ms, hang-timeout = 10s }
          ilp.mode = auto
          dbs { alpha-min = 0.2, alpha-max = 0.7, patience = 50000 }
          msc { variant = iwata, table-memory = 32MiB }
          dp.memory = auto
          cluster { slice = 100ms, key-store = "", trust-store = "", password = "" }
        }
        """);
    assertThat(Options.defaults().withSettingsFile(file).timeLimit())
        .contains(Duration.ofSeconds(90));
  }
}
