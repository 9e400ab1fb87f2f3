package domset.graph;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the values of edges, or the places of points, decide who covers whom. Internal.
 *
 * @param radius NaN for none
 * @param inMetres whether the radius came with a unit, as it must on the globe and only there
 * @param minScore NaN for none
 * @param sides whether each edge leads from a site to a customer
 */
public record Reach(double radius, boolean inMetres, double minScore, boolean sides) {
  /** Every edge counts. */
  public static final Reach EDGES = new Reach(Double.NaN, false, Double.NaN, false);

  public Reach {
    if (radius < 0 || Double.isInfinite(radius)) {
      throw new IllegalArgumentException("the radius must be zero or more, not " + radius);
    }
    if (!Double.isNaN(radius) && !Double.isNaN(minScore)) {
      throw new IllegalArgumentException(
          "an edge's value is a length or a score, so --radius and --min-score do not combine");
    }
  }

  public static Reach within(double radius) {
    if (Double.isNaN(radius)) {
      throw new IllegalArgumentException("the radius is no number");
    }
    return new Reach(radius, false, Double.NaN, false);
  }

  /** Takes a number, or one with a unit as in {@code 2km}. */
  public Reach withRadius(String text) {
    Matcher parts =
        Pattern.compile("(?i)\\s*+(\\d*\\.?\\d+(?:e[-+]?\\d+)?)\\s*+(m|km|mi|ft|)\\s*+")
            .matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "the radius must be a number, zero or more, or on the globe a length such as 500m, 2km or 3mi, not '"
              + text
              + "'");
    }
    String unit = parts.group(2).toLowerCase(Locale.ROOT);
    double metres = Map.of("km", 1000.0, "mi", 1609.344, "ft", 0.3048).getOrDefault(unit, 1.0);
    return new Reach(Double.parseDouble(parts.group(1)) * metres, !unit.isEmpty(), minScore, sides);
  }

  public Reach withMinScore(double score) {
    if (!Double.isFinite(score)) {
      throw new IllegalArgumentException("the least score must be a number, not " + score);
    }
    return new Reach(radius, inMetres, score, sides);
  }

  public Reach withSides() {
    return new Reach(radius, inMetres, minScore, true);
  }

  public boolean hasRadius() {
    return !Double.isNaN(radius);
  }

  public boolean hasMinScore() {
    return !Double.isNaN(minScore);
  }

  public boolean needsValues() {
    return hasRadius() || hasMinScore();
  }

  /** What an edge's value is called in a message. */
  public String valueWord() {
    return hasRadius() ? "length" : "score";
  }
}
