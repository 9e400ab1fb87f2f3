package domset.cli.terminal;

import domset.util.AtomicFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, or a file that is replaced in one step. */
public final class Destination {
  /** Something to write. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final @Nullable Path file;
  private final @Nullable AtomicFile atomic;

  private Destination(@Nullable Path file, @Nullable AtomicFile atomic) {
    this.file = file;
    this.atomic = atomic;
  }

  /** Fails now, and not after an hour of solving, if the file cannot be written. */
  public static Destination of(@Nullable Path named) {
    if (named == null || named.toString().equals("-")) {
      return new Destination(null, null);
    }
    try {
      // A device or a pipe must be written to, not replaced.
      boolean special =
          Files.exists(named) && !Files.isRegularFile(named) && !Files.isDirectory(named);
      return new Destination(named, special ? null : AtomicFile.of(named));
    } catch (IOException e) {
      throw new IllegalArgumentException(
          named + ": cannot write there: " + AtomicFile.reason(e), e);
    }
  }

  /** Whether writing again replaces what was written before. */
  public boolean replaceable() {
    return atomic != null;
  }

  public void write(Content content) throws IOException {
    if (file == null) {
      Writer out = Console.out();
      content.writeTo(out);
      out.flush();
      return;
    }
    if (atomic != null) {
      atomic.replace(draft -> write(draft, content));
    } else {
      write(file, content);
    }
  }

  private static void write(Path path, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(path)) {
      content.writeTo(out);
    }
  }

  /** Writes, and if the file has become unwritable, saves the content to standard output. */
  public boolean writeOrRescue(Content content) {
    try {
      write(content);
      return true;
    } catch (IOException e) {
      if (file == null && Console.isReaderGone(e)) {
        return false;
      }
      Console.say(
          "error: cannot write "
              + (file == null ? "the result" : file)
              + ": "
              + AtomicFile.reason(e));
      if (file != null) {
        of(null).writeOrRescue(content);
      }
      return false;
    }
  }
}
