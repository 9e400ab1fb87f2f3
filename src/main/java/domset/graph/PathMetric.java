package domset.graph;

import domset.util.Marks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Shortest paths over lengths, or in steps. */
final class PathMetric extends Metric {
  private static final int MOST_DECIMALS = 9;
  // A sum of lengths of any digits is off by less than this part, along any path that fits in
  // memory.
  private static final double SLACK = 1e-11;

  // So that no sum overflows, and no slack underflows.
  private static final double LONGEST = 1e150;

  private final Lengths lengths;
  private final boolean inSteps;

  /** The power of ten that makes every length whole, or infinity. */
  private final double scale;

  PathMetric(Graph graph) {
    Lengths given = graph.attributes.hasRadius() ? graph.attributes.lengths() : null;
    inSteps = given == null;
    lengths = given == null ? Lengths.ofSteps(graph) : given;
    double[] positive =
        Arrays.stream(lengths.lengths)
            .filter(length -> length > 0 && Double.isFinite(length))
            .toArray();
    if (Arrays.stream(positive).anyMatch(length -> length < 1 / LONGEST || length > LONGEST)) {
      throw new IllegalArgumentException(
          "to find a radius, every length must be zero, or from 1e-150 to 1e150");
    }
    scale =
        IntStream.rangeClosed(0, MOST_DECIMALS)
            .mapToDouble(decimals -> Math.pow(10, decimals))
            .filter(
                power ->
                    Arrays.stream(positive)
                        .allMatch(length -> Math.rint(length * power) / power == length))
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the decimals of the lengths are far coarser than the rounding of such a sum. */
  private boolean isRound(double distance) {
    return distance * scale < (scale == 1 ? Lengths.EXACT : 0.1 / SLACK);
  }

  /** So that 0.1 + 0.2 is 0.3. */
  private double tidy(double distance) {
    return isRound(distance) ? Math.rint(distance * scale) / scale : distance;
  }

  @Override
  public Question within(Question question, double radius) {
    return inSteps
        ? question.withoutCentres(question.graph()).withDistance((int) Math.min(radius, lengths.n))
        : on(
            question,
            new PathPairs(lengths, Math.min(radius, Double.MAX_VALUE), question.graph()::name),
            radius);
  }

  @Override
  public double radiusOf(Question question, int[] sites) {
    // More than all sites are as far as any greater number.
    NearestSources nearest =
        new NearestSources(lengths, sites, Math.min(question.tuple(), sites.length + 1));
    return tidy(
        IntStream.range(0, lengths.n)
            .filter(question::needs)
            .mapToDouble(nearest::farthest)
            .max()
            .orElse(0));
  }

  @Override
  public double below(double distance) {
    if (Double.isInfinite(distance)) {
      return Double.MAX_VALUE;
    }
    return isRound(distance) ? tidy(distance - 1 / scale) : Math.nextDown(distance * (1 - SLACK));
  }

  @Override
  public double floor(double radius) {
    return isRound(radius)
        ? Math.floor(radius * scale * (scale == 1 ? 1 : 1 + SLACK)) / scale
        : radius;
  }

  @Override
  public double next(Question question, int[] targets, double radius, double limit) {
    if (inSteps) {
      return Math.min(limit, radius + 1);
    }
    Lengths backwards = lengths.directed ? lengths.reversed() : lengths;
    Paths inner = new Paths(backwards);
    Paths outer = new Paths(backwards);
    Marks marks = new Marks(lengths.n);
    double least = limit;
    for (int target : targets) {
      // What a limit forgives makes these a little short, which keeps the bound true.
      least =
          Math.min(
              least,
              nearestBetween(
                  question,
                  inner.within(radius, target),
                  outer.within(limit, target),
                  marks,
                  site -> outer.distance[site]));
    }
    return Math.max(Math.nextUp(radius), tidy(least));
  }
}
