package domset.race;

import domset.search.Bounds;
import domset.search.Explored;
import domset.search.Outlook;
import org.jspecify.annotations.Nullable;

/** The messages between the supervisor and its workers. Arrays in them are never written to. */
final class Protocol {
  private Protocol() {}

  /** From the supervisor to a worker. */
  sealed interface Order {}

  /** Search for one slice; a tree search works on the lease. */
  record Grant(long nanos, @Nullable Lease lease) implements Order {}

  /** The component's bounds have improved. */
  record Improved(Bounds bounds) implements Order {}

  /** Give up the core that a native solve is holding. */
  record Pause() implements Order {}

  /** To the supervisor. */
  sealed interface Report {}

  record Found(int lane, int[] cover) implements Report {}

  record Proved(int lane, int bound) implements Report {}

  /** A slice is over; {@code explored} answers the lease, if there was one. */
  record SliceEnded(int lane, long nanos, Outlook outlook, @Nullable Explored explored)
      implements Report {}

  record Failed(int lane, Throwable cause) implements Report {}

  /** Sent at a fixed delay, so that time passes even when all workers are silent. */
  record Tick() implements Report {}

  /** End the race now. */
  record Halt() implements Report {}
}
