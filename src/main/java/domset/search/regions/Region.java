package domset.search.regions;

import domset.cover.SetCover;
import domset.search.dp.order.TreeDecomposition;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some elements, every set that holds one, and this region's share of each such set's cost. A cover
 * of the whole covers each region. So while no set's shares add up to more than its cost, the
 * regions' least costs add up to a lower bound, however badly the shares are chosen.
 */
final class Region {
  // So that a set whose elements have no price is split by their number.
  private static final double LEAST_PRICE = 0.02;

  /** Whose elements it has. One from a checkpoint of version 1 may have others too. */
  final Part part;

  /** Both sorted, and numbered as in the component. */
  final int[] elements;

  final int[] sets;

  /** Numbered as in those arrays. */
  final SetCover instance;

  /** What is being tuned. Only {@link Shares} makes a bound of them. */
  final double[] shares;

  /** The whole shares that it is solved for. */
  long[] costs;

  /** Its least cost for them; negative while that is not known. */
  long least = -1;

  /** The last cheapest cover that was found. */
  int[] cover = new int[0];

  /** Those of its cheapest covers so far, which still lead from the incumbent to a cover of it. */
  final Set<Move> moves = new LinkedHashSet<>();

  /** Its order of elimination, once there is one. */
  @Nullable TreeDecomposition tree;

  /** It starts with no share. The elements are sorted. */
  Region(SetCover problem, Part part, int[] elements) {
    this.part = part;
    this.elements = elements;
    int[] start = new int[elements.length + 1];
    for (int e = 0; e < elements.length; e++) {
      start[e + 1] = start[e] + problem.frequency(elements[e]);
    }
    int[] entries = new int[start[elements.length]];
    for (int e = 0; e < elements.length; e++) {
      System.arraycopy(
          problem.elementSets(),
          problem.elementStart()[elements[e]],
          entries,
          start[e],
          start[e + 1] - start[e]);
    }
    sets = distinct(entries.clone());
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Arrays.binarySearch(sets, entries[i]);
    }
    instance = SetCover.ofRows(sets.length, start, entries).transposed();
    shares = new double[sets.length];
    costs = new long[sets.length];
  }

  /**
   * In proportion to these prices of its elements, the regions together match the linear
   * relaxation.
   */
  void shareByPrices(double[] prices, double usualCost) {
    for (int set = 0; set < sets.length; set++) {
      for (int i = instance.setStart()[set]; i < instance.setStart()[set + 1]; i++) {
        shares[set] += prices[elements[instance.setElements()[i]]] + LEAST_PRICE * usualCost;
      }
    }
  }

  /** These regions as one, with all their shares. Its least cost is at least the sum of theirs. */
  static Region union(SetCover problem, Part part, List<Region> regions) {
    int[] elements =
        regions.stream().flatMapToInt(region -> Arrays.stream(region.elements)).toArray();
    Region union = new Region(problem, part, distinct(elements));
    for (Region region : regions) {
      union.moves.addAll(region.moves);
      for (int i = 0; i < region.sets.length; i++) {
        int set = Arrays.binarySearch(union.sets, region.sets[i]);
        union.shares[set] += region.shares[i];
        union.costs[set] += region.costs[i];
      }
    }
    return union;
  }

  boolean holds(int element) {
    return Arrays.binarySearch(elements, element) >= 0;
  }

  private static int[] distinct(int[] items) {
    Arrays.sort(items);
    int count = Math.min(1, items.length);
    for (int i = 1; i < items.length; i++) {
      items[count] = items[i];
      count += items[i] != items[count - 1] ? 1 : 0;
    }
    return Arrays.copyOf(items, count);
  }
}
