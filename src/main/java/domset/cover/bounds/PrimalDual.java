package domset.cover.bounds;

import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.util.Cores;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Nears the optimum of a program's linear relaxation without a simplex, by the primal-dual hybrid
 * gradient method with diagonal steps. A step reads the program twice. Each is reflected and drawn
 * towards an anchor, which moves up at restarts. The multipliers give a {@link Lagrangian} bound
 * wherever it stops.
 *
 * <p>Sources: Pock and Chambolle, "Diagonal preconditioning for first order primal-dual
 * algorithms"; Lu and Yang, "Restarted Halpern PDHG for linear programming".
 */
public final class PrimalDual {
  // Terms for one core at a time: enough to be worth waking it.
  private static final long GRAIN = 60_000;
  // A restart comes when the steps since the last are this part of all.
  private static final double RESTART_SHARE = 0.3;
  private static final int LEAST_STEPS_TO_RESTART = 20;
  // At a restart, the balance goes this part of the way to what the last moves suggest.
  private static final double BALANCE_GAIN = 0.8;
  // Leaning to the variables' side gave higher bounds on meshes, disks and networks alike.
  private static final double BALANCE_BIAS = 0.55;
  private static final double LEAST_BALANCE = 0.1;

  /** A vector as it stands, at the anchor, and after the last plain step; and each entry's step. */
  private record Side(double[] now, double[] anchor, double[] latest, double[] step) {
    Side(double[] start) {
      this(start.clone(), start.clone(), start.clone(), new double[start.length]);
    }

    /** Moves the anchor, and returns the square of how far. */
    double restart() {
      double sum = 0;
      for (int i = 0; i < now.length; i++) {
        sum += (latest[i] - anchor[i]) * (latest[i] - anchor[i]) / step[i];
        anchor[i] = latest[i];
        now[i] = latest[i];
      }
      return sum;
    }
  }

  private final Program program;
  private final Rows[] blocks;
  private final double[] costs;
  private final Side primal;
  private final Side[] duals;
  private final double[] ahead;

  /** What a whole variable is worth in multipliers, so that the steps suit costs of any size. */
  private double balance;

  private int steps;
  private int sinceRestart;

  public PrimalDual(Program program) {
    this(program, firstMultipliers(program));
  }

  /** Goes on from these multipliers. */
  public PrimalDual(Program program, double[][] multipliers) {
    this.program = program;
    blocks = program.blocks().toArray(Rows[]::new);
    costs =
        IntStream.range(0, program.variables())
            .mapToDouble(v -> (double) program.cost(v))
            .toArray();
    primal = new Side(new double[costs.length]);
    ahead = new double[costs.length];
    duals = Arrays.stream(multipliers).map(Side::new).toArray(Side[]::new);
    for (int b = 0; b < blocks.length; b++) {
      double weight = b > 0 && blocks[b].count() == 1 ? loneWeight(blocks[b]) : 1;
      sizeSteps(blocks[b], weight, duals[b].step);
    }
    Arrays.setAll(primal.step, v -> 1 / Math.max(1, primal.step[v]));
    double usual =
        Arrays.stream(multipliers[0]).average().orElse(1)
            * blocks[0].pattern.incidences()
            / Math.max(1, costs.length);
    balance =
        Math.max(1e-3, usual)
            * Math.max(
                LEAST_BALANCE,
                4.0 / Math.max(4.0, (double) program.incidences() / Math.max(1, costs.length)));
  }

  public PrimalDual(Program program, double[][] multipliers, double[] solution, double balance) {
    this(program, multipliers);
    System.arraycopy(solution, 0, primal.latest, 0, costs.length);
    primal.restart();
    this.balance = balance;
  }

  /**
   * A row is first divided by its mean factor, so that one of large weights does not slow all its
   * variables.
   */
  private void sizeSteps(Rows rows, double weight, double[] step) {
    int[] start = rows.pattern.elementStart();
    for (int row = 0; row < step.length; row++) {
      double magnitude = Math.max(1, rows.magnitude(row));
      double mean = magnitude / Math.max(1, rows.pattern.frequency(row)) / weight;
      step[row] = 1 / (magnitude * mean);
      for (int i = start[row]; i < start[row + 1]; i++) {
        primal.step[rows.pattern.elementSets()[i]] += Math.abs(rows.factorInRow(i)) / mean;
      }
    }
  }

