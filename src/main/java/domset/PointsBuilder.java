package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Points;
import domset.graph.Reach;
import domset.util.Cores;
import domset.util.DoubleList;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the graph of points that lie within a radius of each other, numbered as they are added.
 */
public final class PointsBuilder {
  private final boolean onGlobe;
  private final List<String> names = new ArrayList<>();
  private final DoubleList xs = new DoubleList();
  private final DoubleList ys = new DoubleList();

  private PointsBuilder(boolean onGlobe) {
    this.onGlobe = onGlobe;
  }

  /** Starts with no points in the plane. */
  public static PointsBuilder inPlane() {
    return new PointsBuilder(false);
  }

  /** Starts with none on the globe: x is the longitude, y the latitude, and a radius in metres. */
  public static PointsBuilder onGlobe() {
    return new PointsBuilder(true);
  }

  /** Adds a point. */
  public PointsBuilder point(String name, double x, double y) {
    String fault = Points.fault(x, y, onGlobe);
    if (fault != null) {
      throw new IllegalArgumentException("point '" + name + "': " + fault);
    }
    names.add(requireNonNull(name));
    xs.add(x);
    ys.add(y);
    return this;
  }

  /** Returns the graph that joins the points at most this far apart. */
  public Graph buildWithin(double radius) {
    return build(Reach.within(radius).radius());
  }

  /** Returns the graph with no edges, whose distances serve {@link Problem#withCentres}. */
  public Graph buildWithDistances() {
    return build(Attributes.SOUGHT);
  }

  private Graph build(double radius) {
    return new Points(xs.toArray(), ys.toArray(), onGlobe)
        .within(
            radius,
            List.copyOf(names)::get,
            false,
            new Cores(Runtime.getRuntime().availableProcessors()));
  }
}
