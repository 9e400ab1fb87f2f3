package domset.search.dp;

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

  /** For each word of a block, the child's cell relative to the block's first. */
  private final int[] offsets;

  Operand(long[] table, long shared, int blockBits) {
    this.table = table;
    this.shared = shared;
    this.blockBits = blockBits;
    low = (int) (shared & 7);
    half = 1L << Long.bitCount(shared);
    offsets = new int[1 << blockBits];
    int step = 1 << Integer.bitCount(low);
    for (int bit = 0; bit < blockBits; bit++) {
      int added = ((shared >>> (bit + 3)) & 1) == 0 ? 0 : step;
      for (int i = 0; i < 1 << bit; i++) {
        offsets[i + (1 << bit)] = offsets[i] + added;
      }
      step += added;
    }
  }

  /** Adds one block's cells, for the step's set left out and taken. */
  void addTo(long block, long[] without, long[] with) {
    long first = compress(block << (blockBits + 3), shared);
    if (low == 7) {
      addWhole((int) (first >>> 3), without);
      addWhole((int) ((first + half) >>> 3), with);
    } else {
      addSpread(first, without);
      addSpread(first + half, with);
    }
  }

  private void addWhole(int first, long[] sum) {
    for (int i = 0; i < offsets.length; i++) {
      sum[i] = Cells.add(sum[i], table[first + (offsets[i] >>> 3)]);
    }
  }

  private void addSpread(long first, long[] sum) {
    long present = -1L >>> (64 - (8 << Integer.bitCount(low)));
    long firstMove = FIRST_MOVE[low];
    int firstShift = FIRST_SHIFT[low];
    long secondMove = SECOND_MOVE[low];
    long repeat = REPEAT[low];
    for (int i = 0; i < offsets.length; i++) {
      long cell = first + offsets[i];
      long cells = (table[(int) (cell >>> 3)] >>> (cell << 3)) & present;
      cells = (cells & ~firstMove) | ((cells & firstMove) << firstShift);
      cells = (cells & ~secondMove) | ((cells & secondMove) << 8);
      sum[i] = Cells.add(sum[i], cells * repeat);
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
