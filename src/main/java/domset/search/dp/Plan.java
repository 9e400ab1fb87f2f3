package domset.search.dp;

import domset.cover.Marks;
import domset.cover.SetCover;
import domset.graph.IntList;
import java.util.Arrays;

/**
 * An elimination worked out in advance: each step's table, and so the time and memory of the whole.
 * Steps are numbered children first, depth first, so few tables are alive at once.
 */
final class Plan {
  final SetCover problem;

  /** The set that each step eliminates. */
  final int[] order;

  /** The later steps that each step's table depends on, latest first: bit 0 is the latest. */
  final int[][] scope;

  /** The elements whose first set to go is each step's. */
  final int[][] elements;

  final int[][] children;

  /** The step of each set. */
  final int[] stepOf;

  final int width;

  /** The table cells of all steps, each counted once per table that is read for it. */
  final double cost;

  /** The most memory in use at once. */
  final double bytes;

  /** Plans along an order of all sets, rearranged only in ways that change no table. */
  static Plan of(SetCover problem, int[] order) {
    return new Plan(problem, new Plan(problem, order).depthFirst());
  }

  private Plan(SetCover problem, int[] order) {
    this.problem = problem;
    this.order = order;
    int n = order.length;
    stepOf = new int[n];
    for (int step = 0; step < n; step++) {
      stepOf[order[step]] = step;
    }
    scope = new int[n][];
    elements = new int[n][];
    children = new int[n][];
    int[] firstChild = new int[n];
    int[] nextSibling = new int[n];
    Arrays.fill(firstChild, -1);
    boolean[] placed = new boolean[problem.elementCount()];
    Marks seen = new Marks(n);
    IntList list = new IntList();
    int widest = 0;
    double cells = 0;
    double alive = 0;
    double peak = 0;
    for (int step = 0; step < n; step++) {
      list.clear();
      for (int child = firstChild[step]; child >= 0; child = nextSibling[child]) {
        list.add(child);
      }
      children[step] = list.toArray();
      elements[step] = unplaced(order[step], placed, list);
      int[] steps = scopeOf(step, seen, list);
      scope[step] = steps;
      if (steps.length > 0) {
        int parent = steps[steps.length - 1];
        nextSibling[step] = firstChild[parent];
        firstChild[parent] = step;
      }
      double size = Math.scalb(1.0, steps.length);
      widest = Math.max(widest, steps.length);
      cells += size * (1 + children[step].length);
      // The table, and a choice bit per cell that is kept to the end.
      alive += size * 9 / 8;
      peak = Math.max(peak, alive);
      for (int child : children[step]) {
        alive -= Math.scalb(1.0, scope[child].length);
      }
    }
    width = widest;
    cost = cells;
    bytes = peak;
  }

  private int[] unplaced(int set, boolean[] placed, IntList list) {
    list.clear();
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      if (!placed[problem.setElements()[i]]) {
        placed[problem.setElements()[i]] = true;
        list.add(problem.setElements()[i]);
      }
    }
    return list.toArray();
  }

  private int[] scopeOf(int step, Marks seen, IntList list) {
    list.clear();
    seen.clear();
    seen.add(step);
    for (int element : elements[step]) {
      for (int i = problem.elementStart()[element]; i < problem.elementStart()[element + 1]; i++) {
        int other = stepOf[problem.elementSets()[i]];
        if (seen.add(other)) {
          list.add(-other);
        }
      }
    }
    for (int child : children[step]) {
      for (int other : scope[child]) {
        if (seen.add(other)) {
          list.add(-other);
        }
      }
    }
    int[] steps = list.toArray();
    Arrays.sort(steps);
    for (int i = 0; i < steps.length; i++) {
      steps[i] = -steps[i];
    }
    return steps;
  }

  private int[] depthFirst() {
    int[] sets = new int[order.length];
    int left = sets.length;
    IntList stack = new IntList();
    for (int root = 0; root < sets.length; root++) {
      if (scope[root].length == 0) {
        stack.add(root);
      }
      while (!stack.isEmpty()) {
        int step = stack.pop();
        sets[--left] = order[step];
        for (int child : children[step]) {
          stack.add(child);
        }
      }
    }
    return sets;
  }
}
