package domset.graph;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a graph besides its edges. Internal.
 *
 * @param sites how many of the first vertices are sites, the rest being their customers; -1 where
 *     every vertex is both
 * @param isSetCover whether the sites were given as sets, and the customers as their elements
 * @param radius within which the edges join vertices, or NaN
 * @param lengths the edges as they were given, where a radius has replaced them
 * @param ids second names, for vertices that go by their labels
 */
public record Attributes(
    int sites,
    boolean isSetCover,
    double radius,
    @Nullable Points points,
    @Nullable Lengths lengths,
    @Nullable IntFunction<String> ids) {
  /** The radius of a graph that has distances, and just the edges that were given. */
  public static final double SOUGHT = Double.POSITIVE_INFINITY;

  static final Attributes NONE = new Attributes(-1, false, Double.NaN, null, null, null);

  public static Attributes of(Graph graph) {
    return graph.attributes;
  }

  /** Whether its pairs are left to {@link Reaches}. */
  public static boolean isUnlisted(Graph graph) {
    return graph.unlisted != null;
  }

  /**
   * The graph itself, if its pairs are listed. Otherwise the edges that were given, and no paths.
   */
  public static Graph drawable(Graph graph) {
    Lengths lengths = graph.attributes.lengths;
    if (graph.unlisted == null) {
      return graph;
    }
    return graph.attributes.on(
        lengths == null
            ? new EdgeBuffer().build(graph.vertexCount())
            : lengths.edgesWithin(graph.attributes.radius, EdgeBuffer.NUMBERS));
  }

  /** Its edges or arcs. Where they are not listed, counting them may take seconds. */
  public static long pairs(Graph graph) {
    return graph.unlisted != null ? graph.unlisted.pairs() : graph.edgeCount();
  }

  /** The same at once, and only roughly where they are not listed. */
  public static double roughPairs(Graph graph) {
    return graph.unlisted != null ? graph.unlisted.estimate : graph.edgeCount();
  }

  /** The same graph with these attributes. */
  public Graph on(Graph graph) {
    return new Graph(graph, this);
  }

  public Attributes withSites(int count) {
    return new Attributes(count, isSetCover, radius, points, lengths, ids);
  }

  public Attributes asSetCover() {
    return new Attributes(sites, true, radius, points, lengths, ids);
  }

  Attributes withRadius(double within, @Nullable Lengths given) {
    return new Attributes(sites, isSetCover, within, points, given, ids);
  }

  public Attributes withPoints(@Nullable Points places) {
    return new Attributes(sites, isSetCover, radius, places, lengths, ids);
  }

  public Attributes withIds(@Nullable IntFunction<String> names) {
    return new Attributes(sites, isSetCover, radius, points, lengths, names);
  }

  public boolean hasSides() {
    return sites >= 0;
  }

  public boolean hasRadius() {
    return !Double.isNaN(radius);
  }

  public boolean hasFixedRadius() {
    return radius < SOUGHT;
  }

  /** Whether a vertex is one that can be chosen, and so has a cost. */
  public boolean isSite(int vertex) {
    return !hasSides() || vertex < sites;
  }
}
