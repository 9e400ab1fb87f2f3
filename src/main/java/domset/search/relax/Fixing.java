package domset.search.relax;

import domset.cover.Model;
import domset.cover.bounds.Lagrangian;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.search.Bounds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reduced-cost fixing. A set is excluded if no solution with it beats the incumbent, and taken if
 * none without it does. Only where the incumbent agrees, so that it stays, and the optimum with it.
 */
final class Fixing {
  // The other workers lose what they have done, so each new start must at least halve the sets.
  private static final double MOST_LEFT = 0.5;
  // Presolve is tried once this part of the sets is fixed, and again when twice as many are.
  private static final double LEAST_FIXED = 0.1;

  private final Model model;
  private final Set<Rule> reductions;
  private double wanted;

  Fixing(Model model, Set<Rule> reductions) {
    this.model = model;
    this.reductions = reductions;
    wanted = LEAST_FIXED * model.cover().setCount();
  }

  /** What presolve leaves of the model after fixing, or null if that is not much less. */
  synchronized @Nullable Kernel narrow(Lagrangian bound, Bounds bounds) {
    if (!model.coversAll() || model.isUnknown(bounds.cover())) {
      return null;
    }
    int sets = model.cover().setCount();
    BitSet excluded = new BitSet();
    for (int set = 0; set < sets; set++) {
      excluded.set(set, bound.lowerWith(set) >= bounds.upper());
    }
    Arrays.stream(bounds.cover()).forEach(excluded::clear);
    int[] taken =
        Arrays.stream(bounds.cover())
            .filter(set -> bound.lowerWithout(set) >= bounds.upper())
            .toArray();
    int fixed = excluded.cardinality() + taken.length;
    if (fixed < wanted) {
      return null;
    }
    wanted = Math.min(2.0 * fixed, (fixed + sets + 1) / 2.0);
    Kernel parts = Presolve.narrow(model, bounds.cover(), taken, excluded, reductions, () -> false);
    return parts.components().stream()
            .allMatch(part -> part.problem().setCount() <= MOST_LEFT * sets)
        ? parts
        : null;
  }
}
