package domset.graph;

/**
 * Which parts of a question have no meaning together. They are refused, and never ignored.
 * Internal.
 */
public final class Combinations {
  private Combinations() {}

  /** Throws an {@link IllegalArgumentException} that names the two. */
  public static void check(Demand demand) {
    boolean sides = Attributes.of(demand.graph()).hasSides();
    refuse(demand.connected() && sides, "--connected", "sites and customers");
    refuse(demand.connected() && demand.graph().isDirected(), "--connected", "--directed");
    refuse(demand.connected() && demand.independent(), "--connected", "--independent");
    refuse(demand.independent() && sides, "--independent", "sites and customers");
    refuse(demand.independent() && demand.total(), "--independent", "a total variant");
    refuse(demand.independent() && demand.tuple() > 1, "--independent", "--k-tuple");
    refuse(demand.outside() > 1 && demand.tuple() > 1, "--k-dominating", "--k-tuple");
    refuse(demand.outside() > 1 && demand.total(), "--k-dominating", "a total variant");
    boolean budget = demand.budget() != null;
    refuse(
        budget && demand.constraints().size() > 1,
        "--budget",
        "--connected, --independent, --k-tuple or --k-dominating");
    refuse(budget && demand.global(), "--budget", "a global variant");
    if (!budget && demand.values() != null) {
      throw new IllegalArgumentException(
          "--values needs --budget; without one, every target is covered");
    }
  }

  public static void refuse(boolean both, String one, String other) {
    if (both) {
      throw new IllegalArgumentException(one + " does not combine with " + other);
    }
  }
}
