package domset.certificate;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.WorkList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The reductions of a plain cover. VIPR has no dominance, so a set that others can stand in for
 * joins their classes: if it is chosen, they count as chosen, for no more than its cost. A row that
 * another implies needs no mention. A row of one set is paid that set's cost, and one of two is
 * paid for a set that has no other row. A set that then costs nothing sees to all its rows.
 */
final class Dominance {
  // Larger sets are seldom worth less than their rows' cheapest others.
  private static final int MOST_ROWS_TO_SPLIT = 8;

  private final Reduction reduction;
  private final Side sets;
  private final Side rows;
  private final long[] costs;

  /** The sets with their rows, or the rows with their sets. */
  private static final class Side {
    final int[] start;
    final int[] entries;
    final boolean[] live;
    final boolean[] liveOther;
    final int[] degree;
    final WorkList changed;

    Side(SetCover pattern, boolean[] live, boolean[] liveOther) {
      start = pattern.setStart();
      entries = pattern.setElements();
      this.live = live;
      this.liveOther = liveOther;
      degree = IntStream.range(0, live.length).map(pattern::size).toArray();
      changed = new WorkList(live.length);
      IntStream.range(0, live.length).forEach(changed::add);
    }

    int[] liveEntries(int item) {
      int[] found = new int[degree[item]];
      for (int i = start[item], count = 0; count < found.length; i++) {
        found[count] = entries[i];
        count += liveOther[entries[i]] ? 1 : 0;
      }
      return found;
    }

    boolean holdsAll(int item, int[] wanted) {
      boolean holds = degree[item] >= wanted.length;
      for (int i = 0; holds && i < wanted.length; i++) {
        holds = Arrays.binarySearch(entries, start[item], start[item + 1], wanted[i]) >= 0;
      }
      return holds;
    }

    int leastOf(int[] items) {
      int least = items[0];
      for (int item : items) {
        least = degree[item] < degree[least] ? item : least;
      }
      return least;
    }

    void remove(int item, Side other) {
      for (int entry : liveEntries(item)) {
        other.degree[entry]--;
        other.changed.add(entry);
      }
      live[item] = false;
    }
  }

  private Dominance(Reduction reduction) {
    this.reduction = reduction;
    SetCover pattern = reduction.statement.rows.pattern;
    sets = new Side(pattern, reduction.liveClass, reduction.liveRow);
    rows = new Side(pattern.transposed(), reduction.liveRow, reduction.liveClass);
    costs = reduction.costs;
  }

  /** It may stop at any point. */
  static void apply(Reduction reduction, BooleanSupplier stop) {
    Dominance rules = new Dominance(reduction);
    while (!(rules.sets.changed.isEmpty() && rules.rows.changed.isEmpty())
        && !stop.getAsBoolean()) {
      drain(rules.sets, rules::examineSet, stop);
      drain(rules.rows, rules::examineRow, stop);
    }
  }

  private static void drain(Side side, IntConsumer examine, BooleanSupplier stop) {
    while (!side.changed.isEmpty() && !stop.getAsBoolean()) {
      int item = side.changed.poll();
      if (side.live[item]) {
        examine.accept(item);
      }
    }
  }

  private void examineSet(int set) {
    int[] own = sets.liveEntries(set);
    if (own.length == 0 || costs[set] == 0) {
      takeFree(set);
    } else if (joinsOne(set, own) || joinsSeveral(set, own)) {
      sets.remove(set, rows);
    } else if (own.length == 1 && rows.degree[own[0]] <= 2) {
      // Not dominated, so it is the cheaper of the two.
      pay(own[0], set);
    }
  }

  private boolean joinsOne(int set, int[] own) {
    int row = rows.leastOf(own);
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      int other = rows.entries[i];
      if (other != set
          && sets.live[other]
          && costs[other] <= costs[set]
          && sets.holdsAll(other, own)) {
        reduction.join(set, other);
        return true;
      }
    }
    return false;
  }

  private boolean joinsSeveral(int set, int[] own) {
    if (costs[set] < 2 || own.length > MOST_ROWS_TO_SPLIT) {
      return false;
    }
    IntList others = new IntList();
    long left = costs[set];
    for (int row : own) {
      int[] alone = {row};
      if (Arrays.stream(others.toArray()).noneMatch(other -> sets.holdsAll(other, alone))) {
        int other = cheapestBesides(row, set);
        if (other < 0 || costs[other] > left) {
          return false;
        }
        left -= costs[other];
        others.add(other);
      }
    }
    Arrays.stream(others.toArray()).forEach(other -> reduction.join(set, other));
    return true;
  }

  private int cheapestBesides(int row, int set) {
    int cheapest = -1;
    for (int other : rows.liveEntries(row)) {
      cheapest =
          other != set && (cheapest < 0 || costs[other] < costs[cheapest]) ? other : cheapest;
    }
    return cheapest;
  }

  private void examineRow(int row) {
    int[] own = rows.liveEntries(row);
    if (own.length == 1) {
      pay(row, own[0]);
      return;
    }
    for (int other : sets.liveEntries(sets.leastOf(own))) {
      if (other != row && rows.holdsAll(other, own)) {
        rows.remove(other, sets);
      }
    }
    if (own.length == 2) {
      // One of them may have become a leaf.
      Arrays.stream(own).forEach(sets.changed::add);
    }
  }

  /** The cost of the cheapest of its sets. */
  private void pay(int row, int cheapest) {
    long payment = costs[cheapest];
    reduction.payments[row] = payment;
    for (int set : rows.liveEntries(row)) {
      costs[set] -= payment;
      if (set != cheapest) {
        // It may now stand in for its neighbours.
        Arrays.stream(sets.liveEntries(set))
            .flatMap(own -> Arrays.stream(rows.liveEntries(own)))
            .forEach(sets.changed::add);
      }
    }
    takeFree(cheapest);
  }

  private void takeFree(int set) {
    int[] own = sets.liveEntries(set);
    if (own.length > 0) {
      reduction.noteFree(set, own);
    }
    Arrays.stream(own).forEach(row -> rows.remove(row, sets));
    sets.remove(set, rows);
  }
}
