package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a graph from named vertices, numbered as they first appear. Loops and repeats are dropped.
 */
public final class GraphBuilder {
  private final boolean directed;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final EdgeBuffer edges = new EdgeBuffer();

  private GraphBuilder(boolean directed) {
    this.directed = directed;
  }

  /** Starts an undirected graph. */
  public static GraphBuilder undirected() {
    return new GraphBuilder(false);
  }

  /** Starts a graph whose edges are arcs. */
  public static GraphBuilder directed() {
    return new GraphBuilder(true);
  }

  /** Returns the number of the vertex of this name, and adds it if it is new. */
  public int vertex(String name) {
    return numbers.computeIfAbsent(requireNonNull(name), fresh -> numbers.size());
  }

  /** Adds an edge, or an arc from the first to the second, and any end that is new. */
  public GraphBuilder edge(String from, String to) {
    edges.add(vertex(from), vertex(to));
    return this;
  }

  /** Returns the graph so far. */
  public Graph build() {
    return edges.build(numbers.size(), List.copyOf(numbers.keySet())::get, directed);
  }
}
