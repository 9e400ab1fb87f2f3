package domset.cover;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;

/**
 * The vertex-cover part of an instance: two sets are adjacent when some element lies in just those
 * two, so that every cover holds one of them.
 */
public final class PairGraph {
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

  /** Whether every element lies in exactly two sets. */
  public static boolean isVertexCover(SetCover problem) {
    for (int e = 0; e < problem.elementCount(); e++) {
      if (problem.frequency(e) != 2) {
        return false;
      }
    }
    return true;
  }
}
