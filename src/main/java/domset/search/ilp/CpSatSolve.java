package domset.search.ilp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CliquePartition;
import domset.search.Bounds;
import domset.search.Reporter;
import domset.util.IntList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's program on CP-SAT. While the clique bound is the best one known, it first asks
 * directly whether a cover of just that size exists.
 *
 * <p>The model admits only covers cheaper than the incumbent. So "infeasible" proves the incumbent
 * optimal, and no bound of the model counts for more than the incumbent's cost.
 */
final class CpSatSolve implements NativeSolve {
  // The bound callback of OR-Tools 9.15 crashes the JVM, so bounds are read from the log.
  private static final Pattern BOUND =
      Pattern.compile("^#(?:Bound|\\d+) .* next:\\[(\\d+),\\d+\\]");

  // The default of 2,000 ends long before the relaxation of some thousand sets is solved.
  private static final int ROOT_ITERATIONS = 200_000;
  // Ten proved fewer formulas, and a hundred no more.
  private static final int ROOT_CUT_ROUNDS = 30;

  private final CpSolver solver = new CpSolver();
  private final SetCover problem;
  private final @Nullable CliquePartition cliques;
  private final Strategy strategy;
  private final Bounds bounds;
  private final CpSatModels models;
  private volatile boolean stopped;

  CpSatSolve(
      Model model, @Nullable CliquePartition cliques, Strategy strategy, Bounds bounds, int seed) {
    this.strategy = strategy;
    problem = model.cover();
    this.cliques = cliques;
    this.bounds = bounds;
    models = new CpSatModels(model, () -> stopped);
    solver
        .getParameters()
        .setNumWorkers(1)
        .setLinearizationLevel(strategy.usesCuts() ? 2 : 0)
        .setCpModelProbingLevel(strategy == Strategy.PROBED_CORES ? 2 : 0)
        .setSymmetryLevel(0)
        .setRandomSeed(seed)
        // It measures the gap in doubles, where costs beyond 2^53 that differ may be equal.
        .setAbsoluteGapLimit(0)
        // Its own handler of Ctrl-C aborts the JVM.
        .setCatchSigintSignal(false);
    if (strategy == Strategy.ODD_CUTS) {
      solver
          .getParameters()
          .setAddLpConstraintsLazily(false)
          .setRootLpIterations(ROOT_ITERATIONS)
          .setMaxCutRoundsAtLevelZero(ROOT_CUT_ROUNDS)
          // Their rows are dense, and slow every later relaxation.
          .setAddCgCuts(false)
          .setAddMirCuts(false)
          .setAddRltCuts(false);
    }
  }

  @Override
  public void solve(Reporter reporter) {
    if (cliques == null) {
      minimise(models.plain(bounds.upper() - 1), 0, reporter);
      return;
    }
    int floor = cliques.lowerBound();
    reporter.lowerBound(floor);
    if (floor < bounds.upper() && (floor < bounds.lower() || refutesTight(cliques, reporter))) {
      minimise(models.overCliques(cliques, bounds.upper() - 1), floor, reporter);
    }
  }

  private boolean refutesTight(CliquePartition partition, Reporter reporter) {
    CpModel model = models.tight(partition);
    CpSolverStatus status =
        confirmed(
            presolve -> {
              solver.getParameters().setCpModelPresolve(presolve);
              return checked(solver.solve(model));
            });
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      IntList cover = new IntList();
      for (int[] clique : partition.cliques()) {
        int out =
            Arrays.stream(clique)
                .filter(set -> solver.response().getSolution(set) == 0)
                .findFirst()
                .orElseThrow();
        Arrays.stream(clique).filter(set -> set != out).forEach(cover::add);
      }
      reporter.cover(cover.toArray());
    } else if (status == CpSolverStatus.INFEASIBLE) {
      reporter.lowerBound(partition.lowerBound() + 1);
    }
    return status == CpSolverStatus.INFEASIBLE;
  }

  /**
   * Solves with CP-SAT's presolve, which finds covers much sooner. That presolve has called
   * feasible models infeasible (google/or-tools#5274), so such an answer counts only if it is given
   * again without.
   */
  static CpSolverStatus confirmed(Function<Boolean, CpSolverStatus> solve) {
    CpSolverStatus status = solve.apply(true);
    return status == CpSolverStatus.INFEASIBLE ? solve.apply(false) : status;
  }

  private void minimise(CpModel model, int offset, Reporter reporter) {
    long upper = bounds.upper();
    SatParameters.Builder parameters = solver.getParameters();
    parameters
        .setOptimizeWithCore(!strategy.usesCuts())
        .setCpModelPresolve(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false);
    solver.setLogCallback(
        line -> {
          Matcher matcher = BOUND.matcher(line);
          // The log rounds what is longer.
          if (matcher.find() && matcher.group(1).length() < 9) {
            reporter.lowerBound(Math.min(upper, offset + Long.parseLong(matcher.group(1))));
          }
        });
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            reporter.cover(
                IntStream.range(0, problem.setCount())
                    .filter(this::solutionBooleanValue)
                    .toArray());
          }
        };
    boolean infeasible = checked(solver.solve(model, callback)) == CpSolverStatus.INFEASIBLE;
    reporter.lowerBound(
        infeasible
            ? upper
            : Math.min(
                upper, offset + Math.max(0, solver.response().getInnerObjectiveLowerBound())));
  }

  private static CpSolverStatus checked(CpSolverStatus status) {
    if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.UNRECOGNIZED) {
      throw new IllegalStateException("CP-SAT answered " + status);
    }
    return status;
  }

  @Override
  public void stop() {
    stopped = true;
    solver.stopSearch();
  }
}
