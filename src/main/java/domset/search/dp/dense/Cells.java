package domset.search.dp.dense;

/**
 * Arithmetic on table cells, eight to a long. A cell is 0 to 62, or 63 for "never worth it". Each
 * loop is short and uses one index for all its arrays, so that the JIT vectorises it.
 */
final class Cells {
  static final long ONES = 0x0101010101010101L;
  private static final long NEVER = 63 * ONES;

  private Cells() {}

  /** Adds cell by cell, stopping at 63. */
  static void addAll(long[] cells, long[] sums) {
    for (int i = 0; i < cells.length; i++) {
      long sum = sums[i] + cells[i];
      long over = sum & (64 * ONES);
      sums[i] = (sum | (over - (over >>> 6))) & NEVER;
    }
  }

  /**
   * Leaves the smaller cells in {@code b}, and a one in {@code flags} where they came from {@code
   * a}.
   */
  static void minimise(long[] a, long[] b, long[] flags) {
    for (int i = 0; i < a.length; i++) {
      flags[i] = ((b[i] + NEVER - a[i]) >>> 6) & ONES;
    }
    for (int i = 0; i < a.length; i++) {
      b[i] ^= (a[i] ^ b[i]) & ((flags[i] << 8) - flags[i]);
    }
  }

  /** Subtracts one from each cell that is not 63. None may be zero. */
  static void lowerAll(long[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] += (((cells[i] + ONES) >>> 6) & ONES) - ONES;
    }
  }
}
