package domset;

import domset.graph.Graph;

/** The question has no answer, because some vertex cannot be dominated at all. */
public final class NoSolutionException extends RuntimeException {
  private final int vertex;

  NoSolutionException(Graph graph, int vertex) {
    super("no solution: nothing can dominate vertex '" + graph.name(vertex) + "'");
    this.vertex = vertex;
  }

  /** Returns one such vertex. */
  public int vertex() {
    return vertex;
  }
}
