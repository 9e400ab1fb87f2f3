package domset.search.dp;

import domset.cover.SetCover;
import domset.cover.Window;
import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.search.dp.dense.Elimination;
import domset.search.dp.dense.Plan;
import domset.search.dp.dense.TablePool;
import domset.search.dp.dense.Tasks;
import domset.search.dp.order.MinFill;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a cover of a component that is too wide to solve. It frees the sets of a connected
 * window, covers exactly what the sets outside leave open, and keeps the result, which is never
 * larger. The window grows while it is cheap to solve and shrinks when it is not.
 *
 * <p>Source: the region repair of the Shadoks solver for PACE 2025.
 */
final class Windows {
  private static final double MOST_COST = 1 << 23;
  private static final int WIDEST = 24;
  private static final int MOST_SETS = 4_000;
  private static final Set<Rule> RULES = EnumSet.of(Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE);

  private final SplittableRandom random;
  private final boolean[] chosen;
  private final Window window;
  private final TablePool pool = new TablePool();

  private double target = 100;
  private int size;

  Windows(SetCover problem, int[] cover, SplittableRandom random) {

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
    size = cover.length;
  }

  int size() {
    return size;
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
      MinFill minFill = new MinFill(part.problem(), WIDEST, random);
      minFill.run(() -> false);
      int[] order = minFill.order();
      Plan plan = order == null ? null : Plan.of(part.problem(), order);
      if (plan == null || plan.cost > MOST_COST) {
        target = Math.max(4, target * 0.85);
        return;
      }
      Elimination elimination =
          new Elimination(
              plan,
              new Tasks(plan, Tasks.GRAIN),
              new boolean[part.problem().elementCount()],
              pool,
              plan.bytes);
      elimination.rebuild(() -> false, plan.bytes);
      covers.add(elimination.cover());
    }
    target = Math.min(MOST_SETS, target * 1.04);
    for (int set : sets) {
      size -= chosen[set] ? 1 : 0;
      chosen[set] = false;
    }
    for (int set : kernel.lift(covers)) {
      chosen[sets[set]] = true;
      size++;
    }
  }
}
