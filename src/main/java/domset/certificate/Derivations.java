package domset.certificate;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * The derived lines of a certificate, which any thread may add to. The file must count them before
 * it lists them, so they wait in a spool on the disk, already as they will stand in it.
 */
final class Derivations implements AutoCloseable {
  /** What a line takes besides its terms, at most. */
  static final int LINE_BYTES = 100;

  private static final String CONTRADICTION = "G 1 0";
  private static final int BUFFER = 1 << 16;
  // Slow disks copy, and one core writes and packs, about so many bytes in a second.
  private static final double COPY_SPEED = 4e8;
  private static final double WRITING_SPEED = 1.5e8;
  private static final double PACKING_SPEED = 5e7;

  private final boolean gzip;
  private final long mostBytes;
  private final FileChannel spool;
  private final OutputStream out;
  private final List<Supplier<String>> deferred = new ArrayList<>();
  private final int first;
  private int next;
  private long bytes;
  private long reserved;

  /** The first gets this number. */
  Derivations(Path spoolFile, boolean gzip, int first, long mostBytes) throws IOException {
    this.gzip = gzip;
    this.mostBytes = mostBytes;
    this.first = first;
    next = first;
    spool =
        FileChannel.open(
            spoolFile,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = packing(Channels.newOutputStream(spool));
  }

  private OutputStream packing(OutputStream plain) throws IOException {
    return !gzip
        ? new BufferedOutputStream(plain, BUFFER)
        : new GZIPOutputStream(plain, BUFFER) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        };
  }

  static String assumption(char sense, long side, Terms variables) {
    return line(sense + " " + side + " " + variables, "asm");
  }

  static String line(String claim, String reason) {
    return "d " + claim + " { " + reason + " } -1\n";
  }

  int assume(char sense, long side, Terms variables) {
    return add(assumption(sense, side, variables));
  }

  /** That these variables add up to at least so much, as the sum of those lines says. */
  int combine(long side, Terms variables, Terms lines) {
    return add(line("G " + side + " " + variables, "lin " + lines));
  }

  /** That these lines cannot all hold. */
  int contradict(Terms lines) {
    return add(line(CONTRADICTION, "lin " + lines));
  }

  /** A contradiction, from one under each of two assumptions of which one must hold. */
  int unsplit(int one, int itsAssumption, int other, int othersAssumption) {
    return add(
        line(
            CONTRADICTION,
            "uns " + one + " " + itsAssumption + " " + other + " " + othersAssumption));
  }

  /**
   * That an objective is at least this bound, as the cutoff below it has led to a contradiction.
   */
  int conclude(long bound, Terms objective, int cutoff, int contradiction) {
    int above = assume('G', bound, objective);
    return add(
        line(
            "G " + bound + " " + objective,
            "uns " + contradiction + " " + cutoff + " " + above + " " + above));
  }

  /** Returns the number of a line that is worded only at the end. These come before all others. */
  synchronized int defer(Supplier<String> line) {
    if (bytes > 0) {
      throw new IllegalStateException("a line is deferred after others were written");
    }
    deferred.add(line);
    return next++;
  }

  /** Returns its number. */
  int add(String line) {
    byte[] text = line.getBytes(StandardCharsets.US_ASCII);
    synchronized (this) {
      try {
        out.write(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bytes += text.length;
      return next++;
    }
  }

  /** Sets room aside for lines that may have to come, and says whether there was any. */
  synchronized boolean reserve(long room) {
    boolean fits = bytes + reserved + room <= mostBytes;
    reserved += fits ? room : 0;
    return fits;
  }

  synchronized void release(long room) {
    reserved -= room;
  }

  /** About how long it takes to write so many more bytes, and then the file. */
  synchronized double secondsToEnd(long more) {
    return bytes / COPY_SPEED / (gzip ? 2 : 1) + more / (gzip ? PACKING_SPEED : WRITING_SPEED);
  }

  /** What stands before these lines. */
  interface Head {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes the whole certificate. A gzip file may have several members, so nothing is repacked. */
  synchronized void finish(Head head, Path file) throws IOException {
    try (Writer text =
        new BufferedWriter(
            new OutputStreamWriter(packing(Files.newOutputStream(file)), StandardCharsets.US_ASCII),
            BUFFER)) {
      head.writeTo(text);
      text.write("DER " + (next - first) + "\n");
      for (Supplier<String> line : deferred) {
        text.write(line.get());
      }
    }
    if (out instanceof GZIPOutputStream packed) {
      packed.finish();
    }
    out.flush();
    try (FileChannel whole = FileChannel.open(file, StandardOpenOption.APPEND)) {
      for (long at = 0; at < spool.size(); ) {
        at += spool.transferTo(at, spool.size() - at, whole);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      out.close();
    }
  }
}
