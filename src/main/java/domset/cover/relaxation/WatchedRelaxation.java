package domset.cover.relaxation;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.ReachRows;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.cover.bounds.PrimalDual;
import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of {@link ReachRows}, by generating both rows and columns. Each round
 * solves that of a {@link WatchedPart} with a few of its sets, roughly and from where the last
 * ended. {@link Pricing} then gives a bound for all sets, and the sets to add. Elements that the
 * fractional solution leaves short are watched next, and those without a multiplier forgotten.
 */
public final class WatchedRelaxation {

  private static final int FIRST_STEPS = 100;
  // Each round is so many steps longer, as its rows are nearer the last.
  private static final int MORE_STEPS = 20;
  // A round adds the deepest element of each hole, and at random this part of the rows that stay.
  private static final double GROWTH = 0.3;

  // Besides the promising sets, a row gets about so many at random.
  private static final double SAMPLED_PER_ROW = 30;
  private static final double LEAST_LOAD = 0.95;
  // Its bound jumps about at first.
  private static final int LEAST_ROUNDS = 8;
  private static final double TOLERANCE = 1e-3;
  private static final double LEAST_TOLERANCE = 0.01;

  private final Model model;
  private final ReachRows rows;
  private final Watch watch;
  private final SplittableRandom random = new SplittableRandom(1);

  /** By the numbers of the whole. */
  private final double[] price;

  private final double[] value;

  /** The bound after each round. */
  private final DoubleList history = new DoubleList();

  /** A cover, so that every row has sets enough. */
  private final int[] feasible;

  private final BitSet promising = new BitSet();
  private int[] elements;
  private @Nullable Round round;
  private double balance = Double.NaN;

  private long lower;
  private double bound;
  private boolean converged;

  private static final class Round {
    final int[] sets;
    final PrimalDual method;
    int steps;

    Round(int[] sets, PrimalDual method) {
      this.sets = sets;
      this.method = method;
    }
  }

  public WatchedRelaxation(Model model, int[] cover) {
    this.model = model;
    rows = requireNonNull(model.reachRows());
    watch = rows.newWatch();
    price = new double[model.cover().setCount()];
    value = new double[price.length];
    feasible = cover;
    int[] known = rows.watched();
    elements = known.length > 0 ? known : watch.apart(watch.holes(new int[0]));
  }

  public void step() {
    Round present = round == null ? begin() : round;
    round = present;
    present.method.step(Cores.ONE);
    if (++present.steps >= FIRST_STEPS + MORE_STEPS * history.size()) {
      end(present);
      round = null;
    }
  }

  private Round begin() {
    int[] used =
        IntStream.concat(
                Arrays.stream(feasible),
                IntStream.range(0, value.length).filter(set -> value[set] > Separator.TRACE))
            .toArray();
    double odds = SAMPLED_PER_ROW / rows.meanReach();
    WatchedPart part =
        WatchedPart.of(
            model, watch, elements, set -> promising.get(set) || random.nextDouble() < odds, used);
    Program program = part.model().program();

    if (history.size() == 0) {
      return new Round(part.sets(), new PrimalDual(program));
    }
    double[] multipliers = new double[program.rows()];
    Arrays.setAll(multipliers, row -> row < elements.length ? price[elements[row]] : 0);
    double[] solution = Arrays.stream(part.sets()).mapToDouble(set -> value[set]).toArray();
    return new Round(
        part.sets(), new PrimalDual(program, new double[][] {multipliers}, solution, balance));
  }

  private void end(Round ended) {
    Pricing pricing = new Pricing(model, watch, elements, ended.method.multipliers()[0]);
    double latest = pricing.bound.value();
    lower = Math.max(lower, pricing.bound.lower());
    bound = Math.max(bound, latest);
    choosePromising(ended.sets, pricing);

    history.add(bound);
    balance = ended.method.balance();
    Arrays.fill(value, 0);
    double cost = 0;
    for (int i = 0; i < ended.sets.length; i++) {
      value[ended.sets[i]] = ended.method.solution()[i];
      cost += value[ended.sets[i]] * model.cover().cost(ended.sets[i]);
    }
    boolean complete = !chooseElements(ended.method.multipliers()[0], supply(ended.sets));
    converged = complete && Math.abs(cost - latest) < Math.max(LEAST_TOLERANCE, TOLERANCE * cost);
    rows.watchlist().note("relax", Arrays.stream(elements).filter(e -> price[e] > 0).toArray());
  }

  /**
   * The sets that nearly pay for themselves stay, and about one overloaded set joins for each row.
   */
  private void choosePromising(int[] sets, Pricing pricing) {
    promising.clear();
    Arrays.stream(sets).filter(set -> pricing.isLoaded(set, LEAST_LOAD)).forEach(promising::set);
    int[] overloaded = pricing.overloaded;
    (overloaded.length <= elements.length
            ? Arrays.stream(overloaded)
            : favouringTheFirst(overloaded, elements.length))
        .forEach(promising::set);
  }

  /** The very first lie close together, so a draw does better than taking just those. */
  private IntStream favouringTheFirst(int[] ranked, int draws) {
    return random
        .doubles(ranked.length == 0 ? 0 : draws)
        .mapToInt(u -> ranked[(int) (ranked.length * Math.pow(u, 2.5))]);
  }

  /** What the fractional solution gives each element. */
  private double[] supply(int[] sets) {
    double[] supply = new double[value.length];
    for (int set : Arrays.stream(sets).filter(each -> value[each] > 0).toArray()) {
      IntList members = watch.members(set);
      for (int i = 0; i < members.size(); i++) {
        supply[members.get(i)] += value[set] * watch.supply(set, members.get(i));
      }
    }
    return supply;
  }

  /** Says whether any that was not watched is short. */
  private boolean chooseElements(double[] multipliers, double[] supply) {
    BitSet next = new BitSet();
    for (int row = 0; row < elements.length; row++) {
      int e = elements[row];
      // One that has only just lost its multiplier often gets it back.
      next.set(
          e,
          multipliers[row] > 0
              || price[e] > 0
              || supply[e] < rows.need() + Separator.LEAST_VIOLATION);
      price[e] = multipliers[row];
    }
    double[] lack = new double[supply.length];
    Arrays.setAll(lack, e -> rows.isElement(e) && !next.get(e) ? 1 - supply[e] / rows.need() : 0);
    int[] holes = Relaxation.largestFirst(lack, lack.length, Separator.LEAST_VIOLATION / 2);
    favouringTheFirst(holes, (int) (GROWTH * next.cardinality())).forEach(next::set);
    Arrays.stream(watch.apart(holes)).forEach(next::set);
    elements = next.stream().toArray();
    return holes.length > 0;
  }

  /** No solution costs less. */
  public long lower() {
    return lower;
  }

  /** By how much the bound has risen in the last third of the rounds, which took half the time. */
  public double gain() {
    int rounds = history.size();
    return rounds < LEAST_ROUNDS
        ? Double.POSITIVE_INFINITY
        : bound - history.get(2 * rounds / 3 - 1);
  }

  public boolean hasConverged() {
    return converged;
  }
}
