package domset.inverse;

import domset.cover.SetCover;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import java.util.List;

/**
 * The covering problem that decides whether some solution has at most a value.
 *
 * @param wanted it has a cover below this, if there is such a solution
 * @param ifRefuted otherwise no solution has a value below this
 */
record Trial(Kernel kernel, long wanted, long ifRefuted) {
  /** One with no race, as its answer is in this bound already. */
  static Trial settled(long lower) {
    return new Trial(Presolve.splitOnly(SetCover.ofElements(0, List.of())), 0, lower);
  }
}
