package domset.search.msc;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and reduce after van Rooij and Bodlaender: reduce, solve by matching once all sets are
 * pairs, and otherwise take a largest set or delete it. Beyond their algorithm it prunes with lower
 * bounds, and solves the smaller components of a node on their own.
 *
 * <p>After Iwata, it can break ties towards the sets next to the latest branch and remember small
 * subproblems. The matching and that memory count sets, and so are off with costs.
 */
final class MscSearch implements TreeSearch {
  // Taking a largest set leaves less to search than deleting it.
  private static final double TAKE_SHARE = 0.3;

  private final Reporter reporter;
  private final boolean unicost;
  private final DancingLinks links;
  private final Reductions reductions;
  private final Scope scope;
  private final EdgeCover edgeCover;
  private final @Nullable SolvedTable table;
  private final long @Nullable [] pull;
  private final List<Cube> rest = new ArrayList<>();
  private Slice slice = () -> false;
  private boolean interrupted;
  private long upper;
  private long nodes;

  /** One optimisation: of the whole cube, or of a part of a node. */
  private static final class Goal {
    final boolean whole;
    final int mark;

    /** The greatest total cost that is still of interest. */
    long limit;

    int @Nullable [] best;

    Goal(boolean whole, int mark, long limit) {
      this.whole = whole;
      this.mark = mark;
      this.limit = limit;
    }
  }

  MscSearch(Msc settings, Assignment assignment) {
    reporter = assignment.reporter();
    upper = assignment.bounds().upper();
    links = new DancingLinks(assignment.problem());
    reductions = new Reductions(links, assignment.problem().isUnicost());
    scope = new Scope(links);
    edgeCover = new EdgeCover(links, scope);
    unicost = assignment.problem().isUnicost();
    table = settings.iwata() && unicost ? new SolvedTable(links, settings.tableBytes()) : null;
    pull = settings.iwata() ? new long[links.size.length] : null;
  }

  @Override
  public void hear(Bounds bounds) {
    upper = Math.min(upper, bounds.upper());
  }

  @Override
  public long nodes() {
    return nodes;
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    this.slice = slice;
    interrupted = false;
    rest.clear();
    Goal goal = new Goal(true, 0, Math.min(limit, upper - 1));
    for (int set : cube.excluded()) {
      links.drop(set);
    }
    for (int set : cube.taken()) {
      links.take(set);
    }
    IntStream.range(0, links.size.length).forEach(links.changedSets::add);
    IntStream.range(0, links.frequency.length).forEach(links.changedElements::add);
    search(0, scope.elements.length, goal, cube.share());
    links.undo(0);
    Collections.reverse(rest);
    return new Explored(goal.limit, rest);
  }

  /** Searches a node; the caller undoes whatever this leaves on the trail. */
  private void search(int start, int stop, Goal goal, double share) {
    nodes++;
    if (!reductions.run() || links.cost() > goal.limit) {
      return;
    }
    int from = start;
    int to = scope.compact(start, stop);
    while (from < to) {
      if (links.cost() + scope.lowerBound(from, to) > goal.limit) {
        return;
      }
      int cut = scope.component(from, to);
      boolean remembered = table != null && goal.whole && to - from <= SolvedTable.MOST_ELEMENTS;
      if (cut == to && !remembered) {
        branch(from, to, goal, share);
        return;
      }
      boolean front = cut == to || cut - from <= to - cut;
      int partFrom = front ? from : cut;
      int partTo = front ? cut : to;
      long others = front ? scope.lowerBound(cut, to) : scope.lowerBound(from, cut);
      if (!takeOptimum(partFrom, partTo, goal.limit - others)) {
        if (interrupted && goal.whole) {
          handBack(scope.largestSet(partFrom, partTo, pull), share);
        }
        return;
      }
      from = front ? cut : from;
      to = front ? to : cut;
    }
    improve(goal);
  }

  private void branch(int from, int to, Goal goal, double share) {
    int set = scope.largestSet(from, to, pull);
    if (unicost && links.size[set] <= 2) {
      edgeCover.take(from, to);
      improve(goal);
      return;
    }
    if (slice.over()) {
      interrupted = true;
      if (goal.whole) {
        handBack(set, share);
      }
      return;
    }
    attractNeighbors(set);
    int mark = links.mark();
    links.take(set);
    search(from, to, goal, share * TAKE_SHARE);
    links.undo(mark);
    links.drop(set);
    if (!interrupted) {
      search(from, to, goal, share * (1 - TAKE_SHARE));
    } else if (goal.whole) {
      rest.add(links.toCube(share * (1 - TAKE_SHARE)));
    }
  }

  private void attractNeighbors(int set) {
    if (pull != null) {
      for (int n = links.right[set]; n != set; n = links.right[n]) {
        int element = links.elementOf[n];
        for (int m = links.down[element]; m != element; m = links.down[m]) {
          pull[links.setOf[m]] = nodes;
        }
      }
    }
  }

  private void handBack(int set, double share) {
    int mark = links.mark();
    links.take(set);
    rest.add(links.toCube(share * TAKE_SHARE));
    links.undo(mark);
    links.drop(set);
    rest.add(links.toCube(share * (1 - TAKE_SHARE)));
  }

  private void improve(Goal goal) {
    if (links.cost() <= goal.limit) {
      goal.limit = links.cost() - 1;
      goal.best = links.liftSince(goal.mark);
      if (goal.whole) {
        upper = links.cost();
        reporter.cover(goal.best);
      }
    }
  }

  /** Takes a minimum cover of an independent part, if one keeps the total cost within the limit. */
  private boolean takeOptimum(int from, int to, long limit) {
    int[] optimum =
        table != null && to - from <= SolvedTable.MOST_ELEMENTS
            ? recall(table, from, to, limit)
            : solve(from, to, limit);
    if (optimum == null) {
      return false;
    }
    for (int set : optimum) {
      links.take(set);
    }
    return true;
  }

  private int @Nullable [] solve(int from, int to, long limit) {
    Goal part = new Goal(false, links.mark(), limit);
    search(from, to, part, 0);
    links.undo(part.mark);
    return interrupted ? null : part.best;
  }

  private int @Nullable [] recall(SolvedTable solved, int from, int to, long limit) {
    SolvedTable.Subproblem subproblem = solved.describe(scope, from, to);
    SolvedTable.Known known = solved.get(subproblem);
    int room = (int) (limit - links.cost());
    if (known != null && known.lower() > room) {
      return null;
    }
    if (known != null && known.optimum() != null) {
      return Arrays.stream(known.optimum()).map(i -> subproblem.sets()[i]).toArray();
    }
    int[] optimum = solve(from, to, limit);
    if (!interrupted) {
      solved.put(subproblem, optimum, room);
    }
    return optimum;
  }
}
