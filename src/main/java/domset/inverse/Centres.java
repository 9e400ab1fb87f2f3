package domset.inverse;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.ReachRows;
import domset.cover.WatchedPart;
import domset.cover.Watchlist;
import domset.cover.constrained.WatchedCover;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.graph.Constraint;
import domset.graph.Metric;
import domset.graph.Question;
import domset.graph.Reaches;
import domset.search.Algorithm;
import domset.search.Bounds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The p-center problem: at most K sites, so that the farthest target is nearest. A value is the
 * bits of a radius, which keep its order; it is infinite for sites that leave a target out of
 * reach.
 *
 * <p>A trial asks whether K sites cover the watched targets within a radius. If they cannot, then
 * some site must serve one of those from farther, so the next such distance is a lower bound.
 *
 * <p>Sources: Minieka, "The m-center problem"; Contardo, Iori and Kramer, "A scalable exact
 * algorithm for the vertex p-center problem".
 */
public final class Centres implements Inverse, Ladder {
  /** The value of sites that leave a target out of reach. */
  public static final long OUT_OF_REACH = value(Double.POSITIVE_INFINITY);

  // Each greedy round about doubles the sites in the plane, and all rounds read at most so many
  // vertices.
  private static final double GREEDY_SHRINKAGE = 0.75;
  private static final int GREEDY_VERTICES = 600_000;
  // With a narrower reach, most targets are hard ones, so a trial has them all.
  private static final double LEAST_REACH_TO_WATCH = 40;

  private final Question question;
  private final Metric metric;
  private final long least;
  private final Watchlist watchlist = new Watchlist();

  /** The holes of all candidates so far. They are never forgotten, so the trials come to an end. */
  private final BitSet seen = new BitSet();

  private volatile @Nullable Measured measured;
  private volatile @Nullable Within latest;

  private record Measured(int[] sites, long value) {}

  private record Within(double radius, Model model) {}

  private Centres(Question question) {
    this.question = question;
    metric = question.metric();
    least =
        value(
            metric.radiusOf(
                question,
                IntStream.range(0, question.graph().vertexCount())
                    .filter(question::allows)
                    .toArray()));
  }

  public static Model model(Question question) {
    return Model.of(ModelBuilder.ofIncluded(question)).withObjective(new Centres(question));
  }

  public static double radius(long value) {
    return Double.longBitsToDouble(value);
  }

  /** A negative radius gives a value below all others. */
  static long value(double radius) {
    return radius < 0 ? -1 : Double.doubleToLongBits(radius + 0.0);
  }

  int most() {
    return question.centres();
  }

  @Override
  public Constraint kind() {
    return Constraint.CENTRES;
  }

  @Override
  public List<Algorithm> workers(@Nullable Set<Rule> reductions) {
    return List.of(
        new Pressing(this), new Closing(this, reductions), new Bisecting(this, reductions));
  }

  @Override
  public Watchlist watchlist() {
    return watchlist;
  }

  @Override
  public long leastValue() {
    return least;
  }

  /** The same array is asked about several times on its way through the race. */
  @Override
  public long value(Model model, int[] sets) {
    Measured known = measured;
    if (known == null || !Arrays.equals(known.sites(), sets)) {
      known = new Measured(sets.clone(), value(metric.radiusOf(question, sets)));
      measured = known;
    }
    return known.value();
  }

  @Override
  public boolean admits(Model model, int[] sets) {
    return sets.length <= most()
        && Arrays.stream(sets).allMatch(question::allows)
        && model.covering().areMetBy(sets);
  }

  @Override
  public int[] complete(Model model, int[] preferred) {
    int[] sets =
        IntStream.concat(question.included().stream(), Arrays.stream(preferred))
            .distinct()
            .limit(most())
            .toArray();
    double radius = Double.MAX_VALUE;
    for (long read = 0;
        preferred.length == 0 && read < GREEDY_VERTICES && value(radius) >= least;
        read += 1 + model.cover().setCount()) {
      int[] more = WatchedCover.of(within(radius), sets);
      if (more.length > most()) {
        break;
      }
      sets = more;
      double reached = radius(value(model, sets));
      radius = Math.min(metric.floor(GREEDY_SHRINKAGE * reached), metric.below(reached));
    }
    return sets;
  }

  /** The covering problem of a radius. */
  Model within(double radius) {
    Within known = latest;
    if (known == null || known.radius() != radius) {
      Question fixed = metric.within(question, radius);
      double reach =
          Reaches.of(fixed.graph(), fixed.distance())
              .meanReach(fixed.graph().vertexCount(), fixed::allows, fixed::needs);
      known = new Within(radius, ModelBuilder.watched(fixed, reach, watchlist));
      latest = known;
    }
    return known.model();
  }

  @Override
  public long below(long value) {
    return value(metric.below(radius(value)));
  }

  @Override
  public long between(long lower, long upper) {
    return upper == OUT_OF_REACH
        ? upper
        : Math.max(lower, value(metric.floor((radius(lower) + radius(upper)) / 2)));
  }

  /** So much smaller, as a part of the radius. */
  long shrunk(long value, double part) {
    return Math.min(below(value), value(metric.floor(radius(value) * (1 - part))));
  }

  @Override
  public Trial trial(
      Model model,
      long value,
      Bounds bounds,
      @Nullable Set<Rule> reductions,
      BooleanSupplier stop) {
    Model covering = within(radius(value));
    ReachRows rows = requireNonNull(covering.reachRows());
    int[] targets =
        rows.meanReach() < LEAST_REACH_TO_WATCH
            ? IntStream.range(0, model.cover().setCount()).filter(rows::isElement).toArray()
            : rows.watched();
    WatchedPart part =
        rows.withWatch(
            watch -> WatchedPart.of(covering, watch, targets, set -> true, bounds.cover()));

    return new Trial(
        Presolve.reduce(part, bounds.cover(), reductions, stop)
            .within(model.cover().setCount(), part.sets()),
        most() + 1L,
        value >= below(bounds.upper())
            ? bounds.upper()
            : value(metric.next(question, targets, radius(value), radius(bounds.upper()))));
  }

  @Override
  public int[] examine(Model model, long value, int[] candidate) {
    int[] holes =
        requireNonNull(within(radius(value)).reachRows())
            .withWatch(watch -> watch.apart(watch.holes(candidate)));
    synchronized (seen) {
      Arrays.stream(holes).forEach(seen::set);
      watchlist.note("trials", seen.stream().toArray());
    }
    return candidate;
  }
}
