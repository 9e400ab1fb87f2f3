package domset.certificate;

import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.Lagrangian;
import domset.cover.bounds.PrimalDual;
import domset.util.Cores;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The linear relaxation at a node, solved just far enough to tell whether it closes the node. */
final class Pricing {
  // With fewer, a child has not settled by its second check, and the trees grow tenfold.
  private static final int STEPS_PER_CHECK = 24;
  // A node gives up when it would take so many checks at the pace of the last few.
  private static final double PATIENCE = 10;
  private static final int LEAST_CHECKS = 2;
  private static final int MOST_CHECKS = 100;
  // The root's bound may be all that there is time for.
  private static final int LEAST_ROOT_CHECKS = 40;
  private static final double ROOT_PATIENCE = 2_000;
  private static final int MOST_ROOT_CHECKS = 2_000;
  // Rounding all the multipliers loses about one part in two to this of a unit of cost.
  private static final int SPARE_PLACES = 9;
  // So that a sum of doubles that fits in a cost does so exactly.
  private static final double MARGIN = 1 - 1e-9;

  /** A parent's solution, by the part's classes and rows. */
  record Start(float[] solution, float[] multipliers, double balance) {}

  final Residual.Open open;
  private final Part part;
  private final Program program;
  private final Rows rows;
  private final int places;
  private final PrimalDual method;
  private final boolean isRoot;
  private double[] best;
  private Lagrangian bound;

  Pricing(Part part, Residual.Open open, @Nullable Start start) {
    this.part = part;
    this.open = open;
    program = open.program();
    rows = program.blocks().get(0);
    isRoot = start == null;
    // A leaf multiplies all the costs by the scale.
    places =
        Math.min(
            Integer.SIZE - Integer.numberOfLeadingZeros(rows.count()) + SPARE_PLACES,
            Math.max(0, Long.numberOfLeadingZeros(Arrays.stream(part.costs).sum()) - 4));
    best = new double[rows.count()];
    bound = new Lagrangian(program, new double[][] {best}, places);
    method =
        start == null
            ? new PrimalDual(program, new double[][] {firstMultipliers()})
            : new PrimalDual(
                program,
                new double[][] {pick(start.multipliers, open.rows())},
                pick(start.solution, open.classes()),
                start.balance);
  }

  private double[] firstMultipliers() {
    double usual =
        Arrays.stream(part.costs).average().orElse(1) * program.variables() / program.incidences();
    return part.isPlain
        ? PrimalDual.firstMultipliers(program)[0]
        : IntStream.range(0, rows.count())
            .mapToDouble(row -> rows.need(row) > 0 ? usual : 0)
            .toArray();
  }

  private static double[] pick(float[] values, int[] places) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }

  /** Steps until the bound reaches the target, or is plain not to. */
  void solve(long target, Cores cores, BooleanSupplier stop) {
    double pace = 0;
    offer(method.multipliers()[0]);
    for (int checks = 1; lower() < target && !stop.getAsBoolean(); checks++) {
      double before = value();
      for (int step = 0;
          step < STEPS_PER_CHECK && (step == 0 || !isRoot || !stop.getAsBoolean());
          step++) {
        method.step(cores);
      }
      offer(method.multipliers()[0]);
      pace +=
          (value() - before - pace)
              / (isRoot ? Math.min(checks, LEAST_ROOT_CHECKS / 4) : Math.min(checks, 2));
      double missing = (isRoot ? lower() : target - 1) - value();
      if (checks >= (isRoot ? MOST_ROOT_CHECKS : MOST_CHECKS)
          || (checks >= (isRoot ? LEAST_ROOT_CHECKS : LEAST_CHECKS)
              && pace * (isRoot ? ROOT_PATIENCE : PATIENCE) <= missing)) {
        return;
      }
    }
  }

  private void offer(double[] multipliers) {
    double[] trial = part.isPlain ? feasible(multipliers) : multipliers.clone();
    Lagrangian found = new Lagrangian(program, new double[][] {trial}, places);
    while (found.unitsPerCost() == 0) {
      // Costs near the limit of a long leave no room for the full multipliers.
      Arrays.setAll(trial, row -> Math.min(trial[row], Long.MAX_VALUE) / 2);
      found = new Lagrangian(program, new double[][] {trial}, places);
    }
    if (found.value() > bound.value()) {
      bound = found;
      best = trial;
    }
  }

  /**
   * A class has no upper bound, so none may collect more than it costs. Taking the excess off its
   * rows loses no more than the bound would have, and what that frees is then given back.
   */
  private double[] feasible(double[] multipliers) {
    double[] y = multipliers.clone();
    SetCover pattern = rows.pattern;
    for (int v = 0; v < program.variables(); v++) {
      double share = MARGIN * (double) program.cost(v) / rows.columnTimes(v, y);
      for (int i = pattern.setStart()[v]; share < 1 && i < pattern.setStart()[v + 1]; i++) {
        y[pattern.setElements()[i]] *= share;
      }
    }
    double[] slack = new double[program.variables()];
    Arrays.setAll(slack, v -> MARGIN * (double) program.cost(v) - rows.columnTimes(v, y));
    int[] start = pattern.elementStart();
    int[] variables = pattern.elementSets();
    for (int row = 0; row < y.length; row++) {
      double rise = Double.MAX_VALUE;
      for (int i = start[row]; rise > 0 && i < start[row + 1]; i++) {
        rise = slack[variables[i]] < rise ? slack[variables[i]] : rise;
      }
      for (int i = start[row]; rise > 0 && i < start[row + 1]; i++) {
        slack[variables[i]] -= rise;
      }
      y[row] += rise > 0 ? rise : 0;
    }
    return y;
  }

  long lower() {
    return open.takenCost() + bound.lower();
  }

  double value() {
    return (double) open.takenCost() + bound.value();
  }

  /** The classes that no solution below the target has. */
  int[] ruledOut(long target) {
    return IntStream.range(0, program.variables())
        .filter(v -> open.takenCost() + bound.lowerWith(v) >= target)
        .map(v -> open.classes()[v])
        .toArray();
  }

  /** By the open classes. */
  double[] solution() {
    return method.solution();
  }

  /** By the open rows. */
  double[] multipliers() {
    return best;
  }

  Prices prices() {
    int[] priced =
        IntStream.range(0, best.length).filter(row -> bound.units(best[row]) > 0).toArray();
    return new Prices(
        Arrays.stream(priced).map(row -> open.rows()[row]).toArray(),
        Arrays.stream(priced).mapToLong(row -> bound.units(best[row])).toArray(),
        bound.unitsPerCost(),
        lower());
  }

  /** For the children. */
  Start start() {
    return new Start(
        spread(method.solution(), open.classes(), part.costs.length),
        spread(method.multipliers()[0], open.rows(), part.rows.count()),
        method.balance());
  }

  private static float[] spread(double[] values, int[] places, int length) {
    float[] all = new float[length];
    for (int i = 0; i < places.length; i++) {
      all[places[i]] = (float) values[i];
    }
    return all;
  }
}
