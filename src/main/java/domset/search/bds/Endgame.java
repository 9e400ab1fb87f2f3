package domset.search.bds;

/**
 * The last three choices, where nearly all time goes, in flat loops.
 *
 * <p>Order any three sets that cover u elements greedily. The first holds at least a third of them,
 * the second at least half of what is left, and the third all the rest. So one pass keeps the few
 * candidates that could be first or second, pairs are tried among those alone, and only a pair that
 * passes looks at the others again.
 */
final class Endgame {
  private static final int CROWD = 1000;

  /** The candidates of the cover found; some may repeat. */
  final int[] found = new int[3];

  private final int[] gain;
  private final int[] strong;
  private final long[] low;
  private final long[] high;
  private final int[] rest;

  Endgame(int candidates, int elements) {
    gain = new int[candidates];
    strong = new int[candidates + 1];
    low = new long[candidates];
    high = new long[candidates];
    rest = new int[Table.wordsFor(elements) + 4];
  }

  /**
   * Whether at most three candidates cover the {@code u} masked elements; {@code bound} falls and
   * caps each gain.
   */
  boolean three(Table table, int[] bound, int[] mask, int u) {
    int n = table.count;
    int third = (u + 2) / 3;
    int reach = atLeast(bound, n, (u - bound[0] + 1) / 2);
    table.gains(reach, mask, gain);
    int top = max(gain, reach);
    if (top < third) {
      return false;
    }
    int count = collect(gain, reach, Math.max(1, (u - top + 1) / 2), strong);
    int firsts = 0;
    for (int i = 0; i < count; i++) {
      firsts += (third - 1 - gain[strong[i]]) >>> 31;
    }
    if (firsts * count > CROWD * (table.wordCount() <= 4 ? 2 : 1)) {
      return true;
    }
    return table.wordCount() <= 4
        ? pairsNarrow(table, count, mask, u, third)
        : pairsWide(table, count, mask, u, third);
  }

  boolean two(Table table, int[] bound, int[] mask, int u) {
    int half = (u + 1) / 2;
    int reach = atLeast(bound, table.count, half);
    table.gains(reach, mask, gain);
    if (max(gain, reach) >= half) {
      for (int c = 0; c < reach; c++) {
        if (gain[c] >= half && finish(table, mask, c, c)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int atLeast(int[] falling, int n, int least) {
    int from = 0;
    int to = n;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (falling[middle] >= least) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private static int max(int[] values, int n) {
    int max = 0;
    for (int c = 0; c < n; c++) {
      max = Math.max(max, values[c]);
    }
    return max;
  }

  private static int collect(int[] values, int n, int least, int[] out) {
    int count = 0;
    for (int c = 0; c < n; c++) {
      out[count] = c;
      count += (least - 1 - values[c]) >>> 31;
    }
    return count;
  }

  private boolean pairsNarrow(Table table, int count, int[] mask, int u, int third) {
    int[][] words = table.words;
    long maskLow = join(mask[0], mask[1]);
    long maskHigh = join(mask[2], mask[3]);
    for (int i = 0; i < count; i++) {
      int c = strong[i];
      low[i] = join(words[0][c], words[1][c]);
      high[i] = join(words[2][c], words[3][c]);
    }
    for (int i = 0; i < count; i++) {
      int first = gain[strong[i]];
      if (first >= third) {
        long restLow = maskLow & ~low[i];
        long restHigh = maskHigh & ~high[i];
        int half = (u - first + 1) / 2;
        for (int j = 0; j < count; j++) {
          if (Long.bitCount(low[j] & restLow) + Long.bitCount(high[j] & restHigh) >= half
              && gain[strong[j]] <= first
              && finish(table, mask, strong[i], strong[j])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static long join(int low, int high) {
    return (low & 0xFFFFFFFFL) | ((long) high << 32);
  }

  private boolean pairsWide(Table table, int count, int[] mask, int u, int third) {
    int[][] words = table.words;
    int wordCount = table.wordCount();
    for (int i = 0; i < count; i++) {
      int a = strong[i];
      if (gain[a] >= third) {
        int half = (u - gain[a] + 1) / 2;
        for (int j = 0; j < count; j++) {
          int b = strong[j];
          if (gain[b] <= gain[a] && gain[b] >= half) {
            int second = 0;
            for (int w = 0; w < wordCount; w++) {
              second += Integer.bitCount(mask[w] & ~words[w][a] & words[w][b]);
            }
            if (second >= half && finish(table, mask, a, b)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private boolean finish(Table table, int[] mask, int first, int second) {
    int[][] words = table.words;
    int wordCount = table.wordCount();
    int fullest = 0;
    for (int w = 0; w < wordCount; w++) {
      rest[w] = mask[w] & ~words[w][first] & ~words[w][second];
      fullest = Integer.bitCount(rest[w]) > Integer.bitCount(rest[fullest]) ? w : fullest;
    }
    found[0] = first;
    found[1] = second;
    found[2] = second;
    int bits = rest[fullest];
    if (bits == 0) {
      return true;
    }
    int[] word = words[fullest];
    for (int c = 0, n = table.count; c < n; c++) {
      if ((bits & ~word[c]) == 0 && holdsRest(table, c)) {
        found[2] = c;
        return true;
      }
    }
    return false;
  }

  private boolean holdsRest(Table table, int candidate) {
    for (int w = table.wordCount() - 1; w >= 0; w--) {
      if ((rest[w] & ~table.words[w][candidate]) != 0) {
        return false;
      }
    }
    return true;
  }
}
