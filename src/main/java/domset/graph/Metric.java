package domset.graph;

import static java.util.Objects.requireNonNull;

import domset.util.Cores;
import domset.util.IntList;
import domset.util.Marks;
import java.util.function.IntToDoubleFunction;

/**
 * The distances in a graph whose radius is sought: between its points, over its lengths, or else in
 * steps. They are never all listed. Two that differ only by their rounding count as one. Any thread
 * may use it. Internal.
 */
public abstract sealed class Metric permits PointMetric, PathMetric {
  static Metric of(Graph graph) {
    Attributes attributes = graph.attributes;
    Points points = attributes.points();
    return attributes.hasRadius() && attributes.lengths() == null
        ? new PointMetric(graph, requireNonNull(points))
        : new PathMetric(graph);
  }

  /** The question with a radius in the place of its centres. It may be infinite. */
  public abstract Question within(Question question, double radius);

  /** The least radius at which these sites meet every target's need, or infinity. */
  public abstract double radiusOf(Question question, int[] sites);

  /** The greatest radius that leaves out the pairs at this distance. */
  public abstract double below(double distance);

  /** A radius with the same pairs as this one, and the same for all such where that can be told. */
  public abstract double floor(double radius);

  /**
   * The least distance from an allowed site to one of these targets that lies beyond a radius; or
   * else the limit.
   */
  public abstract double next(Question question, int[] targets, double radius, double limit);

  /** The same vertices with other pairs, which are not listed. */
  static Question on(Question question, Unlisted.Source pairs, double radius) {
    Graph graph = question.graph();
    Graph unlisted =
        new Graph(
            graph.vertexCount(),
            new Unlisted(pairs, 0, Cores.ONE),
            graph::name,
            graph.isDirected());
    return question.withoutCentres(
        graph.attributes.withRadius(radius, graph.attributes.lengths()).on(unlisted));
  }

  /** The least distance to an allowed one of the outer sites that is not among the inner. */
  static double nearestBetween(
      Question question, IntList inner, IntList outer, Marks marks, IntToDoubleFunction distance) {
    marks.clear();
    for (int i = 0; i < inner.size(); i++) {
      marks.add(inner.get(i));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < outer.size(); i++) {
      int site = outer.get(i);
      if (!marks.contains(site) && question.allows(site)) {
        least = Math.min(least, distance.applyAsDouble(site));
      }
    }
    return least;
  }
}
