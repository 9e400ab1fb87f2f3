package domset.graph;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a graph besides its edges. Internal.
 *
 * @param sites how many of the first vertices are sites, the rest being their customers; -1 where
 *     every vertex is both
 * @param radius within which the edges join vertices, or NaN
 * @param lengths the edges as they were given, where a radius has replaced them
 * @param ids second names, for vertices that go by their labels
 */
public record Attributes(
    int sites,
    double radius,
    @Nullable Points points,
    @Nullable Lengths lengths,
    @Nullable IntFunction<String> ids) {
  static final Attributes NONE = new Attributes(-1, Double.NaN, null, null, null);

  public static Attributes of(Graph graph) {
    return graph.attributes;
  }

  /** The same graph with these attributes. */
  public Graph on(Graph graph) {
    return new Graph(graph, this);
  }

  public Attributes withSites(int count) {
    return new Attributes(count, radius, points, lengths, ids);
  }

  Attributes withRadius(double within, @Nullable Lengths given) {
    return new Attributes(sites, within, points, given, ids);
  }

  public Attributes withPoints(@Nullable Points places) {
    return new Attributes(sites, radius, places, lengths, ids);
  }

  public Attributes withIds(@Nullable IntFunction<String> names) {
    return new Attributes(sites, radius, points, lengths, names);
  }

  public boolean hasSides() {
    return sites >= 0;
  }

  public boolean hasRadius() {
    return !Double.isNaN(radius);
  }
}
