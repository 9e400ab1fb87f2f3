package domset.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a process, with a folder of its own for work and one for temporary files. */
public final class Jar {
  /** What a finished process left. */
  public record Outcome(int exit, String out, String err) {
    /** A top-level number or string of the JSON result. */
    public String field(String name) {
      Matcher matcher = Pattern.compile("\"" + name + "\":\"?([^,\"}]*)").matcher(out);
      assertThat(matcher.find()).as("%s in %s%s", name, out, err).isTrue();
      return matcher.group(1);
    }
  }

  /** A build that runs in the background ignores SIGINT, and its children would inherit that. */
  private static final List<String> RESTORE_CTRL_C = ifItWorks("env", "--default-signal=INT");

  public final Process process;
  private final Path out;
  private final Path err;
  private final Path temporary;

  private Jar(Path folder, String... words) throws IOException {
    out = Files.createTempFile(folder, "out", "");
    err = Files.createTempFile(folder, "err", "");
    temporary = Files.createTempDirectory(folder, "tmp");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // These runs are too short to gain from the second compiler, which takes a core.
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-Dsun.misc.unsafe.memory.access=allow"));
    Predicate<String> forJava = word -> word.startsWith("-D") || word.startsWith("-X");
    Arrays.stream(words).filter(forJava).forEach(command::add);
    Predicate<String> isJar = word -> word.endsWith(".jar");
    command.addAll(
        List.of(
            "-jar",
            Arrays.stream(words)
                .filter(isJar)
                .findAny()
                .orElse(Path.of("target", "portfolio.jar").toAbsolutePath().toString())));
    Arrays.stream(words).filter(forJava.or(isJar).negate()).forEach(command::add);
    command.addAll(0, RESTORE_CTRL_C);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process = builder.start();
  }

  private static List<String> ifItWorks(String... prefix) {
    try {
      List<String> probe = Stream.concat(Stream.of(prefix), Stream.of("true")).toList();
      return new ProcessBuilder(probe).start().waitFor() == 0 ? List.of(prefix) : List.of();
    } catch (IOException | InterruptedException e) {
      return List.of();
    }
  }

  /** Starts it. Words that begin with -D or -X go to the JVM, and a jar replaces the built one. */
  public static Jar start(Path folder, String... words) throws IOException {
    return new Jar(folder, words);
  }

  public static Outcome run(Path folder, String... words) throws IOException, InterruptedException {
    return start(folder, words).finish();
  }

  /** Waits until standard error holds this text. */
  public Jar awaitLog(String text) throws IOException, InterruptedException {
    for (boolean alive = true; !Files.readString(err).contains(text); Thread.sleep(20)) {
      assertThat(alive).as("waiting for '%s' in %s", text, Files.readString(err)).isTrue();
      alive = process.isAlive();
    }
    return this;
  }

  public void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  /** Closes standard input, waits for the end, and checks that no temporary file stays behind. */
  public Outcome finish() throws IOException, InterruptedException {
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(90, TimeUnit.SECONDS))
          .as("it ends: %s", Files.readString(err))
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(temporary).isEmptyDirectory();
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
