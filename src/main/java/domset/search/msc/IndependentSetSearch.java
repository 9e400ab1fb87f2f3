package domset.search.msc;

import domset.cover.PairGraph;
import domset.graph.Graph;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The search for a small vertex-cover instance. The sets that a cover leaves out are independent in
 * the {@link PairGraph}, so a cover of at most k of n sets is an independent set of at least n - k.
 *
 * <p>A node partitions its candidates greedily into cliques. An independent set has at most one
 * member in each, so it needs a candidate beyond the first few cliques, and only those are branched
 * on. Sources: Tomita and Seki's colouring bound for maximum clique, on bit sets as by San Segundo.
 */
final class IndependentSetSearch implements TreeSearch {

  private final Reporter reporter;
  private final int n;
  private final int words;

  /** The set behind each bit, and the reverse. */
  private final int[] setOf;

  private final int[] bitOf;
  private final long[][] adjacent;
  private final long[][] candidates;
  private final int[][] branches;
  private final long[] unplaced;
  private final long[] fitting;
  private final int[] path;
  private final List<Cube> rest = new ArrayList<>();
  private Slice slice = () -> false;
  private int upper;
  private int limit;
  private boolean interrupted;
  private long nodes;
  private long pollAt;

  IndependentSetSearch(Assignment assignment) {
    reporter = assignment.reporter();
    upper = assignment.bounds().size();
    Graph graph = PairGraph.of(assignment.problem());
    n = graph.vertexCount();
    words = (n + 63) >>> 6;
    setOf = mostAdjacentLast(graph);
    bitOf = new int[n];
    for (int bit = 0; bit < n; bit++) {
      bitOf[setOf[bit]] = bit;
    }
    adjacent = new long[n][words];
    for (int bit = 0; bit < n; bit++) {
      for (int i = 0; i < graph.degree(setOf[bit]); i++) {
        int other = bitOf[graph.neighbor(setOf[bit], i)];
        adjacent[bit][other >>> 6] |= 1L << other;
      }
    }
    candidates = new long[n + 1][words];
    branches = new int[n + 1][0];
    unplaced = new long[words];
    fitting = new long[words];
    path = new int[n];
  }

  /** Late bits are branched on first, and a set of many neighbours leaves few candidates. */
  private static int[] mostAdjacentLast(Graph graph) {
    int[] degree = IntStream.range(0, graph.vertexCount()).map(graph::degree).toArray();
    int[] order = new int[degree.length];
    for (int at = order.length - 1; at >= 0; at--) {
      int most = 0;
      for (int v = 1; v < degree.length; v++) {
        most = degree[v] > degree[most] ? v : most;
      }
      order[at] = most;
      degree[most] = -1;
      for (int i = 0; i < graph.degree(most); i++) {
        degree[graph.neighbor(most, i)]--;
      }
    }
    return order;
  }

  @Override
  public void hear(Bounds bounds) {
    upper = Math.min(upper, bounds.size());
  }

  @Override
  public long nodes() {
    return nodes;
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    this.slice = slice;
    this.limit = (int) Math.min(limit, upper - 1);
    interrupted = false;
    pollAt = 0;
    rest.clear();
    int depth = cube.excluded().length;
    long[] open = candidates[depth];
    Arrays.fill(open, -1);
    open[words - 1] = -1L >>> -n;
    for (int set : cube.taken()) {
      open[bitOf[set] >>> 6] &= ~(1L << bitOf[set]);
    }
    for (int i = 0; i < depth; i++) {
      path[i] = bitOf[cube.excluded()[i]];
      if (!leaveOut(path[i], open, open)) {
        return new Explored(this.limit, rest);
      }
    }
    search(depth, cube.share());
    Collections.reverse(rest);
    return new Explored(this.limit, rest);
  }

  /** Fills in the candidates that remain beside this one, and says whether it was a candidate. */
  private boolean leaveOut(int bit, long[] open, long[] next) {
    boolean candidate = ((open[bit >>> 6] >>> bit) & 1) != 0;
    open[bit >>> 6] &= ~(1L << bit);
    for (int w = 0; w < words; w++) {
      next[w] = open[w] & ~adjacent[bit][w];
    }
    return candidate;
  }

  private void search(int depth, double share) {
    nodes++;
    if (n - depth <= limit) {
      improve(depth);
    }
    long[] open = candidates[depth];
    int count = listBranches(depth, n - limit - depth - 1);
    for (int i = count - 1; i >= 0; i--) {
      if (i < count - 1 && (interrupted || due())) {
        rest.add(cubeOf(depth, share * (i + 1) / count));
        return;
      }
      path[depth] = branches[depth][i];
      leaveOut(path[depth], open, candidates[depth + 1]);
      search(depth + 1, share / count);
    }
  }

  private boolean due() {
    if (nodes >= pollAt) {
      pollAt = nodes + 64;
      interrupted = slice.over();
    }
    return interrupted;
  }

  /** Lists the candidates that do not fit into this many cliques. */
  private int listBranches(int depth, int cliques) {
    System.arraycopy(candidates[depth], 0, unplaced, 0, words);
    if (branches[depth].length == 0) {
      branches[depth] = new int[n];
    }
    int count = 0;
    for (int clique = 0, first = 0; first < words; clique++) {
      System.arraycopy(unplaced, first, fitting, first, words - first);
      for (int w = first; w < words; w++) {
        while (fitting[w] != 0) {
          int bit = (w << 6) + Long.numberOfTrailingZeros(fitting[w]);
          unplaced[w] &= ~(1L << bit);
          long[] neighbors = adjacent[bit];
          for (int x = w; x < words; x++) {
            fitting[x] &= neighbors[x];
          }
          if (clique >= cliques) {
            branches[depth][count++] = bit;
          }
        }
      }
      while (first < words && unplaced[first] == 0) {
        first++;
      }
    }
    return count;
  }

  private void improve(int depth) {
    upper = n - depth;
    limit = upper - 1;
    reporter.cover(allBut(depth, new long[words]));
  }

  private Cube cubeOf(int depth, double share) {
    return new Cube(
        allBut(depth, candidates[depth].clone()),
        Arrays.stream(path, 0, depth).map(bit -> setOf[bit]).toArray(),
        share);
  }

  /** The sets that are neither on the path nor among these bits. */
  private int[] allBut(int depth, long[] bits) {
    for (int i = 0; i < depth; i++) {
      bits[path[i] >>> 6] |= 1L << path[i];
    }
    return IntStream.range(0, n)
        .filter(bit -> ((bits[bit >>> 6] >>> bit) & 1) == 0)
        .map(bit -> setOf[bit])
        .toArray();
  }
}
