package domset.graph;

import domset.util.IntList;
import domset.util.LongHeap;
import java.util.Arrays;

/** Shortest paths by Dijkstra's method, found again and again in the same space. */
final class Paths {
  /** As of the last search: for each vertex how far the nearest source is, and which, or -1. */
  final double[] distance;

  final int[] source;
  private final Lengths edges;

  private final IntList reached = new IntList();
  private final LongHeap heap = new LongHeap(64);

  Paths(Lengths edges) {
    this.edges = edges;
    distance = new double[edges.n];
    source = new int[edges.n];

    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(source, -1);
  }

  /**
   * The vertices within a limit of any of these, which come first. Valid until the next search.
   * Only without a finite limit are the distances as given.
   */
  IntList within(double limit, int... sources) {
    while (!reached.isEmpty()) {
      int v = reached.pop();
      distance[v] = Double.POSITIVE_INFINITY;
      source[v] = -1;
    }
    heap.clear();
    for (int v : sources) {
      reach(v, 0, v);
    }
    while (!heap.isEmpty()) {
      long entry = heap.pop();
      int v = (int) entry;
      if (entry == key(v) && (!edges.direct || source[v] == v)) {
        leave(v, limit);
      }
    }
    return reached;
  }

  private void reach(int vertex, double after, int from) {
    if (source[vertex] < 0) {
      reached.add(vertex);
    }
    distance[vertex] = after;
    source[vertex] = from;
    heap.push(key(vertex));
  }

  /** The order is only as fine as a float. A vertex that it takes too early comes up again. */
  private long key(int vertex) {
    return (long) Float.floatToIntBits((float) distance[vertex]) << 32 | vertex;
  }

  private void leave(int v, double limit) {
    int[] heads = edges.heads;
    double[] lengths = edges.lengths;
    for (int i = edges.start[v]; i < edges.start[v + 1]; i++) {
      double after = distance[v] + Lengths.forgiven(lengths[i], limit);
      if (after < distance[heads[i]]) {

        if (after >= Lengths.EXACT && distance[v] > 0 && limit < Double.MAX_VALUE) {
          requireClearOf(limit, after);
        }
        if (after <= limit) {
          reach(heads[i], after, source[v]);
        }
      }
    }
  }

  private void requireClearOf(double limit, double sum) {
    if (Math.abs(sum - limit) <= reached.size() * Math.ulp(limit)) {
      throw new IllegalArgumentException(
          "a path is about as long as the radius, and its length has too many digits to be compared exactly; use a larger unit");
    }
  }
}
