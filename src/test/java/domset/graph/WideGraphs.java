package domset.graph;

import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;

/** Seeded tiny graphs within a radius, each with its pairs listed and without. */
public record WideGraphs(Graph listed, Graph unlisted) {
  /** By the seed's remainder: points in the plane or on the globe, with customers, or lengths. */
  public static WideGraphs random(int seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(most - 1);
    int kind = seed % 5;
    boolean directed = kind == 2 || random.nextInt(4) == 0;
    if (kind >= 3) {
      IntList ends = new IntList();
      DoubleList values = new DoubleList();
      for (int edge = random.nextInt(n, 3 * n); edge > 0; edge--) {
        ends.add(random.nextInt(n));
        ends.add(random.nextInt(n));
        double length = random.nextInt(9) / (kind == 3 ? 1.0 : 10.0);
        // A few last places too long, a path may be within the radius or not, but from both ends
        // alike.
        values.add(
            length
                + (length > 0 && seed % 4 == 0
                    ? Math.max(0, random.nextInt(-6, 7)) * Math.ulp(length)
                    : 0));
      }
      Lengths lengths = new Lengths(n, ends, values, directed, random.nextInt(4) == 0);
      double radius = random.nextInt(12) / (kind == 3 ? 1.0 : 10.0);
      return of(
          new PathPairs(lengths, radius, EdgeBuffer.NUMBERS),
          n,
          directed,
          Attributes.NONE.withRadius(radius, lengths));
    }
    // Whole coordinates put many pairs right on the rim.
    Points points =
        new Points(
            random.ints(n, 0, 12).asDoubleStream().map(x -> kind == 1 ? 30 * x - 180 : x).toArray(),
            random.ints(n, 0, 12).asDoubleStream().map(y -> kind == 1 ? 15 * y - 90 : y).toArray(),
            kind == 1);
    int sites = kind == 2 ? random.nextInt(1, n) : -1;
    double radius = kind == 1 ? points.distance(0, 1) : random.nextInt(11);
    return of(
        new PointPairs(points, sites, radius, EdgeBuffer.NUMBERS, directed),
        n,
        directed,
        Attributes.NONE.withRadius(radius, null).withPoints(points).withSites(sites));
  }

  /** The same places and lengths, with no radius. */
  public static Graph withDistances(int seed, int most) {
    Graph graph = random(seed, most).listed;
    Lengths lengths = graph.attributes.lengths();
    return lengths != null
        ? lengths.within(Attributes.SOUGHT, EdgeBuffer.NUMBERS, Cores.ONE)
        : graph.attributes.withRadius(Attributes.SOUGHT, null).on(graph);
  }

  /** From each vertex to each, by Floyd and Warshall where paths count. */
  public static double[][] allDistances(Graph graph) {
    int n = graph.vertexCount();
    Points points = graph.attributes.points();
    Lengths edges =
        Objects.requireNonNullElseGet(graph.attributes.lengths(), () -> Lengths.ofSteps(graph));
    double[][] distance = new double[n][n];
    for (int u = 0; u < n; u++) {
      int from = u;
      Arrays.setAll(
          distance[u],
          v ->
              points != null ? points.distance(from, v) : v == from ? 0 : Double.POSITIVE_INFINITY);
      for (int i = edges.start[u]; i < edges.start[u + 1] && points == null; i++) {
        distance[u][edges.heads[i]] = Math.min(distance[u][edges.heads[i]], edges.lengths[i]);
      }
    }
    for (int via = 0; via < n && points == null && !edges.direct; via++) {
      for (double[] row : distance) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + distance[via][v]);
        }
      }
    }
    return distance;
  }

  private static WideGraphs of(
      Unlisted.Source source, int n, boolean directed, Attributes attributes) {
    return new WideGraphs(
        attributes.on(source.list(Cores.ONE)),
        attributes.on(
            new Graph(n, new Unlisted(source, 0, Cores.ONE), EdgeBuffer.NUMBERS, directed)));
  }
}
