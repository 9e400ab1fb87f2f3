package domset.search.ilp;

import domset.cover.Model;
import domset.cover.constrained.RowPool;
import domset.search.Bounds;
import domset.search.Reporter;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The program of a model that generates rows, as one solve after another. Each has the rows so far,
 * so its bound holds, and each of its covers that is no solution adds more.
 */
final class RowGenerationSolve implements NativeSolve {
  private final Model model;
  private final RowPool pool;
  private final BiFunction<Model, Bounds, NativeSolve> solves;
  private Bounds bounds;
  private volatile @Nullable NativeSolve present;
  private volatile boolean stopped;

  RowGenerationSolve(
      Model model, Bounds bounds, RowPool pool, BiFunction<Model, Bounds, NativeSolve> solves) {
    this.model = model;
    this.bounds = bounds;
    this.pool = pool;
    this.solves = solves;
  }

  @Override
  public void solve(Reporter reporter) {
    Reporter filter =
        new Reporter() {
          @Override
          public void cover(int[] sets) {
            if (!model.isSolution(sets)) {
              pool.separate(sets);
            } else if (model.value(sets) < bounds.upper()) {
              bounds = Bounds.of(model, bounds.lower(), sets);
              reporter.cover(sets);
            }
          }

          @Override
          public void lowerBound(long bound) {
            bounds = bounds.withLower(Math.max(bound, bounds.lower()));
            reporter.lowerBound(bound);
          }
        };
    for (Model last = null;
        !stopped && !bounds.closed() && !fellShort() && !pool.relaxation().equals(last); ) {
      last = pool.relaxation();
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
  public boolean fellShort() {
    NativeSolve solve = present;
    return solve != null && solve.fellShort();
  }
}
