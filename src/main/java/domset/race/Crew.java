package domset.race;

/** The supervisor's hold on its workers. Actors stand behind it, or a test's fakes. */
interface Crew {
  void start(Lane lane, long seed);

  void tell(Lane lane, Protocol.Order order);

  /** How long ago a running lane was granted its slice. */
  long sinceGrant(Lane lane);

  /** Ends a worker, cutting its present slice short. */
  void stop(Lane lane);
}
