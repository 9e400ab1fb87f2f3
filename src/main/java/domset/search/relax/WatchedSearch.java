package domset.search.relax;

import domset.cover.relaxation.WatchedRelaxation;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;

/** The steps of a {@link WatchedRelaxation}, on one thread. */
final class WatchedSearch implements SoloSearch {
  private final WatchedRelaxation relaxation;
  private final Reporter reporter;
  private long lower;

  WatchedSearch(Assignment assignment) {
    relaxation = new WatchedRelaxation(assignment.model(), assignment.bounds().cover());
    reporter = assignment.reporter();
  }

  @Override
  public void hear(Bounds bounds) {
    lower = Math.max(lower, bounds.lower());
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      relaxation.step();
    } while (!relaxation.hasConverged() && !slice.over());
    if (relaxation.lower() > lower) {
      lower = relaxation.lower();
      reporter.lowerBound(lower);
    }
    return new Outlook(relaxation.hasConverged(), Double.POSITIVE_INFINITY, 1, relaxation.gain());
  }
}
