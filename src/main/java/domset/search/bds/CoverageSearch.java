package domset.search.bds;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.cover.constrained.CoverageBound;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Slice;
import domset.search.TreeSearch;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The search under a budget. A node is cut off when its {@link CoverageBound} exceeds the limit on
 * the uncovered value. A set that would lift the bound that far is excluded, and one whose absence
 * would is taken. Otherwise it takes a set or excludes it, and prices again.
 */
final class CoverageSearch implements TreeSearch {
  private static final int ROUNDS = 15;
  private static final int FIRST_ROUNDS = 100;
  private static final double TAKE_SHARE = 0.35;

  private final SetCover problem;
  private final Constraints.Budget budget;
  private final Trail trail;
  private final CoverageBound bound;
  private final int[] coverers;
  private final IntList open = new IntList();

  /** The candidates of a node come first, and those of its children first among them. */
  private final int[] sets;

  /** A node starts from the prices of the last, which is its parent or near it. */
  private final double[] price;

  CoverageSearch(Assignment assignment) {
    problem = assignment.problem();
    budget = requireNonNull(problem.constraints().budget());
    trail = new Trail(assignment, false);
    bound = new CoverageBound(problem);
    coverers = new int[problem.elementCount()];
    sets = IntStream.range(0, problem.setCount()).toArray();
    price = bound.firstPrices();
  }

  @Override
  public void hear(Bounds bounds) {
    trail.upper = Math.min(trail.upper, bounds.upper());
  }

  @Override
  public long nodes() {
    return trail.nodes;
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    trail.enter(cube, limit, slice);
    BitSet decided = new BitSet();
    IntStream.concat(Arrays.stream(cube.taken()), Arrays.stream(cube.excluded()))
        .forEach(decided::set);
    Arrays.fill(coverers, 0);
    Arrays.stream(cube.taken()).forEach(set -> cover(set, 1));
    search(
        cube.taken().length,
        keep(sets.length, set -> !decided.get(set)),
        budget.limit() - budget.weight(cube.taken()),
        FIRST_ROUNDS,
        cube.share());
    Collections.reverse(trail.rest);
    return new Explored(trail.limit, trail.rest);
  }

  private void search(int depth, int candidates, long room, int firstRounds, double share) {
    if (listOpen() <= trail.limit) {
      trail.accept(Arrays.copyOf(trail.path, depth));
    }
    int mark = trail.excluded.size();
    int count = keep(candidates, set -> budget.weights()[set] <= room && isUseful(set));
    double left = share;
    for (int rounds = firstRounds; count > 0 && trail.limit >= 0; rounds = ROUNDS) {
      trail.nodes++;
      listOpen();
      double slack =
          (double) trail.limit
              - bound.raise(sets, count, open, price, room, (double) trail.limit, rounds);
      int all = count;
      count = slack < 0 ? 0 : keep(all, set -> bound.reduced[set] <= slack);
      if (count == 0) {
        break;
      }
      IntStream.range(count, all).forEach(c -> trail.excluded.add(sets[c]));
      int set = choose(count, slack);
      boolean only = -bound.reduced[set] > slack;
      count = keep(count, other -> other != set);
      double taking = only ? left : left * TAKE_SHARE;
      trail.path[depth] = set;
      if (trail.mustStop()) {
        trail.handBack(depth + 1, taking);
      } else {
        cover(set, 1);
        search(depth + 1, count, room - budget.weights()[set], ROUNDS, taking);
        cover(set, -1);
      }
      if (only) {
        break;
      }
      left -= taking;
      trail.excluded.add(set);
      if (trail.mustStop() && !trail.fansOut(depth)) {
        trail.handBack(depth, left);
        break;
      }
    }
    trail.excluded.truncate(mark);
  }

  /** A forced set if there is one, or else one that collects much and is often in the knapsack. */
  private int choose(int count, double slack) {
    int best = sets[0];
    for (int c = 0; c < count; c++) {
      if (-bound.reduced[sets[c]] > slack) {
        return sets[c];
      }
      best = worth(sets[c]) > worth(best) ? sets[c] : best;
    }
    return best;
  }

  private double worth(int set) {
    return bound.profit[set] * (0.05 + bound.usage[set]) * (1.3 - bound.usage[set]);
  }

  /** Moves the candidates that pass to the front, and counts them. */
  private int keep(int count, IntPredicate test) {
    int kept = 0;
    for (int c = 0; c < count; c++) {
      int set = sets[c];
      if (test.test(set)) {
        sets[c] = sets[kept];
        sets[kept++] = set;
      }
    }
    return kept;
  }

  private boolean isUseful(int set) {
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      if (coverers[problem.setElements()[i]] == 0) {
        return true;
      }
    }
    return false;
  }

  /** Lists the uncovered elements, and returns their value. */
  private long listOpen() {
    open.clear();
    long value = 0;
    for (int e = 0; e < coverers.length; e++) {
      if (coverers[e] == 0) {
        open.add(e);
        value += budget.values()[e];
      }
    }
    return value;
  }

  private void cover(int set, int change) {
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      coverers[problem.setElements()[i]] += change;
    }
  }
}
