package domset.cover.symmetry;

import domset.cover.SetCover;
import domset.util.Marks;
import java.util.ArrayList;
import java.util.List;

/**
 * Which sets an automorphism of an instance takes to which. It singles out one set after another
 * until all differ, and then looks for other such paths that end alike. Each permutation is checked
 * against the instance before it counts. So when the budget ends, the orbits are those of a
 * subgroup: too small, but true.
 *
 * <p>Source: McKay, "Practical graph isomorphism".
 */
public final class Orbits {
  // Incidences read in refinements: some tens of milliseconds, if it is all used.
  private static final long BUDGET = 20_000_000;
  // Counting the colours takes as long as so many incidences for each set.
  private static final long SORT_EFFORT = 30;
  // In a regular graph without symmetry all sets look alike, and every try fails.
  private static final int MOST_FAILURES_IN_A_ROW = 8;

  private final SetCover problem;
  private final int[] kinds;
  private final int[] parent;
  private final List<Colouring> path = new ArrayList<>();
  private final List<Long> targets = new ArrayList<>();
  private long budget = BUDGET;
  private boolean trivial = true;

  /** Of the automorphisms that keep each set's cost and kind. */
  public static Orbits of(SetCover problem, int[] kinds) {
    Orbits orbits = new Orbits(problem, kinds);
    // A path and its twin have to be affordable.
    if (50L * problem.incidences() <= BUDGET) {
      orbits.search();
    }
    return orbits;
  }

  private Orbits(SetCover problem, int[] kinds) {
    this.problem = problem;
    this.kinds = kinds;
    parent = new int[problem.setCount()];
    for (int set = 0; set < parent.length; set++) {
      parent[set] = set;
    }
  }

  /** Whether each set is an orbit of its own. */
  public boolean areTrivial() {
    return trivial;
  }

  /** The first set of this one's orbit. */
  public int leader(int set) {
    int at = set;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private void search() {
    long[] first = new long[parent.length];
    for (int set = 0; set < first.length; set++) {
      first[set] = Colouring.mix(Colouring.mix(problem.cost(set)) + kinds[set]);
    }
    Colouring colouring = Colouring.of(problem, first);
    for (path.add(colouring); !colouring.isDiscrete(); path.add(colouring)) {
      if (budget < 0) {
        return;
      }
      long target = colouring.commonestColour();
      targets.add(target);
      colouring = singleOut(colouring, colouring.setsOf(target)[0]);
    }
    for (int level = targets.size() - 1; level >= 0; level--) {
      int[] cell = path.get(level).setsOf(targets.get(level));
      for (int i = 1, failures = 0; i < cell.length && failures < MOST_FAILURES_IN_A_ROW; i++) {
        // The leader of an orbit is its first set, and stands for it.
        if (leader(cell[i]) == cell[i]) {
          failures = follow(path.get(level), cell[i], level) ? 0 : failures + 1;
        }
      }
    }
  }

  private Colouring singleOut(Colouring colouring, int set) {
    Colouring next = colouring.singleOut(problem, set);
    budget -= next.rounds() * (problem.incidences() + SORT_EFFORT * parent.length);
    return next;
  }

  /** Whether singling out this set, in place of the first path's, leads to an automorphism. */
  private boolean follow(Colouring from, int set, int level) {
    if (budget < 0) {
      return false;
    }
    Colouring next = singleOut(from, set);
    if (!next.resembles(path.get(level + 1))) {
      return false;
    }
    if (level + 1 == targets.size()) {
      return join(path.get(level + 1), next);
    }
    for (int other : next.setsOf(targets.get(level + 1))) {
      if (follow(next, other, level + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean join(Colouring from, Colouring to) {
    int[] sets = Colouring.match(from.sets(), to.sets());
    if (!isAutomorphism(sets, Colouring.match(from.elements(), to.elements()))) {
      return false;
    }
    for (int set = 0; set < sets.length; set++) {
      int one = leader(set);
      int other = leader(sets[set]);
      parent[Math.max(one, other)] = Math.min(one, other);
      trivial &= one == other;
    }
    return true;
  }

  private boolean isAutomorphism(int[] sets, int[] elements) {
    Marks image = new Marks(elements.length);
    for (int set = 0; set < sets.length; set++) {
      int to = sets[set];
      if (kinds[set] != kinds[to]
          || problem.cost(set) != problem.cost(to)
          || problem.size(set) != problem.size(to)) {
        return false;
      }
      image.clear();
      for (int i = problem.setStart()[to]; i < problem.setStart()[to + 1]; i++) {
        image.add(problem.setElements()[i]);
      }
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        if (!image.contains(elements[problem.setElements()[i]])) {
          return false;
        }
      }
    }
    return true;
  }
}
