package domset.search.dp.dense;

import domset.search.Slice;
import java.util.stream.IntStream;

/**
 * Variable elimination (Bertelè and Brioschi; Dechter's buckets), one binary variable per set. It
 * runs the {@link Step}s of a plan, in {@link Pass}es that can stop and go on later. One thread
 * owns it, and others may {@link #assist}.
 *
 * <p>Tables are stored relative to their least cell, which is the one with all later sets taken. A
 * cell more than the width above that is in no optimum, since taking all those sets would be
 * cheaper. So cells may stop counting at 63, which also stands for "infeasible".
 */
public final class Elimination {
  /** The widest table that a long array holds. */
  static final int WIDEST_STORED = 33;

  /** The widest of any kind; well below what a cell can count. */
  static final int WIDEST = 56;

  private final Plan plan;
  private final Tasks tasks;
  private final Tables tables;
  private final boolean[] taken;
  private volatile Pass pass;

  /**
   * This pass runs the steps below {@code end}, and keeps what those from {@code keepFrom} read.
   */
  private int end;

  private int keepFrom;

  /** It keeps up to {@code spare} bytes of tables that have been read, for rebuilding the cover. */
  public Elimination(Plan plan, Tasks tasks, boolean[] covered, TablePool pool, double spare) {
    this.plan = plan;
    this.tasks = tasks;
    tables = new Tables(plan, covered, pool);
    taken = new boolean[plan.tree.order.length];
    pass = passUpTo(taken.length, spare);
  }

  private Pass passUpTo(int steps, double spare) {
    tables.releaseAll();
    end = steps;
    keepFrom = steps;
    for (double kept = 0;
        keepFrom > 0 && (keepFrom == steps || kept + plan.bytesRead(keepFrom - 1) <= spare); ) {
      kept += plan.bytesRead(--keepFrom);
    }
    return new Pass(plan, tasks, tables, end, keepFrom);
  }

  public double finishedShare() {
    return end < taken.length ? 1 : pass.finishedShare();
  }

  /** Works until the slice is over, and says whether it has finished. */
  boolean run(Slice slice) {
    return pass.work(slice);
  }

  /**
   * For a thread other than the owner: helps until the slice is over or the present pass has ended.
   */
  public void assist(Slice slice) {
    pass.work(slice);
  }

  /** The least size of a cover. Only after it has finished. */
  public int optimum() {
    return tables.sumOfRises();
  }

  /** Gives its tables back to the pool. Only after it has finished. */
  void release() {
    tables.releaseAll();
  }

  /**
   * Decides the sets from the last step to the first, and says whether it has finished. Each choice
   * is found by computing one block again, which costs less than keeping a bit for every cell.
   * Where the kept tables end, it eliminates again up to there, keeping {@code spare} bytes.
   */
  public boolean rebuild(Slice slice, double spare) {
    while (end > 0) {
      if (!run(slice)) {
        return false;
      }
      for (int at = end - 1; at >= keepFrom; at--) {
        long cell = 0;
        for (int bit = 0; bit < plan.tree.scope[at].length; bit++) {
          cell |= taken[plan.tree.scope[at][bit]] ? 1L << bit : 0;
        }
        taken[at] = tables.step(at).takes(cell);
      }
      pass = passUpTo(keepFrom, spare);
    }
    return true;
  }

  /** A minimum cover. Only after it has been rebuilt. */
  public int[] cover() {
    int[] cover =
        IntStream.range(0, taken.length)
            .filter(at -> taken[at])
            .map(at -> plan.tree.order[at])
            .toArray();
    if (cover.length != optimum()) {
      throw new IllegalStateException(
          "the tables give " + optimum() + " and their choices " + cover.length);
    }
    return cover;
  }
}
