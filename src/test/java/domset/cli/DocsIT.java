package domset.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import domset.testing.Jar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands of the README and the docs work, and print what the pages show. */
@Timeout(120)
class DocsIT {
  // A command follows a dollar sign. The indented lines below it are its output.
  private static final Pattern COMMAND = Pattern.compile("(?m)^    \\$ (.*)\n((?:    [^$].*\n)*)");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = Path.of("target", "portfolio.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** With the packaged jar for the launcher, and no time limit above a second. */
  private Jar.Outcome shell(String script) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            "sh",
            "-c",
            script
                .replaceAll(
                    "\\./portfolio|java -jar (target/)?portfolio.jar",
                    "\"\\$JAVA\" -Dsun.misc.unsafe.memory.access=allow -jar \"\\$JAR\"")
                .replaceAll("--time-limit \\S+", "--time-limit 1"));
    builder.environment().putAll(Map.of("JAVA", JAVA, "JAR", JAR));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Jar.Outcome(process.waitFor(), printed, "");
  }

  private static String fenced(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Path.of(page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  @BeforeEach
  void copyTheInstances() throws IOException {
    Files.createDirectory(folder.resolve("instances"));
    try (Stream<Path> instances = Files.list(Path.of("instances"))) {
      for (Path instance : instances.toList()) {
        Files.copy(instance, folder.resolve(instance));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsCommandsRunAndItsLinksLeadSomewhere(Path page) throws Exception {
    String text = Files.readString(page);
    for (Matcher command = COMMAND.matcher(text); command.find(); ) {
      Jar.Outcome outcome = shell(command.group(1));
      String shown = command.group(2).replaceAll("(?m)^    ", "");
      assertThat(outcome.exit())
          .as("%s%n%s", command.group(1), outcome.out())
          .isIn(
              shown.contains("no solution")
                  ? List.of(4)
                  : command.group(1).contains("--require-optimal") ? List.of(0, 3) : List.of(0));
      assertThat(outcome.out()).as(command.group(1)).contains(shown);
    }
    for (Matcher link = Pattern.compile("]\\((?!http)([^)#]+)").matcher(text); link.find(); ) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void theFirstCommandPrintsWhatTheReadmeShows() throws Exception {
    assertThat(shell("./portfolio instances/petersen.txt").out())
        .startsWith(fenced("README.md", "").replaceFirst("[0-9.]+ s\n$", ""));
  }

  @Test
  void theBatchJobRequeuesItselfOnlyWithoutAProof() throws Exception {
    String job = "scontrol() { echo \"asked to $1\"; }\n" + fenced("docs/checkpoints.md", "sh");
    assertThat(shell("cp instances/network.txt graph.txt\n" + job).out())
        .contains("asked to requeue");
    Jar.Outcome proved = shell("rm graph.checkpoint; cp instances/petersen.txt graph.txt\n" + job);
    assertThat(proved.out()).doesNotContain("asked to");
    assertThat(proved.exit()).isZero();
  }

  @Test
  void theLibraryExampleRuns() throws Exception {
    Files.writeString(folder.resolve("Example.java"), fenced("docs/library.md", "java"));
    Jar.Outcome outcome = shell("\"$JAVA\" -cp \"$JAR\" Example.java");
    assertThat(outcome.out()).contains("proven: true", "[square, school]");
    assertThat(outcome.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "python, python3 -c 'import networkx', python3",
    "python, /usr/bin/python3 -c 'import networkx', /usr/bin/python3",
    "r, Rscript -e 'library(igraph); library(jsonlite)', Rscript"
  })
  void theFunctionsToPastePrintWhatTheyShow(String language, String probe, String interpreter)
      throws Exception {
    assumeTrue(shell(probe).exit() == 0, "the interpreter and its libraries are installed");
    String code = fenced("docs/python-and-r.md", language);
    Files.writeString(folder.resolve("example"), code);
    Files.copy(Path.of(JAR), folder.resolve("portfolio.jar"));
    Jar.Outcome outcome = shell("PATH=\"$(dirname \"$JAVA\"):$PATH\" " + interpreter + " example");
    assertThat(outcome.out()).contains(code.substring(code.lastIndexOf("# ") + 2).strip());
    assertThat(outcome.exit()).isZero();
  }
}
