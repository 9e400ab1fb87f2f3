package domset.util;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A number of cores to run loops on. The calling thread is one of them. */
public final class Cores {
  public static final Cores ONE = new Cores(1);

  /** A part of a loop, {@code from} included and {@code to} not. */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  private final int count;

  private final @Nullable Executor helpers;

  public Cores(int count) {
    this(count, null);
  }

  /** The others come through this executor. They may come late or never. */
  public Cores(int count, @Nullable Executor helpers) {
    this.count = count;
    this.helpers = helpers;
  }

  public int count() {
    return count;
  }

  /**
   * Runs the tasks from 0 up, each on the next free core, and rethrows the first failure once all
   * have stopped.
   */
  public void forEach(int tasks, IntConsumer task) {
    if (count == 1 || tasks <= 1) {
      for (int i = 0; i < tasks; i++) {
        task.accept(i);
      }
    } else {
      new Loop(tasks, task).runOn(Math.min(count, tasks), helpers == null ? Loop.THREADS : helpers);
    }
  }

  /**
   * Cuts 0 to n into ranges of {@code grain}. They do not depend on the cores, so no result need.
   */
  public void forRanges(int n, int grain, Range range) {
    if (n <= grain) {
      range.run(0, n);
    } else {
      forEach(ranges(n, grain), i -> range.run(i * grain, (int) Math.min(n, (i + 1L) * grain)));
    }
  }

  /** How many ranges {@link #forRanges} makes. */
  public static int ranges(int n, int grain) {
    return Math.max(1, (n - 1) / grain + 1);
  }

  private static final class Loop {
    // Idle threads end by themselves, so there is nothing to close.
    private static final Executor THREADS =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            work -> {
              Thread thread = new Thread(work, "domset-loop");
              thread.setDaemon(true);
              return thread;
            });

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int tasks, IntConsumer task) {
      this.tasks = tasks;
      this.task = task;
    }

    void runOn(int threads, Executor others) {
      for (int i = 1; i < threads; i++) {
        others.execute(this::work);
      }
      work();
      finished.acquireUninterruptibly(tasks);
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw (RuntimeException) thrown;
      }
    }

    private void work() {
      for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          finished.release();
        }
      }
    }
  }
}
