package domset.search.bds;

import java.util.Arrays;

/** The scratch space of one depth of the bitset search, allocated once. */
final class Level {
  final BitMatrix table;

  /** The gain of each candidate of the table; they fall. */
  final int[] gain;

  /** The candidates to branch on, in order. */
  final int[] branches;

  /** The uncovered elements of the child being searched. */
  final int[] mask;

  int branchCount;

  /** For each gain up to the largest, how many candidates have at least that. */
  private final int[] reach;

  Level(int candidates, int elements) {
    table = new BitMatrix(candidates, elements);
    gain = new int[candidates];
    branches = new int[candidates];
    mask = BitMatrix.newMask(elements);
    reach = new int[elements + 2];
  }

  /** Takes the gains of the picked candidates, which must fall. */
  void setGains(int[] gains, int[] picked, int n) {
    int g = gains[picked[0]] + 1;
    for (int c = 0; c < n; c++) {
      gain[c] = gains[picked[c]];
      while (g > gain[c]) {
        reach[g--] = c;
      }
    }
    Arrays.fill(reach, 0, g + 1, n);
  }

  /**
   * The number of leading candidates with at least this gain here; none gains more further down.
   */
  int atLeast(int least) {
    return reach[Math.max(0, Math.min(least, gain[0] + 1))];
  }

  /** Takes a branch's set, excludes it for good, and returns how many elements it leaves. */
  int enter(int branch, int[] path, int depth) {
    int candidate = branches[branch];
    path[depth] = table.sets[candidate];
    table.fill(mask);
    int left = table.remove(candidate, mask);
    table.exclude(candidate);
    return left;
  }
}
