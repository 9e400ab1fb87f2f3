package domset.search.dp.dense;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The tables of one elimination. Threads may use it at once, each for steps or blocks of its own.
 */
final class Tables {
  private final Plan plan;

  /** The elements that need no set. */
  private final boolean[] covered;

  private final TablePool pool;
  private final long[] @Nullable [] tables;

  /** What each table is relative to. */
  private final byte[] rises;

  Tables(Plan plan, boolean[] covered, TablePool pool) {
    this.plan = plan;
    this.covered = covered;
    this.pool = pool;
    tables = new long[plan.tree.order.length][];
    rises = new byte[plan.tree.order.length];
  }

  /** A step whose inputs are there, with buffers for one thread. */
  Step step(int number) {
    return new Step(plan, covered, number, tables, rises);
  }

  /** The same, after making room for its table. */
  Step begin(int number) {
    tables[number] = pool.take(Math.max(0, plan.tree.scope[number].length - 3));
    return step(number);
  }

  /** Computes these blocks of a step's table, last first, and returns the cells that took. */
  double fill(Step step, long from, long to) {
    long[] table = requireNonNull(tables[step.number]);
    for (long block = to - 1; block >= from; block--) {
      long[] cells = step.block(block);
      System.arraycopy(cells, 0, table, (int) (block << step.blockBits), cells.length);
    }
    return (double) ((to - from) << (step.blockBits + 3)) * step.effort;
  }

  void releaseInputs(int reader) {
    for (int child : plan.tree.children[reader]) {
      if (plan.streamed[child]) {
        releaseInputs(child);
      } else {
        release(child);
      }
    }
  }

  void releaseAll() {
    for (int at = 0; at < tables.length; at++) {
      release(at);
    }
  }

  private void release(int at) {
    long[] table = tables[at];
    if (table != null) {
      pool.give(table);
      tables[at] = null;
    }
  }

  int sumOfRises() {
    int sum = 0;
    for (byte rise : rises) {
      sum += rise;
    }
    return sum;
  }
}
