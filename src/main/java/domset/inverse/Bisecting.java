package domset.inverse;

import domset.cover.presolve.Rule;
import domset.search.Bounds;
import domset.search.Situation;
import domset.search.Terms;
import domset.search.Weight;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound by trials halfway up to the least value that has proved too hard. Once
 * that is close, all are tried again with more time.
 */
final class Bisecting extends Probe {
  private static final double FIRST_SECONDS = 0.15;
  private static final double GROWTH = 3;
  // Its share is halved when its trials take this long, as each then gains little.
  private static final double SLOW_SECONDS = 0.7;
  // The hard value is close when so many halvings of the gap pass below it.
  private static final int HALVINGS = 3;

  private volatile double seconds = FIRST_SECONDS;

  /** What the present value has had in earlier trials, which ended with candidates. */
  private volatile double used;

  private long tooHard = Long.MAX_VALUE;

  Bisecting(Ladder ladder, @Nullable Set<Rule> reductions) {
    super(ladder, reductions);
  }

  @Override
  public double weight(Situation situation) {
    return Weight.FAVOURITE / 2 / (1 + seconds / SLOW_SECONDS);
  }

  @Override
  OptionalLong choose(Bounds bounds, @Nullable Ended ended) {
    long top = ladder.below(bounds.upper());
    if (ended != null && ended.value() >= bounds.lower() && ended.value() < top) {
      double sum = used + ended.seconds() + FIRST_SECONDS / 20;
      if (sum < seconds) {
        used = sum;
        return OptionalLong.of(ended.value());
      }
      tooHard = ended.value();
    }
    used = 0;
    long close = bounds.upper();
    for (int i = 0; i < HALVINGS; i++) {
      close = ladder.between(bounds.lower(), close);
    }
    if (tooHard <= close) {
      seconds *= tooHard < bounds.lower() ? 1 : GROWTH;
      tooHard = Long.MAX_VALUE;
    }
    long value = ladder.between(bounds.lower(), Math.min(tooHard, bounds.upper()));
    return value < top ? OptionalLong.of(value) : OptionalLong.empty();
  }

  @Override
  double allowance() {
    return seconds - used;
  }

  @Override
  double share(Terms.Standing standing, long wanted) {
    return 1 / (1 + seconds / SLOW_SECONDS);
  }
}
