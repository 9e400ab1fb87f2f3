package domset.inverse;

import domset.cover.presolve.Rule;
import domset.search.Bounds;
import domset.search.Situation;
import domset.search.Terms;
import domset.search.Weight;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries the value just below the incumbent, as refuting that one ends the race. */
final class Closing extends Probe {
  // A proof is in sight once the trial's bound lacks at most one and this part of what it needs.
  private static final double NEAR_SHARE = 0.02;
  private static final double FAR_WEIGHT = 0.3;

  Closing(Ladder ladder, @Nullable Set<Rule> reductions) {
    super(ladder, reductions);
  }

  @Override
  public double weight(Situation situation) {
    return Weight.FAVOURITE / 2;
  }

  @Override
  OptionalLong choose(Bounds bounds, @Nullable Ended ended) {
    return OptionalLong.of(ladder.below(bounds.upper()));
  }

  @Override
  double allowance() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  double share(Terms.Standing standing, long wanted) {
    return wanted - standing.lower() <= 1 + NEAR_SHARE * wanted ? 1 : FAR_WEIGHT;
  }
}
