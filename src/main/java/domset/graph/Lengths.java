package domset.graph;

import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import domset.util.LongHeap;
import domset.util.Marks;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Edges with their lengths, and shortest paths over them by Dijkstra's method. Internal.
 *
 * <p>A radius is inclusive, so 0.1 + 0.2 must lie within 0.3. A path may therefore exceed it by
 * what its own steps may have been rounded by, which for whole numbers is nothing.
 */
public final class Lengths {
  /** Below this, a double holds every whole number. */
  public static final double EXACT = 0x1p53;

  private final int n;
  private final boolean directed;
  private final boolean direct;
  private final int[] start;
  private final int[] heads;
  private final double[] lengths;

  /** Takes two ends for each length, none of which is negative. If direct, a path has one edge. */
  Lengths(int n, IntList ends, DoubleList values, boolean directed, boolean direct) {
    this.direct = direct;
    this.n = n;
    this.directed = directed;
    int step = directed ? 2 : 1;
    start = new int[n + 1];
    for (int i = 0; i < ends.size(); i += step) {
      start[ends.get(i)]++;
    }
    for (int v = 0; v < n; v++) {
      start[v + 1] += start[v];
    }
    heads = new int[start[n]];
    lengths = new double[start[n]];
    for (int i = 0; i < ends.size(); i += step) {
      int at = --start[ends.get(i)];
      heads[at] = ends.get(i ^ 1);
      lengths[at] = values.get(i / 2);
    }
  }

  /** The graph that joins each vertex to all within the radius. */
  Graph within(double radius, IntFunction<String> names, Cores cores) {
    Pairs pairs = new Pairs(directed);
    cores.forRanges(
        n,
        Math.max(256, n / (4 * cores.count())),
        (from, to) -> {
          Paths paths = new Paths();
          IntList ends = new IntList();
          for (int v = from; v < to; v++) {
            paths.begin(v);
            paths.run(radius);
            paths.finish(v, ends);
            pairs.offer(ends);
          }
          pairs.take(ends);
        });
    return Attributes.NONE.withRadius(radius, this).on(pairs.build(n, names, cores));
  }

  /** A pair that is listed beyond the radius and that the graph joins all the same; or null. */
  public int @Nullable [] joinedByPathOnly(Graph within, double radius) {
    Marks byPath = new Marks(n);
    Marks byEdge = new Marks(n);
    for (int v = 0; v < n && !direct; v++) {
      byPath.clear();
      byEdge.clear();
      for (int i = 0; i < within.degree(v); i++) {
        byPath.add(within.neighbor(v, i));
      }
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (isWithin(lengths[i], roundings(lengths[i]), radius)) {
          byEdge.add(heads[i]);
        }
      }
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (byPath.contains(heads[i]) && !byEdge.contains(heads[i])) {
          return new int[] {v, heads[i]};
        }
      }
    }
    return null;
  }

  /** How often a number may have been rounded. */
  static int roundings(double number) {
    return number == Math.rint(number) ? 0 : 1;
  }

  private static boolean isWithin(double length, int roundings, double radius) {
    return length <= radius || length - radius <= roundings * Math.ulp(radius);
  }

  /** For each vertex the nearest source, or -1, and how far that is. */
  public record Nearest(int[] source, double[] distance) {}

  public Nearest nearest(int[] sources) {
    Paths paths = new Paths();
    Arrays.stream(sources).forEach(paths::begin);
    paths.run(Double.MAX_VALUE);
    return new Nearest(paths.source, paths.distance);
  }

  private final class Paths {
    final double[] distance = new double[n];
    final int[] source = new int[n];
    private final int[] roundings = new int[n];
    private final IntList reached = new IntList();
    private final LongHeap heap = new LongHeap(64);

    Paths() {
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      Arrays.fill(source, -1);
    }

    void begin(int vertex) {
      reach(vertex, 0, vertex);
      roundings[vertex] = 0;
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

    void run(double limit) {
      while (!heap.isEmpty()) {
        long entry = heap.pop();
        int v = (int) entry;
        boolean leads = entry == key(v) && (!direct || source[v] == v);
        for (int i = start[v], end = leads ? start[v + 1] : i; i < end; i++) {
          double after = distance[v] + lengths[i];
          if (after < distance[heads[i]]) {
            int rounded = roundings[v] > 0 ? roundings[v] + 1 : roundings(lengths[i]);
            if (after >= EXACT && distance[v] > 0) {
              requireClearOf(limit, after);
            }
            if (isWithin(after, rounded, limit)) {
              reach(heads[i], after, source[v]);
              roundings[heads[i]] = rounded;
            }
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

    /** Lists the pairs that one source has reached, and forgets them. */
    void finish(int from, IntList ends) {
      while (!reached.isEmpty()) {
        int v = reached.pop();
        distance[v] = Double.POSITIVE_INFINITY;
        source[v] = -1;
        if (directed ? v != from : v > from) {
          ends.add(from);
          ends.add(v);
        }
      }
    }
  }
}
