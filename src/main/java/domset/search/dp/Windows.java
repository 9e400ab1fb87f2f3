package domset.search.dp;

import domset.cover.SetCover;
import domset.cover.Window;
import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.search.dp.order.MinFill;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.CostLevels;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.search.dp.sparse.SparsePace;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a cover of a component that is too wide to solve. It frees the sets of a connected
 * window, covers exactly what the sets outside leave open, and keeps the result, which is never
 * dearer. The window grows while it is cheap to solve and shrinks when it is not.
 *
 * <p>Source: the region repair of the Shadoks solver for PACE 2025.
 */
final class Windows {
  // A window's wide tables may take a few times as long as its narrow ones.
  private static final double WIDE_SECONDS_PER_SET = 3e-5;
  // The estimate is rough, so a window is given up after this many times the time allowed.
  private static final double PATIENCE = 10;
  private static final int LEAST_PAID_SETS = 200;
  private static final int WIDEST = 48;
  private static final int MOST_SETS = 4_000;
  private static final Set<Rule> RULES = EnumSet.of(Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE);

  private final SplittableRandom random;
  private final boolean[] chosen;
  private final Window window;

  private double target = 100;
  private final SetCover problem;
  private long cost;

  Windows(SetCover problem, int[] cover, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    chosen = new boolean[problem.setCount()];
    window = new Window(problem);
    adopt(cover);
  }

  void adopt(int[] cover) {
    Arrays.fill(chosen, false);
    for (int set : cover) {
      chosen[set] = true;
    }
    cost = problem.cost(cover);
  }

  long cost() {
    return cost;
  }

  int[] cover() {
    return IntStream.range(0, chosen.length).filter(set -> chosen[set]).toArray();
  }

  /** Solves one window, which takes some milliseconds. */
  void step() {
    int[] sets = window.grow(random.nextInt(chosen.length), (int) Math.ceil(target), set -> true);
    Kernel kernel = Presolve.reduce(window.extract(chosen), RULES, Cores.ONE, () -> false);
    List<int[]> covers = new ArrayList<>();
    for (Component part : kernel.components()) {
      int[] cover =
          solve(part.problem(), WIDE_SECONDS_PER_SET * Math.max(sets.length, LEAST_PAID_SETS));
      if (cover == null) {
        target = Math.max(4, target * 0.85);
        return;
      }
      covers.add(cover);
    }
    target = Math.min(MOST_SETS, target * 1.04);
    for (int set : sets) {
      cost -= chosen[set] ? problem.cost(set) : 0;
      chosen[set] = false;
    }
    for (int set : kernel.lift(covers)) {
      chosen[sets[set]] = true;
      cost += problem.cost(sets[set]);
    }
  }

  /** A minimum cover, or null if that would take much longer than this. */
  private int @Nullable [] solve(SetCover part, double seconds) {
    SetCover transposed = part.transposed();
    MinFill minFill = new MinFill(transposed, WIDEST, random);
    minFill.run(() -> false);
    int[] order = minFill.order();
    TreeDecomposition tree = order == null ? null : TreeDecomposition.of(transposed, order);
    if (tree == null
        || tree.width > CostLevels.of(part).widest()
        || SparsePace.wideSeconds(tree) > seconds) {
      return null;
    }
    SparseElimination elimination =
        new SparseElimination(part, tree, new boolean[part.elementCount()], Grain.DEFAULT);
    return elimination.work(() -> elimination.seconds() > PATIENCE * seconds)
        ? elimination.sets()
        : null;
  }
}
