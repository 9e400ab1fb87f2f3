package domset.search.ls;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Slice;
import domset.search.SoloSearch;

/** A {@link WatchingWalk} that stays cheaper than the incumbent. */
final class WatchingSearch implements SoloSearch {
  private final Assignment assignment;
  private final WatchingWalk walk;
  private Bounds best;

  WatchingSearch(Assignment assignment) {
    this.assignment = assignment;
    best = assignment.bounds();
    walk = new WatchingWalk(assignment.model(), best.cover(), best.upper(), assignment.seed());
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < best.upper()) {
      // A sibling's cover of one set less is no better a start than the walk's own state.
      walk.undercut(bounds.cover(), best.upper() - bounds.upper() > 2 * best.meanCost());
      best = bounds;
    }
  }

  @Override
  public Outlook run(Slice slice) {
    int[] latest = null;
    do {
      int[] cover = walk.advance();
      latest = cover == null ? latest : cover;
    } while (!slice.over());
    walk.publish("ls " + assignment.index());
    if (latest != null) {
      best = Bounds.of(assignment.model(), 0, latest);
      assignment.reporter().cover(latest);
    }
    return Outlook.OPEN;
  }
}
