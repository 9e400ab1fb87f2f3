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
  static final Attributes NONE = new Attributes(-1, false, Double.NaN, null, null, null);

  public static Attributes of(Graph graph) {
    return graph.attributes;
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

  /** Whether a vertex is one that can be chosen, and so has a cost. */
  public boolean isSite(int vertex) {
    return !hasSides() || vertex < sites;
  }
}
