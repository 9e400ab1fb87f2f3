package domset.graph;

import domset.util.Cores;
import domset.util.IntList;
import java.util.function.IntFunction;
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

  /** The graph that joins the points within the radius of each other. */
  public Graph within(double radius, IntFunction<String> names, boolean directed, Cores cores) {
    double[] space = new double[3 * x.length];
    double largest = 0;
    for (int v = 0; v < x.length; v++) {
      embed(v, space, 3 * v);
      largest = Math.max(largest, onGlobe ? EARTH : Math.max(Math.abs(x[v]), Math.abs(y[v])));
    }
    // A chord grows with its arc, so straight lines through the globe decide the same pairs.
    double straight =
        onGlobe ? 2 * EARTH * Math.sin(Math.min(radius / EARTH, Math.PI) / 2) : radius;
    double limit = straight * Lengths.ROUNDING + 8 * Math.ulp(largest);
    PointTree tree = new PointTree(space);
    Pairs pairs = new Pairs(directed);
    cores.forRanges(
        x.length,
        1 << 14,
        (from, to) -> {
          IntList ends = new IntList();
          for (int place = from; place < to; place++) {
            tree.addPairs(place, limit, directed, ends);
            pairs.offer(ends);
          }
          pairs.take(ends);
        });
    return Attributes.NONE
        .withRadius(radius, null)
        .withPoints(this)
        .on(pairs.build(x.length, names, cores));
  }

  private void embed(int vertex, double[] into, int at) {
    if (onGlobe) {
      double latitude = Math.toRadians(y[vertex]);
      double longitude = Math.toRadians(x[vertex]);
      into[at] = EARTH * Math.cos(latitude) * Math.cos(longitude);
      into[at + 1] = EARTH * Math.cos(latitude) * Math.sin(longitude);
      into[at + 2] = EARTH * Math.sin(latitude);
    } else {
      into[at] = x[vertex];
      into[at + 1] = y[vertex];
    }
  }

  public double distance(int u, int v) {
    if (!onGlobe) {
      return Math.hypot(x[u] - x[v], y[u] - y[v]);
    }
    double north = Math.sin(Math.toRadians(y[u] - y[v]) / 2);
    double east = Math.sin(Math.toRadians(x[u] - x[v]) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(y[u])) * Math.cos(Math.toRadians(y[v])) * east * east;
    return 2 * EARTH * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
