package domset.search.dp.sparse;

import java.util.Arrays;

/**
 * Partial covers, each known only by its size and by its <em>bonus</em>: the elements that it
 * covers before their turn. The arrays are never written to.
 *
 * @param least the size of the rows of level 0; each level has one set more
 * @param levels the bonuses
 */
record Rows(int least, long[][] levels) {
  static final long[] NONE = new long[0];

  /** The empty cover alone. */
  static final Rows START = new Rows(0, new long[][] {{0}});

  /** Leaves out the empty levels at both ends. */
  static Rows trimmed(int least, long[][] levels) {
    int from = 0;
    int to = levels.length;
    while (from < to && levels[from].length == 0) {
      from++;
    }
    while (from < to && levels[to - 1].length == 0) {
      to--;
    }
    return new Rows(least + from, Arrays.copyOfRange(levels, from, to));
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

  /** The rows of this size. */
  long[] ofSize(int size) {
    return size < least || size >= least + levels.length ? NONE : levels[size - least];
  }

  /** Eliminates an element: a row that does not cover it yet takes one of the choices. */
  Rows cover(long element, long[] choices) {
    long[][] next = new long[levels.length + 1][];
    for (int level = 0; level < next.length; level++) {
      long[] same = ofSize(least + level);
      long[] smaller = ofSize(least + level - 1);
      long[] rows = new long[same.length + smaller.length * choices.length + 1];
      int count = 0;
      for (long row : same) {
        rows[count] = row & ~element;
        count += (row & element) != 0 ? 1 : 0;
      }
      for (long row : smaller) {
        if ((row & element) == 0) {
          count = branch(row, choices, rows, count);
        }
      }
      next[level] = Arrays.copyOf(rows, count);
    }
    return trimmed(least, next);
  }

  /** Given what the row covers, one choice often adds all that another does. */
  private static int branch(long row, long[] choices, long[] into, int filled) {
    int count = filled;
    for (int i = 0; i < choices.length; i++) {
      long grown = row | choices[i];
      boolean beaten = false;
      for (int j = filled; j < count; j++) {
        beaten |= (grown & ~into[j]) == 0;
      }
      for (int j = i + 1; j < choices.length; j++) {
        beaten |= (grown & ~(row | choices[j])) == 0;
      }
      into[count] = grown;
      count += beaten ? 0 : 1;
    }
    return count;
  }

  /** The number of pairs of a row of each whose levels sum to this one. */
  long pairs(Rows other, int level) {
    long pairs = 0;
    for (int own = 0; own < levels.length; own++) {
      pairs += (long) levels[own].length * other.ofSize(other.least + level - own).length;
    }
    return pairs;
  }

  /** The unions of those pairs, numbered from {@code from} to before {@code to}. */
  long[] unions(Rows other, int level, long from, long to) {
    long[] unions = new long[(int) (to - from)];
    long at = 0;
    for (int own = 0; own < levels.length; own++) {
      long[] theirs = other.ofSize(other.least + level - own);
      for (int i = 0; i < levels[own].length && at < to; i++, at += theirs.length) {
        int last = (int) Math.min(theirs.length, to - at);
        for (int j = (int) Math.min(last, Math.max(0, from - at)); j < last; j++) {
          unions[(int) (at - from) + j] = levels[own][i] | theirs[j];
        }
      }
    }
    return unions;
  }

  /** The same with every pair of rows in place of the rows. For small tables. */
  Rows times(Rows other) {
    long[][] product = new long[Math.max(0, levels.length + other.levels.length - 1)][];
    for (int level = 0; level < product.length; level++) {
      product[level] = unions(other, level, 0, pairs(other, level));
    }
    return trimmed(least + other.least, product);
  }
}
