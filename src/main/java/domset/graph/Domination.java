package domset.graph;

/** Checks a set against the graph itself, with no help from the set-cover model. Internal. */
public final class Domination {
  private Domination() {}

  /** The vertices that are neither chosen nor next to a chosen one. */
  public static int[] undominated(Graph graph, int[] chosen) {
    boolean[] reached = new boolean[graph.vertexCount()];
    for (int v : chosen) {
      reached[v] = true;
      for (int i = graph.degree(v) - 1; i >= 0; i--) {
        reached[graph.neighbor(v, i)] = true;
      }
    }
    IntList missed = new IntList();
    for (int v = 0; v < reached.length; v++) {
      if (!reached[v]) {
        missed.add(v);
      }
    }
    return missed.toArray();
  }
}
