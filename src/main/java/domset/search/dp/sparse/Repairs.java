package domset.search.dp.sparse;

/**
 * What one more set can cover of a table's scope. A scope's elements are bits of a long, and a
 * <em>repair</em> is the cost of sets that cover some of them.
 *
 * @param scope the bits in use
 * @param sets by bit, those that hold it
 */
record Repairs(long scope, Choices[] sets) {
  /** Whether greed covers these bits within the budget. */
  boolean within(long bits, long budget) {
    long open = bits;
    long left = budget;
    while (open != 0) {
      Choices choices = sets[Long.numberOfTrailingZeros(open)];
      long[] parts = choices.parts();
      long[] costs = choices.costs();
      if (costs[0] > left) {
        return false;
      }
      int best = 0;
      for (int i = 1; i < parts.length && costs[i] <= left; i++) {
        best =
            Long.bitCount(parts[i] & open) * costs[best]
                    > Long.bitCount(parts[best] & open) * costs[i]
                ? i
                : best;
      }
      open &= ~parts[best];
      left -= costs[best];
    }
    return left >= 0;
  }

  /** These bits, and those that share a set with one of them. */
  long around(long bits) {
    long near = 0;
    for (long left = bits; left != 0; left &= left - 1) {
      for (long part : sets[Long.numberOfTrailingZeros(left)].parts()) {
        near |= part;
      }
    }
    return near;
  }
}
