package domset.graph;

import domset.util.LongHeap;
import java.util.Arrays;

/** For each vertex the distances from its k nearest sources, by one search that keeps k labels. */
final class NearestSources {
  private final int k;

  /** The labels of vertex v are those from k times v on. */
  private final double[] distance;

  private final int[] source;
  private final LongHeap heap = new LongHeap(64);

  NearestSources(Lengths edges, int[] sources, int k) {
    this.k = k;
    distance = new double[Math.multiplyExact(edges.n, k)];
    source = new int[distance.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(source, -1);
    for (int v : sources) {
      offer(v, v, 0);
    }
    for (int v : sources) {
      leave(edges, v, v, 0);
    }
    while (!heap.isEmpty() && !edges.direct) {
      long entry = heap.pop();
      int label = (int) entry;
      if (entry == key(label)) {
        leave(edges, label / k, source[label], distance[label]);
      }
    }
  }

  private void leave(Lengths edges, int vertex, int from, double after) {
    for (int i = edges.start[vertex]; i < edges.start[vertex + 1]; i++) {
      offer(edges.heads[i], from, after + edges.lengths[i]);
    }
  }

  /** It competes with the label of the same source, or else with the farthest. */
  private void offer(int vertex, int from, double after) {
    int rival = k * vertex;
    for (int label = rival + 1; label < k * (vertex + 1) && source[rival] != from; label++) {
      rival = source[label] == from || distance[label] > distance[rival] ? label : rival;
    }
    if (after < distance[rival]) {
      distance[rival] = after;
      source[rival] = from;
      heap.push(key(rival));
    }
  }

  /** The order is only as fine as a float. A label that it takes too early comes up again. */
  private long key(int label) {
    return (long) Float.floatToIntBits((float) distance[label]) << 32 | label;
  }

  /** Of its k nearest sources; infinity if fewer reach it. */
  double farthest(int vertex) {
    return Arrays.stream(distance, k * vertex, k * (vertex + 1)).max().orElseThrow();
  }
}
