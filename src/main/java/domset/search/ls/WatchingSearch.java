package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.Holes;
import domset.cover.Model;
import domset.cover.ReachRows;
import domset.cover.Rows;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Local search on {@link ReachRows}. The walk sees only the watched elements. Each time that it
 * covers them, the whole is checked, and the deepest element of each hole is watched from then on.
 * Now and then its part is made afresh, which brings back the sets that the new rows need, and
 * forgets the rows that have not been short for long.
 */
final class WatchingSearch implements SoloSearch {
  private static final int BATCH_WORK = 100_000;

  // The part is made afresh when the rows have grown by this much, or else after long.
  private static final double GROWTH = 1.1;
  // In either case only after so many times the work that it took.
  private static final int LEAST_WORK_RATIO = 20;
  private static final int MOST_WORK_RATIO = 500;
  // Of a wider reach it takes a sample of the sites, a new one each time.
  private static final double MOST_HOLDERS = 1_000;
  // A row is forgotten if it has not been short for so many steps for each row.
  private static final int MEMORY = 30;

  private final String name;
  private final Model model;
  private final ReachRows rows;
  private final Reporter reporter;
  private final Watch watch;
  private final Holes uncovered;
  private final Dice dice;

  /** For each set of the whole its number in the part, or -1. */
  private final int[] local;

  private Bounds best;
  private boolean unreported;
  private boolean foreign;
  private WatchedPart part;
  private GrowingWalk walk;
  private int firstRows;
  private long entries;

  WatchingSearch(Assignment assignment) {
    name = "ls " + assignment.index();
    model = assignment.model();
    rows = requireNonNull(model.reachRows());
    reporter = assignment.reporter();
    watch = rows.newWatch();
    uncovered = new Holes(watch);
    dice = new Dice(assignment.seed());
    best = assignment.bounds();
    local = new int[model.cover().setCount()];
    int[] known = rows.watched();
    int[] first = known.length > 0 ? known : watch.apart(watch.holes(new int[0]));
    renew(
        Arrays.stream(first).mapToObj(e -> new GrowingWalk.Row(e, 1, 0)).toList(), best.cover(), 0);
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < best.upper()) {
      // A sibling's cover of one set less is no better a start than the walk's own state.
      foreign |= best.upper() - bounds.upper() > 2 * best.meanCost();
      best = bounds;
      unreported = false;
      walk.getBelow(best.upper(), -1);
    }
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      if (isStale()) {
        long since = walk.step - (long) MEMORY * walk.rows.size();
        renew(
            walk.rows.stream().filter(row -> row.element >= 0 && row.shortAt >= since).toList(),
            foreign ? best.cover() : present(),
            walk.step);
      }
      for (long until = walk.work + BATCH_WORK;
          walk.work < until && !walk.isCover();
          walk.work += 20) {
        walk.exchange(best.upper());
      }
      if (walk.isCover() && best.upper() > 0) {
        check();
      }
    } while (!slice.over());
    rows.watchlist()
        .note(name, walk.rows.stream().mapToInt(row -> row.element).filter(e -> e >= 0).toArray());
    if (unreported) {
      unreported = false;
      reporter.cover(best.cover());
    }
    return Outlook.OPEN;
  }

  private boolean isStale() {
    boolean changed = foreign || walk.rows.size() > GROWTH * firstRows;
    return walk.work > (changed ? LEAST_WORK_RATIO : MOST_WORK_RATIO) * entries;
  }

  private int[] present() {
    return Arrays.stream(walk.sets()).map(set -> part.sets()[set]).toArray();
  }

  private void check() {
    int[] sets = present();
    int[] holes = uncovered.of(sets);
    walk.work += 20L * sets.length + 10 * (long) rows.meanReach();
    if (holes.length == 0) {
      best = Bounds.of(model, 0, sets);
      unreported = true;
    }
    long weight = Math.max(1, walk.weights / (2L * walk.rows.size() + 1));
    for (int element : watch.apart(holes)) {
      int[] holders =
          Arrays.stream(watch.holders(element))
              .map(set -> local[set])
              .filter(set -> set >= 0)
              .toArray();
      int owner = rows.owner(element);
      walk.add(
          new GrowingWalk.Row(element, weight, walk.step),
          holders,
          rows.need(),
          owner < 0 ? -1 : local[owner]);
    }
    walk.getBelow(walk.isCover() ? model.value(sets) : best.upper(), -1);
  }

  /** The sets of the best cover stay, so that every row that may come has enough. */
  private void renew(List<GrowingWalk.Row> kept, int[] sets, long step) {
    int[] elements = kept.stream().mapToInt(row -> row.element).toArray();
    long odds = (long) (Math.min(1, MOST_HOLDERS / rows.meanReach()) * (1L << 32));
    int salt = dice.next();
    part =
        WatchedPart.of(
            model,
            watch,
            elements,
            set -> Integer.toUnsignedLong((set + salt) * 0x9E3779B9) < odds,
            IntStream.concat(Arrays.stream(sets), Arrays.stream(best.cover())).toArray());
    Arrays.fill(local, -1);
    IntStream.range(0, part.sets().length).forEach(i -> local[part.sets()[i]] = i);
    Rows listed = part.model().covering();
    walk = new GrowingWalk(part.model().cover(), part.own(sets), step, dice);
    for (int e = 0; e < listed.count(); e++) {
      walk.add(
          e < kept.size() ? kept.get(e) : new GrowingWalk.Row(-1, Integer.MAX_VALUE, step),
          listed.pattern.setsOf(e),
          (int) listed.need(e),
          listed.owner(e));
    }
    walk.getBelow(best.upper(), -1);
    walk.work = 0;
    foreign = false;
    firstRows = walk.rows.size();
    // An entry that is left out of the sample costs about a tenth.
    entries =
        local.length
            + (long)
                (Math.max(0.1, odds / 0x1p32)
                    * Arrays.stream(elements).mapToLong(e -> watch.holders(e).length).sum());
  }
}
