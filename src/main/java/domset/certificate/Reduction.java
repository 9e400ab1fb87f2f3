package domset.certificate;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.Marks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a statement after the reductions that VIPR can express. Its variables are
 * <em>classes</em>: sums of the statement's, each named after one of them.
 *
 * <p>Three things hold, which are all that the proof needs. What is paid for the rows, the forced
 * variables and the classes at their costs together charge no variable more than it costs. Each
 * variable of a live row is forced, or in one of the row's classes. And the payments, the forced
 * variables and the best of what is left make an optimum.
 */
final class Reduction {
  final Statement statement;
  final boolean[] liveClass;
  final boolean[] liveRow;
  final long[] costs;

  /** The multiplier that each row gets in the last line. */
  final long[] payments;

  /** For a variable that every solution has, the line that says so; else zero. */
  final int[] forcedBy;

  /** For each class, those that it has taken in. */
  private final @Nullable IntList[] joined;

  /** The classes that came to cost nothing, in their order, each with the rows that it saw to. */
  private final List<Free> free = new ArrayList<>();

  private record Free(int variable, int[] rows) {}

  /** With nothing reduced yet. */
  Reduction(Statement statement) {
    this.statement = statement;
    costs = statement.costs.clone();
    liveClass = new boolean[costs.length];
    liveRow = new boolean[statement.rows.count()];
    Arrays.fill(liveClass, true);
    Arrays.fill(liveRow, true);
    payments = new long[liveRow.length];
    forcedBy = new int[costs.length];
    joined = new IntList[costs.length];
  }

  void join(int dominated, int dominator) {
    IntList list = Objects.requireNonNullElseGet(joined[dominator], () -> new IntList(1));
    list.add(dominated);
    joined[dominator] = list;
  }

  void noteFree(int variable, int[] rows) {
    free.add(new Free(variable, rows));
  }

  /** The statement's variables in a class, ascending. */
  int[] members(int name, Marks seen) {
    seen.clear();
    IntList members = new IntList(1);
    members.add(name);
    for (int head = 0; head < members.size(); head++) {
      IntList more = joined[members.get(head)];
      for (int i = 0; more != null && i < more.size(); i++) {
        if (seen.add(more.get(i))) {
          members.add(more.get(i));
        }
      }
    }
    members.sort(0);
    return members.toArray();
  }

  /** The variables of a solution, given the classes of one for what is left. */
  int[] lift(IntStream classes) {
    BitSet chosen = new BitSet();
    classes.forEach(chosen::set);
    IntStream.range(0, costs.length).filter(v -> forcedBy[v] > 0).forEach(chosen::set);
    SetCover pattern = statement.rows.pattern;
    boolean[] covered = new boolean[liveRow.length];
    chosen.stream().forEach(v -> pattern.markElements(v, covered));
    for (int i = free.size() - 1; i >= 0; i--) {
      if (Arrays.stream(free.get(i).rows).anyMatch(row -> !covered[row])) {
        chosen.set(free.get(i).variable);
        pattern.markElements(free.get(i).variable, covered);
      }
    }
    return chosen.stream().toArray();
  }
}
