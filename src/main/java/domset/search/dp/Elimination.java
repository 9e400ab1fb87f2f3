package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.search.Slice;
import java.util.stream.IntStream;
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

  /**
   * This pass runs the steps below {@code end}, and keeps what those from {@code keepFrom} read.
   */
  private int end;

  private int keepFrom;
  private final boolean[] taken;

  /** It keeps up to {@code spare} bytes of tables that have been read, for rebuilding the cover. */
  Elimination(Plan plan, boolean[] covered, TablePool pool, double spare) {
    this.plan = plan;
    this.covered = covered;
    this.pool = pool;

    tables = new long[plan.order.length][];
    rises = new byte[plan.order.length];
    taken = new boolean[plan.order.length];
    beginPass(taken.length, spare);
  }

  private void beginPass(int steps, double spare) {
    for (int at = 0; at < tables.length; at++) {
      release(at);
    }
    number = -1;
    end = steps;
    keepFrom = steps;
    for (double kept = 0;
        keepFrom > 0 && (keepFrom == steps || kept + plan.bytesRead(keepFrom - 1) <= spare); ) {
      kept += plan.bytesRead(--keepFrom);
    }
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
    if (step != null && number < keepFrom) {
      releaseInputs(number);
    }
    step = null;
    do {
      number++;
    } while (number < end && plan.streamed[number]);
    if (number >= end) {
      return false;
    }
    step = new Step(plan, covered, number, tables, rises);
    blocksLeft = step.blocks;
    tables[number] = pool.take(Math.max(0, plan.scope[number].length - 3));
    return true;
  }

  private void releaseInputs(int reader) {
    for (int child : plan.children[reader]) {
      if (plan.streamed[child]) {
        releaseInputs(child);
      } else {
        release(child);
      }
    }
  }

  private void release(int at) {
    long[] table = tables[at];
    if (table != null) {
      pool.give(table);
      tables[at] = null;
    }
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
   * Decides the sets from the last step to the first, and says whether it has finished. Each choice
   * is found by computing one block again, which costs less than keeping a bit for every cell.
   * Where the kept tables end, it eliminates again up to there, keeping {@code spare} bytes.
   */
  boolean rebuild(Slice slice, double spare) {
    while (end > 0) {
      if (!run(slice)) {
        return false;
      }
      for (int at = end - 1; at >= keepFrom; at--) {
        long cell = 0;
        for (int bit = 0; bit < plan.scope[at].length; bit++) {
          cell |= taken[plan.scope[at][bit]] ? 1L << bit : 0;
        }
        taken[at] = new Step(plan, covered, at, tables, rises).takes(cell);
      }
      beginPass(keepFrom, spare);
    }
    return true;
  }

  /** A minimum cover. Only after it has been rebuilt. */
  int[] cover() {
    int[] cover =
        IntStream.range(0, taken.length)
            .filter(at -> taken[at])
            .map(at -> plan.order[at])
            .toArray();
    if (cover.length != optimum()) {
      throw new IllegalStateException(
          "the tables give " + optimum() + " and their choices " + cover.length);
    }
    return cover;
  }
}
