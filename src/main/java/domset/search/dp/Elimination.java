package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.graph.IntList;
import domset.search.Slice;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Variable elimination (Bertelè and Brioschi; Dechter's buckets), one binary variable per set. A
 * step sums the tables that mention its set, forbids leaving one of its elements uncovered, and
 * minimises the set out, keeping a choice bit per cell. It stops between blocks of cells and goes
 * on later.
 *
 * <p>Tables are stored relative to their least cell, which is the one with all later sets taken. A
 * cell more than the width above that is in no optimum, since taking all those sets would be
 * cheaper. So cells may stop counting at 63, which also stands for "infeasible".
 */
final class Elimination {
  /** The widest table that a long array holds. */
  static final int WIDEST = 33;

  private static final int BLOCK_BITS = 8;
  private static final int BLOCKS_PER_POLL = 64;

  /** For the cells of one word, 63 where the low bits of the index have none of these. */
  private static final long[] MISSING =
      IntStream.range(0, 8)
          .mapToLong(
              bits ->
                  IntStream.range(0, 8)
                      .filter(cell -> (cell & bits) == 0)
                      .mapToLong(cell -> 63L << (8 * cell))
                      .sum())
          .toArray();

  private final Plan plan;
  private final long[] @Nullable [] tables;
  private final byte[][] choices;
  private final int[] bitOf;
  private final long[] without = new long[1 << BLOCK_BITS];
  private final long[] with = new long[1 << BLOCK_BITS];
  private Operand[] operands = new Operand[0];

  /** For each element of the step, the bits of its other sets. */
  private long[] clauses = new long[0];

  private long[] table = new long[0];
  private int blockBits;
  private int step = -1;
  private int blocksLeft;
  private long rise;
  private int optimum;
  private double done;

  Elimination(Plan plan) {
    this.plan = plan;
    tables = new long[plan.order.length][];
    choices = new byte[plan.order.length][];
    bitOf = new int[plan.order.length];
  }

  /** The part of {@link Plan#cost} that is behind it. */
  double done() {
    return done;
  }

  /** Works until the slice is over, and says whether it has finished. */
  boolean run(Slice slice) {
    for (int blocks = 1; blocksLeft > 0 || nextStep(); blocks++) {
      computeBlock(--blocksLeft);
      if (blocks % BLOCKS_PER_POLL == 0 && slice.over()) {
        return false;
      }
    }
    return true;
  }

  private boolean nextStep() {
    operands = new Operand[0];
    if (step + 1 == tables.length) {
      return false;
    }
    int[] scope = plan.scope[++step];
    for (int bit = 0; bit < scope.length; bit++) {
      bitOf[scope[bit]] = bit;
    }
    int wordBits = Math.max(0, scope.length - 3);
    blockBits = Math.min(BLOCK_BITS, wordBits);
    blocksLeft = 1 << (wordBits - blockBits);
    table = new long[1 << wordBits];
    tables[step] = table;
    choices[step] = new byte[table.length];
    operands = new Operand[plan.children[step].length];
    for (int i = 0; i < operands.length; i++) {
      int child = plan.children[step][i];
      long shared = 0;
      for (int other : plan.scope[child]) {
        shared |= bit(other);
      }
      operands[i] = new Operand(requireNonNull(tables[child]), shared, blockBits);
      tables[child] = null;
    }
    SetCover problem = plan.problem;
    clauses = new long[plan.elements[step].length];
    for (int i = 0; i < clauses.length; i++) {
      int element = plan.elements[step][i];
      for (int j = problem.elementStart()[element]; j < problem.elementStart()[element + 1]; j++) {
        clauses[i] |= bit(plan.stepOf[problem.elementSets()[j]]);
      }
    }
    return true;
  }

  private long bit(int other) {
    return other == step ? 0 : 1L << bitOf[other];
  }

  private void computeBlock(int block) {
    int words = 1 << blockBits;
    int first = block << blockBits;
    Arrays.fill(without, 0, words, 0);
    Arrays.fill(with, 0, words, Cells.ONES);
    for (long clause : clauses) {
      long high = clause >>> 3;
      if ((high & first) == 0) {
        long missing = MISSING[(int) (clause & 7)];
        int free = (int) ~high & (words - 1);
        for (int word = free; word >= 0; word = word == 0 ? -1 : (word - 1) & free) {
          without[word] |= missing;
        }
      }
    }
    for (Operand operand : operands) {
      operand.addTo(block, without, with);
    }
    // Blocks run backwards, so the least cell comes first. It is one unless the set is needless.
    if (first + words == table.length) {
      rise = without[words - 1] >>> 56 == 0 ? 0 : Cells.ONES;
      optimum += (int) (rise & 1);
    }
    minimise(first, words, choices[step]);
    done += 8.0 * words * (1 + operands.length);
  }

  private void minimise(int first, int words, byte[] choice) {
    for (int i = 0; i < words; i++) {
      long take = Cells.less(with[i], without[i]);
      table[first + i] = Cells.lower(Cells.select(take, with[i], without[i]), rise);
      choice[first + i] = Cells.pack(take);
    }
  }

  /** The least size of a cover, by the tables alone. Only after it has finished. */
  int optimum() {
    return optimum;
  }

  /** A minimum cover, read back from the choices. Only after it has finished. */
  int[] cover() {
    boolean[] taken = new boolean[choices.length];
    IntList cover = new IntList();
    for (int at = taken.length - 1; at >= 0; at--) {
      long cell = 0;
      for (int bit = 0; bit < plan.scope[at].length; bit++) {
        cell |= taken[plan.scope[at][bit]] ? 1L << bit : 0;
      }
      taken[at] = ((choices[at][(int) (cell >>> 3)] >>> (int) (cell & 7)) & 1) != 0;
      if (taken[at]) {
        cover.add(plan.order[at]);
      }
    }
    if (cover.size() != optimum) {
      throw new IllegalStateException(
          "the tables give " + optimum + " and their choices " + cover.size());
    }
    return cover.toArray();
  }
}
