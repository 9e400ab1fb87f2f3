package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Reach;
import domset.graph.ValuedEdges;
import domset.util.Cores;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a graph from named vertices, numbered as they first appear. Loops and repeats are dropped.
 */
public final class GraphBuilder {
  private final boolean directed;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final EdgeBuffer edges = new EdgeBuffer();
  private final ValuedEdges valued = new ValuedEdges();
  private boolean someHaveNoValue;
  private boolean someAreNegative;

  private GraphBuilder(boolean directed) {
    this.directed = directed;
  }

  /** Starts an undirected graph. */
  public static GraphBuilder undirected() {
    return new GraphBuilder(false);
  }

  /** Starts a graph whose edges are arcs. */
  public static GraphBuilder directed() {
    return new GraphBuilder(true);
  }

  /** Returns the number of the vertex of this name, and adds it if it is new. */
  public int vertex(String name) {
    return numbers.computeIfAbsent(requireNonNull(name), fresh -> numbers.size());
  }

  /** Adds an edge, or an arc from the first to the second, and any end that is new. */
  public GraphBuilder edge(String from, String to) {
    edges.add(vertex(from), vertex(to));
    someHaveNoValue = true;
    return this;
  }

  /** The same, with a length for {@link #buildWithin} or a score for {@link #buildAtLeast}. */
  public GraphBuilder edge(String from, String to, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          "the edge from '" + from + "' to '" + to + "' has no value");
    }
    edges.add(vertex(from), vertex(to));
    valued.add(vertex(from), vertex(to), value);
    someAreNegative |= value < 0;
    return this;
  }

  /** Returns the graph so far. */
  public Graph build() {
    return edges.build(numbers.size(), List.copyOf(numbers.keySet())::get, directed);
  }

  /** Returns the graph that joins each vertex to all within this distance along shortest paths. */
  public Graph buildWithin(double radius) {
    return build(Reach.within(radius));
  }

  /** Returns the graph so far, whose shortest paths serve {@link Problem#withCentres}. */
  public Graph buildWithDistances() {
    return build(Reach.EDGES.withRadiusSought(true));
  }

  /** Returns the graph of all vertices, and the edges of at least this score. */
  public Graph buildAtLeast(double score) {
    return build(Reach.EDGES.withMinScore(score));
  }

  private Graph build(Reach reach) {
    if (someAreNegative && reach.hasRadius()) {
      throw new IllegalArgumentException("an edge has a negative length");
    }
    if (someHaveNoValue) {
      throw new IllegalArgumentException("an edge has no " + reach.valueWord());
    }
    return valued.build(
        numbers.size(), List.copyOf(numbers.keySet())::get, directed, reach, Cores.ONE);
  }
}
