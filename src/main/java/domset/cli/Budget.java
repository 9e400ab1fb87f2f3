package domset.cli;

import domset.Options;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** The process's clock, and the options with what is left of its time limit. */
final class Budget {
  // Making options takes longer than solving a small graph.
  private static final double REFRESH_SECONDS = 0.05;

  private final Options options;
  private final long startNanos =
      System.nanoTime() - 1_000_000 * ManagementFactory.getRuntimeMXBean().getUptime();
  private Options remaining;
  private double refreshedAt = Double.NEGATIVE_INFINITY;

  Budget(Options options) {
    this.options = options;
    remaining = options;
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

  boolean spent() {
    return options.timeLimit().filter(limit -> elapsed() >= limit.toNanos() / 1e9).isPresent();
  }
}
