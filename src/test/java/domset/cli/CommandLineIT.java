package domset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import domset.generate.Generators;
import domset.graph.Graph;
import domset.io.PaceWriter;
import domset.testing.Jar;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit codes, signals and output of the packaged jar. */
@Timeout(120)
class CommandLineIT {
  @TempDir Path folder;

  private String write(String name, Graph graph) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      PaceWriter.write(graph, name, out);
    }
    return name;
  }

  private String hard() throws IOException {
    return write("hard.gr", Generators.gnm(900, 6000, 1));
  }

  @Test
  void printsOnlyTheSetOnStandardOutputInUtf8() throws Exception {
    Jar jar = Jar.start(folder);
    jar.process.getOutputStream().write("a Zoë\nb Zoë\nc Zoë\n".getBytes(StandardCharsets.UTF_8));
    Jar.Outcome outcome = jar.finish();
    assertThat(outcome.out()).isEqualTo("1\nZoë\n");
    assertThat(outcome.err()).contains("optimal: size 1");
    assertThat(outcome.exit()).isZero();
  }

  @Test
  void racesToAProofQuietly() throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder,
            "--json",
            "--quiet",
            "--require-optimal",
            Path.of("instances/dense.txt").toAbsolutePath().toString());
    assertThat(List.of(outcome.field("status"), outcome.field("stopped_by")))
        .containsExactly("optimal", "proof");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.exit()).isZero();
  }

  @Test
  void theTimeLimitPrintsTheSetAndRequireOptimalExitsThree() throws Exception {
    Jar.Outcome outcome =
        Jar.run(folder, "--json", "--time-limit", "1200ms", "--require-optimal", hard());
    assertThat(List.of(outcome.field("status"), outcome.field("stopped_by")))
        .containsExactly("feasible", "time-limit");
    assertThat(outcome.exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"TERM,0,ilp: component", "INT,130,ilp: component", "TERM,0,presolve took"})
  void aSignalPrintsTheBestSet(String signal, int exit, String moment) throws Exception {
    // CP-SAT has its first bound for this one early, and no proof.
    String graph = write("sparse.gr", Generators.gnm(600, 1800, 1));
    Jar jar =
        Jar.start(
                folder,
                "--json",
                "--verbose",
                "--no-presolve",
                "--workers",
                "ilp",
                "--time-limit",
                "60",
                graph)
            .awaitLog(moment);
    jar.signal(signal);
    Jar.Outcome outcome = jar.finish();
    assertThat(outcome.field("stopped_by")).isEqualTo("signal");
    assertThat(outcome.exit()).isEqualTo(exit);
  }

  @Test
  void theOutputFileSurvivesAKill() throws Exception {
    Jar jar =
        Jar.start(folder, "--output", "set.txt", "--verbose", "--time-limit", "20", hard())
            .awaitLog(": component");
    jar.process.destroyForcibly().waitFor();
    List<String> lines = Files.readAllLines(folder.resolve("set.txt"));
    assertThat(lines).hasSize(Integer.parseInt(lines.get(0)) + 1);
  }

  @Test
  void racesOnWhenOrToolsCannotLoad() throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder,
            "-Djava.io.tmpdir=" + folder.resolve("none"),
            "--json",
            "--threads",
            "4",
            "--no-presolve",
            "--workers",
            "ilp,msc",
            write("grid.gr", Generators.grid(8, 9)));
    assertThat(outcome.err())
        .contains("ilp is dropped: OR-Tools cannot load", "-Djava.io.tmpdir")
        .doesNotContain("Exception");
    assertThat(outcome.field("status")).isEqualTo("optimal");
  }

  @ParameterizedTest
  @CsvSource({
    "missing.gr,missing.gr: no such file",
    "bad.gr,bad.gr:3:",
    "--bogus,--bogus",
    "--threads=0,portfolio.threads",
    "-Dportfolio.sead=1,portfolio.sead",
    "--output=none/x,cannot write",
    "--config=none.conf,none.conf"
  })
  void badUsageIsOneLineAndExitTwo(String word, String message) throws Exception {
    Files.writeString(folder.resolve("bad.gr"), "p ds 3 2\n1 2\n2 4\n");
    Jar.Outcome outcome = Jar.run(folder, word);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void laterSettingsWin() throws Exception {
    String graph = write("path.gr", Generators.grid(1, 4));
    Files.writeString(
        folder.resolve("application.conf"),
        "portfolio.workers = [dbs]\nakka.actor.provider = nonsense");
    Files.writeString(folder.resolve("mine.conf"), "portfolio.workers = [msc]");
    assertThat(Jar.run(folder, "--json", graph).field("name")).isEqualTo("dbs");
    assertThat(Jar.run(folder, "--json", "--config=mine.conf", graph).field("name"))
        .isEqualTo("msc");
    assertThat(
            Jar.run(folder, "--json", "--config=mine.conf", "-Dportfolio.workers=bds", graph)
                .field("name"))
        .isEqualTo("bds");
    assertThat(
            Jar.run(folder, "--json", "-Dportfolio.workers=bds", "--workers=ilp", graph)
                .field("name"))
        .isEqualTo("ilp");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"big.gr", "big.gr --output-format csv", "many.g6", "generate grid 300 300"})
  void aReaderThatHasHadEnoughIsNoError(String words) throws Exception {
    write("big.gr", Generators.gnm(50_000, 0, 1));
    Files.writeString(folder.resolve("many.g6"), "Fx??G\n".repeat(50_000));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process pipeline =
        new ProcessBuilder(
                "sh",
                "-c",
                "\"$0\" -jar \"$1\" " + words + " | head -1",
                java,
                Path.of("target/portfolio.jar").toAbsolutePath().toString())
            .directory(folder.toFile())
            .start();
    assertThat(new String(pipeline.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .doesNotContain("error", "pipe");
    assertThat(new String(pipeline.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1);
  }

  @Test
  void theLogIsSetUpBeforeASecondThreadCanUseIt() throws Exception {
    Jar.run(folder, "-Xlog:class+load:file=classes.txt:tid", "--time-limit", "2", hard());
    List<String> loads = Files.readAllLines(folder.resolve("classes.txt"));
    String thread =
        loads.stream()
            .filter(line -> line.contains(" org.slf4j.simple.SimpleLoggerFactory "))
            .findFirst()
            .orElseThrow()
            .split(" ", -1)[0];
    assertThat(
            loads.stream()
                .takeWhile(line -> !line.contains(" org.slf4j.simple.SimpleLoggerFactory "))
                .filter(line -> line.contains(" org.slf4j.")))
        .allMatch(line -> line.startsWith(thread));
  }

  @Test
  void aShortRaceLoadsNoMachineryThatItDoesNotNeed() throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder,
            "-Xlog:class+load:file=classes.txt",
            "-Dportfolio.race.actors-after=1h",
            "--json",
            "--threads=2",
            "--time-limit=60",
            write("dense.gr", Generators.gnm(100, 1500, 1)));
    assertThat(outcome.field("bound_by")).isEqualTo("bds");
    assertThat(Files.readString(folder.resolve("classes.txt")))
        .contains("domset.race.Coordinator")
        .doesNotContain(
            "java.lang.runtime.ObjectMethods",
            "akka.",
            "scala.",
            "com.typesafe.",
            "com.google.ortools.",
            "com.fasterxml.",
            "org.apache.");
  }
}
