package domset.search.dp.sparse;

import domset.cover.SetCover;
import domset.search.dp.order.BucketTree;
import java.util.Arrays;

/**
 * Gives each element one bit for all tables that it is in, so that rows of different tables combine
 * as they are. Going down the tree, an element takes a bit that its scope leaves free.
 */
final class Slots {
  private final SetCover problem;
  private final BucketTree tree;
  private final byte[] slotOfStep;
  private final long[] bitOfStep;

  /** The tree is of the transposed instance, and no wider than {@link SparsePace#WIDEST}. */
  Slots(SetCover problem, BucketTree tree, boolean[] covered) {
    bitOfStep = new long[tree.order.length];
    this.problem = problem;
    this.tree = tree;
    slotOfStep = new byte[tree.order.length];
    for (int step = slotOfStep.length - 1; step >= 0; step--) {
      slotOfStep[step] = (byte) Long.numberOfTrailingZeros(~scope(step));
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
  long[] choices(int step) {
    int element = tree.order[step];
    long[] bonuses = new long[problem.frequency(element)];
    for (int i = 0; i < bonuses.length; i++) {
      bonuses[i] = bonus(step, problem.elementSets()[problem.elementStart()[element] + i]);
    }
    return maximal(bonuses);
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
    long[][] sets = new long[Long.SIZE][];
    for (long left = scope; left != 0; left &= left - 1) {
      int slot = Long.numberOfTrailingZeros(left);
      int element = tree.order[stepAt[slot]];
      long[] parts = new long[problem.frequency(element)];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = part(problem.elementSets()[problem.elementStart()[element] + i], stepAt);
      }
      sets[slot] = maximal(parts);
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

  private static long[] maximal(long[] parts) {
    int kept = 0;
    for (int i = 0; i < parts.length; i++) {
      boolean within = false;
      for (int j = 0; j < parts.length && !within; j++) {
        within = (j < kept || j > i) && (parts[i] & ~parts[j]) == 0;
      }
      if (!within) {
        parts[kept++] = parts[i];
      }
    }
    return Arrays.copyOf(parts, kept);
  }
}
