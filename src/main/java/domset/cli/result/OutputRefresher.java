package domset.cli.result;

import domset.Progress;
import domset.ProgressListener;
import domset.Result;
import domset.cli.terminal.Console;
import domset.cli.terminal.Destination;
import domset.util.AtomicFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Refreshes the output file as the set improves, so that even a kill loses little. */
public final class OutputRefresher implements ProgressListener {
  // Lifting, checking and writing a set may take a twentieth of the time.
  private static final int REST_FACTOR = 20;
  private static final double LEAST_REST_SECONDS = 0.5;

  private final Destination destination;
  private final Function<Result, Destination.Content> format;
  private @Nullable BigDecimal written;
  private double nextSeconds;

  public OutputRefresher(Destination destination, Function<Result, Destination.Content> format) {
    this.destination = destination;
    this.format = format;
  }

  @Override
  public void onProgress(Progress progress) {
    if (!destination.replaceable()
        || (written != null && Score.of(progress.latest()).value().compareTo(written) == 0)
        || progress.seconds() < nextSeconds) {
      return;
    }
    long start = System.nanoTime();
    Result best = progress.best();
    written = Score.of(best.last()).value();
    try {
      destination.write(format.apply(best));
    } catch (IOException e) {
      Console.say("warning: cannot refresh the output file: " + AtomicFile.reason(e));
    }
    nextSeconds =
        progress.seconds()
            + Math.max(LEAST_REST_SECONDS, REST_FACTOR * (System.nanoTime() - start) / 1e9);
  }
}
