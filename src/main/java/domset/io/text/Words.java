package domset.io.text;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of a numeric format word by word, allocating nothing for a number. The commas,
 * semicolons and quotes that a spreadsheet adds count as blanks.
 */
public final class Words {
  /** What {@link #number()} returns for a word that is no whole number of up to 18 digits. */
  public static final long NO_NUMBER = -1;

  private final Lines lines;
  private int at;

  public Words(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the next line that has a word, and says whether there is one. */
  public boolean nextLine() throws IOException {
    while (lines.next()) {
      at = lines.start;
      if (hasWord()) {
        return true;
      }
    }
    at = lines.end;
    return false;
  }

  /** Skips blanks, and says whether the line has another word. */
  public boolean hasWord() {
    while (at < lines.end && isBlank(lines.bytes[at])) {
      at++;
    }
    return at < lines.end;
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\f') || b == ',' || b == ';' || b == '"';
  }

  /** The first byte of the next word in lower case, or zero at the end of the line. */
  public int peek() {
    int first = hasWord() ? lines.bytes[at] : 0;
    return first >= 'A' && first <= 'Z' ? first + 32 : first;
  }

  /** Reads the next word if it is a whole number, and otherwise leaves it. */
  public long number() {
    hasWord();
    byte[] bytes = lines.bytes;
    int end = lines.end;
    int i = at;
    long value = 0;
    for (; i < end && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
      value = 10 * value + (bytes[i] - '0');
    }
    if (i == at || i - at > 18 || (i < end && !isBlank(bytes[i]))) {
      return NO_NUMBER;
    }
    at = i;
    return value;
  }

  /** Reads a whole number within a range, or fails naming what it stands for. */
  public int number(String what, long least, long most) throws InputException {
    long value = number();
    if (value == NO_NUMBER) {
      throw lines.error(
          "expected "
              + what
              + ", found "
              + (hasWord() ? Lines.quote(word()) : "the end of the line"));
    }
    if (value < least || value > most) {
      throw lines.error(what + " must be from " + least + " to " + most + ", not " + value);
    }
    return (int) value;
  }

  /** Reads a vertex counted from 1, and returns it counted from 0. */
  public int vertex(int count) throws InputException {
    return number("a vertex", 1, count) - 1;
  }

  String word() {
    hasWord();
    int from = at;
    while (at < lines.end && !isBlank(lines.bytes[at])) {
      at++;
    }
    return lines.text(from, at);
  }

  public String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  /** Reads a real number, and says whether it is other than zero. */
  public boolean nonZero() throws InputException {
    long whole = number();
    if (whole != NO_NUMBER) {
      return whole != 0;
    }
    String word = word();
    if (!Numbers.isNumber(word)) {
      throw lines.error(
          "expected a number, found "
              + (word.isEmpty() ? "the end of the line" : Lines.quote(word)));
    }
    return !Numbers.isZero(word);
  }

  /**
   * Reads an edge's value, in which a comma between digits is the decimal mark; null if none is
   * left.
   */
  public @Nullable String value() {
    if (!hasWord()) {
      return null;
    }
    boolean listed = at > lines.start && lines.bytes[at - 1] == ',';
    String whole = word();
    boolean decimal =
        !listed
            && at + 1 < lines.end
            && lines.bytes[at] == ','
            && Character.isDigit(lines.bytes[at + 1]);
    return decimal ? whole + "," + word() : whole;
  }

  /** The rest of the line, as it stands. */
  public String rest() {
    return lines.text(at, lines.end);
  }
}
