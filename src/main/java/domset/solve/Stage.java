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

  // A certificate that the race leaves no more than the rest gets the root's bound, which is quick.
  private static final double SEARCH_SHARE = 0.75;

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** In seconds; infinite for none. */
  double limit() {
    return settings.timeLimit == null
        ? Double.POSITIVE_INFINITY
        : settings.timeLimit.toNanos() / 1e9;
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  /** Whether the search is to end. It leaves a certificate a share of the time. */
  boolean isOver() {
    return isCancelled()
        || seconds() >= limit() * (settings.certificate == null ? 1 : SEARCH_SHARE);
  }

  /** Why it is over. */
  Outcome.Ending ending() {
    return isCancelled() ? Outcome.Ending.CANCELLED : Outcome.Ending.TIME_LIMIT;
  }
}
