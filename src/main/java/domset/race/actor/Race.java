package domset.race.actor;

import domset.cover.presolve.Kernel;
import domset.race.Coordinator;
import domset.race.RaceSettings;
import domset.race.proof.RaceState;
import domset.race.proof.Snapshot;
import domset.race.proof.Standings;
import domset.race.protocol.Protocol;
import domset.race.protocol.RunningSearch;
import domset.util.MemoryBudget;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One race, from its first slice to its end. Starting an actor system takes longer than many a
 * race, so unless told to wait it begins on plain threads, with the same {@link Coordinator}. A
 * race that is still on when the system is up moves there as it is: the coordinator into a {@link
 * Supervisor}, and each search into an actor.
 */
public final class Race {
  private static final long POLL_MILLIS = 10;

  private final BlockingQueue<Protocol.Report> inbox = new LinkedBlockingQueue<>();
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
  private final ActorRuntime runtime;
  private final Duration actorsAfter;
  private final HeadStart runner;
  private final Coordinator coordinator;
  private volatile boolean halted;

  /** Where reports go once the race has moved. */
  private @Nullable Consumer<Protocol.Report> supervisor;

  public Race(
      Kernel kernel,
      RaceState earlier,
      RaceSettings settings,
      Standings standings,
      ActorRuntime runtime) {
    this.runtime = runtime;
    actorsAfter = settings.actorsAfter();
    post(new Protocol.Tick());
    runner =
        new HeadStart(
            runtime.searchThreads(), spec -> new RunningSearch(spec, this::post, () -> halted));
    coordinator =
        new Coordinator(
            kernel, earlier, settings, standings, runner, MemoryBudget.PROCESS, System::nanoTime);
  }

  /** Runs the race on this thread until it is over or has moved. */
  public void run() {
    try {
      if (actorsAfter.isZero()) {
        runtime.prepare();
        runtime.awaitStart();
      }
      long start = System.nanoTime();
      long tickedAt = start;
      for (boolean on = true; on && !runtime.adopts(this); ) {
        if (System.nanoTime() - start >= actorsAfter.toNanos()) {
          runtime.prepare();
        }
        Protocol.Report report = inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        on = report == null || receive(report);
        if (on && System.nanoTime() - tickedAt >= Coordinator.TICK.toNanos()) {
          tickedAt = System.nanoTime();
          on = receive(new Protocol.Tick());
        }
      }
    } catch (InterruptedException | RuntimeException | Error failure) {
      fail(failure);
    }
  }

  /** Acts on a report, and says whether the race goes on. */
  boolean receive(Protocol.Report report) {
    try {
      coordinator.receive(report);
      if (!coordinator.over()) {
        return true;
      }
      finish();
    } catch (RuntimeException | Error failure) {
      fail(failure);
    }
    return false;
  }

  void fail(Throwable failure) {
    ended.completeExceptionally(failure);
    finish();
  }

  void finish() {
    coordinator.close();
    ended.complete(null);
  }

  /**
   * From here on only that supervisor may call {@link #receive}. It gets the unread reports, in
   * order.
   */
  synchronized void moveTo(Consumer<Protocol.Report> actor, ActorRunner actors) {
    runner.handOver(actors);
    inbox.forEach(actor);
    inbox.clear();
    supervisor = actor;
  }

  private synchronized void post(Protocol.Report report) {
    if (supervisor == null) {
      inbox.add(report);
    } else {
      supervisor.accept(report);
    }
  }

  /** Ends the race, once the slices under way have reported. */
  public void halt() {
    halted = true;
    post(new Protocol.Halt());
  }

  /**
   * Its state, now or at its end. That of a race that broke down is not to be trusted, and never
   * comes.
   */
  public CompletableFuture<Snapshot> save() {
    CompletableFuture<Snapshot> state = new CompletableFuture<>();
    if (!ended.isDone()) {
      post(new Protocol.Save(state));
    }
    // The request may arrive too late.
    return CompletableFuture.anyOf(state, ended)
        .thenApply(first -> first instanceof Snapshot saved ? saved : coordinator.save());
  }

  /** Completes when the race is over, exceptionally if it broke down. */
  public CompletableFuture<@Nullable Void> ended() {
    return ended;
  }

  /** Completes when every native solve begun so far has stopped. */
  public CompletableFuture<Void> nativesEnded() {
    return runner.nativesClosed();
  }
}
