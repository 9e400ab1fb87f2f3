package domset.cli.report;

import domset.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Places a small graph in the plane by stress majorisation (Gansner, Koren and North): vertices lie
 * about as far apart as their distance in the graph.
 */
public final class Layout {
  private static final int ROUNDS = 120;

  final double[] x;
  final double[] y;

  Layout(Graph graph) {
    int n = graph.vertexCount();
    int[][] distance = distances(graph);
    SplittableRandom random = new SplittableRandom(1);
    x = new double[n];
    y = new double[n];
    // Distances to two far-apart vertices give a start that is not folded over.
    int first = farthest(distance[0]);
    int opposite = farthest(distance[first]);
    int side =
        farthest(
            IntStream.range(0, n)
                .map(v -> Math.min(distance[first][v], distance[opposite][v]))
                .toArray());
    for (int v = 0; v < n; v++) {
      x[v] = (distance[first][v] - distance[opposite][v]) / 2.0 + random.nextDouble();
      y[v] = distance[side][v] + random.nextDouble();
    }
    for (int round = 0; round < ROUNDS && n > 1; round++) {
      for (int v = 0; v < n; v++) {
        move(v, distance[v]);
      }
    }
  }

  private static int farthest(int[] distance) {
    return IntStream.range(0, distance.length)
        .reduce((a, b) -> distance[b] > distance[a] ? b : a)
        .orElse(0);
  }

  private void move(int v, int[] distance) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int u = 0; u < x.length; u++) {
      if (u != v) {
        double weight = 1.0 / (distance[u] * distance[u]);
        double dx = x[v] - x[u];
        double dy = y[v] - y[u];
        double stretch = distance[u] / Math.sqrt(dx * dx + dy * dy + 1e-9);
        sumX += weight * (x[u] + stretch * dx);
        sumY += weight * (y[u] + stretch * dy);
        weights += weight;
      }
    }
    x[v] = sumX / weights;
    y[v] = sumY / weights;
  }

  /** Directions are ignored, and other components count as a little farther than the farthest. */
  private static int[][] distances(Graph graph) {
    int n = graph.vertexCount();
    int[][] distance = new int[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distance[v], n);
      distance[v][v] = 0;
    }
    for (int v = 0; v < n; v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        distance[v][graph.neighbor(v, i)] = 1;
        distance[graph.neighbor(v, i)][v] = 1;
      }
    }
    for (int via = 0; via < n; via++) {
      for (int[] row : distance) {
        for (int u = 0, toVia = row[via]; u < n; u++) {
          row[u] = Math.min(row[u], toVia + distance[via][u]);
        }
      }
    }
    int apart =
        Arrays.stream(distance)
                    .flatMapToInt(Arrays::stream)
                    .filter(steps -> steps < n)
                    .max()
                    .orElse(0)
                * 3
                / 4
            + 2;
    Arrays.stream(distance).forEach(row -> Arrays.setAll(row, u -> row[u] == n ? apart : row[u]));
    return distance;
  }
}
