package domset.graph;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a set must achieve on a graph. Immutable, and internal: the bit sets are never written to.
 *
 * @param total a vertex does not dominate itself
 * @param global the set must do the same in the complement
 * @param distance how many steps a chosen vertex reaches
 * @param targets the vertices that need dominating, or null for all
 */
public record Demand(
    Graph graph,
    boolean total,
    boolean global,
    int distance,
    BitSet included,
    BitSet excluded,
    @Nullable BitSet targets) {
  /** About what a pair of a vertex and one that it reaches costs, in all copies of the model. */
  private static final int BYTES_PER_PAIR = 40;

  public static Demand plain(Graph graph) {
    return new Demand(graph, false, false, 1, new BitSet(), new BitSet(), null);
  }

  /** Whether this is plain domination, for which alone the classical bounds hold. */
  public boolean isPlain() {
    return !graph.isDirected()
        && !total
        && !global
        && distance == 1
        && included.isEmpty()
        && excluded.isEmpty()
        && targets == null;
  }

  public boolean needs(int vertex) {
    return targets == null || targets.get(vertex);
  }

  /** The graphs that the set must dominate: the graph itself, and its complement if global. */
  public List<Graph> layers() {
    return global ? List.of(graph, complement()) : List.of(graph);
  }

  private Graph complement() {
    int n = graph.vertexCount();
    requireRoom((double) n * n, "the complement of a graph of " + n + " vertices");
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < n; v++) {
      for (int u = 0, i = 0; u < (graph.isDirected() ? n : v); u++) {
        if (i < graph.degree(v) && graph.neighbor(v, i) == u) {
          i++;
        } else {
          edges.add(v, u);
        }
      }
    }
    return edges.build(n, graph::name, graph.isDirected());
  }

  /** Refuses a model of this many pairs before it fills the heap. */
  public static void requireRoom(double pairs, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (pairs > Math.min(1e9, (double) heap / BYTES_PER_PAIR)) {
      throw new IllegalArgumentException(
          what
              + " is too large a model: at least "
              + (long) pairs
              + " pairs of vertices, where "
              + (pairs > 1e9
                  ? "a billion is the limit"
                  : "-Xmx" + (heap >> 20) + "m has room for " + heap / BYTES_PER_PAIR));
    }
  }
}
