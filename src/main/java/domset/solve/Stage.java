package domset.solve;

import domset.race.RaceSettings;
import domset.race.actor.ActorRuntime;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;

/** What all the races of one solve share: the settings, the threads and the clock. */
public record Stage(
    Settings settings,
    RaceSettings race,
    ActorRuntime actors,
    Executor background,
    BooleanSupplier cancelled,
    long startNanos) {
  /** Its clock starts now. */
  public Stage(
      Settings settings,
      RaceSettings race,
      ActorRuntime actors,
      Executor background,
      BooleanSupplier cancelled) {
    this(settings, race, actors, background, cancelled, System.nanoTime());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  boolean isOver() {
    return isCancelled()
        || (settings.timeLimit != null && seconds() >= settings.timeLimit.toNanos() / 1e9);
  }

  /** Why it is over. */
  Outcome.Ending ending() {
    return isCancelled() ? Outcome.Ending.CANCELLED : Outcome.Ending.TIME_LIMIT;
  }
}
