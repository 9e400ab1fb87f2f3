package domset.search.listing;

import domset.cover.SetCover;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Different minimum covers, and whether those are all.
 *
 * <p>Set dominance and the folds discard covers that are just as good, so this presolves again with
 * only what keeps them all: forced sets, element dominance and components. A minimum cover is then
 * any choice of one per component. Swapping single sets finds many cheaply; only the exhaustive
 * search, run where that gave too few, can say that there are no more.
 */
public record Listing(List<int[]> covers, boolean complete) {
  private static final int STEPS_PAST_A_STOP = 20_000_000;

  public Listing {
    covers = List.copyOf(covers);
  }

  /**
   * Lists up to {@code wanted} covers, the given minimum one first; fewer if the heap is too small.
   */
  public static Listing of(SetCover problem, int[] minimum, int wanted, BooleanSupplier stop) {
    // A list is printed and held in several copies, and a stop must not wait long for that.
    long room = Math.min(Runtime.getRuntime().maxMemory() / 64, 20_000_000) / (minimum.length + 16);
    int most = (int) Math.max(1, Math.min(wanted, room));
    Kernel kernel = Presolve.keepingAll(problem, minimum, stop);
    List<Family> families =
        kernel.components().stream().map(part -> new Family(part.problem(), part.cover())).toList();
    // One more than is wanted tells a full list from a cut one.
    double product = 1;
    for (Family family : families) {
      family.swap((int) (most / product) + 1, stop);
      product *= family.size();
    }
    boolean complete = true;
    for (Family family : families) {
      double others = product / family.size();
      complete &= product <= most && family.exhaust((int) (most / others) + 1, stop);
      product = others * family.size();
    }
    List<int[]> covers = new ArrayList<>();
    for (int number = 0; number < Math.min(most, product); number++) {
      // Lifting and checking a cover take time in proportion to the instance.
      if (number > STEPS_PAST_A_STOP / (problem.setCount() + problem.elementCount() + 1)
          && stop.getAsBoolean()) {
        return new Listing(covers, false);
      }
      List<int[]> parts = new ArrayList<>();
      int digits = number;
      for (Family family : families) {
        parts.add(family.get(digits % family.size()));
        digits /= family.size();
      }
      int[] cover = kernel.lift(parts);
      if (problem.cost(cover) != problem.cost(minimum) || !problem.isCover(cover)) {
        throw new IllegalStateException("a listed set is not a minimum dominating set");
      }
      covers.add(cover);
    }
    return new Listing(covers, complete && product <= most);
  }
}
