package domset.search.regions;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.concurrent.locks.LockSupport;

/** One of the threads that work on a component's {@link Decomposition}. */
final class RegionsSearch implements SoloSearch {
  private static final long WAIT_NANOS = 100_000;

  private final Assignment assignment;
  private final Regions sizes;
  private final Lease lease;
  private long lower;
  private int[] cover;
  private boolean news = true;

  RegionsSearch(Assignment assignment, Regions sizes) {
    this.assignment = assignment;
    this.sizes = sizes;
    lease = assignment.shared().get(Lease.class, Lease::new);
    lower = assignment.bounds().lower();
    cover = assignment.bounds().cover();
  }

  @Override
  public void hear(Bounds bounds) {
    lower = Math.max(lower, bounds.lower());
    if (bounds.upper() < assignment.problem().cost(cover)) {
      cover = bounds.cover();
      news = true;
    }
  }

  @Override
  public Outlook run(Slice slice) {
    Decomposition decomposition =
        lease.get(
            () ->
                new Decomposition(
                    assignment.problem(), cover, sizes, assignment.seed(), assignment.shared()));
    if (news) {
      decomposition.incumbent.offer(cover);
      news = false;
    }
    try {
      if (!decomposition.pool.work(slice)) {
        // The last tasks of a phase are with other threads.
        LockSupport.parkNanos(WAIT_NANOS);
      }
    } catch (RuntimeException | Error e) {
      if (lease.failed(decomposition)) {
        throw e;
      }
      return Outlook.OPEN;
    }
    // Read first, so that nothing is found after the last report.
    int tasks = decomposition.pool.size();
    report(decomposition.bound(), decomposition.incumbent.cover());
    return tasks == 0
        ? Outlook.FINISHED
        : new Outlook(
            false,
            Double.POSITIVE_INFINITY,
            tasks,
            decomposition.isYoung() ? Double.POSITIVE_INFINITY : 0);
  }

  private void report(long bound, int[] best) {
    if (assignment.problem().cost(best) < assignment.problem().cost(cover)) {
      cover = best;
      assignment.reporter().cover(best);
    }
    if (bound > lower) {
      lower = bound;
      assignment.reporter().lowerBound(bound);
    }
  }
}
