package domset.search.ilp;

import domset.cover.SetCover;
import domset.cover.constrained.Separators;
import domset.search.Bounds;
import domset.search.Reporter;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The program for connected covers, as one solve after another. Each has the {@link Separators} so
 * far in place of the links, so its bound holds, and each of its covers that falls apart adds more.
 */
final class RowGenerationSolve implements NativeSolve {
  private final SetCover problem;
  private final Separators separators;
  private final BiFunction<SetCover, Bounds, NativeSolve> solves;
  private Bounds bounds;
  private volatile @Nullable NativeSolve present;
  private volatile boolean stopped;

  RowGenerationSolve(
      SetCover problem,
      Bounds bounds,
      Separators separators,
      BiFunction<SetCover, Bounds, NativeSolve> solves) {
    this.problem = problem;
    this.bounds = bounds;
    this.separators = separators;
    this.solves = solves;
  }

  @Override
  public void solve(Reporter reporter) {
    Reporter filter =
        new Reporter() {
          @Override
          public void cover(int[] sets) {
            if (!problem.isCover(sets)) {
              separators.separate(sets);
            } else if (problem.cost(sets) < bounds.upper()) {
              bounds = Bounds.of(problem, bounds.lower(), sets);
              reporter.cover(sets);
            }
          }

          @Override
          public void lowerBound(long bound) {
            bounds = bounds.withLower(Math.max(bound, bounds.lower()));
            reporter.lowerBound(bound);
          }
        };
    for (SetCover last = null;
        !stopped && !bounds.closed() && !timedOut() && !separators.relaxation().equals(last); ) {
      last = separators.relaxation();
      NativeSolve solve = solves.apply(last, bounds);
      present = solve;
      solve.solve(filter);
    }
  }

  /** It is called until the solve has ended, so no round escapes it. */
  @Override
  public void stop() {
    stopped = true;
    NativeSolve solve = present;
    if (solve != null) {
      solve.stop();
    }
  }

  @Override
  public boolean timedOut() {
    NativeSolve solve = present;
    return solve != null && solve.timedOut();
  }
}
