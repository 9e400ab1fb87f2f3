package domset.graph;

import domset.util.IntList;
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

  public static boolean hasEdge(Graph graph, int from, int to) {
    return graph.place(from, to) >= 0;
  }

  /** The two ends of each edge of an undirected graph, the lower first. */
  public static IntList edges(Graph graph) {
    IntList ends = new IntList();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
        ends.add(graph.neighbor(v, i));
        ends.add(v);
      }
    }
    return ends;
  }
}
