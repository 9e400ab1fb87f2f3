package domset.search.dp.dense;

import domset.search.Slice;
import domset.search.TaskPool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates sets, with tables that have a cell for every choice among the later sets in their
 * scope. A cell holds the fewest earlier sets that complete that choice, less those for the choice
 * of all. The rises of that last cell thus add up to the optimum, and the cover is read off
 * backwards. It counts sets, so it knows no costs.
 *
 * <p>A cell above the width is in no optimum, as taking its whole scope would be cheaper. So cells
 * may stop counting at 63.
 *
 * <p>Source: Dechter, "Bucket elimination: a unifying framework for reasoning".
 */
public final class DenseElimination {
  // A table of fewer blocks is made before a second thread has begun.
  private static final int BLOCKS_PER_TASK = 8;
  private static final int MOST_TASKS = 64;

  /** Any number of threads may work on it. It has finished when this is empty. */
  public final TaskPool pool = new TaskPool();

  public final boolean keepsTables;
  private final Plan plan;
  private final long[] @Nullable [] tables;
  private final byte[] rises;
  private final boolean[] taken;

  /** Without its tables it finds the optimum, but no cover. */
  public DenseElimination(Plan plan, boolean keepsTables) {
    this.keepsTables = keepsTables;
    this.plan = plan;
    int steps = plan.tree.order.length;
    tables = new long[steps][];
    rises = new byte[steps];
    taken = new boolean[steps];
    pool.begin(List.of(), () -> eliminate(0));
  }

  private void eliminate(int number) {
    List<TaskPool.Task> tasks = new ArrayList<>();
    if (!plan.streamed[number]) {
      Step first = new Step(plan, number, tables, rises);
      long[] table = new long[(int) (first.blocks << first.blockBits)];
      tables[number] = table;
      AtomicLong left = new AtomicLong(first.blocks);
      // The last block comes first and alone, as it sets the rises.
      fill(first, table, left, () -> true);
      for (long i = Math.min(MOST_TASKS, 1 + first.blocks / BLOCKS_PER_TASK); i > 0; i--) {
        tasks.add(
            slice ->
                left.get() <= 0 || fill(new Step(plan, number, tables, rises), table, left, slice));
      }
    }
    pool.begin(tasks, () -> advance(number));
  }

  private void advance(int done) {
    if (!keepsTables && !plan.streamed[done]) {
      dropBelow(done);
    }
    if (done + 1 < tables.length) {
      eliminate(done + 1);
    } else if (keepsTables) {
      decide(done);
    }
  }

  private void dropBelow(int number) {
    for (int child : plan.tree.children[number]) {
      tables[child] = null;
      if (plan.streamed[child]) {
        dropBelow(child);
      }
    }
  }

  /** Says whether no block is left to take. */
  private static boolean fill(Step step, long[] table, AtomicLong left, Slice slice) {
    for (long block = left.decrementAndGet(); block >= 0; block = left.decrementAndGet()) {
      System.arraycopy(
          step.block(block), 0, table, (int) (block << step.blockBits), 1 << step.blockBits);
      if (slice.over()) {
        return false;
      }
    }
    return true;
  }

  private void decide(int number) {
    int[] scope = plan.tree.scope[number];
    long cell = 0;
    for (int bit = 0; bit < scope.length; bit++) {
      cell |= taken[scope[bit]] ? 1L << bit : 0;
    }
    taken[number] = new Step(plan, number, tables, rises).takes(cell);
    if (number > 0) {
      pool.begin(List.of(), () -> decide(number - 1));
    }
  }

  /** Once it has finished. */
  public int optimum() {
    return IntStream.range(0, rises.length).map(number -> rises[number]).sum();
  }

  /** Likewise. */
  public int[] cover() {
    return IntStream.range(0, taken.length)
        .filter(number -> taken[number])
        .map(number -> plan.tree.order[number])
        .toArray();
  }
}
