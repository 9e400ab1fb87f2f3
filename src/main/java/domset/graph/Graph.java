package domset.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable simple graph on the vertices {@code 0 .. vertexCount() - 1}, each with a name.
 * Neighbours are sorted and distinct, and no vertex is its own neighbour.
 *
 * <p>The pairs within a wide radius are listed when {@link #degree} or {@link #neighbor} is first
 * called, which throws an {@link IllegalArgumentException} if they do not fit in memory. A solve
 * does without them where it can.
 */
public final class Graph {
  private final int[] start;
  private final int[] neighbors;
  private final IntFunction<String> names;
  private final boolean directed;
  final Attributes attributes;

  /** Where the pairs come from instead, if there are many. */
  final @Nullable Unlisted unlisted;

  Graph(int vertices, Unlisted unlisted, IntFunction<String> names, boolean directed) {
    this.unlisted = unlisted;
    this.directed = directed;
    this.names = names;
    start = new int[vertices + 1];
    neighbors = new int[0];
    attributes = Attributes.NONE;
  }

  Graph(int[] start, int[] neighbors, IntFunction<String> names, boolean directed) {
    this.directed = directed;
    this.start = start;
    this.neighbors = neighbors;
    unlisted = null;
    this.names = names;
    attributes = Attributes.NONE;
  }

  Graph(Graph same, Attributes attributes) {
    start = same.start;
    neighbors = same.neighbors;
    unlisted = same.unlisted;
    names = same.names;
    directed = same.directed;
    this.attributes = attributes;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return start.length - 1;
  }

  /** Returns the number of distinct edges or arcs, loops left out; at most the greatest int. */
  public int edgeCount() {
    return unlisted != null
        ? (int) Math.min(Integer.MAX_VALUE, unlisted.pairs())
        : start[start.length - 1] / (directed ? 1 : 2);
  }

  /** Returns whether it has arcs; the neighbours of a vertex are then those that it points to. */
  public boolean isDirected() {
    return directed;
  }

  /** Returns the number of neighbours of a vertex. */
  public int degree(int vertex) {
    return unlisted != null ? unlisted.listed().degree(vertex) : start[vertex + 1] - start[vertex];
  }

  /** Returns a vertex's neighbour number {@code index}, from 0 to {@code degree(vertex) - 1}. */
  public int neighbor(int vertex, int index) {
    return unlisted != null
        ? unlisted.listed().neighbor(vertex, index)
        : neighbors[start[vertex] + index];
  }

  /** Where an arc stands among all, or a negative number. */
  int place(int from, int to) {
    return unlisted != null
        ? unlisted.listed().place(from, to)
        : Arrays.binarySearch(neighbors, start[from], start[from + 1], to);
  }

  /** Returns the name that the input gave a vertex, or its number counted from 1. */
  public String name(int vertex) {
    return names.apply(vertex);
  }
}
