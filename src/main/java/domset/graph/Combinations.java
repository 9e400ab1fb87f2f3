package domset.graph;

/**
 * Which parts of a question have no meaning together. They are refused, and never ignored.
 * Internal.
 */
public final class Combinations {
  private Combinations() {}

  /** Throws an {@link IllegalArgumentException} that names the two. */
  public static void check(Question question) {
    boolean sides = Attributes.of(question.graph()).hasSides();
    refuse(question.connected() && sides, "--connected", "sites and customers");
    refuse(question.connected() && question.graph().isDirected(), "--connected", "--directed");
    refuse(question.connected() && question.independent(), "--connected", "--independent");
    refuse(question.independent() && sides, "--independent", "sites and customers");
    refuse(question.independent() && question.total(), "--independent", "a total variant");
    refuse(question.independent() && question.tuple() > 1, "--independent", "--k-tuple");
    refuse(question.outside() > 1 && question.tuple() > 1, "--k-dominating", "--k-tuple");
    refuse(question.outside() > 1 && question.total(), "--k-dominating", "a total variant");
    boolean budget = question.budget() != null;
    refuse(
        budget && question.constraints().size() > 1,
        "--budget",
        "--connected, --independent, --k-tuple or --k-dominating");
    refuse(budget && question.global(), "--budget", "a global variant");
    if (!budget && question.values() != null) {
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
