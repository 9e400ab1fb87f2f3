package domset.cover.relaxation;

import domset.graph.Graph;
import java.util.Arrays;

/**
 * The conflicts among the sets that a fractional solution uses, each set's largest rivals first.
 */
final class Support {
  final int[] start;
  final int[] rivals;

  /** The sets that it uses, the largest first. */
  final int[] sets;

  Support(Graph conflicts, double[] x) {
    int n = conflicts.vertexCount();
    sets = Relaxation.largestFirst(x, n, Separator.TRACE);
    start = new int[n + 1];
    for (int set : sets) {
      for (int i = 0; i < conflicts.degree(set); i++) {
        start[conflicts.neighbor(set, i) + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Integer::sum);
    rivals = new int[start[n]];
    int[] next = start.clone();
    for (int set : sets) {
      for (int i = 0; i < conflicts.degree(set); i++) {
        rivals[next[conflicts.neighbor(set, i)]++] = set;
      }
    }
  }
}
