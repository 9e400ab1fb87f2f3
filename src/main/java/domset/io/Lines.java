package domset.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads UTF-8 text line by line and word by word, straight from a byte buffer, so that numbers cost
 * no allocation. Lines end in LF, CRLF or CR.
 */
final class Lines {
  /** What {@link #number} returns for a word that is no whole number of up to 18 digits. */
  static final long NO_NUMBER = -1;

  private static final int LONGEST_LINE =
      (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final InputStream in;
  private final String file;
  private byte[] buffer = new byte[1 << 17];
  private int filled;

  private int at;
  private int end;
  private int next;
  private long line;
  private boolean drained;

  Lines(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next line, blank or not, and says whether there is one. */
  boolean next() throws IOException {
    int scan = next;
    while (true) {
      byte[] bytes = buffer;
      while (scan < filled && bytes[scan] != '\n' && bytes[scan] != '\r') {
        scan++;
      }
      // One byte past a CR must be in sight, as it may be the LF of the same line end.
      if (scan + 1 < filled || drained) {
        break;
      }
      scan -= refill();
    }
    if (next >= filled) {
      at = end;
      return false;
    }

    at = next;
    end = scan;
    next = scan + (scan + 1 < filled && buffer[scan] == '\r' && buffer[scan + 1] == '\n' ? 2 : 1);
    line++;
    return true;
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
            file, line + 1, "the line is longer than " + (LONGEST_LINE >> 20) + " MB");
      }
      buffer = Arrays.copyOf(buffer, Math.min(LONGEST_LINE, 2 * filled));
    }
    filled += in.readNBytes(buffer, filled, buffer.length - filled);
    drained = filled < buffer.length;
    return moved;
  }

  /** The start of the text, for telling its format. Only before the first line is read. */
  String sample() throws IOException {
    if (filled == 0 && !drained) {
      refill();
    }
    return new String(buffer, 0, filled, StandardCharsets.UTF_8);
  }

  /** Skips blanks, and says whether the line has another word. */
  boolean hasWord() {
    while (at < end && isBlank(buffer[at])) {
      at++;
    }
    return at < end;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t';
  }

  /** The first byte of the next word, or zero at the end of the line. */
  int peek() {
    return hasWord() ? buffer[at] : 0;
  }

  /** Reads the next word if it is a whole number, and otherwise leaves it. */
  long number() {
    hasWord();
    int i = at;
    long value = 0;
    for (; i < end && buffer[i] >= '0' && buffer[i] <= '9'; i++) {
      value = 10 * value + (buffer[i] - '0');
    }
    if (i == at || i - at > 18 || (i < end && !isBlank(buffer[i]))) {
      return NO_NUMBER;
    }
    at = i;
    return value;
  }

  /** Reads a whole number within a range, or fails naming what it stands for. */
  int number(String what, long least, long most) throws InputException {
    long value = number();
    if (value == NO_NUMBER) {
      throw error(
          "expected "
              + what
              + ", found "
              + (hasWord() ? "'" + word() + "'" : "the end of the line"));
    }
    if (value < least || value > most) {
      throw error(what + " must be from " + least + " to " + most + ", not " + value);
    }
    return (int) value;
  }

  String word() {
    hasWord();
    int from = at;
    while (at < end && !isBlank(buffer[at])) {
      at++;
    }
    return new String(buffer, from, at - from, StandardCharsets.UTF_8);
  }

  InputException error(String cause) {
    return new InputException(file, line, cause);
  }
}
