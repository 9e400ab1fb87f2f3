package domset.search.ls;

import java.util.SplittableRandom;

/** A linear congruential generator with Knuth's constants: one multiplication per draw. */
final class Dice {
  private long state;

  Dice(long seed) {
    state = new SplittableRandom(seed).nextLong();
  }

  /** 31 random bits. */
  int next() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (int) (state >>> 33);
  }

  int below(int bound) {
    return (int) (((long) next() * bound) >>> 31);
  }
}
