package domset.cover;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;

/**
 * The vertex-cover part of an instance: two sets are adjacent when some element lies in just those
 * two, so that every cover holds one of them.
 */
public final class PairGraph {
  // A search keeps the graph as a bit matrix.
  private static final int MOST_DENSE_SETS = 2_000;
  // With fewer edges to a vertex, reductions still find much to do.
  private static final int DENSE_EDGES_PER_SET = 5;

  private PairGraph() {}

  public static Graph of(SetCover problem) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int e = 0; e < problem.elementCount(); e++) {
      if (problem.frequency(e) == 2) {
        int at = problem.elementStart()[e];
        edges.add(problem.elementSets()[at], problem.elementSets()[at + 1]);
      }
    }
    return edges.build(problem.setCount());
  }

  /**
   * Whether it is a small vertex-cover instance on which a clique-partition bound does the work.
   * That bound counts sets, so it needs equal costs.
   */
  public static boolean isDenseVertexCover(SetCover problem) {
    int sets = problem.setCount();
    return problem.isUnicost()
        && sets <= MOST_DENSE_SETS
        && problem.elementCount() >= Math.min(DENSE_EDGES_PER_SET, sets / 8) * sets
        && isVertexCover(problem);
  }

  private static boolean isVertexCover(SetCover problem) {
    for (int e = 0; e < problem.elementCount(); e++) {
      if (problem.frequency(e) != 2) {
        return false;
      }
    }
    return true;
  }
}
