package domset.cover.relaxation;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.SetCover;
import domset.cover.Watch;
import domset.cover.WatchedPart;
import domset.cover.bounds.Lagrangian;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What multipliers on some watched elements say of all the sets. A set's <i>load</i> is what it
 * collects of them. One whose load is clearly below its cost adds nothing to a {@link Lagrangian}
 * bound, so the bound of the other, overloaded sets is that of all. They are also the ones that the
 * next round needs.
 */
final class Pricing {
  // Far more than the rounding errors of a load.
  private static final double MARGIN = 1e-6;
  // Where many sets are a little overloaded, smaller multipliers give the better bound.
  private static final double[] SCALES = {1, 0.995, 0.99, 0.98, 0.965, 0.95, 0.92, 0.88, 0.8};

  final Lagrangian bound;

  /** The overloaded sets that no other dominates, the most overloaded first. */
  final int[] overloaded;

  private final SetCover costs;
  private final double[] load;

  /** The multipliers are those of the elements, and then of the rows of the included sets. */
  Pricing(Model model, Watch watch, int[] elements, double[] multipliers) {
    costs = model.cover();
    load = new double[costs.setCount()];
    int[] rows =
        IntStream.range(0, multipliers.length)
            .filter(row -> row >= elements.length || multipliers[row] > 0)
            .toArray();
    int[] priced =
        Arrays.stream(rows)
            .filter(row -> row < elements.length)
            .map(row -> elements[row])
            .toArray();
    for (int i = 0; i < priced.length; i++) {
      for (int set : watch.holders(priced[i])) {
        load[set] += multipliers[rows[i]] * watch.supply(set, priced[i]);
      }
    }
    WatchedPart part =
        WatchedPart.of(model, watch, priced, set -> isLoaded(set, 1 - MARGIN), new int[0]);
    Program program = part.model().program();
    bound =
        Arrays.stream(SCALES)
            .mapToObj(
                scale -> Arrays.stream(rows).mapToDouble(row -> scale * multipliers[row]).toArray())
            .map(scaled -> new Lagrangian(program, new double[][] {scaled}))
            .max(Comparator.comparingDouble(Lagrangian::value))
            .orElseThrow();
    double[] rates =
        Arrays.stream(part.sets())
            .mapToDouble(set -> load[set] / (costs.cost(set) + MARGIN))
            .toArray();
    overloaded =
        Arrays.stream(Relaxation.largestFirst(rates, rates.length, 0))
            .map(i -> part.sets()[i])
            .toArray();
  }

  /** Whether a set's load is at least this part of its cost. */
  boolean isLoaded(int set, double share) {
    return load[set] >= share * costs.cost(set);
  }
}
