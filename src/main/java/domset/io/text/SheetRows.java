package domset.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cells of a worksheet, streamed as lines with a tab after each cell. */
final class SheetRows extends InputStream {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  // A spreadsheet stores 0.3 as 0.29999999999999999, and shows fifteen digits.
  private static final MathContext SHOWN = new MathContext(15);
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  /** For each column, the last line with a formula that has no stored value. */
  final Map<Integer, Integer> uncalculated = new TreeMap<>();

  private final XMLStreamReader xml;
  private final List<String> strings;
  private final Set<String> clockStyles;
  private final boolean neverCalculated;
  private final String file;
  private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
  private int number;

  SheetRows(
      XMLStreamReader xml,
      List<String> strings,
      Set<String> clockStyles,
      boolean neverCalculated,
      String file) {
    this.clockStyles = clockStyles;
    this.xml = xml;
    this.strings = strings;
    this.neverCalculated = neverCalculated;
    this.file = file;
  }

  @Override
  public int read() throws IOException {
    return fill() ? line.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return fill() ? line.read(bytes, offset, length) : -1;
  }

  /** Uses up rows until one has something in it. */
  boolean hasText() throws IOException {
    int next = read();
    while (next == '\t' || next == '\n') {
      next = read();
    }
    return next >= 0 || !uncalculated.isEmpty();
  }

  private boolean fill() throws InputException {
    try {
      while (line.available() == 0 && nextElement(xml)) {
        if (xml.getLocalName().equals("row")) {
          line = new ByteArrayInputStream(row().getBytes(StandardCharsets.UTF_8));
        }
      }
      return line.available() > 0;
    } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(file, Math.max(1, number), "the sheet is damaged: " + cause);
    }
  }

  private String row() throws XMLStreamException {
    String given = attribute(xml, "r");
    int skipped =
        given.isEmpty()
            ? 0
            : Math.max(0, Math.min(MOST_ROWS, Integer.parseInt(given) - number - 1));
    number += skipped + 1;
    StringBuilder text = new StringBuilder("\n".repeat(skipped));
    for (int column = 0; xml.nextTag() == XMLStreamConstants.START_ELEMENT; column++) {
      for (int at = columnOf(attribute(xml, "r")); column < at; column++) {
        text.append('\t');
      }
      String cell = cell(column).replaceAll("[\\x00\\t\\r\\n]+", " ").strip();
      text.append(cell.startsWith("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
          .append('\t');
    }
    return text.append('\n').toString();
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
      column =
          Math.min(
              MOST_COLUMNS, 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1);
    }
    return column - 1;
  }

  private String cell(int column) throws XMLStreamException {
    String type = attribute(xml, "t");
    boolean clock = clockStyles.contains(attribute(xml, "s"));
    String value = null;
    boolean formula = false;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "is" -> value = richText(xml);
        default -> {
          formula |= xml.getLocalName().equals("f");
          skip(xml);
        }
      }
    }
    // A program that cannot calculate stores nothing, or a zero and the wish to be recalculated.
    if (formula
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (neverCalculated && value.equals("0")))) {
      uncalculated.put(column, number);
      return "";
    }
    if (value == null || value.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
      case "", "n" -> clock ? time(Double.parseDouble(value)) : shown(value.strip());
      case "str" -> unescaped(value);
      default -> value;
    };
  }

  /** A time is stored in days, and must not pass for a number of minutes. */
  private static String time(double days) {
    long seconds = Math.round(days * 86_400);
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static String shown(String stored) {
    BigDecimal number = Numbers.isNumber(stored) ? new BigDecimal(Numeral.standard(stored)) : null;
    return number == null || Math.abs(number.scale()) >= 100
        ? stored
        : (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros().toPlainString();
  }

  /**
   * The text of the element that has just opened, without the readings that help to pronounce it.
   */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (xml.getLocalName()) {
        case "t" -> text.append(unescaped(xml.getElementText()));
        case "r" -> text.append(richText(xml));
        default -> skip(xml);
      }
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    }
  }

  /** Moves to the next element that opens, and says whether there is one. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** In any namespace; empty if there is none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
