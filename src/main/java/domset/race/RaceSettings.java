package domset.race;

import domset.search.Algorithm;
import java.time.Duration;
import java.util.List;

/**
 * How one race is run.
 *
 * @param slice how long a search runs before its worker reads mail again
 * @param hangTimeout how long past its slice a search may stay silent before it is dropped
 * @param actorsAfter the race's age at which the actor system is started; at zero the race waits
 *     for it
 */
public record RaceSettings(
    List<Algorithm> algorithms,
    int threads,
    long seed,
    Duration slice,
    Duration hangTimeout,
    Duration actorsAfter) {
  public RaceSettings {
    algorithms = List.copyOf(algorithms);
  }

  public RaceSettings with(List<Algorithm> workers) {
    return new RaceSettings(workers, threads, seed, slice, hangTimeout, actorsAfter);
  }
}
