package domset.race.actor;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import domset.race.protocol.Protocol;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One actor system, started when a race has lasted long enough to need it, and the threads that
 * races use until then.
 */
public final class ActorRuntime implements AutoCloseable {
  // Made with the solver, as two threads that set SLF4J up at once make it print a warning.
  private static final Logger LOG = LoggerFactory.getLogger(ActorRuntime.class);

  private final @Nullable Network network;

  private final ExecutorService searchThreads = SearchThreads.pool();
  private volatile @Nullable ActorSystem<Void> system;
  private @Nullable Thread starter;
  private boolean closed;
  private long races;

  /** Races use the machines of the network too, if there is one. */
  public ActorRuntime(@Nullable Network network) {
    this.network = network;

    system = network == null ? null : network.open();
  }

  Executor searchThreads() {
    return searchThreads;
  }

  /** Gives a race a supervisor, if the system is up, and says whether it did. */
  synchronized boolean adopts(Race race) {
    ActorSystem<Void> running = system;
    if (closed || running == null) {
      return false;
    }
    supervise(running, race);
    return true;
  }

  /** Waits until a start that is under way has ended, either way. */
  void awaitStart() throws InterruptedException {
    Thread starting;
    synchronized (this) {
      starting = starter;
    }
    if (starting != null) {
      starting.join();
    }
  }

  /** Starts the actor system in the background, unless that has been done. */
  public synchronized void prepare() {
    if (system == null && starter == null && !closed) {
      starter = new Thread(this::startSystem, "domset-starter");
      starter.setDaemon(true);
      starter.start();
    }
  }

  private void startSystem() {
    try {
      system = ActorSystems.local();
    } catch (RuntimeException | Error e) {
      LOG.warn("the actor system cannot start, so races stay on plain threads: {}", e.toString());
    }
  }

  private void supervise(ActorSystem<Void> running, Race race) {
    ActorRef<Protocol.Report> supervisor =
        running.systemActorOf(Supervisor.create(race), "race-" + races++, Props.empty());
    if (network != null) {
      network.serve(supervisor);
    }
  }

  /** Sends the other machines home. */
  public void dismiss() {
    if (network != null) {
      network.dismiss();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    searchThreads.shutdown();
    try {
      awaitStart();
      searchThreads.awaitTermination(ActorSystems.CLOSE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    ActorSystem<Void> running = system;
    if (running != null) {
      ActorSystems.close(running);
    }
  }
}
