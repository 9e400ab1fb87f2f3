package domset.search.dp;

/** Arithmetic on eight table cells in one long. A cell is 0 to 62, or 63 for "never worth it". */
final class Cells {
  static final long ONES = 0x0101010101010101L;
  static final long NEVER = 63 * ONES;

  private Cells() {}

  /** Adds, stopping at 63. */
  static long add(long a, long b) {
    long sum = a + b;
    long over = sum & (64 * ONES);
    return (sum | (over - (over >>> 6))) & NEVER;
  }

  /** A one in each cell where a is less than b. */
  static long less(long a, long b) {
    return ((b + NEVER - a) >>> 6) & ONES;
  }

  /** Each cell of a where the flag is one, and of b elsewhere. */
  static long select(long flags, long a, long b) {
    return b ^ ((a ^ b) & ((flags << 8) - flags));
  }

  /** Subtracts the amounts, each zero or one, from the cells that are not 63. */
  static long lower(long cells, long amounts) {
    return cells - (amounts & ~((cells + ONES) >>> 6));
  }

  /** The eight flags as the bits of a byte. */
  static byte pack(long flags) {
    return (byte) ((flags * 0x0102040810204080L) >>> 56);
  }
}
