package domset.cli.report.layout;

import domset.graph.Graph;
import domset.graph.Points;
import domset.graph.Subgraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lays out a connected graph from coarse to fine. Neighbours are merged until few vertices are
 * left; each finer level starts where the coarser one ended, and lowers its {@link Stress}. A level
 * whose time is up is only spread out.
 *
 * <p>Source: Harel and Koren, "A fast multi-scale method for drawing large graphs".
 */
final class Multilevel {
  private static final int COARSEST = 120;
  // Of an edge, so that merged vertices can part.
  private static final double JITTER = 0.3;

  private Multilevel() {}

  static Points place(Graph graph, long deadline) {
    int n = graph.vertexCount();
    SplittableRandom random = new SplittableRandom(n);
    Points places = new Points(new double[n], new double[n], false);
    if (n > COARSEST) {
      int[] group = new int[n];
      int groups = merge(graph, group, random);
      long now = System.nanoTime();
      Points coarse =
          place(
              Subgraphs.induced(graph, groups, IntStream.range(0, n).toArray(), v -> group[v]),
              now + (deadline - now) / 3);
      Arrays.setAll(places.x(), v -> coarse.x()[group[v]] + JITTER * random.nextGaussian());
      Arrays.setAll(places.y(), v -> coarse.y()[group[v]] + JITTER * random.nextGaussian());
    }
    if (n > 1) {
      new Stress(graph, places, random).lower(n <= COARSEST, deadline);
    }
    return places;
  }

  /**
   * Each vertex that is still alone takes its lone neighbours, or else joins one; so stars shrink
   * too.
   */
  private static int merge(Graph graph, int[] group, SplittableRandom random) {
    Arrays.fill(group, -1);
    int groups = 0;
    int shift = random.nextInt(group.length);
    for (int i = 0; i < group.length; i++) {
      int v = (i + shift) % group.length;
      int[] lone =
          group[v] >= 0
              ? new int[0]
              : IntStream.range(0, graph.degree(v))
                  .map(j -> graph.neighbor(v, j))
                  .filter(w -> group[w] < 0)
                  .limit(3)
                  .toArray();
      for (int w : lone) {
        group[w] = groups;
      }
      if (group[v] < 0) {
        group[v] = lone.length > 0 ? groups++ : group[graph.neighbor(v, 0)];
      }
    }
    return groups;
  }
}
