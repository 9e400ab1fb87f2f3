package domset.search.ilp;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import domset.cover.Model;
import domset.cover.bounds.CheapBounds;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Reporter;
import domset.search.Search;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The paper's plain program on a solver as it comes, to measure the portfolio against. It is told
 * no bound and no cover, and reports only when it ends.
 *
 * @param scip SCIP, or else CP-SAT
 * @param threads for CP-SAT; SCIP uses one
 */
public record Baseline(boolean scip, int threads) implements Algorithm {
  /** Loads OR-Tools now, so that the race's time leaves that out. */
  public static void prepare() {
    NativeLibrary.loadWithin(0);
  }

  @Override
  public String name() {
    return "ilp";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(Constraint.INDEPENDENT, Constraint.MULTIPLE, Constraint.BUDGET);
  }

  @Override
  public Style style() {
    return Style.NATIVE;
  }

  @Override
  public Search start(Assignment assignment) {
    Model model = assignment.model();
    return new IlpSearch(
        assignment, bounds -> scip ? ScipSolve.baseline(model) : new DefaultCpSat(model, threads));
  }

  private static final class DefaultCpSat implements NativeSolve {
    private final CpSolver solver = new CpSolver();
    private final Model model;

    DefaultCpSat(Model model, int threads) {
      this.model = model;
      solver.getParameters().setNumWorkers(threads).setCatchSigintSignal(false);
    }

    @Override
    public void solve(Reporter reporter) {
      CpSolverStatus status =
          solver.solve(new CpSatModels(model, () -> false).plain(Long.MAX_VALUE / 2));
      if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
        reporter.cover(
            IntStream.range(0, model.cover().setCount())
                .filter(set -> solver.response().getSolution(set) == 1)
                .toArray());
        reporter.lowerBound(CheapBounds.roundUp(solver.bestObjectiveBound()));
      }
    }

    @Override
    public void stop() {
      solver.stopSearch();
    }
  }
}
