package domset.search.dp.sparse;

import domset.cover.SetCover;
import domset.search.dp.order.TreeDecomposition;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Gives each element one bit for all tables that it is in, so that rows of different tables combine
 * as they are. Going down the tree, an element takes a bit that its scope leaves free.
 */
final class Slots {
  private final SetCover problem;
  private final TreeDecomposition tree;
  private final byte[] slotOfStep;
  private final long[] bitOfStep;

  /** The tree is of the transposed instance, and no wider than the scale allows. */
  Slots(SetCover problem, TreeDecomposition tree, CostLevels scale, boolean[] covered) {
    bitOfStep = new long[tree.order.length];
    this.problem = problem;
    this.tree = tree;
    slotOfStep = new byte[tree.order.length];
    for (int step = slotOfStep.length - 1; step >= 0; step--) {
      slotOfStep[step] = (byte) Long.numberOfTrailingZeros(scale.bonus(~scope(step)));
      bitOfStep[step] = covered[tree.order[step]] ? 0 : 1L << slotOfStep[step];
    }
  }

  /** The bit of the element that a step eliminates; none if that needs no set. */
  long bit(int step) {
    return bitOfStep[step];
  }

  long scope(int step) {
    long bits = 0;
    for (int later : tree.scope[step]) {
      bits |= bit(later);
    }
    return bits;
  }

  /**
   * What a set of the step's element covers of the step's scope, which has all its later elements.
   */
  long bonus(int step, int set) {
    long bits = 0;
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int other = tree.stepOf[problem.setElements()[i]];
      bits |= other > step ? bit(other) : 0;
    }
    return bits;
  }

  /** The ways to cover the step's element. */
  Choices choices(int step) {
    return choices(tree.order[step], set -> bonus(step, set));
  }

  private Choices choices(int element, IntToLongFunction part) {
    long[] parts = new long[problem.frequency(element)];
    long[] costs = new long[parts.length];
    for (int i = 0; i < parts.length; i++) {
      int set = problem.elementSets()[problem.elementStart()[element] + i];
      parts[i] = part.applyAsLong(set);
      costs[i] = problem.cost(set);
    }
    return Choices.best(parts, costs);
  }

  /** For the table that a step leaves, or with {@code own} for one that still has its element. */
  Repairs repairs(int step, boolean own) {
    int[] stepAt = new int[Long.SIZE];
    long scope = scope(step) | (own ? bit(step) : 0);
    Arrays.fill(stepAt, -1);
    stepAt[slotOfStep[step]] = own ? step : -1;
    for (int later : tree.scope[step]) {
      if (bit(later) != 0) {
        stepAt[slotOfStep[later]] = later;
      }
    }
    Choices[] sets = new Choices[Long.SIZE];
    for (long left = scope; left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      sets[slot] = choices(tree.order[stepAt[slot]], set -> part(set, stepAt));
    }
    return new Repairs(scope, sets);
  }

  private long part(int set, int[] stepAt) {
    long bits = 0;
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int step = tree.stepOf[problem.setElements()[i]];
      bits |= stepAt[slotOfStep[step]] == step ? bit(step) : 0;
    }
    return bits;
  }
}
