package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;

/**
 * Alternates the weighting walk and annealing in phases that grow longer, and gives more work to
 * the one that improved last. Whatever a phase ends on, and any better cover that is heard, is
 * crossed with the best. It reports at most once a slice, and never proves anything.
 */
final class LocalSearch implements SoloSearch {
  static final long FIRST_WORK = 3_000_000;
  static final long FIRST_WORK_PER_INCIDENCE = 40;
  static final long MOST_WORK_PER_INCIDENCE = 100_000;
  private static final double GROWTH = 1.35;
  private static final int WINNER_FACTOR = 3;
  private static final int LARGE = 5_000;

  private final SetCover problem;
  private final Reporter reporter;
  private final Walk weighting;
  private final Walk annealing;
  private Walk walk;
  private Walk winner;
  private double work;
  private int phases;
  private int[] best;
  private long bestCost;

  /** The cost of the best cover that the supervisor is known to have. */
  private long shared;

  LocalSearch(Assignment assignment) {
    this(
        assignment,
        (double) Math.max(FIRST_WORK, FIRST_WORK_PER_INCIDENCE * assignment.problem().incidences()),
        assignment.problem().setCount() > LARGE == (assignment.index() % 2 == 0));
  }

  LocalSearch(Assignment assignment, double firstWork, boolean annealFirst) {
    problem = assignment.problem();
    reporter = assignment.reporter();
    Dice dice = new Dice(assignment.seed());
    weighting =
        problem.isUnicost()
            ? new Weighting(problem, dice, assignment.index())
            : new Exchange(Model.of(problem), dice, assignment.index());
    annealing = problem.isUnicost() ? new Annealing(problem, dice) : weighting;
    best = assignment.bounds().cover();
    bestCost = problem.cost(best);
    shared = bestCost;
    work = firstWork;
    winner = weighting;
    walk = annealFirst ? annealing : weighting;
    walk.begin(best, (long) work);
  }

  @Override
  public void hear(Bounds bounds) {
    shared = Math.min(shared, bounds.upper());
    if (bounds.upper() < bestCost) {
      best = Crossover.of(problem, best, bounds.cover());
      bestCost = problem.cost(best);
      walk.adopt(best);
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
      reporter.cover(best);
    }
    return Outlook.OPEN;
  }

  /** Walks for a fraction of a millisecond, and returns how many phases have ended so far. */
  int advance() {
    if (!walk.advance()) {
      harvest();
      absorb(walk.selection().presentCover());
      walk = walk == weighting ? annealing : weighting;
      work =
          Math.min(
              work * GROWTH,
              (double) (FIRST_WORK + MOST_WORK_PER_INCIDENCE * problem.incidences()));
      walk.begin(best, (long) (work * (walk == winner ? WINNER_FACTOR : 1)));
      phases++;
    }
    return phases;
  }

  int[] best() {
    harvest();
    return best;
  }

  private void harvest() {
    if (walk.bestCost() < bestCost) {
      absorb(walk.selection().bestCover());
    }
  }

  private void absorb(int[] cover) {
    int[] child = Crossover.of(problem, best, cover);
    winner = problem.cost(child) < bestCost ? walk : winner;
    best = child;
    bestCost = problem.cost(child);
  }
}
