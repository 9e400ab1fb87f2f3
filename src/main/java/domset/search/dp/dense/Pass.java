package domset.search.dp.dense;

import domset.search.Slice;
import domset.util.Failures;
import java.util.BitSet;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One run through the {@link Tasks} of a plan, in which any number of threads may take part at any
 * time. Each takes a chunk of the earliest table under way, or else the earliest task whose inputs
 * are there. A table is written by its chunks, which do not overlap, and read only after the last
 * has been handed in under the lock.
 */
final class Pass {
  /**
   * Tasks that run ahead of their turn keep tables alive for longer. They may hold this part of the
   * plan's own memory.
   */
  static final double LOOKAHEAD = 0.25;

  private static final double LEAST_LOOKAHEAD_BYTES = 1 << 20;
  private static final int SPINS = 50;
  private static final int MISSES_BEFORE_SLEEP = 50;
  private static final long SLEEP_NANOS = 50_000;
  private static final int CELLS_PER_BLOCK = 8 << Step.BLOCK_BITS;

  /** A table whose blocks are dealt out from the last down. */
  private static final class Table {
    final int task;
    final long chunk;
    long undealt;
    int chunksOut;

    Table(int task, long undealt, long chunk) {
      this.task = task;
      this.undealt = undealt;
      this.chunk = chunk;
    }
  }

  /** A task to begin, or blocks of a table that has been begun. */
  private record Job(int task, @Nullable Table table, long from, long to) {}

  private final Plan plan;
  private final Tasks tasks;
  private final Tables tables;
  private final int end;
  private final int keepFrom;
  private final double lookahead;
  private final int[] inputsLeft;
  private final BitSet ready = new BitSet();
  private final BitSet unfinished = new BitSet();
  private final TreeMap<Integer, Table> open = new TreeMap<>();
  private int earliest;
  private double done;
  private volatile boolean finished;
  private @Nullable Throwable failure;

  /**
   * It runs the steps below {@code end}, and keeps the tables that those from {@code keepFrom}
   * read.
   */
  Pass(Plan plan, Tasks tasks, Tables tables, int end, int keepFrom) {
    this.plan = plan;
    this.tasks = tasks;
    this.tables = tables;
    this.end = end;
    this.keepFrom = keepFrom;
    lookahead = Math.max(LEAST_LOOKAHEAD_BYTES, LOOKAHEAD * plan.pooledBytes);
    inputsLeft = new int[tasks.count()];
    for (int task = 0; task < tasks.count() && tasks.first[task] < end; task++) {
      unfinished.set(task);
      ready.set(task, inputsLeft[task] == 0);
      if (tasks.reader[task] >= 0) {
        inputsLeft[tasks.reader[task]]++;
      }
    }
    finished = unfinished.isEmpty();
  }

  synchronized double finishedShare() {
    return Math.min(1, done / (plan.cells + 1));
  }

  /**
   * Works until the slice is over, and says whether the pass has finished. It throws what any
   * thread's job threw.
   */
  boolean work(Slice slice) {
    Step step = null;
    int misses = 0;
    do {
      try {
        Job job = next();
        if (job == null) {
          pause(++misses);
        } else {
          misses = 0;
          step = run(job, step);
        }
      } catch (RuntimeException | Error e) {
        // Its job will never be handed in, so nobody may wait for it.
        fail(e);
        throw e;
      }
    } while (!finished && !slice.over());
    return finished;
  }

  /**
   * Another thread's job usually ends sooner than this one could sleep and wake, unless that thread
   * has no core.
   */
  private void pause(int misses) {
    if (misses > MISSES_BEFORE_SLEEP) {
      LockSupport.parkNanos(SLEEP_NANOS);
    }
    for (int spin = 0; spin < SPINS && !finished; spin++) {
      Thread.onSpinWait();
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = failure != null ? failure : cause;
  }

  private synchronized @Nullable Job next() {
    Failures.rethrow(failure);
    if (!open.isEmpty()) {
      Table table = open.firstEntry().getValue();
      long to = table.undealt;
      table.undealt = Math.max(0, to - table.chunk);
      table.chunksOut++;
      if (table.undealt == 0) {
        open.remove(table.task);
      }
      return new Job(table.task, table, table.undealt, to);
    }
    int task = ready.nextSetBit(earliest);
    if (task < 0 || tasks.bytesBefore[task + 1] - tasks.bytesBefore[earliest + 1] > lookahead) {
      return null;
    }
    ready.clear(task);
    return new Job(task, null, 0, 0);
  }

  /** Returns the step that it used, whose buffers serve the next chunk of the same table. */
  private @Nullable Step run(Job job, @Nullable Step previous) {
    int number = tasks.last[job.task()];
    Table table = job.table();
    if (table != null) {
      Step step = previous != null && previous.number == number ? previous : tables.step(number);
      if (handIn(table, tables.fill(step, job.from(), job.to()))) {
        releaseInputs(number);
        finish(job.task(), 0);
      }
      return step;
    }
    if (tasks.first[job.task()] < number) {
      finish(job.task(), runSubtree(job.task()));
      return null;
    }
    // The last block fixes what the others are relative to, so it comes before any is dealt out.
    Step step = tables.begin(number);
    long chunk = Math.max(1, (long) (tasks.grain / CELLS_PER_BLOCK / step.effort));
    long rest = Math.max(0, step.blocks - chunk);
    double cells = tables.fill(step, rest, step.blocks);
    if (rest == 0) {
      releaseInputs(number);
      finish(job.task(), cells);
    } else {
      offer(new Table(job.task(), rest, chunk), cells);
    }
    return step;
  }

  private double runSubtree(int task) {
    double cells = 0;
    for (int number = tasks.first[task]; number <= Math.min(tasks.last[task], end - 1); number++) {
      if (!plan.streamed[number]) {
        Step step = tables.begin(number);
        cells += tables.fill(step, 0, step.blocks);
        releaseInputs(number);
      }
    }
    return cells;
  }

  private void releaseInputs(int number) {
    if (number < keepFrom) {
      tables.releaseInputs(number);
    }
  }

  private synchronized void offer(Table table, double cells) {
    done += cells;
    open.put(table.task, table);
  }

  /** Says whether that was the table's last chunk. */
  private synchronized boolean handIn(Table table, double cells) {
    done += cells;
    return --table.chunksOut == 0 && table.undealt == 0;
  }

  private synchronized void finish(int task, double cells) {
    done += cells;
    unfinished.clear(task);
    int reader = tasks.reader[task];
    if (reader >= 0 && --inputsLeft[reader] == 0 && unfinished.get(reader)) {
      ready.set(reader);
    }
    earliest = Math.max(earliest, unfinished.nextSetBit(earliest));
    finished = unfinished.isEmpty();
  }
}
