package domset.cli.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The process's streams, in UTF-8 whatever the locale. Only results go to standard output. On a
 * terminal, a panel can stand below the lines of standard error and is redrawn in place.
 */
public final class Console {
  private static final PrintStream RAW =
      new PrintStream(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8);
  private static final String ESCAPE = "\033[";
  private static int panelLines;

  /** For the log, so that its lines are made safe and go above the panel like any other. */
  public static final PrintStream LOG =
      new PrintStream(RAW, true, StandardCharsets.UTF_8) {
        @Override
        public void println(@Nullable String line) {
          say(String.valueOf(line));
        }
      };

  private Console() {}

  /** Unlike {@code System.out}, this throws when the disk is full or the pipe is closed. */
  static Writer out() {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
        1 << 16);
  }

  /**
   * Whether writing failed because the other end of a pipe has had enough, as {@code head} does.
   * That is no error to report.
   */
  public static boolean isReaderGone(IOException e) {
    // The message is in the language of the system, so that of a pipe broken on purpose is
    // compared.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), e.getMessage());
    }
  }

  public static synchronized void say(String line) {
    RAW.print(erasePanel() + Text.printable(line) + System.lineSeparator());
  }

  /** Replaces the panel; no lines remove it. */
  public static synchronized void panel(List<String> lines) {
    String erase = erasePanel();
    panelLines = lines.size();
    // With wrapping off, a narrow window cannot change the number of lines to erase.
    RAW.print(
        lines.isEmpty()
            ? erase
            : erase + ESCAPE + "?7l" + String.join("\n", lines) + "\n" + ESCAPE + "?7h");
  }

  /** Lets the panel stay, with later lines below it. */
  public static synchronized void keepPanel() {
    panelLines = 0;
  }

  private static String erasePanel() {
    String erase = panelLines == 0 ? "" : "\r" + ESCAPE + panelLines + "A" + ESCAPE + "J";
    panelLines = 0;
    return erase;
  }

  /**
   * Whether standard error (2) or input (0) is a terminal. Java asks only of input and output
   * together.
   */
  public static boolean isTerminal(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always give one, and are asked below.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  public static void warn(String warning) {
    say("warning: " + warning);
  }
}
