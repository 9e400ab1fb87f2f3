package domset.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A decimal for each vertex, such as its cost, as a whole number of one unit. Internal.
 *
 * @param unit the greatest that divides them all, so that equal amounts are all one
 */
public record Amounts(long[] units, BigDecimal unit) {
  /** Sums of up to four totals must not overflow. */
  private static final long MOST_TOTAL = (1L << 61) - 1;

  private static final int MOST_DIGITS = 18;

  // Rounding that leaves a typical amount fewer digits would change the question.
  private static final int LEAST_DIGITS = 6;

  /**
   * The same amounts if they fit, and otherwise rounded to the finest decimal at which they do.
   *
   * @param warnings is told how far a total can then be off
   */
  public static BigDecimal[] round(BigDecimal[] values, String what, Consumer<String> warnings) {
    try {
      of(values, what);
      return values;
    } catch (UnfitAmount e) {
      double[] sizes =
          Arrays.stream(values)
              .mapToDouble(BigDecimal::doubleValue)
              .filter(size -> size > 0)
              .sorted()
              .toArray();
      if (sizes.length == 0 || Arrays.stream(values).anyMatch(value -> value.signum() < 0)) {
        throw e;
      }
      double scale =
          Math.min(
              2 * MOST_DIGITS, Math.floor(MOST_DIGITS - Math.log10(Arrays.stream(sizes).sum())));
      if (!(scale >= 0 && scale + Math.log10(sizes[(sizes.length - 1) / 2]) >= LEAST_DIGITS)) {
        throw e;
      }
      return round(values, (int) scale, what, warnings);
    }
  }

  private static BigDecimal[] round(
      BigDecimal[] values, int scale, String what, Consumer<String> warnings) {
    BigDecimal[] rounded = values.clone();
    BigDecimal half = BigDecimal.valueOf(5, scale + 1);
    long changed = 0;
    for (int v = 0; v < values.length; v++) {
      if (values[v].scale() > scale) {
        // An absurd exponent would take for ever to round.
        rounded[v] =
            values[v].compareTo(half) < 0
                ? BigDecimal.ZERO
                : values[v].setScale(scale, RoundingMode.HALF_EVEN);
        changed++;
      }
    }
    warnings.accept(
        "the "
            + what
            + "s have more digits than fit, and were rounded to "
            + scale
            + " decimals; no total is off by more than "
            + half.multiply(BigDecimal.valueOf(changed)).stripTrailingZeros().toPlainString());
    return rounded;
  }

  /** Scales them exactly. {@code what} names one in a message. */
  public static Amounts of(BigDecimal[] values, String what) {
    int scale = 0;
    int finest = 0;
    for (int v = 0; v < values.length; v++) {
      if (values[v].signum() < 0) {
        throw new UnfitAmount(v, "the " + what + " is negative: " + values[v]);
      }
      int own = values[v].scale() > scale ? values[v].stripTrailingZeros().scale() : 0;
      finest = own > scale ? v : finest;
      scale = Math.max(scale, own);
    }
    long[] units = new long[values.length];
    long divisor = 0;
    for (int v = 0; v < values.length; v++) {
      if (values[v].signum() > 0
          && (scale > 2 * MOST_DIGITS
              || (long) values[v].precision() - values[v].scale() + scale > MOST_DIGITS + 1
              || values[v].movePointRight(scale).toBigInteger().bitLength() >= Long.SIZE)) {
        throw tooLong(values, scale > MOST_DIGITS / 2 ? finest : v, what);
      }
      units[v] = values[v].signum() == 0 ? 0 : values[v].movePointRight(scale).longValueExact();
      divisor = gcd(units[v], divisor);
    }
    divisor = Math.max(1, divisor);
    long total = 0;
    for (int v = 0; v < units.length; v++) {
      units[v] /= divisor;
      if (units[v] > MOST_TOTAL - total) {
        throw tooLong(values, scale > MOST_DIGITS / 2 ? finest : v, what);
      }
      total += units[v];
    }
    return new Amounts(units, BigDecimal.valueOf(divisor, scale));
  }

  private static UnfitAmount tooLong(BigDecimal[] values, int vertex, String what) {
    return new UnfitAmount(
        vertex,
        "the "
            + what
            + " "
            + values[vertex]
            + " has more digits than fit: all together, to their finest decimal, may have "
            + MOST_DIGITS);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** So many units as a decimal, with no needless zeros. */
  public BigDecimal value(long count) {
    BigDecimal value = unit.multiply(BigDecimal.valueOf(count)).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  public long sum(int[] vertices) {
    return Arrays.stream(vertices).mapToLong(v -> units[v]).sum();
  }
}
