package domset.cover;

import domset.util.IntList;
import domset.util.LongList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Picks the sets of some rows that do not lie inside enough others. The largest go first, so each
 * is compared only with the few that were picked before it. Equal sets come together by a hash.
 */
final class Undominated {
  private final SetCover costs;
  private final int[] start;
  private final int[] rows;

  /** For each row the picked sets that hold it. */
  private final IntList[] picked;

  /** The costs are all that is read of the instance. */
  Undominated(SetCover costs, int[][] holders, IntPredicate among) {
    this.costs = costs;
    boolean[] counts = new boolean[costs.setCount()];
    for (int set = 0; set < counts.length; set++) {
      counts[set] = among.test(set);
    }
    start = new int[counts.length + 1];
    for (int[] sets : holders) {
      for (int set : sets) {
        start[set] += counts[set] ? 1 : 0;
      }
    }
    for (int set = 0; set < counts.length; set++) {
      start[set + 1] = Math.addExact(start[set + 1], start[set]);
    }
    rows = new int[start[counts.length]];
    for (int row = holders.length - 1; row >= 0; row--) {
      for (int set : holders[row]) {
        if (counts[set]) {
          rows[--start[set]] = row;
        }
      }
    }
    picked = new IntList[holders.length];
    Arrays.setAll(picked, row -> new IntList(4));
  }

  /** Adds the sets that fewer than so many others dominate. */
  void addTo(BitSet sets, int enough) {
    int last = -1;
    for (long key : largestFirst()) {
      int set = (int) key;
      boolean asTheLast =
          last >= 0
              && size(last) == size(set)
              && dominates(last, set)
              && (enough == 1 || !sets.get(last));
      if (!asTheLast && !isDominated(set, enough)) {
        sets.set(set);
        for (int i = start[set]; i < start[set + 1]; i++) {
          picked[rows[i]].add(set);
        }
      }
      last = set;
    }
  }

  private int size(int set) {
    return start[set + 1] - start[set];
  }

  /** Of those that are as large, the cheaper come first. */
  private long[] largestFirst() {
    LongList keys = new LongList(0);
    for (int set = 0; set + 1 < start.length; set++) {
      int hash = 0;
      for (int i = start[set]; i < start[set + 1]; i++) {
        hash = (hash + rows[i] + 1) * 0x9E3779B9;
      }
      int tie =
          costs.isUnicost() ? hash >>> 14 : Float.floatToIntBits((float) costs.cost(set)) >>> 13;
      if (size(set) > 0) {
        keys.add((long) (-Math.min(size(set), 1 << 13) << 18 | tie) << 32 | set);
      }
    }
    long[] sorted = keys.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private boolean isDominated(int set, int enough) {
    IntList rivals = picked[rows[start[set]]];
    for (int i = start[set] + 1; i < start[set + 1]; i++) {
      rivals = picked[rows[i]].size() < rivals.size() ? picked[rows[i]] : rivals;
    }
    int found = 0;
    for (int i = rivals.size() - 1; i >= 0 && found < enough; i--) {
      found += dominates(rivals.get(i), set) ? 1 : 0;
    }
    return found == enough;
  }

  private boolean dominates(int other, int set) {
    int at = start[other];
    int spare = costs.cost(other) <= costs.cost(set) ? size(other) - size(set) : -1;
    for (int i = start[set]; i < start[set + 1] && spare >= 0; at++) {
      if (rows[at] == rows[i]) {
        i++;
      } else {
        spare = rows[at] < rows[i] ? spare - 1 : -1;
      }
    }
    return spare >= 0;
  }

  /** Adds a set's rows to a list, ascending. */
  void addRows(int set, IntList list) {
    for (int i = start[set]; i < start[set + 1]; i++) {
      list.add(rows[i]);
    }
  }
}
