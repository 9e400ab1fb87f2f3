package domset.graph;

import domset.util.Cores;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place for each vertex. Internal.
 *
 * @param onGlobe whether x is a longitude and y a latitude, and distances are metres along great
 *     circles
 */
public record Points(double[] x, double[] y, boolean onGlobe) {
  /** The mean radius, in metres. */
  public static final double EARTH = 6_371_008.8;

  // A distance that is computed in a few steps is off by fewer units of its last place.
  private static final int ULPS = 4;
  // Every decimal of so many digits has a double of its own.
  private static final int SURE_DIGITS = 15;
  // Squares of whole numbers below this add up exactly.
  private static final double EXACT_ROOT = 0x1p26;

  /** What is wrong with a place, or null. Longitudes may also run from 0 to 360. */
  public static @Nullable String fault(double x, double y, boolean onGlobe) {
    if (!(Math.abs(x) < 1e150 && Math.abs(y) < 1e150)) {
      return "a coordinate is too large, or no number";
    }
    if (onGlobe && Math.abs(y) > 90) {
      return "a latitude must be from -90 to 90, not " + y;
    }
    return onGlobe && (x < -180 || x > 360)
        ? "a longitude must be from -180 to 360, not " + x
        : null;
  }

  /** The graph of these points with no edges. */
  public Graph unlinked(IntFunction<String> names) {
    return Attributes.NONE.withPoints(this).on(new EdgeBuffer().build(x.length, names, false));
  }

  /**
   * The graph that joins the points within the radius of each other; none if it is {@link
   * Attributes#SOUGHT}.
   */
  public Graph within(double radius, IntFunction<String> names, boolean directed, Cores cores) {
    return Attributes.NONE
        .withRadius(radius, null)
        .withPoints(this)
        .on(pairs(-1, radius, names, directed, cores));
  }

  private Graph pairs(
      int sites, double radius, IntFunction<String> names, boolean directed, Cores cores) {
    return radius == Attributes.SOUGHT
        ? new EdgeBuffer().build(x.length, names, directed)
        : new PointPairs(this, sites, radius, names, directed).graph(cores);
  }

  /** The graph of these as sites, with an arc from each to the customers within the radius. */
  public Graph serving(Points customers, double radius, IntFunction<String> names, Cores cores) {
    Points all = new Points(joined(x, customers.x), joined(y, customers.y), onGlobe);
    return Attributes.NONE
        .withRadius(radius, null)
        .withPoints(all)
        .withSites(x.length)
        .on(all.pairs(x.length, radius, names, true, cores));
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  /** A point's coordinate in space, along one of three axes. */
  double inSpace(int vertex, int axis) {
    if (!onGlobe) {
      return axis == 0 ? x[vertex] : axis == 1 ? y[vertex] : 0;
    }
    double latitude = Math.toRadians(y[vertex]);
    double longitude = Math.toRadians(x[vertex]);
    return EARTH
        * (axis == 2
            ? Math.sin(latitude)
            : Math.cos(latitude) * (axis == 0 ? Math.cos(longitude) : Math.sin(longitude)));
  }

  /** The straight line through space for a distance. A chord grows with its arc. */
  double chord(double distance) {
    return onGlobe ? 2 * EARTH * Math.sin(Math.min(distance / EARTH, Math.PI) / 2) : distance;
  }

  /** Well above what rounding can do to a chord of this length from this point. */
  double slack(int vertex, double chord) {
    return 16
        * ULPS
        * Math.ulp(
            onGlobe ? EARTH : Math.max(chord, Math.max(Math.abs(x[vertex]), Math.abs(y[vertex]))));
  }

  public double distance(int u, int v) {
    if (!onGlobe) {
      return Math.hypot(x[u] - x[v], y[u] - y[v]);
    }
    // The haversine and its complement, each without cancellation, so that antipodes are as exact
    // as neighbours.
    double east = Math.toRadians(Math.IEEEremainder(x[u] - x[v], 360)) / 2;
    double width = Math.sqrt(cosine(y[u]) * cosine(y[v]));
    double sine = Math.hypot(Math.sin(Math.toRadians(y[u] - y[v]) / 2), width * Math.sin(east));
    double cosine = Math.hypot(Math.sin(Math.toRadians(y[u] + y[v]) / 2), width * Math.cos(east));
    return 2 * EARTH * Math.atan2(sine, cosine);
  }

  /** Exactly zero at the poles. */
  private static double cosine(double latitude) {
    return Math.sin(Math.toRadians(90 - Math.abs(latitude)));
  }

  /**
   * Whether two points are at most the radius apart. A coordinate with a fraction may have been
   * rounded, and that much is forgiven; whole numbers in the plane are compared exactly.
   */
  public boolean areWithin(int u, int v, double radius) {
    double errorX = error(x[u]) + error(x[v]);
    double errorY = error(y[u]) + error(y[v]);
    if (onGlobe) {
      return distance(u, v)
          <= radius + ULPS * Math.ulp(radius) + EARTH * Math.toRadians(errorX + errorY);
    }
    double dx = Math.abs(x[u] - x[v]);
    double dy = Math.abs(y[u] - y[v]);
    if (errorX + errorY + error(radius) > 0) {
      return Math.hypot(Math.max(0, dx - errorX), Math.max(0, dy - errorY))
          <= radius + (radius > 0 ? 2 * Math.ulp(radius) : 0);
    }
    if (Math.max(radius, Math.max(dx, dy)) < EXACT_ROOT) {
      return dx * dx + dy * dy <= radius * radius;
    }
    return square(x[u], x[v]).add(square(y[u], y[v])).compareTo(square(radius, 0)) <= 0;
  }

  /** The most that {@link #areWithin} forgives any two for their coordinates. */
  double mostForgiven() {
    double error =
        2
            * IntStream.range(0, x.length)
                .mapToDouble(v -> error(x[v]) + error(y[v]))
                .max()
                .orElse(0);
    return onGlobe ? EARTH * Math.toRadians(error) + ULPS * Math.ulp(EARTH) : error;
  }

  private static double error(double number) {
    return Lengths.roundings(number) * Math.ulp(number);
  }

  private static BigDecimal square(double from, double to) {
    return asWritten(from).subtract(asWritten(to)).pow(2);
  }

  /** The whole number that a double stands for: a short one such as 1e140, or else its own. */
  public static BigDecimal asWritten(double whole) {
    BigDecimal brief = new BigDecimal(whole, new MathContext(SURE_DIGITS));
    return brief.doubleValue() == whole ? brief : new BigDecimal(whole);
  }
}
