package domset.cover.relaxation;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.ReachRows;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.cover.bounds.Lagrangian;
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
 * The linear relaxation of {@link ReachRows}. Each round solves that of a {@link WatchedPart}
 * roughly, from where the last ended. It then watches elements that the fractional solution leaves
 * short, and forgets those without a multiplier. The bound of any part holds for the whole.
 */
public final class WatchedRelaxation {
  private static final int STEPS_PER_CHECK = 20;
  private static final int FIRST_STEPS = 100;
  // Each round is so many steps longer, as its rows are nearer the last.
  private static final int MORE_STEPS = 20;
  // A round adds the deepest element of each hole, and at random this part of the rows that stay.
  private static final double GROWTH = 0.3;
  private static final long MOST_ENTRIES = 10_000_000;
  private static final int LEAST_ROUNDS = 4;

  private final Model model;
  private final ReachRows rows;
  private final Watch watch;
  private final SplittableRandom random = new SplittableRandom(1);

  /** By the numbers of the whole. */
  private final double[] price;

  private final double[] value;

  /** The bound after each round. */
  private final DoubleList history = new DoubleList();

  private int[] elements;
  private @Nullable Round round;
  private double balance = Double.NaN;
  private int rounds;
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

  public WatchedRelaxation(Model model) {
    this.model = model;
    rows = requireNonNull(model.reachRows());
    watch = rows.newWatch();
    price = new double[model.cover().setCount()];
    value = new double[price.length];
    int[] known = rows.watched();
    elements = known.length > 0 ? known : watch.apart(watch.holes(new int[0]), MOST_ENTRIES);
  }

  public void step() {
    Round present = round == null ? begin() : round;
    round = present;
    present.method.step(Cores.ONE);
    if (++present.steps % STEPS_PER_CHECK == 0) {
      Lagrangian latest = present.method.bound();
      lower = Math.max(lower, latest.lower());
      bound = Math.max(bound, latest.value());
      if (present.steps >= FIRST_STEPS + MORE_STEPS * rounds) {
        end(present, latest.value());
        round = null;
      }
    }
  }

  private Round begin() {

    int[] used =
        IntStream.range(0, value.length).filter(set -> value[set] > Separator.TRACE).toArray();
    WatchedPart part = WatchedPart.of(model, watch, elements, set -> true, used);
    Program program = part.model().program();

    if (rounds == 0) {
      return new Round(part.sets(), new PrimalDual(program));
    }
    double[] multipliers = new double[program.rows()];
    Arrays.setAll(multipliers, row -> row < elements.length ? price[elements[row]] : 0);
    double[] solution = Arrays.stream(part.sets()).mapToDouble(set -> value[set]).toArray();
    return new Round(
        part.sets(), new PrimalDual(program, new double[][] {multipliers}, solution, balance));
  }

  private void end(Round ended, double latest) {
    rounds++;
    history.add(bound);
    balance = ended.method.balance();
    Arrays.fill(value, 0);
    double[] supply = new double[value.length];
    double cost = 0;
    for (int i = 0; i < ended.sets.length; i++) {
      int set = ended.sets[i];
      value[set] = ended.method.solution()[i];
      cost += value[set] * model.cover().cost(set);
      IntList members = value[set] > 0 ? watch.members(set) : new IntList();
      for (int j = 0; j < members.size(); j++) {
        supply[members.get(j)] += value[set] * watch.supply(set, members.get(j));
      }
    }
    BitSet next = new BitSet();
    for (int row = 0; row < elements.length; row++) {
      double multiplier = ended.method.multipliers()[0][row];
      // One that has only just lost its multiplier often gets it back.
      next.set(
          elements[row],
          multiplier > 0
              || price[elements[row]] > 0
              || supply[elements[row]] < rows.need() + Separator.LEAST_VIOLATION);
      price[elements[row]] = multiplier;
    }
    double[] lack = new double[supply.length];
    Arrays.setAll(lack, e -> rows.isElement(e) && !next.get(e) ? 1 - supply[e] / rows.need() : 0);
    int[] holes = Relaxation.largestFirst(lack, lack.length, Separator.LEAST_VIOLATION / 2);
    converged = holes.length == 0 && Math.abs(cost - latest) < Math.max(0.01, 1e-4 * cost);
    for (int left = holes.length == 0 ? 0 : (int) (GROWTH * next.cardinality()); left > 0; left--) {
      next.set(holes[(int) (holes.length * Math.pow(random.nextDouble(), 3))]);
    }
    Arrays.stream(watch.apart(holes, MOST_ENTRIES)).forEach(next::set);
    elements = next.stream().toArray();
    rows.note(this, Arrays.stream(elements).filter(e -> price[e] > 0).toArray());
  }

  /** No solution costs less. */
  public long lower() {
    return lower;
  }

  /** By how much the bound has risen in the last third of the rounds, which took half the time. */
  public double gain() {
    return rounds < LEAST_ROUNDS
        ? Double.POSITIVE_INFINITY
        : bound - history.get(2 * rounds / 3 - 1);
  }

  public boolean hasConverged() {
    return converged;
  }
}
