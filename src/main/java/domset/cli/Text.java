package domset.cli;

import java.util.Locale;

/** Keeps users' text from acting on a terminal or breaking a line. */
final class Text {
  private Text() {}

  /** Writes control characters and those that reorder a line as backslash escapes. */
  static String printable(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe = safe != null ? safe : new StringBuilder(text.substring(0, i));
        safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else if (safe != null) {
        safe.append(c);
      }
    }
    return safe == null ? text : safe.toString();
  }

  /** Two decimals, without the start-up cost of a formatter. */
  static String seconds(double seconds) {
    long hundredths = Math.round(seconds * 100);
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100 + " s";
  }
}
