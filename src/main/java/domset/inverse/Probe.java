package domset.inverse;

import domset.cover.Model;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Rule;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.OnCall;
import domset.search.Terms;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Offers one {@link Trial} after another as a stand-in. A trial only asks whether its value can be
 * met: it ends with the first cover that says so, or the first bound that says no.
 */
abstract class Probe extends OnCall {
  // A walk that has just got there often goes further at once.
  private static final double PATIENCE_SECONDS = 0.02;

  final Ladder ladder;
  private final @Nullable Set<Rule> reductions;
  private volatile @Nullable Ended last;

  /** A trial as it stood when it was given up. */
  record Ended(long value, double seconds, int @Nullable [] candidate) {}

  Probe(Ladder ladder, @Nullable Set<Rule> reductions) {
    this.ladder = ladder;
    this.reductions = reductions;
  }

  /** The value to try, or none for as long as the bounds stay. */
  abstract OptionalLong choose(Bounds bounds, @Nullable Ended ended);

  /** The seconds after which the present trial is given up. */
  abstract double allowance();

  /** The present trial's claim to time, where that of the walks is one. */
  abstract double share(Terms.Standing standing, long wanted);

  @Override
  public final Set<Constraint> soundFor() {
    return Set.of(Constraint.CENTRES, Constraint.SHARE, Constraint.MULTIPLE);
  }

  @Override
  protected final void answer(Assignment assignment, BooleanSupplier stop) {
    Model model = assignment.model();
    Bounds bounds = assignment.bounds();
    Ended ended = last;
    int[] candidate = ended == null ? null : ended.candidate();
    if (ended != null && candidate != null) {
      int[] sets = ladder.examine(model, ended.value(), candidate);
      if (model.value(sets) < bounds.upper()) {
        bounds = Bounds.of(model, bounds.lower(), sets);
        assignment.reporter().cover(sets);
      }
    }
    OptionalLong value = choose(bounds, ended);
    Trial trial =
        value.isPresent() && value.getAsLong() >= bounds.lower()
            ? ladder.trial(model, value.getAsLong(), bounds, reductions, stop)
            : Trial.settled(bounds.lower());
    assignment.reporter().standIn(new Offer(value, trial, bounds, model.kinds()));
  }

  private final class Offer implements Terms {
    private final OptionalLong value;
    private final Trial trial;
    private final Bounds at;
    private final Set<Constraint> kinds;

    Offer(OptionalLong value, Trial trial, Bounds at, Set<Constraint> kinds) {
      this.kinds = kinds;
      this.value = value;
      this.trial = trial;
      this.at = at;
    }

    @Override
    public Kernel kernel() {
      return trial.kernel();
    }

    /** One that races on the question itself would find the same bound again. */
    @Override
    public boolean admits(Algorithm worker) {
      return !worker.soundFor().containsAll(kinds);
    }

    @Override
    public long wanted(Bounds whole) {
      return trial.wanted();
    }

    @Override
    public long lowerOfWhole(Standing standing) {
      long bound = standing.lower() >= trial.wanted() ? trial.ifRefuted() : 0;
      long upper = standing.whole().upper();
      boolean equal = ladder.below(upper) < bound && ladder.below(bound) < upper;
      return equal ? upper : bound;
    }

    @Override
    public double share(Standing standing) {
      return Probe.this.share(standing, trial.wanted());
    }

    @Override
    public double patience(Standing standing) {
      return PATIENCE_SECONDS;
    }

    @Override
    public boolean isSpent(Standing standing) {
      Bounds whole = standing.whole();
      if (value.isEmpty()) {
        return whole.upper() < at.upper();
      }
      return value.getAsLong() < whole.lower()
          || value.getAsLong() > ladder.below(whole.upper())
          || (standing.seconds() > allowance() && standing.upper() >= trial.wanted());
    }

    @Override
    public void recall(Standing standing, int @Nullable [] candidate) {
      last = value.isEmpty() ? null : new Ended(value.getAsLong(), standing.seconds(), candidate);
    }
  }
}
