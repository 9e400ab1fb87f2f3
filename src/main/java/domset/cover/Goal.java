package domset.cover;

import domset.graph.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * An objective that has searches of its own, and reaches the other workers only through stand-ins.
 * Its model is not presolved, and stays on this machine.
 */
public non-sealed interface Goal extends Objective {
  Constraint kind();

  /** No solution has a lower value. */
  long leastValue();

  /** A solution from the preferred sets, and no worse if they are one. Null if there is none. */
  int @Nullable [] complete(Model model, int[] preferred);

  Watchlist watchlist();

  @Override
  default Program program(Model model) {
    throw new UnsupportedOperationException(kind() + " is no linear objective");
  }

  @Override
  default Objective restrict(int[] sets, int[] elements, int[] taken) {
    throw new UnsupportedOperationException(kind() + " does not fall into parts");
  }
}
