package domset.search.bds;

import java.util.Arrays;

/**
 * Chooses the candidates that a node branches on, such that every cover holds one of them. One way
 * is the sets of a single element. The other is the candidates by falling gain, for as long as the
 * next r gains still suffice, since a cover's best set is among those. The narrower way is taken.
 */
final class Branching {
  // From this many sets to go, choosing well is worth more than choosing fast.
  private static final int WEIGHED_FROM = 5;
  private static final double GAIN_SKEW = 1;
  // Branches by gain leave only weaker candidates, so each costs less than one by element.
  private static final double LAST_LEVEL_DISCOUNT = 1.5;

  private final float[] load;
  private final float[] cost;
  private final int[] planes = new int[32];

  Branching(int candidates, int elements) {
    load = new float[elements + 32];
    cost = new float[candidates];
  }

  void choose(Level level, int r) {
    BitMatrix table = level.table;
    int[] gain = level.gain;
    int n = table.count;
    int window = 0;
    for (int c = 0; c < Math.min(r, n); c++) {
      window += gain[c];
    }
    int leading = 0;
    while (leading < n && window >= table.elements) {
      window += (leading + r < n ? gain[leading + r] : 0) - gain[leading];
      leading++;
    }
    int element = r >= WEIGHED_FROM ? cheapest(level, r) : rarest(table);
    int count = 0;
    int[] word = table.words[element >>> 5];
    for (int c = 0; c < n; c++) {
      level.branches[count] = c;
      count += (word[c] >>> element) & 1;
    }
    if (leading <= count * (r == 4 ? LAST_LEVEL_DISCOUNT : 1)) {
      count = leading;
      for (int c = 0; c < count; c++) {
        level.branches[c] = c;
      }
    }
    level.branchCount = count;
  }

  /** The element whose sets promise the least work; a larger gain leaves a wider tree. */
  private int cheapest(Level level, int r) {
    BitMatrix table = level.table;
    int n = table.count;
    for (int c = 0; c < n; c++) {
      cost[c] =
          c > 0 && level.gain[c] == level.gain[c - 1]
              ? cost[c - 1]
              : (float) Math.exp(GAIN_SKEW * r * (level.gain[c] - level.gain[0]) / table.elements);
    }
    Arrays.fill(load, 0, table.elements, 0);
    for (int w = 0; w < table.wordCount(); w++) {
      int[] word = table.words[w];
      for (int c = 0; c < n; c++) {
        for (int bits = word[c]; bits != 0; bits &= bits - 1) {
          load[32 * w + Integer.numberOfTrailingZeros(bits)] += cost[c];
        }
      }
    }
    int best = 0;
    for (int e = 1; e < table.elements; e++) {
      best = load[e] < load[best] ? e : best;
    }
    return best;
  }

  /** The element in the fewest sets. */
  private int rarest(BitMatrix table) {
    int n = table.count;
    int height = 32 - Integer.numberOfLeadingZeros(n);
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int w = 0; w < table.wordCount(); w++) {
      countColumns(table.words[w], n, height);
      int leaders = w == table.wordCount() - 1 ? -1 >>> -table.elements : -1;
      int holders = 0;
      for (int p = height - 1; p >= 0; p--) {
        int zeros = leaders & ~planes[p];
        leaders = zeros != 0 ? zeros : leaders;
        holders += zeros != 0 ? 0 : 1 << p;
      }
      if (holders < fewest) {
        fewest = holders;
        best = 32 * w + Integer.numberOfTrailingZeros(leaders);
      }
    }
    return best;
  }

  /** Counts 32 columns at once, by Harley and Seal's adders: plane p holds bit p of each count. */
  private void countColumns(int[] word, int n, int height) {
    Arrays.fill(planes, 0);
    int ones = 0;
    int twos = 0;
    int fours = 0;
    int c = 0;
    for (; c + 8 <= n; c += 8) {
      int twosA = carry(ones, word[c], word[c + 1]);
      ones ^= word[c] ^ word[c + 1];
      int twosB = carry(ones, word[c + 2], word[c + 3]);
      ones ^= word[c + 2] ^ word[c + 3];
      int foursA = carry(twos, twosA, twosB);
      twos ^= twosA ^ twosB;
      twosA = carry(ones, word[c + 4], word[c + 5]);
      ones ^= word[c + 4] ^ word[c + 5];
      twosB = carry(ones, word[c + 6], word[c + 7]);
      ones ^= word[c + 6] ^ word[c + 7];
      int foursB = carry(twos, twosA, twosB);
      twos ^= twosA ^ twosB;
      ripple(carry(fours, foursA, foursB), 3, height);
      fours ^= foursA ^ foursB;
    }
    planes[0] = ones;
    planes[1] = twos;
    planes[2] = fours;
    for (; c < n; c++) {
      ripple(word[c], 0, height);
    }
  }

  private static int carry(int a, int b, int c) {
    return (a & b) | ((a ^ b) & c);
  }

  private void ripple(int bits, int from, int height) {
    int carried = bits;
    for (int p = from; p < height; p++) {
      int next = planes[p] & carried;
      planes[p] ^= carried;
      carried = next;
    }
  }
}
