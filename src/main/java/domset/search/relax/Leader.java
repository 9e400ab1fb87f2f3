package domset.search.relax;

import domset.cover.Model;
import domset.cover.bounds.Lagrangian;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Rule;
import domset.cover.relaxation.Relaxation;
import domset.search.Bounds;
import domset.search.Guidance;
import domset.search.Narrower;
import domset.search.Reporter;
import domset.search.Shared;
import domset.search.Slice;
import domset.util.Cores;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a {@link Relaxation}, and hands on what comes of them: the bound, a rounded
 * solution and prices, and a smaller model once the reduced costs have fixed many sets.
 */
final class Leader {
  // Rounding costs about as much as some tens of steps.
  private static final int FIRST_ROUNDING = 100;
  private static final double ROUNDING_GROWTH = 1.6;

  // A new kernel takes the supervisor time in proportion to the whole graph.
  private static final int LEAST_SETS_TO_NARROW = 100;

  private final Model model;
  private final Shared shared;
  private final Fixing fixing;
  private @Nullable Relaxation relaxation;
  private int roundAt = FIRST_ROUNDING;
  private volatile double gain = Double.POSITIVE_INFINITY;

  Leader(Model model, Shared shared, Set<Rule> reductions) {
    this.model = model;
    this.shared = shared;
    fixing = new Fixing(model, reductions);
  }

  /** Works for a slice, and says whether there is nothing more to gain. */
  boolean work(Bounds heard, Cores cores, Slice slice, Reporter reporter) {
    Relaxation method = relaxation == null ? new Relaxation(model) : relaxation;
    relaxation = method;
    Bounds bounds = heard;
    for (boolean on = !method.hasConverged(); on; ) {
      method.step(cores);
      if (method.steps() >= roundAt || method.hasConverged()) {
        roundAt = (int) (ROUNDING_GROWTH * method.steps());
        bounds = round(method, bounds, reporter);
      }
      on = !method.hasConverged() && method.bound().lower() < bounds.upper() && !slice.over();
    }
    if (method.bound().lower() > bounds.lower()) {
      bounds = bounds.withLower(Math.min(method.bound().lower(), mostToClaim(bounds)));
      reporter.lowerBound(bounds.lower());
    }
    Narrower narrower = narrower(method.bound());
    Kernel parts = bounds.closed() ? null : narrower.narrow(bounds);
    if (parts != null) {
      reporter.narrowed(parts);
    }
    if (method.hasConverged()) {
      shared.narrower = narrower;
    }
    gain = method.gain();
    return method.hasConverged();
  }

  /**
   * A model with no solution has any bound. One with a solution has none above it, or it is a bug.
   */
  private long mostToClaim(Bounds bounds) {
    return model.isUnknown(bounds.cover()) ? bounds.upper() : Long.MAX_VALUE;
  }

  /** It holds on to the bound, and not to the relaxation. */
  private Narrower narrower(Lagrangian bound) {
    Fixing own = fixing;
    return model.cover().setCount() < LEAST_SETS_TO_NARROW
        ? bounds -> null
        : bounds -> own.narrow(bound, bounds);
  }

  private Bounds round(Relaxation method, Bounds bounds, Reporter reporter) {
    int[] rounded = method.rounded();
    shared.guidance = new Guidance(method.prices(), rounded);
    if (rounded == null || model.value(rounded) >= bounds.upper()) {
      return bounds;
    }
    reporter.cover(rounded);
    return Bounds.of(model, bounds.lower(), rounded);
  }

  double gain() {
    return gain;
  }
}
