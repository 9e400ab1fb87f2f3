package domset.search.regions;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** One of the threads that work on a component's {@link Decomposition}. */
final class RegionsSearch implements SoloSearch {
  private static final long WAIT_NANOS = 100_000;

  private final Decomposition decomposition;
  private final Reporter reporter;
  private int lower;
  private int upper;

  RegionsSearch(Assignment assignment, int firstSize) {
    reporter = assignment.reporter();
    decomposition =
        assignment
            .shared()
            .get(
                Decomposition.class,
                () ->
                    new Decomposition(
                        assignment.problem(),
                        assignment.bounds().cover(),
                        firstSize,
                        assignment.seed()));
    upper = assignment.bounds().upper();
    hear(assignment.bounds());
  }

  @Override
  public void hear(Bounds bounds) {
    lower = Math.max(lower, bounds.lower());
    upper = Math.min(upper, bounds.upper());
    decomposition.incumbent.offer(bounds.cover());
  }

  @Override
  public Outlook run(Slice slice) {
    Crew crew = decomposition.crew;
    if (!crew.work(slice)) {
      // The last tasks of a phase are with other threads.
      LockSupport.parkNanos(WAIT_NANOS);
    }
    // Read first, so that nothing is found after the last report.
    int tasks = crew.size();
    int bound = (int) decomposition.bound();
    int[] cover = decomposition.incumbent.cover();
    if (cover.length < upper) {
      upper = cover.length;
      reporter.cover(cover);
    }
    if (bound > lower) {
      lower = bound;
      reporter.lowerBound(bound);
    }
    return tasks == 0
        ? Outlook.FINISHED
        : new Outlook(false, Double.POSITIVE_INFINITY, tasks, List.of());
  }
}
