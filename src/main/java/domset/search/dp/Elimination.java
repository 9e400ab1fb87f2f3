package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.graph.IntList;
import domset.search.Slice;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Variable elimination (Bertelè and Brioschi; Dechter's buckets), one binary variable per set. It
 * runs the {@link Step}s of a plan, and can stop between blocks of cells and go on later.
 *
 * <p>Tables are stored relative to their least cell, which is the one with all later sets taken. A
 * cell more than the width above that is in no optimum, since taking all those sets would be
 * cheaper. So cells may stop counting at 63, which also stands for "infeasible".
 */
final class Elimination {
  /** The widest table that a long array holds. */
  static final int WIDEST_STORED = 33;

  /** The widest of any kind; well below what a cell can count. */
  static final int WIDEST = 56;

  private static final int BLOCKS_PER_POLL = 64;

  final boolean keepsTables;

  private final Plan plan;

  /** The elements that need no set. */
  private final boolean[] covered;

  private final TablePool pool;
  private final long[] @Nullable [] tables;
  private final byte[] rises;
  private @Nullable Step step;
  private int number = -1;
  private long blocksLeft;
  private double done;

  /** Unless it keeps its tables, it finds only the size of the optimum, in much less memory. */
  Elimination(Plan plan, boolean[] covered, TablePool pool, boolean keepsTables) {
    this.plan = plan;
    this.covered = covered;
    this.pool = pool;
    this.keepsTables = keepsTables;
    tables = new long[plan.order.length][];
    rises = new byte[plan.order.length];
  }

  double finishedShare() {
    return Math.min(1, done / plan.cells);
  }

  /** Works until the slice is over, and says whether it has finished. */
  boolean run(Slice slice) {
    long effort = 0;
    while (blocksLeft > 0 || nextStep()) {
      Step running = requireNonNull(step);
      long[] cells = running.block(--blocksLeft);
      System.arraycopy(
          cells,
          0,
          requireNonNull(tables[number]),
          (int) (blocksLeft << running.blockBits),
          cells.length);
      done += 8.0 * cells.length * running.effort;
      effort += running.effort;
      if (effort >= BLOCKS_PER_POLL) {
        effort = 0;
        if (slice.over()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean nextStep() {
    if (step != null && !keepsTables) {
      step.release(pool);
    }
    step = null;
    do {
      number++;
    } while (number < tables.length && plan.streamed[number]);
    if (number >= tables.length) {
      return false;
    }
    step = new Step(plan, covered, number, tables, rises);
    blocksLeft = step.blocks;
    tables[number] = pool.take(Math.max(0, plan.scope[number].length - 3));
    return true;
  }

  /** The least size of a cover. Only after it has finished. */
  int optimum() {
    int optimum = 0;
    for (byte rise : rises) {
      optimum += rise;
    }
    return optimum;
  }

  /**
   * A minimum cover, from the last step to the first. Each choice is found by computing one block
   * again, which costs less than keeping a bit for every cell. Only with the tables kept.
   */
  int[] cover() {
    boolean[] taken = new boolean[tables.length];
    IntList cover = new IntList();
    for (int at = taken.length - 1; at >= 0; at--) {
      long cell = 0;
      for (int bit = 0; bit < plan.scope[at].length; bit++) {
        cell |= taken[plan.scope[at][bit]] ? 1L << bit : 0;
      }
      taken[at] = new Step(plan, covered, at, tables, rises).takes(cell);
      if (taken[at]) {
        cover.add(plan.order[at]);
      }
    }
    if (cover.size() != optimum()) {
      throw new IllegalStateException(
          "the tables give " + optimum() + " and their choices " + cover.size());
    }
    Arrays.stream(tables).filter(Objects::nonNull).forEach(pool::give);
    return cover.toArray();
  }
}
