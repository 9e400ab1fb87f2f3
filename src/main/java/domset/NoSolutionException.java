package domset;

import domset.solve.NoSet;
import java.util.OptionalDouble;

/** It is proven that the question has no answer, as when some vertex cannot be dominated at all. */
public final class NoSolutionException extends RuntimeException {
  private final int[] vertices;
  private final double leastRadius;

  NoSolutionException(NoSet cause) {
    super(cause.getMessage());
    vertices = cause.vertices;
    leastRadius = cause.leastRadius;
  }

  /** Returns one vertex that cannot be dominated, or -1 if the cause is another. */
  public int vertex() {
    return vertices.length == 0 ? -1 : vertices[0];
  }

  /** Returns all such vertices, ascending. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns, for sites and customers, the smallest radius that has a solution, if any has. */
  public OptionalDouble leastRadius() {
    return Double.isFinite(leastRadius) ? OptionalDouble.of(leastRadius) : OptionalDouble.empty();
  }
}
