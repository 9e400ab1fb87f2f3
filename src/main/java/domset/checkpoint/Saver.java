package domset.checkpoint;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves a race again and again on a thread of its own. A failure to save never ends the solve. */
public final class Saver {
  private static final Logger LOG = LoggerFactory.getLogger(Saver.class);

  private final CheckpointFile file;
  private final Supplier<Optional<Saved>> state;
  private final CountDownLatch ended = new CountDownLatch(1);
  private boolean failing;

  /** {@code state} gives nothing when there is nothing to be trusted. */
  public Saver(CheckpointFile file, Duration every, Supplier<Optional<Saved>> state) {
    this.file = file;
    this.state = state;
    Thread thread = new Thread(() -> repeat(every), "domset-checkpoint");
    thread.setDaemon(true);
    thread.start();
  }

  private void repeat(Duration every) {
    try {
      while (!ended.await(every.toNanos(), TimeUnit.NANOSECONDS)) {
        saveUnlessEnded();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void saveUnlessEnded() {
    if (ended.getCount() > 0) {
      save();
    }
  }

  /** Waits for a save under way, and then makes the last one if that is wanted. */
  public synchronized void end(boolean withASave) {
    ended.countDown();
    if (withASave) {
      save();
    }
  }

  private void save() {
    try {
      Optional<Saved> saved = state.get();
      if (saved.isPresent()) {
        file.write(saved.orElseThrow());
        failing = false;
      }
    } catch (IOException | OutOfMemoryError e) {
      if (!failing) {
        LOG.warn(
            "cannot save {}: {}; the last checkpoint stays",
            file.name(),
            e instanceof IOException io ? CheckpointFile.reason(io) : "out of memory");
      }
      failing = true;
    }
  }
}
