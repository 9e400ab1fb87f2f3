package domset.cli;

import domset.Options;
import domset.util.Proc;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** The process's clock, and the options with what is left of its time limit. */
final class Budget {
  // Making options takes longer than solving a small graph.
  private static final double REFRESH_SECONDS = 0.05;

  private static final int PLAUSIBLE_HUNDREDTHS = 50;

  private final Options options;
  private final long startNanos = System.nanoTime() - 1_000_000 * uptimeMillis();
  private Options remaining;
  private double refreshedAt = Double.NEGATIVE_INFINITY;

  Budget(Options options) {
    this.options = options;
    remaining = options;
  }

  /** Linux tells it in hundredths of a second, and far sooner than the management classes load. */
  private static long uptimeMillis() {
    try {
      String own = Proc.head("self/stat");
      // The 22nd field; the second is a name, which may hold spaces.
      long started = Long.parseLong(own.substring(own.lastIndexOf(')')).split(" ", -1)[20]);
      long now = Long.parseLong(Proc.head("uptime").split(" ", -1)[0].replace(".", ""));
      // A container may shift one clock only, and a script that ends in exec hands its age on.
      if (now >= started && now - started < PLAUSIBLE_HUNDREDTHS) {
        return 10 * (now - started);
      }
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      // Another system.
    }
    return ManagementFactory.getRuntimeMXBean().getUptime();
  }

  /** Seconds since the process began. */
  double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  Options remaining() {
    double now = elapsed();
    if (now > refreshedAt + REFRESH_SECONDS) {
      refreshedAt = now;
      options
          .timeLimit()
          .ifPresent(
              limit ->
                  remaining =
                      options.withTimeLimit(
                          Duration.ofNanos(Math.max(1, limit.toNanos() - (long) (now * 1e9)))));
    }
    return remaining;
  }

  /** In seconds from the start of the process; infinite for none. */
  double limit() {
    return options.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
  }

  boolean spent() {
    return elapsed() >= limit();
  }
}
