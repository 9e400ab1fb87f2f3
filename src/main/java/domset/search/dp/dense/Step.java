package domset.search.dp.dense;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of an elimination, as a function from a block's number to its cells. It sums the tables
 * that mention its set, forbids leaving one of its elements uncovered, and minimises the set out.
 *
 * <p>A streamed child has no table: each of its blocks is read just once, so it is computed on the
 * spot. The widest tables are of that kind, and so never leave the cache.
 */
final class Step {
  static final int BLOCK_BITS = 9;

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

  final long blocks;
  final int blockBits;

  final int number;
  private final byte[] rises;
  private final Operand[] operands;
  private final Step[] streams;

  /** For each element of the step, the bits of its other sets. */
  private final long[] clauses;

  private final long[] without;
  private final long[] with;
  private final long[] takes;

  /** The first block computed of each step notes in {@code rises} what its table is relative to. */
  Step(Plan plan, int number, long[] @Nullable [] tables, byte[] rises) {
    this.number = number;
    this.rises = rises;
    int[] scope = plan.tree.scope[number];
    int wordBits = Math.max(0, scope.length - 3);
    blockBits = Math.min(BLOCK_BITS, wordBits);
    blocks = 1L << (wordBits - blockBits);
    without = new long[1 << blockBits];
    with = new long[without.length];
    takes = new long[without.length];
    List<Operand> stored = new ArrayList<>();
    List<Step> streamed = new ArrayList<>();

    for (int child : plan.tree.children[number]) {
      if (plan.streamed[child]) {
        streamed.add(new Step(plan, child, tables, rises));
      } else {
        long shared = 0;
        for (int other : plan.tree.scope[child]) {
          shared |= bit(scope, other);
        }
        stored.add(new Operand(requireNonNull(tables[child]), shared, blockBits));
      }
    }

    operands = stored.toArray(new Operand[0]);
    streams = streamed.toArray(new Step[0]);
    SetCover problem = plan.tree.problem;
    clauses = new long[plan.tree.elements[number].length];
    for (int i = 0; i < clauses.length; i++) {
      int element = plan.tree.elements[number][i];
      for (int j = problem.elementStart()[element]; j < problem.elementStart()[element + 1]; j++) {
        clauses[i] |= bit(scope, plan.tree.stepOf[problem.elementSets()[j]]);
      }
    }
  }

  private static long bit(int[] scope, int step) {
    for (int bit = 0; bit < scope.length; bit++) {
      if (scope[bit] == step) {
        return 1L << bit;
      }
    }
    return 0;
  }

  /** The cells of a block, valid until the next call. The last block must be asked for first. */
  long[] block(long block) {
    Arrays.fill(without, 0);
    Arrays.fill(with, Cells.ONES);
    for (long clause : clauses) {
      if (((clause >>> (3 + blockBits)) & block) == 0) {
        long missing = MISSING[(int) (clause & 7)];
        int free = (int) ~(clause >>> 3) & (without.length - 1);
        for (int word = free; word >= 0; word = word == 0 ? -1 : (word - 1) & free) {
          without[word] |= missing;
        }
      }
    }
    for (Operand operand : operands) {
      operand.addTo(block, without, with);
    }
    for (Step stream : streams) {
      Cells.addAll(stream.block(block + blocks), with);
      Cells.addAll(stream.block(block), without);
    }
    // The last cell is the least. It is one, unless the set is needless even there.
    if (block == blocks - 1) {
      rises[number] = (byte) (without[without.length - 1] >>> 56 == 0 ? 0 : 1);
    }
    Cells.minimise(with, without, takes);
    if (rises[number] != 0) {
      Cells.lowerAll(without);
    }
    return without;
  }

  /** Whether the step's set is taken, given the later sets as a cell's number. */
  boolean takes(long cell) {
    block(cell >>> (3 + blockBits));
    return ((takes[(int) (cell >>> 3) & (takes.length - 1)] >>> (cell << 3)) & 1) != 0;
  }
}
