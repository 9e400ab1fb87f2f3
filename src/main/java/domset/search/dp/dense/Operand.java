package domset.search.dp.dense;

/**
 * A child's table as its parent step reads it: eight cells at a time, repeated along the variables
 * that the child does not depend on. The step's own variable is the child's highest bit.
 */
final class Operand {
  private static final long[] FIRST_MOVE = {0, 0, 0xFF00L, 0, 0xFF00L, 0xFFFF0000L, 0xFFFF0000L, 0};
  private static final int[] FIRST_SHIFT = {0, 0, 8, 0, 24, 16, 16, 0};
  private static final long[] SECOND_MOVE = {0, 0, 0, 0, 0, 0, 0xFF000000FF00L, 0};
  private static final long[] REPEAT = {
    0x0101010101010101L,
    0x0001000100010001L,
    0x0000010100000101L,
    0x100000001L,
    0x01010101L,
    0x10001L,
    0x0101L,
    1
  };

  private final long[] table;

  /** Which bits of the parent's cell number the child depends on. */
  private final long shared;

  private final int low;
  private final long half;
  private final int blockBits;

  /** How many different words a block reads, and which of them each of its words is. */
  private final int distinct;

  private final int[] source;
  private final long[] read;
  private final long[] without;
  private final long[] with;
  private long loaded = -1;

  Operand(long[] table, long shared, int blockBits) {
    this.table = table;
    this.shared = shared;
    this.blockBits = blockBits;
    low = (int) (shared & 7);
    half = 1L << Long.bitCount(shared);
    source = new int[1 << blockBits];
    int step = 1;
    for (int bit = 0; bit < blockBits; bit++) {
      int added = ((shared >>> (bit + 3)) & 1) == 0 ? 0 : step;
      for (int i = 0; i < 1 << bit; i++) {
        source[i + (1 << bit)] = source[i] + added;
      }
      step += added;
    }
    distinct = step;
    read = new long[distinct];
    without = new long[source.length];
    with = new long[source.length];
  }

  /** Adds one block's cells, for the step's set left out and taken. */
  void addTo(long block, long[] sumWithout, long[] sumWith) {
    long first = compress(block << (blockBits + 3), shared);
    if (first != loaded) {
      loaded = first;
      load(first, without);
      load(first + half, with);
    }
    Cells.addAll(without, sumWithout);
    Cells.addAll(with, sumWith);
  }

  private void load(long first, long[] block) {
    long[] words = distinct == block.length ? block : read;
    if (low == 7) {
      System.arraycopy(table, (int) (first >>> 3), words, 0, distinct);
    } else {
      spread(first, words);
    }
    if (distinct < block.length) {
      for (int i = 0; i < block.length; i++) {
        block[i] = words[source[i]];
      }
    }
  }

  /** Stretches runs of one, two or four cells to whole words. */
  private void spread(long first, long[] words) {
    int run = Integer.bitCount(low);
    long present = -1L >>> (64 - (8 << run));
    for (int i = 0; i < distinct; i++) {
      long cell = first + ((long) i << run);
      words[i] = (table[(int) (cell >>> 3)] >>> (cell << 3)) & present;
    }
    move(words, FIRST_MOVE[low], FIRST_SHIFT[low]);
    move(words, SECOND_MOVE[low], 8);
    long repeat = REPEAT[low];
    for (int i = 0; i < words.length; i++) {
      words[i] *= repeat;
    }
  }

  private static void move(long[] words, long cells, int distance) {
    if (cells != 0) {
      long others = ~cells;
      for (int i = 0; i < words.length; i++) {
        words[i] = (words[i] & others) | ((words[i] & cells) << distance);
      }
    }
  }

  private static long compress(long bits, long mask) {
    long packed = 0;
    for (long left = bits & mask; left != 0; left &= left - 1) {
      packed |= 1L << Long.bitCount(mask & (Long.lowestOneBit(left) - 1));
    }
    return packed;
  }
}
