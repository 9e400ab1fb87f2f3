package domset.search.bds;

import domset.cover.SetCover;
import java.util.Arrays;

/**
 * The last two or three choices, where nearly all time goes, in flat loops.
 *
 * <p>Order any three sets that cover u elements greedily. The first holds at least a third of them,
 * the second at least half of what is left, and the third all the rest. So one pass keeps the few
 * candidates that could be first or second, pairs are tried among those alone, and only a pair that
 * passes looks at the others again. It only refutes; the general search builds any cover.
 */
final class Endgame {
  // With more pairs than this to try, branching on an element is narrower.
  private static final int CROWD = 3000;

  private final int[] gain;
  private final int[] strong;
  private final int[] sorted;
  private final int[] bucket;
  private final long[] low;
  private final long[] high;
  private final long[] top;

  /** For each element of the whole instance, the sets that hold it. */
  private final long[][] columns;

  private final long[] holders;

  /** A guess at the next largest gain, as a share of the uncovered elements in 256ths. */
  private int expectedShare = 128;

  Endgame(SetCover problem) {
    int candidates = problem.setCount();
    int elements = problem.elementCount();
    holders = new long[(candidates + 63) >>> 6];
    columns = new long[elements][holders.length];
    for (int e = 0; e < elements; e++) {
      for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
        columns[e][problem.elementSets()[i] >>> 6] |= 1L << problem.elementSets()[i];
      }
    }
    gain = new int[candidates + 1];
    strong = new int[candidates + 1];
    sorted = new int[candidates];
    bucket = new int[elements + 2];
    low = new long[candidates];
    high = new long[candidates];
    top = new long[candidates];
  }

  /**
   * True only if no r candidates, two or three, cover the {@code u} elements of the level's mask.
   */
  boolean refutes(Level level, int u, int r) {
    return r == 2 ? !two(level, u) : !three(level, u);
  }

  private boolean two(Level level, int u) {
    int half = (u + 1) / 2;
    int reach = level.atLeast(half);
    level.table.gains(reach, level.mask, gain);
    for (int c = next(gain, 0, reach, half); c < reach; c = next(gain, c + 1, reach, half)) {
      if (finishes(level, c, c)) {
        return true;
      }
    }
    return false;
  }

  private static int next(int[] values, int from, int end, int least) {
    for (int c = from; c < end; c++) {
      if (values[c] >= least) {
        return c;
      }
    }
    return end;
  }

  private boolean three(Level level, int u) {
    int third = (u + 2) / 3;
    int reach = level.atLeast((u - level.gain[0] + 1) / 2);
    level.table.gains(reach, level.mask, gain);
    if (next(gain, 0, level.atLeast(third), third) == level.atLeast(third)) {
      return false;
    }
    // The threshold depends on the largest gain. Guessing that is cheaper than a pass to find it.
    int assumed = Math.min(level.gain[0], Math.max(third, (int) (((long) u * expectedShare) >> 8)));
    int count = collectSeconds(level, u, assumed);
    int best = 0;
    for (int i = 0; i < count; i++) {
      best = Math.max(best, gain[strong[i]]);
    }
    if (best == u) {
      return true;
    }
    if (secondGain(u, best) < secondGain(u, assumed)) {
      count = collectSeconds(level, u, best);
    }
    expectedShare += best > assumed ? 4 : expectedShare > 64 ? -1 : 0;
    sort(count, secondGain(u, Math.max(best, assumed)), best);
    // After sorting, a bucket holds how many candidates have at least its gain.
    int firsts = bucket[third];
    count = bucket[secondGain(u, best)];
    return level.table.wordCount() > 6 || firsts * count > CROWD || pairs(level, count, firsts, u);
  }

  private static int secondGain(int u, int first) {
    return Math.max(1, (u - first + 1) / 2);
  }

  private int collectSeconds(Level level, int u, int first) {
    int least = secondGain(u, first);
    return collect(gain, level.atLeast(least), least, strong);
  }

  private static int collect(int[] values, int n, int least, int[] out) {
    int count = 0;
    for (int c = 0; c < n; c++) {
      out[count] = c;
      count += (least - 1 - values[c]) >>> 31;
    }
    return count;
  }

  private void sort(int count, int least, int best) {
    for (int g = least; g <= best; g++) {
      bucket[g] = 0;
    }
    for (int i = 0; i < count; i++) {
      bucket[gain[strong[i]]]++;
    }
    for (int g = best, before = 0; g >= least; g--) {
      int size = bucket[g];
      bucket[g] = before;
      before += size;
    }
    for (int i = 0; i < count; i++) {
      sorted[bucket[gain[strong[i]]]++] = strong[i];
    }
  }

  private boolean pairs(Level level, int count, int firsts, int u) {
    int[][] words = level.table.words;
    int[] mask = level.mask;
    boolean wide = level.table.wordCount() > 4;
    gather(words[0], words[1], count, low);
    gather(words[2], words[3], count, high);
    if (wide) {
      gather(words[4], words[5], count, top);
    }
    for (int i = 0; i < firsts; i++) {
      long restLow = join(mask[0], mask[1]) & ~low[i];
      long restHigh = join(mask[2], mask[3]) & ~high[i];
      long restTop = wide ? join(mask[4], mask[5]) & ~top[i] : 0;
      int first = gain[sorted[i]];
      int half = (u - first + 1) / 2;
      int end = bucket[half];
      for (int j = i + 1; j < end; j++) {
        j =
            wide
                ? nextWide(j, end, restLow, restHigh, restTop, half)
                : nextNarrow(j, end, restLow, restHigh, half);
        if (j < end && finishes(level, sorted[i], sorted[j])) {
          return true;
        }
      }
    }
    return false;
  }

  private int nextNarrow(int from, int end, long restLow, long restHigh, int half) {
    for (int j = from; j < end; j++) {
      if (Long.bitCount(low[j] & restLow) + Long.bitCount(high[j] & restHigh) >= half) {
        return j;
      }
    }
    return end;
  }

  private int nextWide(int from, int end, long restLow, long restHigh, long restTop, int half) {
    for (int j = from; j < end; j++) {
      if (Long.bitCount(low[j] & restLow)
              + Long.bitCount(high[j] & restHigh)
              + Long.bitCount(top[j] & restTop)
          >= half) {
        return j;
      }
    }
    return end;
  }

  private void gather(int[] lower, int[] upper, int count, long[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = join(lower[sorted[i]], upper[sorted[i]]);
    }
  }

  // One long for two words halves the popcounts of the scalar pair loop.
  private static long join(int lower, int upper) {
    return (lower & 0xFFFFFFFFL) | ((long) upper << 32);
  }

  /** Whether any set of the instance, even an excluded one, holds all that these two leave. */
  private boolean finishes(Level level, int first, int second) {
    BitMatrix table = level.table;
    long[] alive = holders;
    Arrays.fill(alive, -1);
    for (int w = table.wordCount() - 1; w >= 0; w--) {
      int left = level.mask[w] & ~table.words[w][first] & ~table.words[w][second];
      for (; left != 0; left &= left - 1) {
        long[] column = columns[table.elementOf[32 * w + Integer.numberOfTrailingZeros(left)]];
        long any = 0;
        for (int i = 0; i < alive.length; i++) {
          alive[i] &= column[i];
          any |= alive[i];
        }
        if (any == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
