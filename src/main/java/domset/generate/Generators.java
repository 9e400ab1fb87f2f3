package domset.generate;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded graphs. The same arguments give the same graph on every platform. */
public final class Generators {
  private Generators() {}

  /** G(n, m): every graph with these counts is equally likely. */
  public static Graph gnm(int vertices, int edgeCount, long seed) {
    EdgeBuffer edges = new EdgeBuffer();
    addRandomEdges(edges, vertices, edgeCount, new SplittableRandom(seed));
    return edges.build(vertices);
  }

  /** The paper's kind: a random core, and leaves that each hang on a different vertex of it. */
  public static Graph pendant(int vertices, int edgeCount, int leaves, long seed) {
    int core = vertices - leaves;
    if (leaves > core || leaves > edgeCount) {
      throw new IllegalArgumentException(
          leaves + " leaves need as many edges, and twice as many vertices");
    }
    EdgeBuffer edges = new EdgeBuffer();
    addRandomEdges(edges, core, edgeCount - leaves, new SplittableRandom(seed));
    for (int leaf = 0; leaf < leaves; leaf++) {
      edges.add(leaf, core + leaf);
    }
    return edges.build(vertices);
  }

  public static Graph grid(int rows, int columns) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < rows * columns; v++) {
      if ((v + 1) % columns != 0) {
        edges.add(v, v + 1);
      }
      if (v >= columns) {
        edges.add(v - columns, v);
      }
    }
    return edges.build(rows * columns);
  }

  /**
   * Random points in the unit square, joined within the distance that gives about this many edges.
   * They are numbered from left to right within strips of that height, much as in a map.
   */
  public static Graph geometric(int vertices, int edgeCount, long seed) {
    double reach = Math.sqrt(2.0 * edgeCount / (Math.PI * vertices * Math.max(1.0, vertices - 1)));
    int side = (int) Math.max(1, Math.min(Math.sqrt(vertices), 1 / reach));
    int[] cellStart = new int[side * side + 1];
    SplittableRandom random = new SplittableRandom(seed);
    for (int v = 0; v < vertices; v++) {
      cellStart[random.nextInt(side * side) + 1]++;
    }
    Arrays.parallelPrefix(cellStart, Integer::sum);
    double[] x = new double[vertices];
    double[] y = new double[vertices];
    EdgeBuffer edges = new EdgeBuffer();
    for (int cell = 0; cell < side * side; cell++) {
      int row = cell / side;
      int column = cell % side;
      for (int v = cellStart[cell]; v < cellStart[cell + 1]; v++) {
        x[v] = (column + random.nextDouble()) / side;
        y[v] = (row + random.nextDouble()) / side;
        for (int r = Math.max(0, row - 1); r <= row; r++) {
          int end = Math.min(v, cellStart[r * side + Math.min(side, column + 2)]);
          for (int u = cellStart[r * side + Math.max(0, column - 1)]; u < end; u++) {
            if ((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]) <= reach * reach) {
              edges.add(u, v);
            }
          }
        }
      }
    }
    return edges.build(vertices);
  }

  private static void addRandomEdges(
      EdgeBuffer edges, int vertices, int count, SplittableRandom random) {
    long pairs = (long) vertices * (vertices - 1) / 2;
    if (count > pairs) {
      throw new IllegalArgumentException(
          vertices + " vertices have room for " + pairs + " edges, not " + count);
    }
    // A dense graph decides pair by pair, and a sparse one redraws its few repeats.
    if (count > pairs / 16) {
      long left = pairs;
      int wanted = count;
      for (int v = 1; v < vertices; v++) {
        for (int u = 0; u < v; u++) {
          if (random.nextLong(left--) < wanted) {
            edges.add(u, v);
            wanted--;
          }
        }
      }
      return;
    }
    long[] drawn = new long[count];
    int distinct = 0;
    while (distinct < count) {
      for (int i = distinct; i < count; i++) {
        int u = random.nextInt(vertices);
        int v = (u + 1 + random.nextInt(vertices - 1)) % vertices;
        drawn[i] = ((long) Math.min(u, v) << 32) | Math.max(u, v);
      }
      Arrays.sort(drawn);
      distinct = 1;
      for (int i = 1; i < count; i++) {
        if (drawn[i] != drawn[distinct - 1]) {
          drawn[distinct++] = drawn[i];
        }
      }
    }
    for (long pair : drawn) {
      edges.add((int) (pair >> 32), (int) pair);
    }
  }
}
