package domset.cover.bounds;

import domset.cover.PairGraph;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A partition of the sets into cliques of the {@link PairGraph}. A cover leaves out at most one set
 * of each clique, so it has at least as many sets as there are sets less cliques.
 *
 * <p>Cliques of three or more are grown first, greedily, and the rest is matched. Culberson's
 * iterated greedy then refits the sets clique by clique in random order, which never adds a clique.
 */
public final class CliquePartition {
  private static final long WORK = 3_000_000;
  private static final int PATIENCE = 40;

  private final Graph graph;
  private final int[] cliqueOf;
  private final int[] size;
  private final int[] met;
  private int count;

  private CliquePartition(Graph graph) {
    this.graph = graph;
    cliqueOf = new int[graph.vertexCount()];
    size = new int[graph.vertexCount()];
    met = new int[graph.vertexCount()];
  }

  public static CliquePartition of(SetCover problem) {
    return problem.derived(CliquePartition.class, CliquePartition::compute);
  }

  private static CliquePartition compute(SetCover problem) {
    CliquePartition partition = new CliquePartition(PairGraph.of(problem));
    partition.grow();
    SplittableRandom random = new SplittableRandom(1);
    long rounds = WORK / (problem.setCount() + 2L * partition.graph.edgeCount());
    for (int stalled = 0; rounds > 0 && stalled < PATIENCE; rounds--) {
      int before = partition.count;
      partition.refit(random);
      stalled = partition.count < before ? 0 : stalled + 1;
    }
    return partition;
  }

  /**
   * Whether enough elements lie in just two sets for cliques to matter. They count sets, and so say
   * nothing of costs.
   */
  public static boolean pays(SetCover problem) {
    if (!problem.isUnicost()) {
      return false;
    }
    long pairs =
        IntStream.range(0, problem.elementCount()).filter(e -> problem.frequency(e) == 2).count();
    return pairs > problem.setCount();
  }

  public int lowerBound() {
    return cliqueOf.length - count;
  }

  /** The cliques, single sets included. */
  public int[][] cliques() {
    int[][] cliques = new int[count][];
    int[] filled = new int[count];
    Arrays.setAll(cliques, c -> new int[size[c]]);
    for (int v = 0; v < cliqueOf.length; v++) {
      cliques[cliqueOf[v]][filled[cliqueOf[v]]++] = v;
    }
    return cliques;
  }

  private void grow() {
    Arrays.fill(cliqueOf, -1);
    long[] byDegree = new long[cliqueOf.length];
    Arrays.setAll(byDegree, v -> ((long) graph.degree(v) << 32) | v);
    Arrays.sort(byDegree);
    Marks candidates = new Marks(cliqueOf.length);
    IntList clique = new IntList();
    for (int least = 3; least > 0; least -= 2) {
      for (long key : byDegree) {
        if (cliqueOf[(int) key] < 0) {
          growFrom((int) key, clique, candidates);
          if (clique.size() >= least) {
            size[count] = clique.size();
            while (!clique.isEmpty()) {
              cliqueOf[clique.pop()] = count;
            }
            count++;
          }
        }
      }
    }
  }

  /** Starts with a triangle if there is one, then adds free common neighbours. */
  private void growFrom(int root, IntList clique, Marks candidates) {
    clique.clear();
    clique.add(root);
    candidates.clear();
    for (int i = 0; i < graph.degree(root); i++) {
      if (cliqueOf[graph.neighbor(root, i)] < 0) {
        candidates.add(graph.neighbor(root, i));
      }
    }
    IntList common = new IntList();
    int next = partner(root, candidates);
    while (next >= 0) {
      clique.add(next);
      common.clear();
      for (int i = 0; i < graph.degree(next); i++) {
        if (candidates.contains(graph.neighbor(next, i))) {
          common.add(graph.neighbor(next, i));
        }
      }
      candidates.clear();
      for (int i = 0; i < common.size(); i++) {
        candidates.add(common.get(i));
      }
      next = common.isEmpty() ? -1 : common.get(0);
    }
  }

  /** A candidate in a triangle with the root, or else the one with the fewest free neighbours. */
  private int partner(int root, Marks candidates) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < graph.degree(root); i++) {
      int v = graph.neighbor(root, i);
      int free = 0;
      // Only the start of a hub's row is read.
      for (int j = Math.min(graph.degree(v), 256) - 1; j >= 0 && candidates.contains(v); j--) {
        if (candidates.contains(graph.neighbor(v, j))) {
          return v;
        }
        free += cliqueOf[graph.neighbor(v, j)] < 0 ? 1 : 0;
      }
      if (candidates.contains(v) && free < fewest) {
        fewest = free;
        best = v;
      }
    }
    return best;
  }

  private void refit(SplittableRandom random) {
    int[][] cliques = cliques();
    Arrays.fill(cliqueOf, -1);
    Arrays.fill(size, 0);
    count = 0;
    for (int left = cliques.length; left > 0; left--) {
      int drawn = random.nextInt(left);
      for (int v : cliques[drawn]) {
        place(v);
      }
      cliques[drawn] = cliques[left - 1];
    }
  }

  /** Puts a set into the first clique that it is fully adjacent to, or into a new one. */
  private void place(int v) {
    int chosen = count;
    for (int i = graph.degree(v) - 1; i >= 0; i--) {
      int clique = cliqueOf[graph.neighbor(v, i)];
      if (clique >= 0 && ++met[clique] == size[clique]) {
        chosen = Math.min(chosen, clique);
      }
    }
    for (int i = graph.degree(v) - 1; i >= 0; i--) {
      met[Math.max(0, cliqueOf[graph.neighbor(v, i)])] = 0;
    }
    cliqueOf[v] = chosen;
    size[chosen]++;
    count = Math.max(count, chosen + 1);
  }
}
