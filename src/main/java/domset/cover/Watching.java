package domset.cover;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.Reaches;
import domset.util.Marks;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a question's pairs are listed or its elements watched, from a sample of its reaches.
 *
 * @param meanReach about how many targets a site reaches; zero if plainly few
 */
public record Watching(Question question, double meanReach) {
  // Below this, the walks on the listed model are the better ones.
  private static final double LEAST_REACH = 100;
  // So few pairs are listed and reduced sooner than a race has begun.
  private static final double LEAST_PAIRS = 100_000;
  // Among pairs that are listed anyway, a set must have a like one that lacks at most this part of
  // what
  // a random one would. Otherwise none dominates another, however few elements are watched.
  private static final double MOST_UNLIKENESS = 0.25;
  private static final double SAMPLED_PAIRS = 5e6;
  private static final int SAMPLES = 9;
  private static final int COMPARED = 60;

  public static Watching of(Question question) {
    Graph graph = question.graph();
    int n = graph.vertexCount();
    boolean narrow =
        (double) n * n < LEAST_PAIRS
            || (question.distance() == 1 && Attributes.roughPairs(graph) < LEAST_REACH / 4 * n);
    return new Watching(
        question,
        narrow
            ? 0
            : Reaches.of(graph, question.distance())
                .meanReach(n, question::allows, question::needs));
  }

  private double pairs() {
    return meanReach
        * IntStream.range(0, question.graph().vertexCount()).filter(question::allows).count();
  }

  /** The option for which all pairs are needed, or null. */
  public @Nullable String obstacle() {
    if (question.connected() || question.independent()) {
      return question.connected() ? "--connected" : "--independent";
    }
    return question.global() ? "the global variant" : question.budget() != null ? "--budget" : null;
  }

  public boolean pays() {
    if (meanReach < LEAST_REACH || pairs() < LEAST_PAIRS) {
      return false;
    }
    return question.distance() > 1
        || !Question.hasRoom(pairs())
        || Attributes.of(question.graph()).points() != null
        || hasLikeSets();
  }

  private boolean hasLikeSets() {
    Reaches reaches = Reaches.of(question.graph(), 1);
    int n = question.graph().vertexCount();
    int[] sites = IntStream.range(0, n).filter(question::allows).toArray();
    double missed = 1 - meanReach / IntStream.range(0, n).filter(question::needs).count();
    SplittableRandom random = new SplittableRandom(1);
    int like = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int site = sites[random.nextInt(sites.length)];
      int[] own = reaches.from(site).toArray();
      int[] others = reaches.to(own[random.nextInt(own.length)]).toArray();
      Marks held = new Marks(n);
      Arrays.stream(own).forEach(held::add);
      like +=
          random
                  .ints(COMPARED, 0, others.length)
                  .filter(i -> others[i] != site)
                  .mapToLong(
                      i ->
                          Arrays.stream(reaches.from(others[i]).toArray())
                              .filter(held::contains)
                              .count())
                  .anyMatch(shared -> own.length - shared < MOST_UNLIKENESS * missed * own.length)
              ? 1
              : 0;
    }
    return 2 * like > SAMPLES;
  }

  /** Whether all pairs fit in memory. */
  public boolean fitsListed() {
    return Question.hasRoom(roomFor(question, pairs()));
  }

  /** Within a radius, two that reach each other count as one pair. */
  static double roomFor(Question question, double entries) {
    return question.distance() > 1 || question.graph().isDirected() ? entries : entries / 2;
  }

  /** These sites, and as many others at random as are quick to list. */
  public int[] withSample(int[] sites) {
    long count =
        (long) Math.min(question.graph().vertexCount(), SAMPLED_PAIRS / Math.max(1, meanReach));
    return IntStream.concat(
            Arrays.stream(sites),
            new SplittableRandom(1).ints(count, 0, question.graph().vertexCount()))
        .toArray();
  }

  /** Refuses at once to list more pairs than fit, for the sake of this option. */
  public void requireRoomFor(String option) {
    try {
      Question.requireRoom(roomFor(question, pairs()), reachOf(question));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; drop " + option + ", which needs them all", e);
    }
  }

  static String reachOf(Question question) {
    return question.distance() > 1 ? "distance " + question.distance() : "this radius";
  }

  public Model model() {
    return ModelBuilder.watched(question, meanReach, new Watchlist());
  }
}