  /**
   * Each element pays the least that one of its variables costs for each unit that it supplies, and
   * the other rows nothing. No variable then collects more than its cost.
   */
  public static double[][] firstMultipliers(Program program) {
    double[][] multipliers =
        program.blocks().stream().map(rows -> new double[rows.count()]).toArray(double[][]::new);
    Rows rows = program.blocks().get(0);
    SetCover pattern = rows.pattern;
    Arrays.fill(multipliers[0], Double.MAX_VALUE);
    for (int v = 0; v < program.variables(); v++) {
      double supply = 0;
      for (int i = pattern.setStart()[v]; i < pattern.setStart()[v + 1]; i++) {
        supply += (double) rows.factorOfVariable(i);
      }
      // A free variable is held back by other rows, if at all.
      double rate =
          program.cost(v) == 0 && multipliers.length > 1
              ? Double.MAX_VALUE
              : (double) program.cost(v) / supply;
      for (int i = pattern.setStart()[v]; i < pattern.setStart()[v + 1]; i++) {
        multipliers[0][pattern.setElements()[i]] =
            Math.min(rate, multipliers[0][pattern.setElements()[i]]);
      }
    }
    Arrays.setAll(
        multipliers[0], row -> multipliers[0][row] == Double.MAX_VALUE ? 0 : multipliers[0][row]);
    return multipliers;
  }

  /** Steps once and then until the stop, and says whether it has made so many steps in all. */
  public boolean run(int wanted, BooleanSupplier stop) {
    do {
      step(Cores.ONE);
    } while (steps < wanted && !stop.getAsBoolean());
    return steps >= wanted;
  }

  public void step(Cores cores) {
    steps++;
    sinceRestart++;
    cores.forRanges(costs.length, grain(costs.length, program.incidences()), this::moveVariables);
    for (int b = 0; b < blocks.length; b++) {
      int block = b;
      int rows = blocks[b].count();
      cores.forRanges(
          rows,
          grain(rows, blocks[b].pattern.incidences()),
          (from, to) -> moveMultipliers(block, from, to));
    }
    if (sinceRestart > Math.max(LEAST_STEPS_TO_RESTART, RESTART_SHARE * steps)) {
      sinceRestart = 0;
      double dualMove = Arrays.stream(duals).mapToDouble(Side::restart).sum();
      double primalMove = primal.restart();
      if (dualMove > 0 && primalMove > 0) {
        balance *=
            Math.pow(BALANCE_BIAS * Math.sqrt(dualMove / primalMove) / balance, BALANCE_GAIN);
      }
    }
  }

  private static int grain(int lines, long terms) {
    return (int) Math.min(GRAIN, 1 + GRAIN * lines / (terms + 1));
  }

  private void moveVariables(int from, int to) {
    System.arraycopy(costs, from, ahead, from, to - from);
    for (int b = 0; b < blocks.length; b++) {
      Rows rows = blocks[b];
      double[] y = duals[b].now;
      for (int v = from; v < to; v++) {
        ahead[v] -= rows.columnTimes(v, y);
      }
    }
    double pull = 1.0 / (sinceRestart + 1);
    double length = 1 / balance;
    for (int v = from; v < to; v++) {
      double moved = primal.now[v] - length * primal.step[v] * ahead[v];
      primal.latest[v] = moved < 0 ? 0 : moved > 1 ? 1 : moved;
      ahead[v] = 2 * primal.latest[v] - primal.now[v];
      primal.now[v] = ahead[v] + pull * (primal.anchor[v] - ahead[v]);
    }
  }

  private void moveMultipliers(int block, int from, int to) {
    Rows rows = blocks[block];
    Side dual = duals[block];
    double pull = 1.0 / (sinceRestart + 1);
    for (int row = from; row < to; row++) {
      double sum = rows.rowTimes(row, ahead);
      double moved = dual.now[row] + balance * dual.step[row] * ((double) rows.need(row) - sum);
      dual.latest[row] = moved < 0 ? 0 : moved;
      double reflected = 2 * dual.latest[row] - dual.now[row];
      dual.now[row] = reflected + pull * (dual.anchor[row] - reflected);
    }
  }

  /** Block by block. They change with the next step. */
  public double[][] multipliers() {
    return Arrays.stream(duals).map(Side::latest).toArray(double[][]::new);
  }

  /** The fractional solution, which need not quite meet the rows. It changes with the next step. */
  public double[] solution() {
    return primal.latest;
  }

  /** For another to go on from. */
  public double balance() {
    return balance;
  }

  public Lagrangian bound() {
    return new Lagrangian(program, multipliers());
  }

  /**
   * A lone row, as a budget is, must answer all the elements of a set, so its multiplier is as many
   * times larger. It weighs half as much as those.
   */
  private double loneWeight(Rows row) {
    return Math.max(
        1,
        Arrays.stream(row.pattern.elementSets()).map(blocks[0].pattern::size).average().orElse(0)
            / 2);
  }
}
