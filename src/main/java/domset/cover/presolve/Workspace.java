package domset.cover.presolve;

import domset.cover.SetCover;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An instance under reduction, with the record of what was done to it. */
class Workspace {
  static final long LEAST_STEPS = 100_000_000;
  static final long STEPS_PER_INCIDENCE = 100;
  // More sets than any element has.
  private static final int UNSEEN_SETS = 1 << 29;

  final ShrinkingRows sets;
  final ShrinkingRows elements;
  final Lifting lifting;

  /** What each set costs by now, or null if all cost one. */
  private final long @Nullable [] costs;

  /** Steps left for the rules that could take quadratic time. */
  long budget;

  Workspace(SetCover problem) {
    sets = new ShrinkingRows(problem.setStart(), problem.setElements());
    elements = new ShrinkingRows(problem.elementStart(), problem.elementSets());
    lifting = new Lifting(problem.setCount());
    costs =
        problem.isUnicost()
            ? null
            : IntStream.range(0, problem.setCount()).mapToLong(problem::cost).toArray();
    budget = LEAST_STEPS + STEPS_PER_INCIDENCE * problem.incidences();
  }

  /**
   * Says that an element also lies in sets that are not here. It then counts as too frequent for
   * any rule.
   */
  void share(int element) {
    elements.live[element] += UNSEEN_SETS;
  }

  boolean isShared(int element) {
    return elements.live[element] >= UNSEEN_SETS;
  }

  boolean isUnicost() {
    return costs == null;
  }

  long cost(int set) {
    return costs == null ? 1 : costs[set];
  }

  /** Without costs, only to one. */
  void setCost(int set, long cost) {
    if (costs != null) {
      costs[set] = cost;
    }
  }

  /** An instance of these sets, at their present costs. */
  SetCover priced(SetCover instance, int[] members) {
    return costs == null
        ? instance
        : instance.withCostsUnlessOnes(Arrays.stream(members).mapToLong(this::cost).toArray());
  }

  /** Puts a set in the cover, and deletes it and its elements. */
  void take(int set) {
    lifting.take(set, cost(set));
    deleteWithElements(set);
  }

  void deleteWithElements(int set) {
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      if (elements.alive[sets.pool[i]]) {
        elements.delete(sets.pool[i], sets);
      }
    }
    sets.alive[set] = false;
  }

  /** Makes a set's row ready to be read in full, and pays for that. */
  void openSet(int set) {
    budget -= sets.stored(set);
    sets.compact(set, elements);
  }

  void openElement(int element) {
    budget -= elements.stored(element);
    elements.compact(element, sets);
  }

  /** The second set of an element that lies in exactly two. */
  int otherSet(int element, int set) {
    openElement(element);
    int at = elements.start[element];
    return elements.pool[at] ^ elements.pool[at + 1] ^ set;
  }

  /**
   * Whether the large row holds all of the small, compact one, but for so many entries. It gallops
   * through the large one, so a hub costs a logarithm.
   */
  boolean inside(ShrinkingRows smallRows, int small, ShrinkingRows rows, int large, int spare) {
    if (rows.live[large] + spare < smallRows.live[small]) {
      return false;
    }
    int[] pool = rows.pool;
    int at = rows.start[large];
    int end = rows.end[large];
    int missing = 0;
    for (int i = smallRows.start[small]; i < smallRows.end[small]; i++) {
      budget--;
      int wanted = smallRows.pool[i];
      int step = 1;
      while (at + step < end && pool[at + step] <= wanted) {
        at += step;
        step *= 2;
      }
      for (step /= 2; step > 0; step /= 2) {
        if (at + step < end && pool[at + step] <= wanted) {
          at += step;
        }
      }
      if (at < end && pool[at] == wanted) {
        at++;
      } else if (++missing > spare) {
        return false;
      }
    }
    return true;
  }
}
