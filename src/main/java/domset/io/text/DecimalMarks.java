package domset.io.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Watches the numbers of one file, since 1,200 is a thousand times more in some than in others. */
public final class DecimalMarks {
  private final Lines lines;
  private boolean points;
  private boolean commas;
  private boolean sureCommas;
  private boolean sureWholes;
  private String doubtful = "";
  private long doubtfulLine;

  public DecimalMarks(Lines lines) {
    this.lines = lines;
  }

  /** Refuses what is no number, naming what it stands for. */
  public String check(@Nullable String text, String what, long line) throws InputException {
    if (text == null || text.isEmpty()) {
      throw lines.error(line, "the " + what + " is missing");
    }
    if (!Numbers.isNumber(text)) {
      throw lines.error(line, "expected a number for the " + what + ", found " + Lines.quote(text));
    }
    int comma = text.indexOf(',');
    boolean point = text.indexOf('.') >= 0;
    points |= point;
    commas |= comma >= 0;
    sureWholes |= comma < 0 && !point && text.length() > 1;
    if (comma >= 1 && comma <= 3 && text.length() == comma + 4 && text.charAt(0) > '0') {
      doubtfulLine = doubtful.isEmpty() ? line : doubtfulLine;
      doubtful = doubtful.isEmpty() ? text : doubtful;
    } else {
      sureCommas |= comma >= 0;
    }
    if (points && commas) {
      throw lines.error(
          line,
          "some numbers have a point and others a comma, as "
              + Lines.quote(text)
              + " shows; write them with one decimal mark, and none between thousands");
    }
    return text;
  }

  /** After the last number: refuses commas that probably mark thousands, or gives a warning. */
  public Optional<String> doubt() throws InputException {
    if (doubtful.isEmpty() || sureCommas) {
      return Optional.empty();
    }
    if (sureWholes) {
      throw lines.error(
          doubtfulLine,
          "the comma in "
              + Lines.quote(doubtful)
              + " may mark thousands or decimals; leave it out, or write a point");
    }
    return Optional.of(
        "the comma in "
            + Lines.quote(doubtful)
            + " on line "
            + doubtfulLine
            + " was taken for a decimal mark");
  }
}
