package domset.io.text;

import domset.util.Cores;
import domset.util.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads text line by line, straight from a byte buffer. Lines end in LF, CRLF or CR. Each is handed
 * on as clean UTF-8: one that is not is taken for a Windows code page, byte-order marks go,
 * no-break spaces become plain ones, and letters are composed with their accents.
 */
public final class Lines {
  private static final int LONGEST_LINE =
      (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);

  // A small file is done before a second way of reading it has loaded.
  private static final int LINES_BEFORE_SKIMMING = 20_000;
  private static final int PIECE_BYTES = 1 << 18;
  private static final int PIECES_PER_CORE = 4;
  private static final int MOST_QUOTED = 30;

  /** The present line is {@code bytes[start .. end - 1]}. */
  public byte[] bytes = new byte[0];

  public int start;
  public int end;

  private final InputStream in;
  private final String file;
  private Charset codePage = Charset.forName("windows-1252");
  private @Nullable Workbook workbook;
  private long firstGuessedLine;
  private byte[] buffer = new byte[1 << 16];
  private int filled;
  private int next;
  private long number;
  private boolean drained;
  private long skimFrom = LINES_BEFORE_SKIMMING;

  public Lines(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next line, blank or not, and says whether there is one. */
  public boolean next() throws IOException {
    int scan = next;
    int bits = 0;
    while (true) {
      byte[] data = buffer;
      for (;
          scan < filled
              && (data[scan] > '\r'
                  || (data[scan] != '\n' && data[scan] != '\r' && data[scan] != 0));
          scan++) {
        bits |= data[scan];
      }
      // One byte past a CR must be in sight, as it may be the LF of the same line end.
      if (scan + 1 < filled || drained) {
        break;
      }
      scan -= refill();
    }
    if (next >= filled) {
      start = end;
      return false;
    }
    number++;
    if (scan < filled && buffer[scan] == 0) {
      throw error("this is not text: it holds a zero byte");
    }
    bytes = buffer;
    start = next;
    // Old DOS tools end a file with Ctrl-Z.
    end = scan > next && buffer[scan - 1] == 0x1A ? scan - 1 : scan;
    next = scan + (scan + 1 < filled && buffer[scan] == '\r' && buffer[scan + 1] == '\n' ? 2 : 1);
    if (bits < 0) {
      bytes = clean(decode()).getBytes(StandardCharsets.UTF_8);
      start = 0;
      end = bytes.length;
    }
    return true;
  }

  /**
   * Passes over the lines ahead for as long as they are of this shape, and hands them to the sink.
   * It may leave any of them to {@link #next}, and is cheap enough to be called before each.
   */
  public void skim(NumberRows.Shape shape, Cores cores, NumberRows.Sink sink) throws IOException {
    if (number < skimFrom) {
      return;
    }
    int wanted =
        Math.min(LONGEST_LINE, Math.min(cores.count(), 16) * PIECES_PER_CORE * PIECE_BYTES);
    buffer = buffer.length < wanted ? Arrays.copyOf(buffer, wanted) : buffer;
    long began = number;
    while (skimBuffer(shape, cores, sink) && !drained) {
      refill();
    }
    // The less this gained, the longer until it is tried again.
    skimFrom =
        number + (number - began > LINES_BEFORE_SKIMMING ? LINES_BEFORE_SKIMMING : number / 2);
  }

  /**
   * Says whether all whole lines in the buffer were of the shape, and there is room to read more.
   */
  private boolean skimBuffer(NumberRows.Shape shape, Cores cores, NumberRows.Sink sink)
      throws InputException {
    IntList cuts = new IntList();
    cuts.add(next);
    for (int at = next; at < filled; ) {
      int cut = Math.min(filled, at + PIECE_BYTES);
      while (cut > at && buffer[cut - 1] != '\n') {
        cut--;
      }
      if (cut == at) {
        break;
      }
      cuts.add(cut);
      at = cut;
    }
    @Nullable NumberRows[] pieces = new NumberRows[cuts.size() - 1];
    cores.forEach(
        pieces.length,
        i -> pieces[i] = NumberRows.parse(buffer, cuts.get(i), cuts.get(i + 1), shape));
    for (int i = 0; i < pieces.length; i++) {
      NumberRows rows = pieces[i];
      if (rows == null) {
        return false;
      }
      long firstLine = number + 1;
      number += rows.ends.size();
      next = cuts.get(i + 1);
      sink.accept(rows, firstLine);
    }
    return filled - next < PIECE_BYTES && filled - next < buffer.length;
  }

  private String decode() {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, end - start))
          .toString();
    } catch (CharacterCodingException e) {
      firstGuessedLine = firstGuessedLine == 0 ? number : firstGuessedLine;
      return new String(bytes, start, end - start, codePage);
    }
  }

  private static String clean(String text) {
    return Names.composed(text.replace("\uFEFF", "").replace("\u200B", "").replace('\u00A0', ' '));
  }

  /** Reads more, and returns by how much the unread bytes moved towards the front. */
  private int refill() throws IOException {
    int moved = next;
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    filled -= next;
    next = 0;
    if (filled == buffer.length) {
      if (filled >= LONGEST_LINE) {
        throw new InputException(
            file,
            number + 1,
            "the line is longer than the limit of "
                + (LONGEST_LINE >> 20)
                + " MB, a sixteenth of -Xmx and at most 256 MB");
      }
      buffer = Arrays.copyOf(buffer, Math.min(LONGEST_LINE, 2 * filled));
    }
    filled += in.readNBytes(buffer, filled, buffer.length - filled);
    drained = filled < buffer.length;
    return moved;
  }

  /** The first lines, about twice as many with each call. Only before the first line is read. */
  List<String> sample() throws IOException {
    if (!drained) {
      refill();
    }
    String text = new String(buffer, 0, filled, StandardCharsets.UTF_8);
    // In a code page, the no-break space is a lone byte.
    List<String> lines =
        clean(text.indexOf('\uFFFD') < 0 ? text : new String(buffer, 0, filled, codePage))
            .lines()
            .toList();
    return drained || lines.size() < 2 ? lines : lines.subList(0, lines.size() - 1);
  }

  /** Whether the last sample was the whole text. */
  boolean sampledAll() {
    return drained;
  }

  /** Names the encoding of lines that are not UTF-8, when the file itself says so. */
  public void declare(Charset charset) {
    codePage = charset;
    firstGuessedLine = -1;
  }

  /** Says that these are the rows of a workbook. */
  public Lines of(@Nullable Workbook book) {
    workbook = book;
    return this;
  }

  boolean isSheet() {
    return workbook != null;
  }

  /**
   * Refuses a formula with no stored value in the columns that are used, from a line on. It would
   * pass for a blank, which has a meaning of its own.
   */
  public void requireCalculated(IntPredicate used, long from) throws InputException {
    for (Map.Entry<Integer, Integer> cell :
        workbook == null
            ? Set.<Map.Entry<Integer, Integer>>of()
            : workbook.uncalculated().entrySet()) {
      if (used.test(cell.getKey()) && cell.getValue() >= from) {
        throw error(
            cell.getValue(),
            "the formula in column "
                + (cell.getKey() + 1)
                + " has no stored value; open the workbook in a spreadsheet and save it");
      }
    }
  }

  /** The first line whose code page was guessed, or at most zero. */
  public long firstGuessedLine() {
    return firstGuessedLine;
  }

  public String text() {
    return text(start, end);
  }

  public String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  public long number() {
    return number;
  }

  public InputException error(String cause) {
    return error(number, cause);
  }

  public InputException error(long line, String cause) {
    return new InputException(file, line, cause);
  }

  /** A piece of the file, short enough for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  /** Several such pieces. */
  public static String quote(Collection<String> texts) {
    return texts.isEmpty()
        ? "none"
        : texts.stream().limit(MOST_QUOTED).map(Lines::quote).collect(Collectors.joining(", "));
  }
}
