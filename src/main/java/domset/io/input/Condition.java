package domset.io.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a pair must meet to count, such as {@code identity>=95}.
 *
 * @param column a column or an attribute
 */
public record Condition(String column, boolean atLeast, BigDecimal limit) {
  public static Condition of(String text) {
    Matcher parts = Pattern.compile("(?s)(.*\\S)\\s*([<>])=\\s*(\\S+)\\s*").matcher(text);
    try {
      if (parts.matches()) {
        return new Condition(
            parts.group(1).strip(),
            parts.group(2).equals(">"),
            new BigDecimal(parts.group(3).replace('−', '-')));
      }
    } catch (NumberFormatException e) {
      // Said below.
    }
    throw new IllegalArgumentException(
        "--where takes 'COLUMN>=N' or 'COLUMN<=N', in quotes, not '" + text + "'");
  }

  boolean holds(BigDecimal value) {
    return atLeast ? value.compareTo(limit) >= 0 : value.compareTo(limit) <= 0;
  }

  @Override
  public String toString() {
    return column + (atLeast ? ">=" : "<=") + limit;
  }
}
