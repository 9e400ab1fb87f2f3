package domset.io.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: with a decimal point or comma, and an exponent after e or d. */
public final class Numbers {
  private static final Pattern GAP =
      Pattern.compile("(?i)|#?N/?A|<NA>|[-+]?nan|null|none|\\\\N|-{1,2}|–|\\+?inf(inity)?|\\+?∞");

  private Numbers() {}

  /** Whether it stands where a number is absent or infinite, as a blank or {@code NA} does. */
  public static boolean isGap(String text) {
    return GAP.matcher(text).matches();
  }

  public static boolean isInfinite(String text) {
    return text.matches("(?i)\\+?(inf(inity)?|∞)");
  }

  public static boolean isNumber(String text) {
    int from = afterSign(text, 0);
    int at = afterDigits(text, from);
    int digits = at - from;
    if (at < text.length() && (text.charAt(at) == '.' || text.charAt(at) == ',')) {
      from = at + 1;
      at = afterDigits(text, from);
      digits += at - from;
    }
    if (digits > 0 && at < text.length() && "eEdD".indexOf(text.charAt(at)) >= 0) {
      from = afterSign(text, at + 1);
      at = afterDigits(text, from);
      digits = at - from;
    }
    return digits > 0 && at == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Whether it is nothing but digits. */
  public static boolean isWhole(String text) {
    return !text.isEmpty() && afterDigits(text, 0) == text.length();
  }

  /** The value, or NaN if it is no number. */
  public static double valueOf(@Nullable String text) {
    return text != null && isNumber(text) ? Double.parseDouble(Numeral.standard(text)) : Double.NaN;
  }

  /** For a number, whether all digits before its exponent are zeros. */
  public static boolean isZero(String number) {
    for (int i = 0; i < number.length() && !Character.isLetter(number.charAt(i)); i++) {
      if (number.charAt(i) >= '1' && number.charAt(i) <= '9') {
        return false;
      }
    }
    return true;
  }
}
