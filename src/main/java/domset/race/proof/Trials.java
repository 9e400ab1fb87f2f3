package domset.race.proof;

import domset.search.Algorithm;
import domset.search.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sizes that a tree search tries on one component.
 *
 * <p>Refuting U - 1 settles every smaller size, so that proof is the main one. The algorithm's own
 * trial size goes first for as long as such trials are short. After that, sizes from L upwards get
 * a part of the time only if the main proof looks long, so that a run that is cut off has a real
 * gap.
 */
public final class Trials {
  private static final long SHORT_TRIAL_NANOS = 30_000_000;
  private static final double LONG_PROOF_SECONDS = 3;
  private static final double HOPELESS_PROOF_SECONDS = 1e6;

  private final Algorithm algorithm;
  private Proof main;
  private @Nullable Proof side;
  private boolean climbing;
  private long sideNanos;
  private long lower;

  public Trials(Algorithm algorithm, Bounds bounds) {
    this.algorithm = algorithm;
    main = new Proof(bounds.upper() - 1);
    update(bounds);
  }

  public Proof main() {
    return main;
  }

  public void update(Bounds bounds) {
    lower = bounds.lower();
    main.lowerLimit(bounds.upper() - 1);
    if (side != null && side.limit() >= main.limit()) {
      side.lowerLimit(main.limit());
      main = side.finishedShare() > main.finishedShare() ? side : main;
      side = null;
    }
    boolean noTrialLeft =
        side == null && algorithm.trialSize(lower, bounds.upper()) >= main.limit();
    if (!climbing && (sideNanos > SHORT_TRIAL_NANOS || noTrialLeft)) {
      climbing = true;
      side = null;
    }
    if (side == null || side.limit() < lower) {
      long size = climbing ? lower + step(bounds) : algorithm.trialSize(lower, bounds.upper());
      side = size < main.limit() ? new Proof(size) : null;
    }
  }

  /** How far above the lower bound the climb tries: with costs, a step of one would get nowhere. */
  private static long step(Bounds bounds) {
    return Math.min((long) (bounds.meanCost() / 2), (bounds.upper() - bounds.lower()) / 4);
  }

  public void spent(Proof proof, long nanos) {
    sideNanos += proof == main ? 0 : nanos;
  }

  /** The proof that a free thread should work on, if any has cubes to lend. */
  public @Nullable Proof next() {
    if (side != null && side.hasCubes() && (!climbing || sideNanos < sideAllowance())) {
      return side;
    }
    return main.hasCubes() ? main : null;
  }

  private double sideAllowance() {
    double left = main.secondsLeft();
    return main.nanos()
        * (left > HOPELESS_PROOF_SECONDS ? 2 : left > LONG_PROOF_SECONDS ? 0.03 : 0);
  }

  /** The main proof, and then any other. */
  public List<RaceState.Attempt> save() {
    return side == null ? List.of(main.save()) : List.of(main.save(), side.save());
  }

  public void restore(List<RaceState.Attempt> saved, Bounds bounds) {
    main = Proof.of(saved.get(0));
    side = saved.size() > 1 ? Proof.of(saved.get(1)) : null;
    sideNanos = side == null ? 0 : side.nanos();
    climbing = main.nanos() > 0;
    update(bounds);
  }
}
