package domset.cli.report.layout;

import domset.graph.Graph;
import domset.graph.Points;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Moves the vertices of a connected graph until they lie about as far apart as their distance in
 * it, by majorisation (Gansner, Koren and North). In a large graph each heeds only the vertices
 * near it and some pivots, which stand for the rest (Ortmann, Klimenta and Brandes, "A sparse
 * stress model").
 */
final class Stress {
  private static final int ALL_PAIRS = 400;
  private static final int PIVOTS = 40;
  private static final int NEAR = 20;
  private static final int LEAST_ROUNDS = 2;
  private static final int MOST_ROUNDS = 200;

  private final Graph graph;
  private final double[] x;
  private final double[] y;
  private final SplittableRandom random;
  private final int[] pivots;
  private final int[][] toPivot;

  /** How many vertices a pivot stands for. */
  private final int weight;

  /** For each vertex, pairs of a near one and its distance. */
  private final int[][] near;

  Stress(Graph graph, Points places, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    x = places.x();
    y = places.y();
    int n = x.length;
    pivots = new int[n <= ALL_PAIRS ? n : PIVOTS];
    toPivot = new int[pivots.length][];
    weight = n / pivots.length;
    int[] nearest = new int[n];
    int next = farthest(distances(0));
    for (int p = 0; p < pivots.length; p++) {
      pivots[p] = next;
      toPivot[p] = distances(next);
      int latest = p;
      Arrays.setAll(
          nearest, v -> toPivot[latest][v] < toPivot[nearest[v]][v] ? latest : nearest[v]);
      // The first few span the graph; the rest should lie where the vertices do, not on their
      // fringe.
      next =
          p < 4 || n <= ALL_PAIRS
              ? farthest(IntStream.range(0, n).map(v -> toPivot[nearest[v]][v]).toArray())
              : random.nextInt(n);
    }

    Marks seen = new Marks(n);
    near =
        IntStream.range(0, n)
            .mapToObj(v -> n <= ALL_PAIRS ? new int[0] : around(v, seen))
            .toArray(int[][]::new);
  }

  private static int farthest(int[] distance) {
    return IntStream.range(0, distance.length)
        .reduce((a, b) -> distance[b] > distance[a] ? b : a)
        .orElse(0);
  }

  private int[] distances(int from) {
    int[] distance = new int[x.length];
    Arrays.fill(distance, -1);
    distance[from] = 0;
    IntList queue = new IntList(x.length);
    queue.add(from);
    for (int head = 0; head < queue.size(); head++) {
      int v = queue.get(head);
      for (int i = 0; i < graph.degree(v); i++) {
        if (distance[graph.neighbor(v, i)] < 0) {
          distance[graph.neighbor(v, i)] = distance[v] + 1;
          queue.add(graph.neighbor(v, i));
        }
      }
    }
    return distance;
  }

  /**
   * A hub's neighbours are read from a random one on, so that its leaves push different others
   * away.
   */
  private int[] around(int centre, Marks seen) {
    IntList pairs = new IntList(2 * NEAR);
    seen.clear();
    seen.add(centre);
    for (int head = -2; head < pairs.size() && pairs.size() < 2 * NEAR; head += 2) {
      int v = head < 0 ? centre : pairs.get(head);
      for (int i = 0, at = random.nextInt(graph.degree(v));
          i < graph.degree(v) && pairs.size() < 2 * NEAR;
          i++) {
        int w = graph.neighbor(v, (at + i) % graph.degree(v));
        if (seen.add(w)) {
          pairs.add(w);
          pairs.add(head < 0 ? 1 : pairs.get(head + 1) + 1);
        }
      }
    }
    return pairs.toArray();
  }

  /** From nothing if {@code fresh}; otherwise from the places as they are, at whatever scale. */
  void lower(boolean fresh, long deadline) {
    if (fresh) {
      // Distances to far-apart vertices give a start that is not folded over.
      int[] side = toPivot[Math.min(2, pivots.length - 1)];
      Arrays.setAll(x, v -> (toPivot[0][v] - toPivot[1][v]) / 2.0 + random.nextDouble());
      Arrays.setAll(y, v -> side[v] + random.nextDouble());
    }
    rescale();
    for (int round = 0;
        round < MOST_ROUNDS
            && (round < LEAST_ROUNDS || x.length <= ALL_PAIRS || System.nanoTime() < deadline);
        round++) {
      for (int v = 0; v < x.length; v++) {
        move(v);
      }
    }
  }

  private void rescale() {
    double wanted = 0;
    double present = 1e-9;
    for (int p = 0; p < Math.min(4, pivots.length); p++) {
      for (int v = 0; v < x.length; v++) {
        wanted += toPivot[p][v];
        present += Math.hypot(x[v] - x[pivots[p]], y[v] - y[pivots[p]]);
      }
    }
    double scale = wanted / present;
    Arrays.setAll(x, v -> x[v] * scale);
    Arrays.setAll(y, v -> y[v] * scale);
  }

  private void move(int v) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int term = 0; term < pivots.length + near[v].length / 2; term++) {
      boolean far = term < pivots.length;
      int u = far ? pivots[term] : near[v][2 * (term - pivots.length)];
      double distance = far ? toPivot[term][v] : near[v][2 * (term - pivots.length) + 1];
      if (u != v) {
        // Near a pivot, few of those that it stands for are as near as it is.
        double pull =
            (far ? Math.min(weight, distance * distance / 4 + 1) : 1) / (distance * distance);
        double dx = x[v] - x[u];
        double dy = y[v] - y[u];
        double stretch = distance / Math.sqrt(dx * dx + dy * dy + 1e-9);
        sumX += pull * (x[u] + stretch * dx);
        sumY += pull * (y[u] + stretch * dy);
        weights += pull;
      }
    }
    x[v] = sumX / weights;
    y[v] = sumY / weights;
  }
}
