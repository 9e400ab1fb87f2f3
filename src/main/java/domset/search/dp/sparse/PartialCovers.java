package domset.search.dp.sparse;

import domset.util.LongList;
import java.util.Arrays;

/**
 * Partial covers, each known only by its cost and by its <em>bonus</em>: the elements that it
 * covers before their turn. The arrays are never written to.
 *
 * @param least the units that the rows of level 0 cost; each level has one more
 * @param levels the bonuses, with the remainders of the {@link CostLevels}
 */
record PartialCovers(int least, long[][] levels) {
  static final long[] NONE = new long[0];

  /** The empty cover alone. */
  static final PartialCovers START = new PartialCovers(0, new long[][] {{0}});

  /** Leaves out the empty levels at both ends. */
  static PartialCovers trimmed(int least, long[][] levels) {
    int from = 0;
    int to = levels.length;
    while (from < to && levels[from].length == 0) {
      from++;
    }
    while (from < to && levels[to - 1].length == 0) {
      to--;
    }
    return new PartialCovers(least + from, Arrays.copyOfRange(levels, from, to));
  }

  int count() {
    int count = 0;
    for (long[] level : levels) {
      count += level.length;
    }
    return count;
  }

  long bytes() {
    return (long) Long.BYTES * count() + 32L * (levels.length + 2);
  }

  /** The rows that cost so many whole units. */
  long[] ofUnits(long units) {
    return units < least || units >= least + levels.length ? NONE : levels[(int) (units - least)];
  }

  long leastCost(CostLevels scale) {
    long remainder = Long.MAX_VALUE;
    for (long row : levels[0]) {
      remainder = Math.min(remainder, scale.remainder(row));
    }
    return ((long) least << scale.bits()) + remainder;
  }

  /** Eliminates an element: a row that does not cover it yet takes one of the choices. */
  PartialCovers cover(long element, Choices choices, CostLevels scale) {
    long[] costs = choices.costs();
    int rise = (int) ((costs[costs.length - 1] + scale.remainder(-1)) >> scale.bits());
    LongList[] next = new LongList[levels.length + rise];
    for (int level = 0; level < next.length; level++) {
      next[level] = new LongList(ofUnits(least + level).length + ofUnits(least + level - 1).length);
    }
    for (int level = 0; level < levels.length; level++) {
      for (long row : levels[level]) {
        if ((row & element) != 0) {
          next[level].add(row & ~element);
          continue;
        }
        for (int i = 0; i < costs.length; i++) {
          if (!choices.isBeaten(i, row)) {
            long sum = scale.remainder(row) + costs[i];
            next[level + (int) (sum >> scale.bits())].add(
                scale.bonus(row) | choices.parts()[i] | scale.remainder(sum));
          }
        }
      }
    }
    long[][] grown = new long[next.length][];
    for (int level = 0; level < next.length; level++) {
      grown[level] = next[level].toArray();
    }
    return trimmed(least, grown);
  }
}
