package domset.cover.bounds;

import domset.cover.Model;
import domset.cover.Program;
import domset.util.Cores;
import java.util.function.BooleanSupplier;

/**
 * A first lower bound near that of the linear relaxation, from a few hundred steps of {@link
 * PrimalDual}.
 */
public final class DualBound {
  private static final int MOST_STEPS = 300;
  private static final int STEPS_PER_CHECK = 20;

  private DualBound() {}

  public static long of(Model model, long upper, Cores cores, BooleanSupplier stop) {
    Program program = model.relaxedProgram();
    PrimalDual method = new PrimalDual(program);
    Lagrangian best = method.bound();
    // Frequent elements swing for a while before the bound rises at all.
    long warmUp =
        Math.max(STEPS_PER_CHECK, 5L * program.incidences() / Math.max(1, program.rows()));
    for (int step = 1; step <= MOST_STEPS && best.lower() < upper && !stop.getAsBoolean(); step++) {
      method.step(cores);
      if (step % STEPS_PER_CHECK == 0) {
        Lagrangian next = method.bound();
        double gain = next.value() - best.value();
        best = gain > 0 ? next : best;
        if (Math.abs(gain) < Math.max(0.02, best.value() * 1e-4) && step > warmUp) {
          break;
        }
      }
    }
    return best.lower();
  }
}
