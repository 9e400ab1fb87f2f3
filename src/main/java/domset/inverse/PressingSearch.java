package domset.inverse;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.ls.WatchingWalk;

/**
 * Walks with K sites at a radius below the best, and goes on at a smaller one with the same rows
 * and weights whenever they cover everything. Its stride grows while that is quick, and shrinks
 * when it stalls, down to the very next distance.
 */
final class PressingSearch implements SoloSearch {
  // Strides are parts of the radius.
  private static final double LONGEST_STRIDE = 0.25;
  private static final double SHORTEST_STRIDE = 5e-4;
  // Efforts are in times the work of changing the radius.
  private static final double QUICK_EFFORT = 10;
  private static final double STALLED_EFFORT = 40;

  private final Centres centres;
  private final Assignment assignment;
  private Bounds best;
  private double stride = LONGEST_STRIDE / 4;
  private long aim;
  private WatchingWalk walk;

  PressingSearch(Centres centres, Assignment assignment) {
    this.centres = centres;
    this.assignment = assignment;
    best = assignment.bounds();
    aim = nextAim();
    walk =
        new WatchingWalk(
            centres.within(Centres.radius(aim)),
            best.cover(),
            centres.most() + 1L,
            assignment.seed());
  }

  private long nextAim() {
    return Math.max(
        best.lower(), centres.shrunk(best.upper(), stride < SHORTEST_STRIDE ? 0 : stride));
  }

  private void goOnFrom(int[] sites) {
    long next = nextAim();
    if (next != aim) {
      aim = next;
      walk = walk.on(centres.within(Centres.radius(aim)), sites, centres.most() + 1L);
    }
  }

  @Override
  public void hear(Bounds bounds) {
    best =
        bounds.upper() < best.upper()
            ? bounds
            : best.withLower(Math.min(bounds.lower(), best.upper()));
    if (aim > centres.below(best.upper())) {
      goOnFrom(best.cover());
    } else if (aim < best.lower()) {
      goOnFrom(walk.present());
    }
  }

  @Override
  public Outlook run(Slice slice) {
    long known = best.upper();
    do {
      int[] sites = walk.advance();
      if (sites != null) {
        take(sites);
      } else if (stride >= SHORTEST_STRIDE && walk.effort() > STALLED_EFFORT) {
        stride /= 4;
        goOnFrom(walk.present());
      }
    } while (best.lower() <= centres.below(best.upper()) && !slice.over());
    walk.publish("ls " + assignment.index());
    if (best.upper() < known) {
      assignment.reporter().cover(best.cover());
    }
    return Outlook.OPEN;
  }

  private void take(int[] sites) {
    if (assignment.model().value(sites) < best.upper()) {
      best = Bounds.of(assignment.model(), best.lower(), sites);
    }
    double growth = walk.effort() < QUICK_EFFORT ? 2 : Math.sqrt(2);
    if (walk.effort() < STALLED_EFFORT) {
      stride = Math.min(LONGEST_STRIDE, Math.max(SHORTEST_STRIDE, growth * stride));
    }
    goOnFrom(sites);
  }
}
