package domset.cover.relaxation;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.Lagrangian;
import domset.cover.bounds.LazyGreedy;
import domset.cover.bounds.PrimalDual;
import domset.cover.constrained.FirstCover;
import domset.graph.Graph;
import domset.util.Cores;
import domset.util.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of any model, neared by {@link PrimalDual}. Now and then separators add
 * rows that its solution violates, and rows that have stopped mattering leave. Whatever the rows
 * and their multipliers are, the bound is a {@link Lagrangian} one, exact in integers.
 */
public final class Relaxation {
  private static final int STEPS_PER_CHECK = 20;
  private static final int LEAST_STEPS_PER_ROUND = 60;
  // Later rounds take this part of all steps so far, so that the last ones converge.
  private static final double ROUND_SHARE = 0.02;
  // A round may add a term for so many of the model's, or else this many.
  private static final int INCIDENCES_PER_TERM = 4;
  private static final int LEAST_TERMS_PER_ROUND = 100_000;
  // The multipliers of frequent elements swing for a while before the bound rises at all.
  private static final int LEAST_STEPS = 200;
  // It has converged when twice the steps have gained only this part, or this much of a unit of
  // cost.
  private static final double TOLERANCE = 1e-5;
  private static final double LEAST_TOLERANCE = 0.01;
  // The greedy choice does better than the order of smaller values.
  private static final double LEAST_TO_ROUND = 0.2;

  private final Model model;
  private final Program base;

  /** The element of each row in the first block. */
  private final int[] stated;

  private final List<Separator> separators = new ArrayList<>();
  private final CutPool cuts = new CutPool();

  /** The bound at each check. */
  private final DoubleList history = new DoubleList();

  private Program program;
  private PrimalDual method;
  private Lagrangian best;
  private double[] prices;
  private double gain = Double.POSITIVE_INFINITY;
  private int steps;
  private int roundAt = STEPS_PER_CHECK;

  public Relaxation(Model model) {
    this.model = model;
    LongRows covering = new LongRows(model.covering());
    boolean whole = !model.coversAll() || (model.isPlain() && covering.isEmpty());
    stated = whole ? IntStream.range(0, model.cover().elementCount()).toArray() : covering.stated;
    base = whole ? model.relaxedProgram() : state(covering);
    program = separators.isEmpty() ? base : base.and(cuts.rows(base.variables()));
    method = new PrimalDual(program);
    best = method.bound();
    prices = latestPrices();
  }

  /** The rows that are there from the start. It notes the separators of the others. */
  private Program state(LongRows covering) {
    SetCover cover = model.cover();
    if (!covering.isEmpty()) {
      separators.add(covering);
    }
    if (IntStream.range(0, cover.elementCount()).anyMatch(e -> model.covering().owner(e) >= 0)) {
      separators.add(new KnapsackCovers(model.covering()));
    }
    if (model.packing().count() > 0) {
      separators.add(new ConflictCuts(model));
    }
    Graph links = model.links();
    if (links == null || cover.elementCount() == 0) {
      return new Program(
          cover.setCount(), cover::cost, List.of(covering.statedRows(cover.setCount())));
    }
    Arborescence tree = new Arborescence(cover, links);
    separators.add(new DirectedCuts(cover, tree));
    cuts.allow(termsPerRound());
    new DualAscent(cover, tree).addCuts(cuts);
    return new Program(
        tree.variables,
        v -> v < cover.setCount() ? cover.cost(v) : 0,
        List.of(covering.statedRows(tree.variables), tree.rows()));
  }

  private int termsPerRound() {
    return Math.max(LEAST_TERMS_PER_ROUND, model.cover().incidences() / INCIDENCES_PER_TERM);
  }

  public void step(Cores cores) {
    method.step(cores);
    if (++steps % STEPS_PER_CHECK == 0) {
      check();
    }
    if (steps >= roundAt && !separators.isEmpty()) {
      separate();
      roundAt = steps + (int) Math.max(Math.min(steps, LEAST_STEPS_PER_ROUND), ROUND_SHARE * steps);
    }
  }

  private void check() {
    Lagrangian latest = method.bound();
    if (latest.value() > best.value()) {
      best = latest;
      prices = latestPrices();
    }
    history.add(best.value());
    if (steps >= LEAST_STEPS) {
      double cost = 0;
      for (int v = 0; v < program.variables(); v++) {
        cost += method.solution()[v] * (double) program.cost(v);
      }
      gain =
          Math.max(
              best.value() - history.get(steps / STEPS_PER_CHECK / 2 - 1),
              Math.abs(cost - best.value()) * LEAST_STEPS / steps);
    }
  }

  private double[] latestPrices() {
    double[][] multipliers = method.multipliers();
    double[] all = new double[model.cover().elementCount()];
    for (int row = 0; row < stated.length; row++) {
      all[stated[row]] = multipliers[0][row];
    }
    if (!separators.isEmpty()) {
      cuts.price(multipliers[multipliers.length - 1], all);
    }
    return all;
  }

  private void separate() {
    double[][] multipliers = method.multipliers();
    int last = multipliers.length - 1;
    double[] kept = cuts.renew(program.blocks().get(last), multipliers[last]);
    for (Separator separator : separators) {
      cuts.allow(termsPerRound());
      separator.separate(method.solution(), cuts);
    }
    Rows rows = cuts.rows(base.variables());
    multipliers[last] = Arrays.copyOf(kept, rows.count());
    program = base.and(rows);
    method = new PrimalDual(program, multipliers, method.solution(), method.balance());
  }

  public int steps() {
    return steps;
  }

  /**
   * By how much the bound has risen in the second half of the steps; or, going by the cost of the
   * fractional solution, is about to.
   */
  public double gain() {
    return gain;
  }

  public boolean hasConverged() {
    return gain < Math.max(LEAST_TOLERANCE, TOLERANCE * best.value());
  }

  /** The best so far. */
  public Lagrangian bound() {
    return best;
  }

  /** The multipliers of the elements in that bound. */
  public double[] prices() {
    return prices;
  }

  public int @Nullable [] rounded() {
    SetCover cover = model.cover();
    double least = model.links() != null ? Separator.TRACE : LEAST_TO_ROUND;
    int[] byValues = FirstCover.of(model, largestFirst(method.solution(), cover.setCount(), least));
    if (byValues == null || !model.isPlain()) {
      return byValues;
    }
    int[] byPrices = LazyGreedy.cover(cover, prices);
    return cover.cost(byPrices) < cover.cost(byValues) ? byPrices : byValues;
  }

  /** Those of the first so many variables that are above a value, the largest first. */
  static int[] largestFirst(double[] x, int count, double above) {
    return IntStream.range(0, count)
        .filter(v -> x[v] > above)
        .mapToLong(v -> (long) -Float.floatToIntBits((float) x[v]) << 32 | v)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }
}
