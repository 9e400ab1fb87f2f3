package domset.race;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** One machine's threads, as the scheduler sees them. */
final class Site {
  final String name;
  final int threads;
  final long sliceNanos;
  final Crew crew;

  /** The workers that have failed here, and get no more slices here. */
  final Set<String> barred = new HashSet<>();

  int running;
  int runningNative;

  Site(String name, int threads, Duration slice, Crew crew) {
    this.name = name;
    this.threads = threads;
    this.crew = crew;
    sliceNanos = slice.toNanos();
  }

  boolean remote() {
    return !name.equals(Standings.HERE);
  }
}
