package domset.race;

import domset.search.Algorithm;
import domset.search.Outlook;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One algorithm on one component: its lanes, and the time and progress that set its weight. */
final class Entrant {
  final Heat heat;
  final Algorithm algorithm;

  /** Those that have not ended. */
  final List<Lane> lanes = new ArrayList<>(1);

  final @Nullable Trials trials;
  long usedNanos;

  /** The time used when it last improved a bound. */
  long gainedAtNanos;

  Outlook outlook = Outlook.OPEN;
  int running;
  int lanesStarted;
  boolean ended;

  Entrant(Heat heat, Algorithm algorithm) {
    this.heat = heat;
    this.algorithm = algorithm;
    trials = algorithm.style() == Algorithm.Style.TREE ? new Trials(algorithm, heat.bounds) : null;
  }

  /** Whether one more thread would have something to do here. */
  boolean wantsThread() {
    if (ended) {
      return false;
    }
    return trials != null
        ? trials.next() != null
        : running == 0 || algorithm.style() != Algorithm.Style.SINGLE;
  }

  /** A single search stays on the machine that holds its state. */
  boolean canRunOn(Site site) {
    return !site.barred.contains(algorithm.name())
        && (algorithm.style() != Algorithm.Style.SINGLE
            || lanes.isEmpty()
            || lanes.get(0).site == site);
  }

  boolean isNative() {
    return algorithm.style() == Algorithm.Style.NATIVE;
  }

  /** The first idle lane, so that a small share of time goes deep and not wide. */
  @Nullable Lane idleLane(Site site) {
    for (Lane lane : lanes) {
      if (!lane.running && lane.site == site) {
        return lane;
      }
    }
    return null;
  }

  double secondsLeft() {
    return trials != null ? trials.main().secondsLeft() : outlook.secondsLeft();
  }
}
