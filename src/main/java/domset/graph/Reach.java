package domset.graph;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the values of edges, or the places of points, decide who covers whom. Internal.
 *
 * @param most the radius as it was written, or null
 * @param inMetres whether the radius came with a unit, as it must on the globe and only there
 * @param least the least score, or null
 * @param direct whether lengths count as they are listed, with no paths through others
 * @param sought whether distances are read with no radius, which is yet to be found
 */
public record Reach(
    @Nullable BigDecimal most,
    boolean inMetres,
    @Nullable BigDecimal least,
    Siting siting,
    boolean direct,
    boolean sought) {

  /** Every edge counts. */
  public static final Reach EDGES = new Reach(null, false, null, Siting.NONE, false, false);

  public Reach {
    if (most != null && (most.signum() < 0 || Double.isInfinite(most.doubleValue()))) {
      throw new IllegalArgumentException(
          "the radius must be zero or more, not " + most.doubleValue());
    }
    if (most != null && least != null) {
      throw new IllegalArgumentException(
          "an edge's value is a length or a score, so --radius and --min-score do not combine; --where tests a second column");
    }
  }

  public static Reach within(double radius) {
    if (!Double.isFinite(radius)) {
      throw new IllegalArgumentException(
          "the radius must be a number, zero or more, not " + radius);
    }
    return new Reach(BigDecimal.valueOf(radius), false, null, Siting.NONE, false, false);
  }

  /** Takes a number, or one with a unit as in {@code 2km}. */
  public Reach withRadius(String text) {
    Matcher parts =
        Pattern.compile("(?i)\\s*+(\\d*\\.?\\d+(?:e[-+]?\\d{1,4})?)\\s*+(m|km|mi|ft|)\\s*+")
            .matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "the radius must be a number, zero or more, or on the globe a length such as 500m, 2km or 3mi, not '"
              + text
              + "'");
    }
    String unit = parts.group(2).toLowerCase(Locale.ROOT);
    String metres = Map.of("km", "1000", "mi", "1609.344", "ft", "0.3048").getOrDefault(unit, "1");
    return new Reach(
        new BigDecimal(parts.group(1)).multiply(new BigDecimal(metres)),
        !unit.isEmpty(),
        least,
        siting,
        direct,
        false);
  }

  public Reach withRadiusSought(boolean isSought) {
    return new Reach(
        most, inMetres, least, siting, direct, isSought && most == null && least == null);
  }

  public Reach withMinScore(double score) {
    if (!Double.isFinite(score)) {
      throw new IllegalArgumentException("the least score must be a number, not " + score);
    }
    return withMinScore(BigDecimal.valueOf(score));
  }

  public Reach withMinScore(BigDecimal score) {
    return new Reach(most, inMetres, score, siting, direct, false);
  }

  public Reach withSides() {
    return inTwoFiles() ? this : new Reach(most, inMetres, least, Siting.BY_PAIRS, direct, sought);
  }

  public Reach withTwoFiles() {
    return new Reach(most, inMetres, least, Siting.BY_FILES, direct, sought);
  }

  public Reach withDirect() {
    return new Reach(most, inMetres, least, siting, true, sought);
  }

  /** NaN for none. */
  public double radius() {
    return sought ? Attributes.SOUGHT : most == null ? Double.NaN : most.doubleValue();
  }

  /** NaN for none. */
  public double minScore() {
    return least == null ? Double.NaN : least.doubleValue();
  }

  /** The double of a number. A whole one too long for that still stays on its side of the limit. */
  public double comparable(String number) {
    double value = Double.parseDouble(number);
    BigDecimal limit = most != null ? most : least;
    if (Math.abs(value) < Lengths.EXACT || limit == null || value != limit.doubleValue()) {
      return value;
    }
    int side = new BigDecimal(number).compareTo(limit);
    return side == 0 ? value : Math.nextAfter(value, side * Double.POSITIVE_INFINITY);
  }

  public boolean sides() {
    return siting != Siting.NONE;
  }

  public boolean inTwoFiles() {
    return siting == Siting.BY_FILES;
  }

  public boolean hasRadius() {
    return most != null || sought;
  }

  public boolean hasMinScore() {
    return least != null;
  }

  public boolean needsValues() {
    return hasRadius() || hasMinScore();
  }

  /** What an edge's value is called in a message. */
  public String valueWord() {
    return hasRadius() ? "length" : "score";
  }
}
