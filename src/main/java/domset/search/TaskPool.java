package domset.search;

import domset.util.Failures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Work that waits for threads with a slice to spare, which come and go. It may run in phases, of
 * which each ends when all its tasks have.
 */
public final class TaskPool implements Executor {
  public interface Task {
    /** Works until the slice is over, or not much longer, and says whether it has finished. */
    boolean run(Slice slice);
  }

  private final Deque<Task> waiting = new ArrayDeque<>();
  private int running;
  private @Nullable Runnable next;
  private @Nullable Throwable failure;
  private double workNanos;
  private double spanNanos;

  /** The longest turn since the last that had no other beside it. */
  private long longestNanos;

  /** Begins a phase. What follows it runs on one thread, and may begin another. */
  public synchronized void begin(List<? extends Task> tasks, Runnable then) {
    next = then;
    waiting.addAll(tasks);
  }

  /** Adds to the present phase, last in line. */
  public synchronized void add(Task task) {
    waiting.add(task);
  }

  /** Adds a short job, first in line, so that few intermediate results are alive at once. */
  @Override
  public synchronized void execute(Runnable job) {
    waiting.push(once(job));
  }

  public static Task once(Runnable work) {
    return slice -> {
      work.run();
      return true;
    };
  }

  /** How many threads could be at work; none once a phase has been followed by no other. */
  public synchronized int size() {
    return Math.max(running + waiting.size(), next == null ? 0 : 1);
  }

  /** The core time of all tasks so far. */
  public synchronized double seconds() {
    return workNanos / 1e9;
  }

  /** How many threads they could have kept busy: their time over that of the longest chain. */
  public synchronized double parallelism() {
    return (workNanos + 1) / (spanNanos + longestNanos + 1);
  }

  /** Works until the slice is over or no task is free, and says whether any was. */
  public boolean work(Slice slice) {
    boolean any = runOne(slice);
    for (boolean more = any; more; ) {
      more = !slice.over() && runOne(slice);
    }
    return any;
  }

  /** Gives one task a turn, if one is free. It throws if any thread's task has thrown. */
  public boolean runOne(Slice slice) {
    Task task = take();
    if (task != null) {
      try {
        long start = System.nanoTime();
        boolean finished = task.run(slice);
        handBack(task, finished, System.nanoTime() - start);
      } catch (RuntimeException | Error e) {
        fail(e);
        throw e;
      }
    }
    return task != null;
  }

  private synchronized @Nullable Task take() {
    Failures.rethrow(failure);
    if (running == 0 && waiting.isEmpty() && next != null) {
      execute(next);
      next = null;
    }
    if (running == 0 && waiting.size() == 1) {
      spanNanos += longestNanos;
      longestNanos = 0;
    }
    running += waiting.isEmpty() ? 0 : 1;
    return waiting.poll();
  }

  private synchronized void handBack(Task task, boolean finished, long nanos) {
    running--;
    workNanos += nanos;
    longestNanos = Math.max(longestNanos, nanos);
    if (!finished) {
      // First in line, so that few are half done at once.
      waiting.push(task);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
  }
}
