package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.graph.IntList;
import domset.search.Slice;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An elimination that is too wide for memory, as several narrower ones. A few sets that lie in the
 * largest tables are fixed in every possible way; the best of the cases is the optimum. When the
 * plan fits as it is, there is one case.
 */
final class Cases {
  private static final int MOST_FIXED = 12;

  /** The table cells of all cases together. */
  final double cost;

  /** The memory of the largest case. */
  final double bytes;

  private final Plan whole;
  private final int[] fixed;
  private int next;
  private @Nullable Elimination running;
  private int[] taken = new int[0];
  private int @Nullable [] best;
  private double runningCost = 1;

  private Cases(Plan whole, int[] fixed, Plan each) {
    this.whole = whole;
    this.fixed = fixed;
    cost = Math.scalb(each.cost, fixed.length);
    bytes = each.bytes;
  }

  /** Splits a plan until it fits, or returns null if that takes too many cases. */
  static @Nullable Cases of(Plan plan, double memory) {
    boolean[] gone = new boolean[plan.order.length];
    IntList fixed = new IntList();
    Plan narrowed = plan;
    while (narrowed.bytes > memory || narrowed.width > Elimination.WIDEST) {
      if (Math.scalb(narrowed.bytes, fixed.size() - MOST_FIXED) > memory
          || fixed.size() == MOST_FIXED
          || narrowed.width == 0) {
        return null;
      }
      int set = heaviest(narrowed);
      fixed.add(set);
      gone[set] = true;
      narrowed =
          Plan.of(
              without(plan.problem, gone, new boolean[plan.problem.elementCount()]), plan.order);
    }
    return new Cases(plan, fixed.toArray(), narrowed);
  }

  private static int heaviest(Plan plan) {
    double[] load = new double[plan.order.length];
    int heaviest = 0;
    for (int[] scope : plan.scope) {
      for (int step : scope) {
        load[step] += Math.scalb(1.0, scope.length);
        heaviest = load[step] > load[heaviest] ? step : heaviest;
      }
    }
    return plan.order[heaviest];
  }

  /** The same numbering, with these sets empty and these elements in no set, and so ignored. */
  private static SetCover without(SetCover problem, boolean[] sets, boolean[] elements) {
    int[] start = new int[problem.setCount() + 1];
    IntList entries = new IntList(problem.incidences());
    for (int set = 0; set < problem.setCount(); set++) {
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1] && !sets[set]; i++) {
        if (!elements[problem.setElements()[i]]) {
          entries.add(problem.setElements()[i]);
        }
      }
      start[set + 1] = entries.size();
    }
    return SetCover.ofRows(problem.elementCount(), start, entries.toArray());
  }

  double finishedShare() {
    return Math.scalb(
        running == null ? next : next - 1 + Math.min(1, running.done() / runningCost),
        -fixed.length);
  }

  /** Works until the slice is over, and says whether every case is solved. */
  boolean run(Slice slice) {
    while (running != null || startCase()) {
      Elimination elimination = requireNonNull(running);
      if (!elimination.run(slice)) {
        return false;
      }
      if (best == null || taken.length + elimination.optimum() < best.length) {
        best = IntStream.concat(Arrays.stream(taken), Arrays.stream(elimination.cover())).toArray();
      }
      running = null;
    }
    return true;
  }

  /** The best cover of the cases solved so far. */
  int @Nullable [] best() {
    return best;
  }

  private boolean startCase() {
    SetCover problem = whole.problem;
    while (next < 1 << fixed.length) {
      int choice = next++;
      taken =
          IntStream.range(0, fixed.length)
              .filter(i -> ((choice >>> i) & 1) != 0)
              .map(i -> fixed[i])
              .toArray();
      boolean[] gone = new boolean[problem.setCount()];
      boolean[] covered = new boolean[problem.elementCount()];
      Arrays.stream(fixed).forEach(set -> gone[set] = true);
      Arrays.stream(taken).forEach(set -> problem.markElements(set, covered));
      SetCover rest = fixed.length == 0 ? problem : without(problem, gone, covered);
      if (IntStream.range(0, covered.length).allMatch(e -> covered[e] || rest.frequency(e) > 0)) {
        Plan plan = fixed.length == 0 ? whole : Plan.of(rest, whole.order);
        running = new Elimination(plan);
        runningCost = plan.cost;
        return true;
      }
    }
    return false;
  }
}
