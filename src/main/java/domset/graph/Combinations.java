package domset.graph;

/**
 * Which parts of a question have no meaning together. They are refused, and never ignored.
 * Internal.
 */
public final class Combinations {
  public static final String VALUES_ALONE =
      "--values needs --budget or --share; without one, every target is covered";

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
    refuse(question.budget() != null && question.share() != null, "--budget", "--share");
    if (question.centres() > 0) {
      checkCentres(question);
    } else if (question.isPartial()) {
      String option = question.share() != null ? "--share" : "--budget";
      refuse(
          question.constraints().size() > 1,
          option,
          "--connected, --independent, --k-tuple or --k-dominating");
      refuse(question.global(), option, "a global variant");
    }
    if (!question.isPartial() && question.values() != null) {
      throw new IllegalArgumentException(VALUES_ALONE);
    }
  }

  private static void checkCentres(Question question) {
    String option = "--centres";
    refuse(question.graph().attributes.hasFixedRadius(), option, "--radius, which it is to find");
    refuse(question.distance() > 1, option, "--distance, which it is to find");
    refuse(question.isPartial(), option, "--budget or --share");
    refuse(question.costs() != null, option, "costs");
    refuse(question.total() || question.global(), option, "a total or global variant");
    refuse(
        question.connected() || question.independent() || question.outside() > 1,
        option,
        "--connected, --independent or --k-dominating");
  }

  public static void refuse(boolean both, String one, String other) {
    if (both) {
      throw new IllegalArgumentException(one + " does not combine with " + other);
    }
  }
}
