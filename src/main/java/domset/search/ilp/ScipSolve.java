package domset.search.ilp;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import domset.cover.Model;
import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.bounds.CheapBounds;
import domset.search.Reporter;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's program on SCIP, which branches on linear relaxations. Java gets no callbacks from
 * it, so it reports when it ends or is stopped.
 *
 * <p>It is given no row that excludes the incumbent, only the incumbent as a start, so its bound is
 * a bound on the whole component.
 */
final class ScipSolve implements NativeSolve {
  // These solve a smaller program in a second SCIP, which no interrupt reaches. Local search finds
  // better covers anyway.
  private static final List<String> SUB_SOLVES =
      List.of(
          "alns",
          "completesol",
          "crossover",
          "gins",
          "lpface",
          "mpec",
          "padm",
          "rens",
          "rins",
          "undercover");

  private final Model model;
  private final int @Nullable [] start;
  private final String parameters;
  private final @Nullable Duration limit;
  private @Nullable MPSolver solving;
  private volatile boolean stopped;
  private volatile boolean timedOut;
  private volatile boolean tooCoarse;

  private ScipSolve(
      Model model, int @Nullable [] start, String parameters, @Nullable Duration limit) {
    this.model = model;
    this.start = start;
    this.parameters = parameters;
    this.limit = limit;
  }

  /** SCIP as it comes. */
  static ScipSolve baseline(Model model) {
    return new ScipSolve(model, null, "", null);
  }

  /** A solve that starts from the incumbent, and ends by itself after the limit if there is one. */
  static ScipSolve of(Model model, int[] incumbent, int seed, @Nullable Duration limit) {
    StringBuilder parameters = new StringBuilder("randomization/randomseedshift = " + seed % 1000);
    SUB_SOLVES.forEach(
        name -> parameters.append("\nheuristics/").append(name).append("/freq = -1"));
    return new ScipSolve(model, incumbent, parameters.toString(), limit);
  }

  @Override
  public void solve(Reporter reporter) {
    MPSolver solver = requireNonNull(MPSolver.createSolver("SCIP"), "OR-Tools has no SCIP");
    try {
      MPVariable[] chosen = build(solver);
      MPSolverParameters exact = new MPSolverParameters();
      // The default gap would call a near miss optimal.
      exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      if (limit != null) {
        solver.setTimeLimit(limit.toMillis());
      }
      synchronized (this) {
        if (stopped) {
          return;
        }
        solving = solver;
      }
      MPSolver.ResultStatus status = solver.solve(exact);
      timedOut = limit != null && status != MPSolver.ResultStatus.OPTIMAL;
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        int[] cover =
            IntStream.range(0, model.cover().setCount())
                .filter(s -> chosen[s].solutionValue() > 0.5)
                .toArray();
        // Within its tolerance, a cover may be over the budget.
        if (model.isPlain() || model.isSolution(cover)) {
          reporter.cover(cover);
        }
        // Its tolerances are wider than those of our own sums.
        long bound =
            CheapBounds.roundUp(Math.max(0, solver.objective().bestBound() * (1 - 1e-7) - 1e-3));
        reporter.lowerBound(bound);
        tooCoarse =
            status == MPSolver.ResultStatus.OPTIMAL
                && (bound < model.value(cover) || !model.isSolution(cover));
      }
    } finally {
      synchronized (this) {
        solving = null;
        solver.delete();
      }
    }
  }

  private MPVariable[] build(MPSolver solver) {
    Program program = model.program();
    MPVariable[] chosen = solver.makeBoolVarArray(program.variables());
    for (int v = 0; v < chosen.length; v++) {
      solver.objective().setCoefficient(chosen[v], (double) program.cost(v));
    }
    for (Rows rows : program.blocks()) {
      for (int row = 0; row < rows.count(); row++) {
        if (stopped) {
          throw new CancellationException();
        }
        MPConstraint sum = solver.makeConstraint((double) rows.need(row), MPSolver.infinity());
        for (int i = rows.pattern.elementStart()[row];
            i < rows.pattern.elementStart()[row + 1];
            i++) {
          sum.setCoefficient(chosen[rows.pattern.elementSets()[i]], (double) rows.factorInRow(i));
        }
      }
    }
    if (start != null && !model.isUnknown(start)) {
      // Further variables say which elements stay uncovered.
      long[] lack = model.covering().lacks(start);
      int sets = model.cover().setCount();
      double[] values =
          IntStream.range(0, chosen.length)
              .mapToDouble(v -> v >= sets && lack[v - sets] > 0 ? 1 : 0)
              .toArray();
      Arrays.stream(start).forEach(set -> values[set] = 1);
      solver.setHint(chosen, values);
    }
    if (!solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\n" + parameters)) {
      throw new IllegalStateException("SCIP refused its settings");
    }
    return chosen;
  }

  @Override
  public synchronized void stop() {
    stopped = true;
    if (solving != null) {
      solving.interruptSolve();
      if (LpInterrupt.INSTANCE != null) {
        LpInterrupt.INSTANCE.interrupt(solving);
      }
    }
  }

  @Override
  public boolean fellShort() {
    return timedOut || (tooCoarse && start != null);
  }

  /** Whether it ended without a proof, as its tolerances exceed a unit of cost. */
  boolean wasTooCoarse() {
    return tooCoarse;
  }
}
