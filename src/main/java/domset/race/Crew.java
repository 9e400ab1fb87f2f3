package domset.race;

/** The supervisor's hold on the workers of one machine. Only the supervisor calls it. */
public interface Crew {
  void start(Job job);

  void tell(int lane, Protocol.Order order);

  /** Ends a worker, cutting its present slice short. */
  void stop(int lane);
}
