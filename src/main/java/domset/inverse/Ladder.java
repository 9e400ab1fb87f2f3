package domset.inverse;

import domset.cover.Model;
import domset.cover.presolve.Rule;
import domset.search.Bounds;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The values that the solutions of an {@link Inverse} question can have, and the trial for each.
 */
interface Ladder {
  /** The greatest value that is better than this one. Any between the two counts as equal to it. */
  long below(long value);

  /** About halfway, and at least the first. */
  long between(long lower, long upper);

  /** For a value within the bounds. */
  Trial trial(
      Model model, long value, Bounds bounds, @Nullable Set<Rule> reductions, BooleanSupplier stop);

  /**
   * The solution that a cover of a trial gives. If that misses the value, later trials rule the
   * cover out.
   */
  int[] examine(Model model, long value, int[] candidate);
}
