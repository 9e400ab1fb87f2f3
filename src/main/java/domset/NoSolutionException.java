package domset;

import domset.graph.Attributes;
import domset.graph.Demand;
import domset.graph.Graph;
import domset.graph.Lengths;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The question has no answer, because some vertex cannot be dominated at all. */
public final class NoSolutionException extends RuntimeException {
  private static final int MOST_NAMED = 50;

  private final int[] vertices;
  private final double leastRadius;

  NoSolutionException(Demand demand, int[] vertices) {
    this(demand.graph(), vertices, leastRadius(demand));
  }

  private NoSolutionException(Graph graph, int[] vertices, double leastRadius) {
    super("no solution: " + cause(graph, vertices, leastRadius));
    this.vertices = vertices;
    this.leastRadius = leastRadius;
  }

  private static double leastRadius(Demand demand) {
    Attributes attributes = Attributes.of(demand.graph());
    Lengths lengths = attributes.lengths();
    if (lengths == null || !attributes.hasSides() || demand.global()) {
      return Double.NaN;
    }
    int n = demand.graph().vertexCount();
    double[] distance =
        lengths.nearest(IntStream.range(0, n).filter(demand::allows).toArray()).distance();
    return IntStream.range(0, n)
        .filter(demand::needs)
        .mapToDouble(v -> distance[v])
        .max()
        .orElse(0);
  }

  private static String cause(Graph graph, int[] vertices, double leastRadius) {
    if (!Attributes.of(graph).hasSides()) {
      return "nothing can dominate vertex '"
          + graph.name(vertices[0])
          + "'"
          + (vertices.length > 1 ? ", nor " + (vertices.length - 1) + " more" : "");
    }
    if (Attributes.of(graph).isSetCover()) {
      return "no allowed set holds element " + graph.name(vertices[0]);
    }
    String cause =
        (vertices.length == 1 ? "1 customer is" : vertices.length + " customers are")
            + " out of reach: "
            + Arrays.stream(vertices)
                .limit(MOST_NAMED)
                .mapToObj(v -> "'" + graph.name(v) + "'")
                .collect(Collectors.joining(", "))
            + (vertices.length > MOST_NAMED ? " and more" : "");
    if (Double.isNaN(leastRadius)) {
      return cause;
    }
    return Double.isInfinite(leastRadius)
        ? cause + "; no radius works, as some have no distance to any allowed site"
        : cause
            + "; the smallest radius that works is "
            + BigDecimal.valueOf(leastRadius).stripTrailingZeros().toPlainString();
  }

  /** Returns one such vertex. */
  public int vertex() {
    return vertices[0];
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
