package domset.cli.report;

import domset.cli.report.layout.Layout;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Points;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The vertices that are drawn, and where. Past the limit they are those around one chosen vertex.
 *
 * @param number for each vertex of the graph its place among them, or -1
 * @param places true to scale, with y upwards
 * @param stretch on the globe, how much wider than high a circle is at each; else none
 */
record Excerpt(int[] vertices, int[] number, Points places, double[] stretch) {
  static final int MOST_VERTICES = 50_000;
  // Nearer to a pole than this, a circle is no longer drawn wider.
  private static final double LEAST_COSINE = 0.05;

  static Excerpt of(Graph graph, int[] chosen) {
    int n = graph.vertexCount();
    Points given = Attributes.of(graph).points();
    int centre = chosen.length == 0 ? 0 : chosen[chosen.length / 2];
    int[] vertices =
        n <= MOST_VERTICES
            ? IntStream.range(0, n).toArray()
            : given != null ? nearest(given, centre) : around(graph, centre);
    int[] number = new int[n];
    Arrays.fill(number, -1);
    IntStream.range(0, vertices.length).forEach(i -> number[vertices[i]] = i);
    if (given == null) {
      return new Excerpt(
          vertices,
          number,
          Layout.of(Subgraphs.induced(graph, vertices.length, vertices, v -> number[v])),
          new double[0]);
    }
    Points places =
        new Points(
            Arrays.stream(vertices).mapToDouble(v -> given.x()[v]).toArray(),
            Arrays.stream(vertices).mapToDouble(v -> given.y()[v]).toArray(),
            given.onGlobe());
    return given.onGlobe()
        ? projected(vertices, number, places)
        : new Excerpt(vertices, number, places, new double[0]);
  }

  private static int[] nearest(Points points, int centre) {
    return IntStream.range(0, points.x().length)
        .mapToLong(v -> (long) Float.floatToIntBits((float) points.distance(centre, v)) << 32 | v)
        .sorted()
        .limit(MOST_VERTICES)
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Breadth first, and on to the next part when one is used up. */
  private static int[] around(Graph graph, int centre) {
    BitSet seen = new BitSet();
    IntList queue = new IntList();
    for (int head = 0, root = centre; queue.size() < MOST_VERTICES; head++) {
      if (head == queue.size()) {
        root =
            seen.nextClearBit(root) < graph.vertexCount()
                ? seen.nextClearBit(root)
                : seen.nextClearBit(0);
        seen.set(root);
        queue.add(root);
      }
      int v = queue.get(head);
      for (int i = 0; i < graph.degree(v) && queue.size() < MOST_VERTICES; i++) {
        if (!seen.get(graph.neighbor(v, i))) {
          seen.set(graph.neighbor(v, i));
          queue.add(graph.neighbor(v, i));
        }
      }
    }
    return queue.toArray();
  }

  /** In metres, equirectangular about the middle latitude, and not torn at the date line. */
  private static Excerpt projected(int[] vertices, int[] number, Points degrees) {
    double[] eastwards = Arrays.stream(degrees.x()).map(x -> x < 0 ? x + 360 : x).toArray();
    double[] longitudes = span(eastwards) < span(degrees.x()) / 2 ? eastwards : degrees.x();
    double middle = cosine(Arrays.stream(degrees.y()).average().orElse(0));
    return new Excerpt(
        vertices,
        number,
        new Points(
            Arrays.stream(longitudes).map(x -> Points.EARTH * Math.toRadians(x) * middle).toArray(),
            Arrays.stream(degrees.y()).map(y -> Points.EARTH * Math.toRadians(y)).toArray(),
            false),
        Arrays.stream(degrees.y()).map(y -> middle / cosine(y)).toArray());
  }

  private static double cosine(double latitude) {
    return Math.max(LEAST_COSINE, Math.cos(Math.toRadians(latitude)));
  }

  static double span(double[] values) {
    return Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
  }

  /** Of these vertices of the graph, the places of those that are drawn. */
  IntStream drawn(int[] ofGraph) {
    return Arrays.stream(ofGraph).map(v -> number[v]).filter(place -> place >= 0);
  }
}
