package domset.search.dp.sparse;

/**
 * What one more set can cover of a table's scope. A scope's elements are bits of a long, and a
 * <em>repair</em> is a number of sets that cover some of them.
 */
final class Repairs {
  /** The bits in use. */
  final long scope;

  /** For each bit, the parts of the scope that its sets hold. None lies within another. */
  private final long[][] sets;

  Repairs(long scope, long[][] sets) {
    this.scope = scope;
    this.sets = sets;
  }

  long[] setsOf(int bit) {
    return sets[bit];
  }

  /** Whether greed covers these bits with so many sets. */
  boolean within(long bits, int budget) {
    long open = bits;
    for (int left = budget; left > 0 && open != 0; left--) {
      long best = 0;
      for (long set : sets[Long.numberOfTrailingZeros(open)]) {
        best = Long.bitCount(set & open) > Long.bitCount(best) ? set & open : best;
      }
      open &= ~best;
    }
    return open == 0;
  }

  /** These bits, and those that share a set with one of them. */
  long around(long bits) {
    long near = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      for (long set : sets[Long.numberOfTrailingZeros(left)]) {
        near |= set;
      }
    }
    return near;
  }
}
