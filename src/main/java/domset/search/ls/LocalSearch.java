package domset.search.ls;

import domset.cover.Model;
import domset.cover.bounds.Greedy;
import domset.cover.constrained.FirstCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Guidance;
import domset.search.Outlook;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Alternates the weighting walk and annealing in phases that grow longer, and gives more work to
 * the one that improved last. Whatever a phase ends on, and any better cover that is heard, is
 * crossed with the best. New {@link Guidance} gives the walks their prices, and a phase its start.
 * It reports at most once a slice, and never proves anything.
 */
final class LocalSearch implements SoloSearch {
  static final long FIRST_WORK = 3_000_000;
  static final long FIRST_WORK_PER_INCIDENCE = 40;
  static final long MOST_WORK_PER_INCIDENCE = 100_000;
  private static final double GROWTH = 1.35;

  private static final int WINNER_FACTOR = 3;
  // A walk that has no annealing beside it needs long for its weights to settle.
  private static final int LONE_WALK_FACTOR = 10;
  private static final int LARGE = 5_000;

  private final Assignment assignment;
  private final Model model;
  private final Dice dice;
  private @Nullable Guidance guidance;
  private Walks walks;
  private boolean annealing;
  private boolean annealingWins;
  private double work;
  private int phases;

  private int[] best;
  private long bestCost;

  /** The cost of the present walk's best that has been crossed with {@link #best}. */
  private long harvested;

  /** The cost of the best cover that the supervisor is known to have. */
  private long shared;

  LocalSearch(Assignment assignment) {
    this(
        assignment,
        (double) Math.max(FIRST_WORK, FIRST_WORK_PER_INCIDENCE * assignment.problem().incidences()),
        assignment.problem().setCount() > LARGE == (assignment.index() % 2 == 0));
  }

  LocalSearch(Assignment assignment, double firstWork, boolean annealFirst) {
    this.assignment = assignment;
    model = assignment.model();
    dice = new Dice(assignment.seed());
    best = assignment.bounds().cover();
    bestCost = assignment.bounds().upper();
    shared = bestCost;

    annealing = annealFirst;
    walks = Walks.of(model, assignment.bounds(), null, dice, assignment.index());
    work = firstWork * (walks.weighting() == walks.annealing() ? LONE_WALK_FACTOR : 1);
    begin(best, work);
  }

  private Walk walk() {
    return annealing ? walks.annealing() : walks.weighting();
  }

  @Override
  public void hear(Bounds bounds) {
    shared = Math.min(shared, bounds.upper());
    if (bounds.upper() < bestCost) {
      best = Crossover.of(model, best, bounds.cover());
      bestCost = model.value(best);
      walk().adopt(best);
    }
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      advance();
    } while (!slice.over());
    harvest();
    if (bestCost < shared) {
      shared = bestCost;
      assignment.reporter().cover(best);
    }
    return Outlook.OPEN;
  }

  /** Walks for a fraction of a millisecond, and returns how many phases have ended so far. */
  int advance() {
    if (!walk().advance()) {
      harvest();
      absorb(walk().selection().present());
      annealing = !annealing;
      work =
          Math.min(
              work * GROWTH,
              (double) (FIRST_WORK + MOST_WORK_PER_INCIDENCE * model.cover().incidences()));
      phases++;
      begin(heedGuidance(), work * (annealing == annealingWins ? WINNER_FACTOR : 1));
    }
    return phases;
  }

  private int[] heedGuidance() {
    Guidance latest = assignment.shared().guidance;
    if (latest == null || latest.equals(guidance)) {
      return best;
    }
    guidance = latest;
    int[] rounded = Objects.requireNonNullElse(latest.rounded(), best);
    if (!Walks.arePriced(model)) {
      absorb(rounded);
      return best;
    }
    Bounds bounds = Bounds.of(model, 0, best);
    walks = Walks.of(model, bounds, latest.prices(), dice, assignment.index() + phases);
    // Among conflicts a walk seldom finds the hubs that the relaxation has.
    return model.isPlain() ? best : rounded;
  }

  private void begin(int[] cover, double amount) {
    walk().begin(cover, (long) amount);
    harvested = walk().bestCost();
  }

  int[] best() {
    harvest();
    return best;
  }

  private void harvest() {
    if (walk().bestCost() < harvested) {
      harvested = walk().bestCost();
      absorb(walk().selection().best());
    }
  }

  /** Completes some sets, and crosses them with the best. */
  private void absorb(int[] sets) {
    int[] cover =
        model.isPlain()
            ? Greedy.complete(model.cover(), sets)
            : model.isSolution(sets) ? sets : FirstCover.of(model, sets);
    if (cover != null) {
      best = Crossover.of(model, best, cover);
      annealingWins = model.value(best) < bestCost ? annealing : annealingWins;
      bestCost = model.value(best);
    }
  }
}
