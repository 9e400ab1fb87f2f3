package domset.graph;

/** The amount of a vertex that cannot be held beside the others. */
public final class UnfitAmount extends IllegalArgumentException {
  public final int vertex;

  UnfitAmount(int vertex, String cause) {
    super(cause);
    this.vertex = vertex;
  }
}
