package domset.cover;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.Subgraphs;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The vertices of a network that matter when each reaches two steps or more. If all neighbours of
 * one lie around another, then that one reaches all that the first does, and is reached by all that
 * reach the first. So the first is needless as a set, unless it is cheaper, and the other as an
 * element. A shortest path need not pass the first either. That leaves little but hubs to choose
 * and to search through.
 */
final class Hubs {
  private static final long STEPS_PER_EDGE = 50;

  private Hubs() {}

  /**
   * Clears the needless of the allowed sets and needed elements, and returns the arcs into the
   * vertices that stay as sets. The graph must be undirected.
   */
  static Graph reduce(Question question, IntToLongFunction cost, BitSet sets, BitSet elements) {
    Graph graph = question.graph();
    BitSet passed = new BitSet();
    long[] budget = {STEPS_PER_EDGE * graph.edgeCount()};
    for (int v = 0; v < graph.vertexCount() && budget[0] > 0; v++) {
      int vertex = v;
      IntPredicate mayStandIn =
          other ->
              other != vertex
                  && sets.get(other)
                  && graph.degree(other) >= graph.degree(vertex)
                  && (!sets.get(vertex) || cost.applyAsLong(other) <= cost.applyAsLong(vertex));
      int hub = question.included().get(v) ? -1 : around(graph, v, mayStandIn, budget);
      if (hub >= 0) {
        passed.set(v);
        sets.clear(v);
        elements.set(hub, elements.get(hub) && !question.needs(v));
      }
    }
    EdgeBuffer arcs = new EdgeBuffer();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        if (!passed.get(graph.neighbor(v, i))) {
          arcs.add(v, graph.neighbor(v, i));
        }
      }
    }
    return arcs.build(graph.vertexCount(), EdgeBuffer.NUMBERS, true);
  }

  /** A fit vertex that is, or is next to, each neighbour of this one; or -1. */
  private static int around(Graph graph, int vertex, IntPredicate fit, long[] budget) {
    int near = -1;
    for (int i = 0; i < graph.degree(vertex); i++) {
      int next = graph.neighbor(vertex, i);
      near = near < 0 || graph.degree(next) < graph.degree(near) ? next : near;
    }
    for (int i = -1; near >= 0 && i < graph.degree(near); i++) {
      int other = i < 0 ? near : graph.neighbor(near, i);
      int linked = 0;
      boolean possible = fit.test(other);
      while (possible && linked < graph.degree(vertex)) {
        int next = graph.neighbor(vertex, linked++);
        possible = next == other || Subgraphs.hasEdge(graph, next, other);
      }
      budget[0] -= 1 + linked;
      if (possible) {
        return other;
      }
    }
    return -1;
  }
}
