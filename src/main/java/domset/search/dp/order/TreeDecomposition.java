package domset.search.dp.order;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;

/**
 * The tables that an order of elimination leads to (Dechter's buckets). It is written for
 * eliminating sets; the tree of the transposed instance eliminates elements. Steps are numbered
 * children first, depth first, so few tables are alive at once.
 */
public final class TreeDecomposition {
  public final SetCover problem;

  /** The set that each step eliminates. */
  public final int[] order;

  /** The later steps that each step's table depends on, latest first. */
  public final int[][] scope;

  /** The elements whose first set to go is each step's. */
  public final int[][] elements;

  public final int[][] children;

  /** The step of each set. */
  public final int[] stepOf;

  /** The size of the largest scope. */
  public final int width;

  /** Follows an order of all sets, rearranged only in ways that change no table. */
  public static TreeDecomposition of(SetCover problem, int[] order) {
    return new TreeDecomposition(problem, new TreeDecomposition(problem, order).depthFirst());
  }

  private TreeDecomposition(SetCover problem, int[] order) {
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
    for (int step = 0; step < n; step++) {
      list.clear();
      for (int child = firstChild[step]; child >= 0; child = nextSibling[child]) {
        list.add(child);
      }
      children[step] = list.toArray();
      elements[step] = unplaced(order[step], placed, list);
      int[] steps = scopeOf(step, seen, list);
      widest = Math.max(widest, steps.length);
      scope[step] = steps;
      if (steps.length > 0) {
        int parent = steps[steps.length - 1];
        nextSibling[step] = firstChild[parent];
        firstChild[parent] = step;
      }
    }
    width = widest;
  }

  /** The step that reads a step's table, or -1. */
  public int parent(int step) {
    return scope[step].length == 0 ? -1 : scope[step][scope[step].length - 1];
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
