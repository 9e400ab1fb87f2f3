package domset.search.dp.sparse;

import java.util.Arrays;

/** The unions of a row of each of two tables, made level by level and only when asked for. */
record Product(PartialCovers left, PartialCovers right, CostLevels scale) {
  int least() {
    return left.least() + right.least();
  }

  int levels() {
    return left.levels().length + right.levels().length - 1 + mostCarry();
  }

  /** Two remainders may add up to another unit. */
  private int mostCarry() {
    return scale.bits() == 0 ? 0 : 1;
  }

  private long[] partners(int level, int own, int carry) {
    return right.ofUnits(right.least() + level - own - carry);
  }

  /** How many pairs may land on this level. */
  long pairs(int level) {
    long pairs = 0;
    for (int carry = mostCarry(); carry >= 0; carry--) {
      for (int own = 0; own < left.levels().length; own++) {
        pairs += (long) left.levels()[own].length * partners(level, own, carry).length;
      }
    }
    return pairs;
  }

  /** Those that do, among the pairs numbered from {@code from} to before {@code to}. */
  long[] unions(int level, long from, long to) {
    long[] unions = new long[(int) (to - from)];
    int count = 0;
    long at = 0;
    for (int carry = mostCarry(); carry >= 0; carry--) {
      for (int own = 0; own < left.levels().length; own++) {
        long[] ours = left.levels()[own];
        long[] theirs = partners(level, own, carry);
        for (int i = 0; i < ours.length && at < to && theirs.length > 0; i++, at += theirs.length) {
          int last = (int) Math.min(theirs.length, to - at);
          for (int j = (int) Math.min(last, Math.max(0, from - at)); j < last; j++) {
            long sum = scale.remainder(ours[i]) + scale.remainder(theirs[j]);
            unions[count] = scale.bonus(ours[i] | theirs[j]) | scale.remainder(sum);
            count += sum >> scale.bits() == carry ? 1 : 0;
          }
        }
      }
    }
    return count == unions.length ? unions : Arrays.copyOf(unions, count);
  }
}
