package domset.search.dp.sparse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Short pieces of work that wait for a thread with a slice to spare. The last to come goes first,
 * so that few intermediate results are alive at once.
 */
final class Jobs implements Executor {
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** The longest job since the last that had no other beside it. */
  private long longestNanos;

  private int running;
  private double workNanos;
  private double spanNanos;

  @Override
  public synchronized void execute(Runnable job) {
    waiting.push(job);
  }

  /** Runs one job, if there is any. */
  boolean runOne() {
    Runnable job = take();
    if (job == null) {
      return false;
    }
    long start = System.nanoTime();
    try {
      job.run();
    } finally {
      ended(System.nanoTime() - start);
    }
    return true;
  }

  private synchronized @Nullable Runnable take() {
    Runnable job = waiting.poll();
    running += job == null ? 0 : 1;
    if (job != null && running + waiting.size() == 1) {
      spanNanos += longestNanos;
      longestNanos = 0;
    }
    return job;
  }

  private synchronized void ended(long nanos) {
    running--;
    workNanos += nanos;
    longestNanos = Math.max(longestNanos, nanos);
  }

  /** The core time that all jobs have taken. */
  synchronized double seconds() {
    return workNanos / 1e9;
  }

  /** How many threads they could have kept busy: their time over that of the longest chain. */
  synchronized double parallelism() {
    return (workNanos + 1) / (spanNanos + longestNanos + 1);
  }
}
