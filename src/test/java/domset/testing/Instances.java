package domset.testing;

import domset.cover.SetCover;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random graphs and set-cover instances, small enough for brute force. */
public final class Instances {
  private Instances() {}

  /** The graph with these edges, given as pairs of vertices counted from 0. */
  public static Graph graph(int vertices, int... ends) {
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(ends[i], ends[i + 1]);
    }
    return edges.build(vertices);
  }

  /** G(n, p). */
  public static Graph gnp(int vertices, double probability, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    EdgeBuffer edges = new EdgeBuffer();
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < probability) {
          edges.add(u, v);
        }
      }
    }
    return edges.build(vertices);
  }

  /** A graph of 1 to {@code most} vertices: dense, sparse, or a tree or cycle with chords. */
  public static Graph randomGraph(long seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + Math.max(random.nextInt(most), random.nextInt(most));
    int kind = random.nextInt(4);
    if (kind < 2) {
      double p = kind == 0 ? random.nextDouble(0.7) : random.nextDouble(1, 5) / n;
      return gnp(n, p, random.nextLong());
    }
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 1; v < n; v++) {
      edges.add(v, kind == 2 ? random.nextInt(v) : v - 1);
    }
    edges.add(0, n - 1);
    for (int chords = random.nextInt(n); chords > 0; chords--) {
      edges.add(random.nextInt(n), random.nextInt(n));
    }
    return edges.build(n);
  }

  /** A feasible instance of at most {@code most} sets; half of them come from no graph. */
  public static SetCover randomCover(long seed, int most) {
    SplittableRandom random = new SplittableRandom(~seed);
    if (random.nextBoolean()) {
      return SetCover.dominating(randomGraph(seed, most));
    }
    int sets = 1 + Math.max(random.nextInt(most), random.nextInt(most));
    int elements = 1 + random.nextInt(2 * sets + 2);
    int spread = 1 + random.nextInt(4);
    boolean[][] holds = new boolean[sets][elements];
    for (int e = 0; e < elements; e++) {
      for (int copies = 2 + random.nextInt(spread); copies > 0; copies--) {
        holds[random.nextInt(sets)][e] = true;
      }
    }
    return cover(
        elements,
        Arrays.stream(holds)
            .map(row -> IntStream.range(0, elements).filter(e -> row[e]).toArray())
            .toArray(int[][]::new));
  }

  /** The instance with these sets, each sorted. */
  public static SetCover cover(int elements, int[]... sets) {
    int[] start = new int[sets.length + 1];
    for (int s = 0; s < sets.length; s++) {
      start[s + 1] = start[s] + sets[s].length;
    }
    return SetCover.ofRows(
        elements, start, Arrays.stream(sets).flatMapToInt(Arrays::stream).toArray());
  }

  /** Vertex cover as set cover: a set per vertex and an element per edge. */
  public static SetCover vertexCover(Graph graph) {
    List<IntList> rows = Stream.generate(IntList::new).limit(graph.vertexCount()).toList();
    int edges = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
        rows.get(v).add(edges);
        rows.get(graph.neighbor(v, i)).add(edges++);
      }
    }
    return cover(edges, rows.stream().map(IntList::toArray).toArray(int[][]::new));
  }

  /** Bits that are each set with a chance of one in four. */
  public static int sparseBits(SplittableRandom random) {
    long bits = random.nextLong();
    return (int) (bits & (bits >>> 32));
  }

  /** With costs that are free or one, nearly equal, small, or of very different sizes. */
  public static SetCover withRandomCosts(SetCover problem, long seed) {
    SplittableRandom random = new SplittableRandom(31 * seed);
    int kind = random.nextInt(4);
    long[] costs = new long[problem.setCount()];
    Arrays.setAll(
        costs,
        set ->
            switch (kind) {
              case 0 -> random.nextInt(3) == 0 ? 0 : 1;
              case 1 -> 1024 - (random.nextBoolean() ? 0 : random.nextInt(1025));
              case 2 -> random.nextInt(1, 8);
              default -> random.nextLong(1L << 30) >> random.nextInt(31);
            });
    return problem.withCosts(costs);
  }

  /**
   * A graph of at most {@code most} vertices, at least 12, made of copies of a random one that a
   * rotation carries into each other.
   */
  public static Graph symmetricGraph(long seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int copies = random.nextInt(2, 13);
    int size = Math.max(1, most / copies - random.nextInt(2));
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = size + random.nextInt(size + 2); i > 0; i--) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      int turn = random.nextInt(copies);
      for (int copy = 0; copy < copies; copy++) {
        edges.add(copy * size + u, (copy + turn) % copies * size + v);
      }
    }
    return edges.build(copies * size);
  }

  /** The words of this length over so many letters, joined where they differ in one place. */
  public static Graph hamming(int length, int letters) {
    int n = (int) Math.pow(letters, length);
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < n; v++) {
      for (int place = 1; place < n; place *= letters) {
        for (int less = 1; less <= v / place % letters; less++) {
          edges.add(v, v - less * place);
        }
      }
    }
    return edges.build(n);
  }
}
