package domset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import domset.testing.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointIT {
  @TempDir Path folder;

  @Test
  void aProcessThatIsKilledWhileItSavesLeavesAWholeCheckpoint() throws Exception {
    Files.writeString(
        folder.resolve("g.gr"), Jar.run(folder, "generate", "gnm", "300", "2400").out());
    String[] command = {
      "g.gr",
      "--checkpoint",
      "race",
      "--checkpoint-every",
      "1ms",
      "--workers",
      "bds,ls",
      "--json",
      "--output",
      "best.json"
    };
    for (int run = 0; run < 3; run++) {
      Jar running = Jar.start(folder, command).awaitLog(run == 0 ? "read" : "resuming");
      while (!Files.exists(folder.resolve("race")) || !Files.exists(folder.resolve("best.json"))) {
        Thread.sleep(5);
      }
      if (run == 0) {
        assertThat(Jar.run(folder, "g.gr", "--checkpoint", "race").err())
            .contains("another run is using this checkpoint");
      }
      Thread.sleep(150L + 70L * run);
      running.process.destroyForcibly().waitFor();
    }
    Jar last =
        Jar.start(
                folder,
                "g.gr",
                "--checkpoint",
                "race",
                "--start",
                "best.json",
                "--json",
                "--require-optimal")
            .awaitLog("resuming");
    last.signal("TERM");
    Jar.Outcome outcome = last.finish();
    assertThat(outcome.exit()).isEqualTo(3);
    assertThat(outcome.field("resumed")).isEqualTo("true");
    assertThat(Double.parseDouble(outcome.field("total_seconds")))
        .isGreaterThan(Double.parseDouble(outcome.field("seconds")));
    assertThat(Jar.run(folder, "g.gr", "--checkpoint", "race", "--distance", "2").exit())
        .isEqualTo(2);
  }

  @Test
  void aStartForAChangedGraphIsRepairedWithAWord() throws Exception {
    Files.writeString(folder.resolve("g.txt"), "a b\nb c\nc d\nd e\n");
    Files.writeString(folder.resolve("old.txt"), "2\nb\ngone\n");
    Jar.Outcome outcome = Jar.run(folder, "g.txt", "--start", "old.txt", "--json");
    assertThat(outcome.err())
        .contains("lacks 1 of the start set's names", "repaired, as it leaves 2 undominated");
    assertThat(outcome.field("size")).isEqualTo("2");
  }
}
