package domset.search.dp.order;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Slice;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for ever cheaper plans. Each round anneals an order for a little longer than the last: in
 * turn a sweep, the best so far, a nested dissection and a new min-fill order, since a run stays
 * near its start. Each unit or two of width saved halves the elimination, so this is worth a good
 * part of that time.
 */
public final class Planner {
  private static final int WIDEST_START = 110;
  private static final int SWEEP = 0;

  private static final int FIRST_SWEEPS = 250;
  private static final int MOST_SWEEPS = 1 << 15;

  private final SetCover problem;
  private final Pace pace;
  private final SplittableRandom random;
  private @Nullable Dissection dissection;
  private @Nullable MinFill minFill;
  private @Nullable TreeAnnealer annealer;
  private @Nullable TreeDecomposition best;
  private @Nullable TreeDecomposition adopted;
  private double bestSeconds = Double.POSITIVE_INFINITY;
  private int sweeps = FIRST_SWEEPS;
  private int round;
  private final int shift;

  /** Planners of different numbers go through the kinds of start at different times. */
  public Planner(SetCover problem, Pace pace, SplittableRandom random, int number) {
    this.pace = pace;
    shift = number;
    this.problem = problem;
    this.random = random;
    minFill = new MinFill(problem, WIDEST_START, random);
  }

  public @Nullable TreeDecomposition best() {
    return best;
  }

  /** Goes on from another planner's plan if that is better. */
  public void adopt(@Nullable TreeDecomposition tree) {
    if (tree != null && tree != adopted && offer(tree) && round == 0) {
      // That saves this one a first order of its own.
      minFill = null;
    }
    adopted = tree;
  }

  /** Its best has turned out badly, so one that looks somewhat worse will do. */
  public void distrust() {
    bestSeconds *= 2;
  }

  /** Whether it has had its first try at an order. */
  public boolean begun() {
    return round > 0 || minFill == null;
  }

  /** Whether no plan within reach is to be expected. */
  public boolean hopeless() {
    return round > 0 && minFill == null && !withinReach();
  }

  private boolean withinReach() {
    return best != null && best.width <= pace.widestWorthAnnealing();
  }

  /** Works until the slice is over or a stage ends, and says whether there is a better tree. */
  public boolean run(Slice slice) {
    if (dissection != null) {
      if (dissection.run(slice)) {
        minFill =
            new MinFill(MinFill.neighbors(problem), dissection.stages(), WIDEST_START, random);
        dissection = null;
      }
    } else if (minFill != null) {
      if (minFill.run(slice)) {
        int[] order = minFill.order();
        minFill = null;
        return order != null && startFrom(TreeDecomposition.of(problem, order));
      }
    } else if (annealer != null) {
      if (annealer.run(slice)) {
        TreeDecomposition tree = annealer.tree();
        annealer = null;
        return offer(tree);
      }
    } else {
      beginRound();
    }
    return false;
  }

  private void beginRound() {
    sweeps = Math.min(MOST_SWEEPS, sweeps * (round < 5 ? 15 : 11) / 10);
    int kind = withinReach() ? (shift + round) % 10 : SWEEP;
    round++;
    switch (kind) {
      case SWEEP -> minFill = sweep();
      case 5, 8 -> minFill = new MinFill(problem, WIDEST_START, random);
      case 3, 7 -> dissection = new Dissection(MinFill.neighbors(problem), random);
      default -> startFrom(requireNonNull(best));
    }
  }

  private @Nullable MinFill sweep() {
    // On a map it is far wider than the best, and would take long to show it.
    int widestFront = 2 * (best == null ? WIDEST_START : best.width);
    return new Sweeps(problem).breadthFirst(widestFront, WIDEST_START, random);
  }

  private boolean startFrom(TreeDecomposition tree) {
    // The first order is often all that is needed.
    if (round > 0 && tree.width <= pace.widestWorthAnnealing()) {
      annealer = new TreeAnnealer(tree, pace, sweeps, random);
    }
    return offer(tree);
  }

  private boolean offer(TreeDecomposition tree) {
    double seconds = tree == best ? bestSeconds : pace.seconds(tree);
    if (seconds >= bestSeconds) {
      return false;
    }
    bestSeconds = seconds;
    best = tree;
    return true;
  }
}
