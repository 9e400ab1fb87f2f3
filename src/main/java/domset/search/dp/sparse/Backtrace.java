package domset.search.dp.sparse;

import domset.cover.SetCover;
import domset.search.dp.order.TreeDecomposition;
import domset.util.IntList;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds the sets behind a row, from the root down. Rows carry no history: a row's source is looked
 * for among those of the table before it, which costs far less than making that table did.
 */
final class Backtrace {
  /** A partial cover of just this cost whose bonus holds {@code needed}. */
  private record Goal(SparseTable table, long needed, long cost) {}

  private final SetCover problem;
  private final TreeDecomposition tree;
  private final Slots slots;
  private final CostLevels scale;
  private final IntList chosen;
  private final Deque<Goal> goals = new ArrayDeque<>();

  /** It adds the sets that it finds to {@code chosen}. They are part of a minimum cover. */
  Backtrace(
      SetCover problem, TreeDecomposition tree, Slots slots, CostLevels scale, IntList chosen) {
    this.scale = scale;
    this.problem = problem;
    this.tree = tree;
    this.slots = slots;
    this.chosen = chosen;
  }

  /** Goes down from a root's best row for as long as the tables are there. */
  void from(SparseTable root) {
    goals.push(new Goal(root, 0, root.rows().leastCost(scale)));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      SparseTable left = goal.table().left;
      SparseTable right = goal.table().right;
      if (left != null && !left.forgotten()) {
        if (right == null) {
          undoStep(goal, left);
        } else if (!right.forgotten()) {
          undoJoin(goal, left, right);
        }
      }
    }
  }

  private void undoStep(Goal goal, SparseTable source) {
    int step = goal.table().step;
    if (pursue(source, goal.needed() | slots.bit(step), goal.cost())) {
      return;
    }
    int element = tree.order[step];
    for (int i = problem.elementStart()[element]; i < problem.elementStart()[element + 1]; i++) {
      int set = problem.elementSets()[i];
      if (pursue(
          source, goal.needed() & ~slots.bonus(step, set), goal.cost() - problem.cost(set))) {
        chosen.add(set);
        return;
      }
    }
    throw new IllegalStateException("a row has no source");
  }

  private void undoJoin(Goal goal, SparseTable left, SparseTable right) {
    PartialCovers rows = left.rows();
    long reach = 0;
    for (long[] level : right.rows().levels()) {
      for (long row : level) {
        reach |= row;
      }
    }
    for (int level = 0; level < rows.levels().length; level++) {
      for (long row : rows.levels()[level]) {
        long cost = ((long) (rows.least() + level) << scale.bits()) + scale.remainder(row);
        long rest = goal.needed() & ~row;
        if ((rest & ~reach) == 0 && pursue(right, rest, goal.cost() - cost)) {
          goals.push(new Goal(left, goal.needed() & row, cost));
          return;
        }
      }
    }
    throw new IllegalStateException("a row has no pair of sources");
  }

  /** Makes this a goal, if the table has such a row. */
  private boolean pursue(SparseTable table, long needed, long cost) {
    for (long row : table.rows().ofUnits(cost >> scale.bits())) {
      if ((needed & ~row) == 0 && scale.remainder(row ^ cost) == 0) {
        goals.push(new Goal(table, needed, cost));
        return true;
      }
    }
    return false;
  }
}
