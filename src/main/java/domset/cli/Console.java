package domset.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The process's streams, in UTF-8 whatever the locale. Only results go to standard output. */
final class Console {
  static final PrintStream ERR =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

  private Console() {}

  /** Unlike {@code System.out}, this throws when the disk is full or the pipe is closed. */
  static Writer out() {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
        1 << 16);
  }

  static void say(String line) {
    ERR.println(Text.printable(line));
  }
}
