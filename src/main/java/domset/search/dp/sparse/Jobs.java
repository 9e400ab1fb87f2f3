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

  /** The most jobs that there have been at once since there was none. */
  private int peak;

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
    int open = running + waiting.size();
    peak = open <= 1 ? 1 : Math.max(peak, open);
    return job;
  }

  private synchronized void ended(long nanos) {
    running--;
    workNanos += nanos;
    spanNanos += (double) nanos / peak;
  }

  /** The core time that all jobs have taken. */
  synchronized double seconds() {
    return workNanos / 1e9;
  }

  /** How many threads they could have kept busy. */
  synchronized double parallelism() {
    return (workNanos + 1) / (spanNanos + 1);
  }
}
