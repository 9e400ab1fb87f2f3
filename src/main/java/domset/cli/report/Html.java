package domset.cli.report;

import domset.cli.terminal.Text;
import java.math.BigDecimal;
import java.util.Locale;

/** Text and numbers for HTML and SVG. */
final class Html {
  private Html() {}

  /** Keeps users' text from becoming markup, or reordering the text around it. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    Text.printable(text)
        .codePoints()
        .forEach(
            c -> {
              if ("<>&\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** An SVG element with no content, from alternating attribute names and values. */
  static String shape(String name, String style, Object... attributes) {
    return open(name, style, attributes) + "</" + name + ">";
  }

  static String open(String name, String style, Object... attributes) {
    StringBuilder tag =
        new StringBuilder("<" + name + (style.isEmpty() ? "" : " class=\"" + escape(style) + "\""));
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double real
              ? number(real, 1)
              : escape(String.valueOf(attributes[i + 1]));
      tag.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
    }
    return tag.append('>').toString();
  }

  static String dot(String style, double x, double y, double radius, String tooltip) {
    return open("circle", style, "cx", x, "cy", y, "r", radius)
        + "<title>"
        + escape(tooltip)
        + "</title></circle>\n";
  }

  static String label(String style, double x, double y, String text) {
    return open("text", style, "x", x, "y", y) + escape(text) + "</text>\n";
  }

  /** For a sentence: with commas between thousands. */
  static String grouped(BigDecimal value) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  static String grouped(long value) {
    return grouped(BigDecimal.valueOf(value));
  }

  /** An element whose content is this text. */
  static String text(String name, String style, Object text) {
    return open(name, style) + escape(String.valueOf(text)) + "</" + name + ">";
  }
}
