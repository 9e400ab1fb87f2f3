package domset.graph;

import java.util.function.IntUnaryOperator;

/** Graphs made of parts of others. Internal. */
public final class Subgraphs {
  private Subgraphs() {}

  /** The undirected graph of some vertices under new numbers; all others have the number -1. */
  public static Graph induced(Graph graph, int count, int[] vertices, IntUnaryOperator number) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v : vertices) {
      for (int i = 0; i < graph.degree(v); i++) {
        if (number.applyAsInt(graph.neighbor(v, i)) >= 0) {
          edges.add(number.applyAsInt(v), number.applyAsInt(graph.neighbor(v, i)));
        }
      }
    }
    return edges.build(count);
  }
}
