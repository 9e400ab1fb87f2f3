package domset.race.protocol;

import domset.cover.presolve.Kernel;
import domset.race.proof.CubeBatch;
import domset.race.proof.Snapshot;
import domset.search.Bounds;
import domset.search.Explored;
import domset.search.Outlook;
import domset.search.Terms;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The messages between the supervisor and its workers. Arrays in them are never written to. */
public final class Protocol {
  private Protocol() {}

  /** From the supervisor to a worker. */
  public sealed interface Order {}

  /** Search for one slice; a tree search works on the batch. The answer repeats the ticket. */
  public record Grant(
      long ticket, long nanos, int threads, int wantedCubes, @Nullable CubeBatch batch)
      implements Order {}

  /** The component's bounds have improved. */
  public record Improved(Bounds bounds) implements Order {}

  /** Give up the core that a native solve is holding. */
  public record Pause() implements Order {}

  /** End after the present slice, reporting whatever is still in hand, and then say so. */
  public record Finish() implements Order {}

  /** To the supervisor. */
  public sealed interface Report {}

  /** From one search. */
  public sealed interface FromSearch extends Report {
    int id();
  }

  public record Found(int id, int[] cover) implements FromSearch {}

  public record Proved(int id, long bound) implements FromSearch {}

  /** The component has the optimum of this kernel. It does not travel between machines. */
  public record Narrowed(int id, Kernel kernel) implements FromSearch {}

  /** A stand-in for the component. It does not travel either. */
  public record Offered(int id, Terms terms) implements FromSearch {}

  /** A slice is over; {@code explored} answers the batch, if there was one. */
  public record SliceEnded(
      int id, long ticket, long nanos, Outlook outlook, @Nullable Explored explored)
      implements FromSearch {}

  public record Failed(int id, Throwable cause) implements FromSearch {}

  /**
   * The search is no more: it has finished as told, or a message went astray and its machine never
   * knew it.
   */
  public record Lost(int id) implements FromSearch {}

  /** Another machine offers its threads, to be reached through this runner. */
  public record Joined(String machine, int threads, long heap, Duration slice, SearchRunner runner)
      implements Report {}

  /** That machine is gone or cut off. */
  public record Left(String machine) implements Report {}

  /** Sent at a fixed delay, so that time passes even when all workers are silent. */
  public record Tick() implements Report {}

  /** Asks for the state of the race. */
  public record Save(CompletableFuture<Snapshot> state) implements Report {}

  /** End the race, once the slices under way have reported. */
  public record Halt() implements Report {}
}
