package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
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

  /** The undirected graph with just the edges among these vertices. It lists no other pairs. */
  public static Graph onJust(Graph graph, int[] vertices) {
    BitSet inside = new BitSet();
    Arrays.stream(vertices).forEach(inside::set);
    Reaches reaches = Reaches.of(graph, 1);
    EdgeBuffer edges = new EdgeBuffer();
    for (int v : vertices) {
      IntList near = reaches.from(v);
      for (int i = 1; i < near.size(); i++) {
        if (inside.get(near.get(i))) {
          edges.add(v, near.get(i));
        }
      }
    }
    return edges.build(graph.vertexCount());
  }

  /** With every arc turned round. */
  static Graph reversed(Graph graph) {
    if (!graph.isDirected()) {
      return graph;
    }
    EdgeBuffer arcs = new EdgeBuffer();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        arcs.add(graph.neighbor(v, i), v);
      }
    }
    return arcs.build(graph.vertexCount(), EdgeBuffer.NUMBERS, true);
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
