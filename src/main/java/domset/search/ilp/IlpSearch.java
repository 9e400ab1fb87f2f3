package domset.search.ilp;

import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a native solve, which cannot be sliced, the manners of a search. The solve has a thread of
 * its own, and a slice just waits for it and passes on what it found. A running solve takes no new
 * bound; each new one starts from the latest.
 */
final class IlpSearch implements SoloSearch {
  private static final long POLL_MILLIS = 5;

  private final Reporter reporter;
  private final Function<Bounds, NativeSolve> solves;
  private Bounds bounds;
  private @Nullable Attempt attempt;

  IlpSearch(Assignment assignment, Function<Bounds, NativeSolve> solves) {
    this.solves = solves;
    reporter = assignment.reporter();
    bounds = assignment.bounds();
  }

  @Override
  public void hear(Bounds heard) {
    bounds = heard;
  }

  @Override
  public Outlook run(Slice slice) {
    if (attempt == null) {
      while (!NativeLibrary.loadWithin(POLL_MILLIS)) {
        if (slice.over()) {
          return Outlook.OPEN;
        }
      }
      attempt = new Attempt(solves.apply(bounds));
      attempt.thread.start();
    }
    Attempt running = attempt;
    boolean ended;
    do {
      ended = running.await();
      running.forward();
    } while (!ended && running.proved < bounds.upper() && !slice.over());
    if (running.failure != null) {
      throw new IllegalStateException(
          "the native solve failed: " + running.failure, running.failure);
    }
    if (ended || running.proved >= bounds.upper()) {
      pause();
      return running.proved < bounds.upper() && running.solve.fellShort()
          ? Outlook.OPEN
          : Outlook.FINISHED;
    }
    return Outlook.OPEN;
  }

  @Override
  public void pause() {
    if (attempt != null) {
      do {
        attempt.solve.stop();
      } while (!attempt.await());
      attempt.forward();
      attempt = null;
    }
  }

  @Override
  public void close() {
    pause();
  }

  private final class Attempt implements Reporter {
    final NativeSolve solve;
    final Thread thread = new Thread(this::work, "domset-native");
    final Queue<int[]> covers = new ConcurrentLinkedQueue<>();
    final AtomicLong lower = new AtomicLong();
    volatile @Nullable Throwable failure;
    long proved;

    Attempt(NativeSolve solve) {
      this.solve = solve;
      thread.setDaemon(true);
    }

    private void work() {
      try {
        solve.solve(this);
      } catch (CancellationException e) {
        // Stopped before the solver began.
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    @Override
    public void cover(int[] sets) {
      covers.add(sets);
    }

    @Override
    public void lowerBound(long bound) {
      lower.accumulateAndGet(bound, Math::max);
    }

    boolean await() {
      try {
        thread.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        // Only a closing solver interrupts, and the native thread must still be seen out.
        solve.stop();
      }
      return !thread.isAlive();
    }

    void forward() {
      long bound = lower.get();
      for (int[] cover = covers.poll(); cover != null; cover = covers.poll()) {
        reporter.cover(cover);
      }
      if (bound > proved) {
        proved = bound;
        reporter.lowerBound(bound);
      }
    }
  }
}
