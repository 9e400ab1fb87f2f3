package domset.search.regions;

import domset.search.Slice;
import domset.util.Failures;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Work in phases, for any number of threads that come and go. A phase ends when all its tasks have.
 */
final class Crew {
  interface Task {
    /** Works until the slice is over, or not much longer, and says whether it has finished. */
    boolean run(Slice slice);
  }

  private final Deque<Task> waiting = new ArrayDeque<>();
  private int unfinished;
  private long nanos;
  private @Nullable Runnable next;
  private @Nullable Throwable failure;

  /** Begins a phase. What follows it runs on one thread, and may begin another. */
  synchronized void begin(List<? extends Task> tasks, Runnable then) {
    next = then;
    tasks.forEach(this::add);
  }

  /** Adds to the present phase. */
  synchronized void add(Task task) {
    unfinished++;
    waiting.add(task);
  }

  static Task once(Runnable work) {
    return slice -> {
      work.run();
      return true;
    };
  }

  /** How many threads could be at work; none once a phase has been followed by no other. */
  synchronized int size() {
    return unfinished == 0 && next != null ? 1 : unfinished;
  }

  /** The core time of all tasks so far. */
  synchronized double seconds() {
    return nanos / 1e9;
  }

  /**
   * Works until the slice is over or no task is free, and says whether any was. It throws if any
   * thread's task has thrown.
   */
  boolean work(Slice slice) {
    Task first = take();
    for (Task task = first; task != null; task = slice.over() ? null : take()) {
      try {
        long start = System.nanoTime();
        boolean finished = task.run(slice);
        hand(task, finished, System.nanoTime() - start);
      } catch (RuntimeException | Error e) {
        fail(e);
        throw e;
      }
    }
    return first != null;
  }

  private synchronized @Nullable Task take() {
    Failures.rethrow(failure);
    if (unfinished == 0 && next != null) {
      add(once(next));
      next = null;
    }
    return waiting.poll();
  }

  private synchronized void hand(Task task, boolean finished, long spent) {
    nanos += spent;
    if (finished) {
      unfinished--;
    } else {
      // First in line, so that few are half done at once.
      waiting.push(task);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
  }
}
