package domset.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a spreadsheet shows it: perhaps with a currency sign, a typographic minus, and marks
 * between thousands.
 *
 * @param text with no marks left but one point or comma
 * @param mark the decimal mark that it shows its column to have, or zero
 * @param grouped whether it surely had marks between thousands
 * @param currency its sign, or empty
 */
public record Numeral(String text, char mark, boolean grouped, String currency) {
  private static final String MINUSES = "[−–‐‑‒－]";
  private static final Pattern SHOWN =
      Pattern.compile("([-+]?) ?(\\p{Sc}?) ?([-+]?)(\\d.*?|[.,]\\d.*?)[ \u202F]?(\\p{Sc}?)");
  // Groups of two are Indian. Four groups between points, and nothing else, are an address.
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?!(?:\\d+\\.){3}\\d+$)[1-9]\\d{0,2}(?:(?:,\\d\\d){1,6}(?=,))?([,. '’\u202F\u2009])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)([.,])\\d+)?");

  /** Null if it is no number. */
  public static @Nullable Numeral of(String text) {
    if (Numbers.isNumber(text)) {
      return plain(text, "");
    }
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return null;
    }
    Matcher shown = SHOWN.matcher(text.replaceAll(MINUSES, "-"));
    if (!shown.matches() || (shown.group(1) + shown.group(3)).length() > 1) {
      return null;
    }
    String sign = shown.group(1) + shown.group(3);
    String currency = shown.group(2) + shown.group(5);
    if (Numbers.isNumber(shown.group(4))) {
      return plain(sign + shown.group(4), currency);
    }
    Matcher grouped = GROUPED.matcher(shown.group(4));
    if (!grouped.matches()) {
      return null;
    }
    String between = grouped.group(1);
    char mark =
        grouped.group(2) != null
            ? grouped.group(2).charAt(0)
            : between.equals(",") ? '.' : between.equals(".") ? ',' : 0;
    return new Numeral(sign + shown.group(4).replace(between, ""), mark, true, currency);
  }

  private static Numeral plain(String text, String currency) {
    int at = Math.max(text.indexOf('.'), text.indexOf(','));
    int from = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    boolean either =
        at > from
            && at <= from + 3
            && text.charAt(from) != '0'
            && text.length() == at + 4
            && Numbers.isWhole(text.substring(at + 1));
    // No dollars or pounds are written with a decimal comma and three digits after it.
    if (either && text.charAt(at) == ',' && currency.matches("[$£¥₹]")) {
      return new Numeral(text.replace(",", ""), '.', true, currency);
    }
    return new Numeral(text, at < 0 || either ? 0 : text.charAt(at), false, currency);
  }

  /** The point or comma that may mark decimals or thousands, as in 1,200; or zero. */
  char doubtfulMark() {
    return mark != 0 ? 0 : text.indexOf('.') >= 0 ? '.' : text.indexOf(',') >= 0 ? ',' : 0;
  }

  /** A number with at most a decimal mark, as Java's parsers take it. */
  public static String standard(String number) {
    return number.replace(',', '.').replace('d', 'e').replace('D', 'e');
  }
}
