package domset.race;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import domset.cover.Kernel;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One actor system, started at first need, on which any number of races run side by side. */
public final class Arena implements AutoCloseable {
  static final String SEARCH_DISPATCHER = "domset.search-dispatcher";
  private static final Logger LOG = LoggerFactory.getLogger(Arena.class);
  private static final long CLOSE_SECONDS = 5;

  /** A race under way. */
  public static final class Race {
    private final ActorRef<Protocol.Report> supervisor;
    private final CompletableFuture<@Nullable Void> ended;

    private Race(ActorRef<Protocol.Report> supervisor, CompletableFuture<@Nullable Void> ended) {
      this.supervisor = supervisor;
      this.ended = ended;
    }

    /** Completes when the race is over, exceptionally if it broke down. */
    public CompletableFuture<@Nullable Void> ended() {
      return ended;
    }

    public void halt() {
      supervisor.tell(new Protocol.Halt());
    }
  }

  private @Nullable ActorSystem<Void> system;
  private boolean closed;
  private long races;

  /** Starts the actor system unless it is running; that takes about half a second. */
  public synchronized void prepare() {
    if (system == null && !closed) {
      // Neither a host's application.conf nor its system properties reach this system.
      ClassLoader loader = Arena.class.getClassLoader();
      Config config =
          ConfigFactory.parseResources(loader, "domset/race/akka.conf")
              .withFallback(ConfigFactory.parseResources(loader, "reference.conf"))
              .resolve();
      system =
          ActorSystem.create(
              Behaviors.empty(),
              "domset",
              BootstrapSetup.create(Optional.of(loader), Optional.of(config), Optional.empty()));
    }
  }

  public synchronized Race start(Kernel kernel, Rules rules, Standings standings) {
    prepare();
    if (system == null) {
      throw new IllegalStateException("the solver is closed");
    }
    CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
    return new Race(
        system.systemActorOf(
            Supervisor.create(kernel, rules, standings, ended), "race-" + races++, Props.empty()),
        ended);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (system != null) {
      system.terminate();
      try {
        system.getWhenTerminated().toCompletableFuture().get(CLOSE_SECONDS, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException | TimeoutException e) {
        LOG.warn("a worker did not stop: {}", e.toString());
      }
      system = null;
    }
  }
}
