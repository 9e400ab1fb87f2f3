package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Converts JGraphT graphs. Only this class needs {@code org.jgrapht:jgrapht-core}. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /**
   * Copies a graph, directions included. Vertex i is the i-th of {@code source.vertexSet()}, and is
   * named by its {@code toString()}.
   */
  public static <V, E> Graph from(org.jgrapht.Graph<V, E> source) {
    Map<V, Integer> numbers = new HashMap<>();
    source.vertexSet().forEach(vertex -> numbers.put(vertex, numbers.size()));
    EdgeBuffer edges = new EdgeBuffer();
    for (E edge : source.edgeSet()) {
      edges.add(
          requireNonNull(numbers.get(source.getEdgeSource(edge))),
          requireNonNull(numbers.get(source.getEdgeTarget(edge))));
    }
    List<String> names = source.vertexSet().stream().map(String::valueOf).toList();
    return edges.build(names.size(), names::get, source.getType().isDirected());
  }
}
