package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.Holes;
import domset.cover.Model;
import domset.cover.ReachRows;
import domset.cover.Rows;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A walk on {@link ReachRows}, which sees only the watched elements. Each time that it covers them,
 * the whole is checked, and the deepest element of each hole is watched from then on. Now and then
 * its part is made afresh, which brings back the sets that the new rows need, and forgets the rows
 * that have not been short for long.
 */
public final class WatchingWalk {
  private static final int BATCH_WORK = 100_000;
  // The part is made afresh when the rows have grown by this much, or else after long.
  private static final double GROWTH = 1.1;
  // In either case only after so many times the work that it took.
  private static final int LEAST_WORK_RATIO = 10;
  private static final int MOST_WORK_RATIO = 500;
  // A sample of the sites misses the few that matter where places are sparse. So it takes one, new
  // each time, only if the rows exceed so many entries in all, and so many each.
  private static final double MOST_ENTRIES = 1e7;
  private static final double MOST_HOLDERS = 1_000;
  // A row is forgotten if it has not been short for so many steps for each row.
  private static final int MEMORY = 30;

  // With few sets, steps are so quick that it would forget all. So many rows for each set stay.
  private static final int LEAST_ROWS_PER_SET = 15;

  private final Model model;
  private final ReachRows rows;
  private final Watch watch;
  private final Holes uncovered;
  private final Dice dice;

  /** For each set of the whole that is in the part, its number there. */
  private final int[] local;

  /**
   * The sets of the part. On a million points, these bits stay in the cache and the numbers do not.
   */
  private final BitSet inPart = new BitSet();

  private long limit;
  private int[] best;
  private boolean startsOver;
  private boolean starved;
  private WatchedPart part;
  private GrowingWalk walk;
  private int firstRows;
  private long entries;
  private long work;

  /** It looks for covers that cost less than the limit, from these sets and the watchlist. */
  public WatchingWalk(Model model, int[] sets, long limit, long seed) {
    this(model, sets, limit, new Dice(seed), null);
  }

  private WatchingWalk(
      Model model, int[] sets, long limit, Dice dice, @Nullable GrowingWalk earlier) {
    this.model = model;
    this.limit = limit;
    this.dice = dice;
    best = sets;
    rows = requireNonNull(model.reachRows());
    watch = rows.newWatch();
    uncovered = new Holes(watch);
    local = new int[model.cover().setCount()];
    renew(
        earlier == null ? firstRows() : remembered(earlier),
        sets,
        earlier == null ? 0 : earlier.step);
  }

  /** One on the same vertices with another reach, which goes on with these rows and weights. */
  public WatchingWalk on(Model other, int[] sets, long otherLimit) {
    return new WatchingWalk(other, sets, otherLimit, dice, walk);
  }

  private List<GrowingWalk.Row> firstRows() {
    int[] known = rows.watched();
    return Arrays.stream(known.length > 0 ? known : watch.apart(watch.holes(new int[0])))
        .mapToObj(e -> new GrowingWalk.Row(e, 1, 0))
        .toList();
  }

  private static List<GrowingWalk.Row> remembered(GrowingWalk walk) {
    long since = walk.step - (long) MEMORY * walk.rows.size();
    List<GrowingWalk.Row> rows =
        walk.rows.stream()
            .filter(row -> row.element >= 0)
            .sorted(Comparator.comparingLong(row -> -row.shortAt))
            .toList();
    long recent = rows.stream().filter(row -> row.shortAt >= since).count();
    return rows.stream()
        .limit(Math.max(recent, (long) LEAST_ROWS_PER_SET * walk.sets().length))
        .toList();
  }

  /** Tells it of a cheaper cover, from which it may also start over. */
  void undercut(int[] cover, boolean startOver) {
    best = cover;

    limit = model.value(cover);
    startsOver |= startOver;
    walk.getBelow(limit, -1);
  }

  /**
   * Walks for a fraction of a millisecond, and returns a cover below its limit if it has found one.
   */
  public int @Nullable [] advance() {
    if (isStale()) {
      work += walk.work;

      renew(remembered(walk), startsOver ? best : present(), walk.step);
    }
    for (long until = walk.work + BATCH_WORK;
        walk.work < until && !walk.isCover();
        walk.work += 20) {
      walk.exchange(limit);
    }
    return walk.isCover() && limit > 0 ? check() : null;
  }

  /** Its work so far, in times what it takes to start. */
  public double effort() {
    return (double) (work + walk.work) / entries;
  }

  /** Puts its elements on the watchlist. */
  public void publish(String name) {
    rows.watchlist()
        .note(name, walk.rows.stream().mapToInt(row -> row.element).filter(e -> e >= 0).toArray());
  }

  private boolean isStale() {
    boolean changed = startsOver || walk.rows.size() > GROWTH * firstRows;
    return starved || walk.work > (changed ? LEAST_WORK_RATIO : MOST_WORK_RATIO) * entries;
  }

  public int[] present() {
    return Arrays.stream(walk.sets()).map(set -> part.sets()[set]).toArray();
  }

  private int @Nullable [] check() {
    int[] sets = present();
    int[] holes = uncovered.of(sets);
    walk.work += 20L * sets.length + 10 * (long) rows.meanReach();
    if (holes.length == 0) {
      undercut(sets, false);
      return sets;
    }
    long weight = Math.max(1, walk.weights / (2L * walk.rows.size() + 1));
    for (int element : watch.apart(holes)) {
      int[] own = own(watch.holders(element));
      int owner = rows.owner(element);
      starved |= own.length < rows.need() && owner < 0;
      walk.add(
          new GrowingWalk.Row(element, weight, walk.step),
          own,
          rows.need(),
          owner >= 0 && inPart.get(owner) ? local[owner] : -1);
    }
    return null;
  }

  private int[] own(int[] sets) {
    IntList own = new IntList();
    for (int set : sets) {
      if (inPart.get(set)) {
        own.add(local[set]);
      }
    }
    return own.toArray();
  }

  /** The best sets stay, and so do enough for each row, whatever the sample has. */
  private void renew(List<GrowingWalk.Row> kept, int[] sets, long step) {
    int[] elements = kept.stream().mapToInt(row -> row.element).toArray();
    double holders = Math.max(MOST_HOLDERS, MOST_ENTRIES / (1 + elements.length));
    long odds = (long) (Math.min(1, holders / rows.meanReach()) * (1L << 32));
    int salt = dice.next();
    IntStream enough =
        Arrays.stream(elements)
            .filter(e -> odds < 1L << 32)
            .flatMap(e -> Arrays.stream(watch.holders(e)).limit(rows.need()));
    part =
        WatchedPart.of(
            model,
            watch,
            elements,
            set -> Integer.toUnsignedLong((set + salt) * 0x9E3779B9) < odds,
            Stream.of(Arrays.stream(sets), Arrays.stream(best), enough)
                .flatMapToInt(each -> each)
                .toArray());
    inPart.clear();
    Arrays.stream(part.sets()).forEach(inPart::set);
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
    walk.getBelow(limit, -1);
    walk.work = 0;
    startsOver = false;
    starved = false;
    firstRows = walk.rows.size();
    // An entry that is left out of the sample costs about a tenth.
    entries =
        local.length
            + (long)
                (Math.max(0.1, odds / 0x1p32)
                    * Arrays.stream(elements).mapToLong(e -> watch.holders(e).length).sum());
  }
}
