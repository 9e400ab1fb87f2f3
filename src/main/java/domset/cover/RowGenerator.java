package domset.cover;

import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Covering rows that are too many to list, and are found as they are needed (row generation). It
 * holds no state, so any thread may use it.
 */
public interface RowGenerator {
  /** Whether these sets meet all of its rows. */
  boolean accepts(int[] sets);

  /** Hands over rows that these sets violate, each as the sets of which every solution has one. */
  void separate(Model model, int[] sets, Consumer<int[]> rows);

  /**
   * For sets that it does not accept: few allowed ones, of which any solution with them has one
   * more.
   */
  int[] extensions(int[] sets, IntPredicate allowed);

  /** For {@link Model#restrict}. */
  RowGenerator restrict(int[] sets);
}
