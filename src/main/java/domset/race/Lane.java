package domset.race;

import org.jspecify.annotations.Nullable;

/** One search of one algorithm on one component, as the supervisor sees it. */
final class Lane {
  final int id;
  final Entrant entrant;
  final int index;
  final Site site;

  /** Whether its worker has been started. */
  boolean started;

  boolean running;
  boolean ended;

  /** For a native search, the time since its solve began; zero while none is under way. */
  long burstNanos;

  long quantumNanos;

  /** Of the slice under way. */
  long ticket;

  long grantedAtNanos;
  int silentTicks;
  @Nullable Proof proof;
  @Nullable Lease lease;

  Lane(int id, Entrant entrant, int index, Site site) {
    this.site = site;
    this.id = id;
    this.entrant = entrant;
    this.index = index;
  }

  String name() {
    return entrant.algorithm.name();
  }

  Heat heat() {
    return entrant.heat;
  }
}
