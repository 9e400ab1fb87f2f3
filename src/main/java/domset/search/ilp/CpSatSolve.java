package domset.search.ilp;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import domset.cover.CheapBounds;
import domset.cover.SetCover;
import domset.search.Bounds;
import domset.search.Reporter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The paper's program on CP-SAT in core-guided mode: a Boolean per set, a clause per element, and
 * as few true as possible.
 *
 * <p>The model admits only covers smaller than the incumbent. So "infeasible" proves the incumbent
 * optimal, and no bound of the model counts for more than the incumbent's size.
 */
final class CpSatSolve implements NativeSolve {
  // The bound callback of OR-Tools 9.15 crashes the JVM, so bounds are read from the log.
  private static final Pattern BOUND =
      Pattern.compile("^#(?:Bound|\\d+) .* next:\\[(\\d+),\\d+\\]");

  private final CpSolver solver = new CpSolver();
  private final SetCover problem;
  private final int upper;

  CpSatSolve(SetCover problem, Bounds bounds, long seed) {
    this.problem = problem;
    upper = bounds.upper();
    solver
        .getParameters()
        .setNumWorkers(1)
        .setOptimizeWithCore(true)
        .setLinearizationLevel(0)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setRandomSeed((int) (seed & Integer.MAX_VALUE))
        // Its own handler of Ctrl-C aborts the JVM.
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false);
  }

  @Override
  public void solve(Reporter reporter) {
    solver.setLogCallback(
        line -> {
          Matcher matcher = BOUND.matcher(line);
          if (matcher.find()) {
            reporter.lowerBound(Math.min(upper, Integer.parseInt(matcher.group(1))));
          }
        });
    CpSolverStatus status =
        solver.solve(
            model(),
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                reporter.cover(
                    IntStream.range(0, problem.setCount())
                        .filter(this::solutionBooleanValue)
                        .toArray());
              }
            });
    switch (status) {
      case INFEASIBLE -> reporter.lowerBound(upper);
      case OPTIMAL, FEASIBLE, UNKNOWN ->
          reporter.lowerBound(Math.min(upper, CheapBounds.roundUp(solver.bestObjectiveBound())));
      default -> throw new IllegalStateException("CP-SAT answered " + status);
    }
  }

  private CpModel model() {
    CpModel model = new CpModel();
    CpModelProto.Builder proto = model.getBuilder();
    CpObjectiveProto.Builder objective =
        proto.getObjectiveBuilder().addDomain(0).addDomain(upper - 1);
    for (int s = 0; s < problem.setCount(); s++) {
      proto.addVariablesBuilder().addDomain(0).addDomain(1);
      objective.addVars(s).addCoeffs(1);
    }
    for (int e = 0; e < problem.elementCount(); e++) {
      BoolArgumentProto.Builder clause = proto.addConstraintsBuilder().getBoolOrBuilder();
      for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
        clause.addLiterals(problem.elementSets()[i]);
      }
    }
    return model;
  }

  @Override
  public void stop() {
    solver.stopSearch();
  }
}
