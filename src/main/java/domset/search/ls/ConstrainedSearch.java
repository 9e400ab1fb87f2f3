package domset.search.ls;

import domset.cover.Model;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;

/**
 * Local search under constraints: one walk, begun afresh from the best cover in phases that grow
 * longer. Covers are not crossed, as a child need not meet the constraints.
 */
final class ConstrainedSearch implements SoloSearch {
  private static final double GROWTH = 1.3;

  private final Model model;
  private final Reporter reporter;
  private final Walk walk;
  private Bounds best;
  private double work;

  ConstrainedSearch(Assignment assignment) {
    model = assignment.model();
    reporter = assignment.reporter();
    best = assignment.bounds();
    walk = walkFor(model, new Dice(assignment.seed()), assignment.index());
    work =
        (double)
            Math.max(
                LocalSearch.FIRST_WORK,
                10 * LocalSearch.FIRST_WORK_PER_INCIDENCE * model.cover().incidences());
    walk.begin(best.cover(), (long) work);
  }

  private static Walk walkFor(Model model, Dice dice, int index) {
    if (model.coverage() != null) {
      return new CoverageExchange(model, dice, index);
    }
    if (model.links() != null) {
      return new ConnectedExchange(model, dice, index);
    }
    return model.packing().count() > 0
        ? new IndependentExchange(model, dice, index)
        : new Exchange(model, dice, index);
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < best.upper()) {
      best = bounds;
      walk.adopt(best.cover());
    }
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      if (!walk.advance()) {
        report();
        work *= GROWTH;
        walk.begin(best.cover(), (long) work);
      }
    } while (!slice.over());
    report();
    return Outlook.OPEN;
  }

  private void report() {
    if (walk.bestCost() < best.upper()) {
      best = Bounds.of(model, 0, walk.selection().bestSets());
      reporter.cover(best.cover());
    }
  }
}
