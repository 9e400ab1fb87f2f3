package domset.search.bds;

import domset.cover.SetCover;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The candidates of a node as a bit matrix, stored word by word: {@code words[w][c]} holds elements
 * 32w to 32w + 31 of candidate c. A loop over candidates then walks plain int arrays in step, which
 * is the shape that the JIT turns into vector instructions.
 */
final class BitMatrix {
  private static final boolean VECTOR_POPCOUNT = Processor.countsBitsInVectors();
  // A nibble gains at most four from a word, and holds fifteen. Carry-save counters count faster,
  // but slowed proofs, as the few large gains cost more to get at.
  private static final int WORDS_PER_NIBBLE = 3;

  final int[][] words;

  /** The set behind each candidate. */
  final int[] sets;

  /** The element behind each bit. */
  final int[] elementOf;

  int count;
  int elements;

  private final int[] scratch;

  /** Zero between calls. */
  private final int[] nibbles;

  BitMatrix(int candidates, int elements) {
    // Spare words, kept empty, let the kernels read four at a time.
    words = new int[wordsFor(elements) + 4][candidates];
    sets = new int[candidates];
    scratch = new int[candidates];
    nibbles = new int[candidates];
    elementOf = IntStream.range(0, elements).toArray();
  }

  static int wordsFor(int elements) {
    return (elements + 31) >>> 5;
  }

  /** The whole instance, with its sets in this order. */
  static BitMatrix of(SetCover problem, int[] order) {
    BitMatrix table = new BitMatrix(order.length, problem.elementCount());
    table.count = order.length;
    table.elements = problem.elementCount();
    for (int c = 0; c < order.length; c++) {
      table.sets[c] = order[c];
      for (int i = problem.setStart()[order[c]]; i < problem.setStart()[order[c] + 1]; i++) {
        int element = problem.setElements()[i];
        table.words[element >>> 5][c] |= 1 << element;
      }
    }
    return table;
  }

  static int[] newMask(int elements) {
    return new int[wordsFor(elements) + 4];
  }

  int wordCount() {
    return wordsFor(elements);
  }

  /** Sets the mask to all elements. */
  void fill(int[] mask) {
    int count = wordCount();
    for (int w = 0; w < count + 3; w++) {
      mask[w] = w < count ? -1 : 0;
    }
    mask[count - 1] = -1 >>> -elements;
  }

  /** Takes a candidate's elements out of the mask, and returns how many are left. */
  int remove(int candidate, int[] mask) {
    int left = 0;
    for (int w = wordCount() - 1; w >= 0; w--) {
      mask[w] &= ~words[w][candidate];
      left += Integer.bitCount(mask[w]);
    }
    return left;
  }

  /** Empties a candidate, so that no search picks it again. */
  void exclude(int candidate) {
    for (int w = wordCount() - 1; w >= 0; w--) {
      words[w][candidate] = 0;
    }
  }

  boolean holds(int candidate, int element) {
    return ((words[element >>> 5][candidate] >>> element) & 1) != 0;
  }

  /** Counts, for each of the first {@code n} candidates, its elements within the mask. */
  void gains(int n, int[] mask, int[] gain) {
    if (VECTOR_POPCOUNT) {
      gainsByPopcount(n, mask, gain);
    } else {
      gainsByNibbles(n, mask, gain);
    }
  }

  void gainsByPopcount(int n, int[] mask, int[] gain) {
    int count = wordCount();
    // Zeroed first: the JIT of Java 17 vectorises the adding loop, but not one that only stores.
    Arrays.fill(gain, 0, n, 0);
    for (int w = 0; w < count; w += 2) {
      addGains(n, words[w], words[w + 1], mask[w], mask[w + 1], gain);
    }
  }

  private static void addGains(int n, int[] a, int[] b, int maskA, int maskB, int[] gain) {
    for (int c = 0; c < n; c++) {
      gain[c] += Integer.bitCount(a[c] & maskA) + Integer.bitCount(b[c] & maskB);
    }
  }

  /**
   * The same in shifts and sums, which every vector unit has. Each loop is short, or the JIT would
   * leave it scalar.
   */
  void gainsByNibbles(int n, int[] mask, int[] gain) {
    int count = wordCount();
    Arrays.fill(gain, 0, n, 0);
    for (int w = 0; w < count; w++) {
      addNibbles(n, words[w], mask[w], nibbles);
      if (w % WORDS_PER_NIBBLE == WORDS_PER_NIBBLE - 1 || w == count - 1) {
        drainNibbles(n, nibbles, gain);
      }
    }
  }

  private static void addNibbles(int n, int[] word, int mask, int[] nibbles) {
    for (int c = 0; c < n; c++) {
      int bits = word[c] & mask;
      int pairs = bits - ((bits >>> 1) & 0x55555555);
      nibbles[c] += (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    }
  }

  private static void drainNibbles(int n, int[] nibbles, int[] gain) {
    for (int c = 0; c < n; c++) {
      gain[c] +=
          (((nibbles[c] & 0x0F0F0F0F) + ((nibbles[c] >>> 4) & 0x0F0F0F0F)) * 0x01010101) >>> 24;
      nibbles[c] = 0;
    }
  }

  /** Becomes the listed candidates of another table, with only the masked elements, closed up. */
  void repack(BitMatrix from, int[] picked, int n, int[] mask) {
    count = n;
    elements = 0;
    gather(from.sets, picked, n, sets);
    Arrays.fill(words[0], 0, n, 0);
    for (int w = 0; w < from.wordCount(); w++) {
      if (mask[w] != 0) {
        gather(from.words[w], picked, n, scratch);
        compress(scratch, n, mask[w]);
        for (int bits = mask[w], at = elements; bits != 0; bits &= bits - 1) {
          elementOf[at++] = from.elementOf[32 * w + Integer.numberOfTrailingZeros(bits)];
        }
        append(n, Integer.bitCount(mask[w]));
      }
    }
  }

  private static void gather(int[] from, int[] picked, int n, int[] to) {
    for (int c = 0; c < n; c++) {
      to[c] = from[picked[c]];
    }
  }

  /** Moves the masked bits of each word to its low end, by Warren's parallel suffix method. */
  private static void compress(int[] word, int n, int mask) {
    int kept = mask;
    int gaps = ~mask << 1;
    for (int distance = 1; distance < 32; distance *= 2) {
      int odd = gaps;
      for (int span = 1; span < 32; span *= 2) {
        odd ^= odd << span;
      }
      int moving = odd & kept;
      shift(word, n, kept & ~moving, moving, distance);
      kept = (kept ^ moving) | (moving >>> distance);
      gaps &= ~odd;
    }
  }

  private static void shift(int[] word, int n, int staying, int moving, int distance) {
    for (int c = 0; c < n; c++) {
      word[c] = (word[c] & staying) | ((word[c] & moving) >>> distance);
    }
  }

  private void append(int n, int bits) {
    int[] packed = scratch;
    int[] low = words[elements >>> 5];
    int offset = elements & 31;
    for (int c = 0; c < n; c++) {
      low[c] |= packed[c] << offset;
    }
    if (offset + bits >= 32) {
      int[] high = words[(elements >>> 5) + 1];
      int rest = 31 - offset;
      for (int c = 0; c < n; c++) {
        high[c] = (packed[c] >>> 1) >>> rest;
      }
    }
    elements += bits;
  }
}
