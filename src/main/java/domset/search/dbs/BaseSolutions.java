package domset.search.dbs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The base solutions of one size, in the paper's order: the first sets of the incumbent (rule 1),
 * random parts of the incumbent (rule 2), random sets of the whole instance (rule 3), and, once
 * such a draw repeats an earlier one, every combination in lexicographic order.
 *
 * <p>Repeats are recognised by a hash. A collision merely skips a draw: the lexicographic pass
 * skips nothing, so {@link #next} returns false only when every combination has been produced.
 */
final class BaseSolutions {
  // Rule 2 has astronomically many draws on a large incumbent; rule 3 must get its turn.
  private static final int MOST_FROM_INCUMBENT = 2_000;
  private static final int REPEATS_TOLERATED = 20;

  private enum Stage {
    FIRST,
    FROM_INCUMBENT,
    FROM_ALL,
    LEXICOGRAPHIC
  }

  private final int[] incumbent;
  private final int[] all;
  private final int[] base;
  private final SplittableRandom random;
  private final Set<Long> seen = new HashSet<>();
  private Stage stage = Stage.FIRST;

  BaseSolutions(int setCount, int[] incumbent, int beta, SplittableRandom random) {
    this.incumbent = incumbent.clone();
    this.random = random;
    all = IntStream.range(0, setCount).toArray();
    base = new int[beta];
  }

  /** The current base solution; overwritten by {@link #next}. */
  int[] base() {
    return base;
  }

  boolean next() {
    if (stage == Stage.FIRST) {
      System.arraycopy(incumbent, 0, base, 0, base.length);
      stage = Stage.FROM_INCUMBENT;
      return isNew();
    }
    if (stage == Stage.FROM_INCUMBENT) {
      for (int i = 0; i < REPEATS_TOLERATED && seen.size() < MOST_FROM_INCUMBENT; i++) {
        if (draw(incumbent)) {
          return true;
        }
      }
      stage = Stage.FROM_ALL;
    }
    if (stage == Stage.FROM_ALL) {
      if (!draw(all)) {
        stage = Stage.LEXICOGRAPHIC;
        Arrays.setAll(base, i -> i);
      }
      return true;
    }
    return advance();
  }

  private boolean draw(int[] from) {
    for (int i = 0; i < base.length; i++) {
      int j = i + random.nextInt(from.length - i);
      base[i] = from[j];
      from[j] = from[i];
      from[i] = base[i];
    }
    return isNew();
  }

  private boolean isNew() {
    long hash = 0;
    for (int set : base) {
      long mixed = (set + 1) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    return seen.add(hash);
  }

  private boolean advance() {
    int i = base.length - 1;
    while (i >= 0 && base[i] == all.length - base.length + i) {
      i--;
    }
    if (i < 0) {
      return false;
    }
    base[i]++;
    for (i++; i < base.length; i++) {
      base[i] = base[i - 1] + 1;
    }
    return true;
  }
}
