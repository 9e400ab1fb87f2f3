package domset.solve;

import domset.certificate.Certificate;
import domset.certificate.Certifier;
import domset.cover.Model;
import domset.graph.Question;
import domset.util.AtomicFile;
import domset.util.Cores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The last stage of a solve: it writes the certificate in the background, and watches the clock.
 */
final class Certification {
  /** What the bounds and the sets that it finds are put down to. */
  static final String NAME = "certificate";

  private static final Logger LOG = LoggerFactory.getLogger(Certification.class);
  private static final long POLL_MILLIS = 10;
  // After a signal, and when the race has overrun. It is enough for the root of most graphs.
  private static final double LEAST_SECONDS = 0.3;

  private final Certifier certifier;
  private final Path file;
  private final Stage stage;
  private volatile double deadline;

  /** Throws an {@link IllegalArgumentException} if the question or the file is not fit for one. */
  Certification(Question question, Path file, Stage stage) {
    certifier = new Certifier(question, file, stage.settings().certificateBytes);
    this.file = file;
    this.stage = stage;
  }

  /** Returns null, after a warning, if the disk or the memory fails it. The set is worth more. */
  @Nullable Certificate run(Model model, int[] set, boolean mayImprove, Runnable poll)
      throws ExecutionException {
    deadline = Math.max(stage.limit(), stage.seconds() + LEAST_SECONDS);
    Cores cores = new Cores(stage.settings().threads);
    FutureTask<Certificate> work =
        new FutureTask<>(
            () -> certifier.write(model, set, mayImprove, cores, () -> deadline - stage.seconds()));
    // A thread of its own, as an interrupt would close its files and a closed solver has none.
    Thread thread = new Thread(work, "domset-certificate");
    thread.setDaemon(true);
    thread.start();
    try {
      return await(work, poll);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        LOG.warn("cannot write {}: {}", file, AtomicFile.reason(failure));
      } else if (e.getCause() instanceof OutOfMemoryError) {
        LOG.warn("out of memory for the certificate; give Java more with -Xmx");
      } else {
        throw e;
      }
      return null;
    } finally {
      deadline = 0;
    }
  }

  private Certificate await(Future<Certificate> work, Runnable poll) throws ExecutionException {
    boolean interrupted = false;
    try {
      while (true) {
        if (interrupted || stage.isCancelled()) {
          deadline = Math.min(deadline, stage.seconds() + LEAST_SECONDS);
        }
        poll.run();
        try {
          return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          // It ends by itself at the deadline.
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
