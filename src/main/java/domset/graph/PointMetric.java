package domset.graph;

import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.BitSet;

/** Straight lines in the plane, or great circles. */
final class PointMetric extends Metric {
  // Well above what a distance is off by, and what a radius forgives.
  private static final int SLACK_ULPS = 16;

  private final Points points;
  private final PointPairs pairs;

  /** The most that the coordinates' own rounding adds to a distance, with room to spare. */
  private final double blur;

  PointMetric(Graph graph, Points points) {
    this.points = points;
    pairs = new PointPairs(points, graph.attributes.sites(), 0, graph::name, graph.isDirected());
    blur = 2 * points.mostForgiven();
  }

  @Override
  public Question within(Question question, double radius) {
    // Whole numbers are compared exactly, and a distance may have been rounded down to one.
    return on(
        question,
        pairs.within(radius == 0 ? 0 : Math.min(Double.MAX_VALUE, Math.nextUp(radius))),
        radius);
  }

  @Override
  public double radiusOf(Question question, int[] sites) {
    BoxTree tree = new BoxTree(new PointTree(points, sites));
    BitSet isSite = new BitSet();
    Arrays.stream(sites).forEach(isSite::set);
    int rank = question.tuple();
    double radius = 0;
    for (int v = 0; v < points.x().length; v++) {
      if (!question.needs(v) || (rank == 1 && isSite.get(v))) {
        continue;
      }
      if (sites.length < rank) {
        return Double.POSITIVE_INFINITY;
      }
      // Few targets set a new record, and only those are measured.
      if (below(radius) < 0 || tree.collect(new Disk(points, v, below(radius)), 0, null) < rank) {
        radius = Math.max(radius, distance(tree, v, rank, radius));
      }
    }
    return radius;
  }

  /** From a target to the site of this rank among the nearest, which is about so far or farther. */
  private double distance(BoxTree sites, int target, int rank, double guess) {
    double reach = Math.max(guess, Double.MIN_NORMAL);
    while (sites.collect(new Disk(points, target, reach), 0, null) < rank) {
      reach *= 2;
    }
    IntList others = new IntList();
    int count = sites.collect(new Disk(points, target, reach + slack(reach)), 0, others);
    double[] distances = new double[count];
    Arrays.setAll(distances, i -> i < others.size() ? points.distance(others.get(i), target) : 0);
    Arrays.sort(distances);
    return distances[rank - 1];
  }

  private double slack(double distance) {
    return blur + SLACK_ULPS * Math.ulp(distance);
  }

  @Override
  public double below(double distance) {
    return Double.isInfinite(distance) ? Double.MAX_VALUE : distance - slack(distance);
  }

  @Override
  public double floor(double radius) {
    return radius;
  }

  @Override
  public double next(Question question, int[] targets, double radius, double limit) {
    Reaches inner = Reaches.of(within(question, radius).graph(), 1);
    Marks marks = new Marks(points.x().length);
    double least = limit;
    for (int target : targets) {
      IntList outer = pairs.within(least).reaches().to(target);
      least =
          Math.min(
              least,
              nearestBetween(
                  question, inner.to(target), outer, marks, site -> points.distance(site, target)));
    }
    return least;
  }
}
