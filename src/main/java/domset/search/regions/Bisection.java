package domset.search.regions;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.util.IntList;
import domset.util.Marks;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Parts the elements in two so that few sets lie on both sides. Elements that share sets are paired
 * up again and again, the few clusters that remain are parted, and that cut is refined on the way
 * back.
 *
 * <p>Source: Karypis, Aggarwal, Kumar and Shekhar, "Multilevel hypergraph partitioning".
 */
final class Bisection {
  private static final int FEW_CLUSTERS = 60;
  // No cluster may weigh more than this part of the whole, or the first cut would have no choice.
  private static final int LEAST_CLUSTERS = 15;
  private static final int ELEMENTS_PER_TRY = 60;
  private static final int MOST_TRIES = 10;

  /** An instance, and for each of its elements the weight and the cluster that it joined. */
  private record Level(SetCover instance, int[] weights, int[] cluster) {}

  private final Deque<Level> finer = new ArrayDeque<>();
  private final SplittableRandom random;
  private final int total;
  private SetCover coarsest;
  private int[] weights;
  private boolean @Nullable [] sides;

  /** The instance must have two elements at least. */
  Bisection(SetCover instance, SplittableRandom random) {
    this.random = random;
    coarsest = instance;
    total = instance.elementCount();
    weights = new int[total];
    Arrays.fill(weights, 1);
  }

  /**
   * Each element's side, or null if the slice is over first; it goes on level by level. Neither
   * side is empty.
   */
  boolean @Nullable [] run(Slice slice) {
    while (sides == null || !finer.isEmpty()) {
      if (sides == null) {
        coarsen();
      } else {
        sides = refine(finer.pop(), sides);
      }
      if (slice.over()) {
        break;
      }
    }
    return finer.isEmpty() ? sides : null;
  }

  private void coarsen() {
    int[] cluster = new int[weights.length];
    int clusters =
        weights.length <= FEW_CLUSTERS
            ? weights.length
            : pair(coarsest, weights, total / LEAST_CLUSTERS, cluster, random);
    if (clusters > 0.9 * weights.length) {
      Cut best = Cut.grown(coarsest, weights, random.nextInt(weights.length));
      for (int i = Math.min(MOST_TRIES, total / ELEMENTS_PER_TRY); i > 0; i--) {
        Cut cut = Cut.grown(coarsest, weights, random.nextInt(weights.length));
        best = cut.ratio() < best.ratio() ? cut : best;
      }
      sides = best.sides;
      return;
    }
    int[] coarseWeights = new int[clusters];
    for (int e = 0; e < weights.length; e++) {
      coarseWeights[cluster[e]] += weights[e];
    }
    finer.push(new Level(coarsest, weights, cluster));
    coarsest = contract(coarsest, cluster, clusters);
    weights = coarseWeights;
  }

  private static boolean[] refine(Level level, boolean[] coarse) {
    boolean[] sides = new boolean[level.weights.length];
    for (int e = 0; e < sides.length; e++) {
      sides[e] = coarse[level.cluster[e]];
    }
    return Cut.refined(level.instance, level.weights, sides).sides;
  }

  /**
   * Each element that is still alone joins the neighbour that it has most to do with for its
   * weight.
   */
  private static int pair(
      SetCover instance, int[] weights, int heaviest, int[] cluster, SplittableRandom random) {
    Arrays.fill(cluster, -1);
    int[] clusterWeights = new int[weights.length];
    double[] ties = new double[weights.length];
    IntList near = new IntList();
    int clusters = 0;
    int first = random.nextInt(weights.length);
    for (int turn = 0; turn < weights.length; turn++) {
      int e = (first + turn) % weights.length;
      if (cluster[e] >= 0) {
        continue;
      }
      addTies(instance, e, ties, near);
      int mate = e;
      double best = 0;
      while (!near.isEmpty()) {
        int other = near.pop();
        int weight = cluster[other] < 0 ? weights[other] : clusterWeights[cluster[other]];
        double rating = ties[other] / weight * random.nextDouble(1, 1.3);
        if (other != e && weight + weights[e] <= heaviest && rating > best) {
          best = rating;
          mate = other;
        }
        ties[other] = 0;
      }
      if (cluster[mate] < 0) {
        clusterWeights[clusters] = mate == e ? 0 : weights[mate];
        cluster[mate] = clusters++;
      }
      cluster[e] = cluster[mate];
      clusterWeights[cluster[e]] += weights[e];
    }
    return clusters;
  }

  private static void addTies(SetCover instance, int element, double[] ties, IntList near) {
    for (int i = instance.elementStart()[element]; i < instance.elementStart()[element + 1]; i++) {
      int set = instance.elementSets()[i];
      int size = instance.size(set);
      for (int j = 0; j < size && size > 1 && size <= Cut.LARGE_SET; j++) {
        int other = instance.setElements()[instance.setStart()[set] + j];
        if (ties[other] == 0) {
          near.add(other);
        }
        ties[other] += 1.0 / (size - 1);
      }
    }
  }

  /** With clusters for elements, and without the sets that lie in just one. */
  private static SetCover contract(SetCover instance, int[] cluster, int clusters) {
    IntList start = new IntList();
    IntList entries = new IntList();
    Marks met = new Marks(clusters);
    start.add(0);
    for (int set = 0; set < instance.setCount(); set++) {
      int from = entries.size();
      met.clear();
      for (int i = instance.setStart()[set]; i < instance.setStart()[set + 1]; i++) {
        if (met.add(cluster[instance.setElements()[i]])) {
          entries.add(cluster[instance.setElements()[i]]);
        }
      }
      if (entries.size() - from > 1) {
        start.add(entries.size());
      } else {
        entries.truncate(from);
      }
    }
    // Nothing here needs the rows sorted.
    return SetCover.ofRows(clusters, start.toArray(), entries.toArray());
  }
}
