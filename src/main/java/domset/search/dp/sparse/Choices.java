package domset.search.dp.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sets as the parts of a scope that they hold, cheapest first. None has less than a cheaper one.
 */
record Choices(long[] parts, long[] costs) {
  // Up to this many, sorting by insertion is quickest.
  private static final int FEW = 64;

  /** Takes over the arrays. */
  static Choices best(long[] parts, long[] costs) {
    if (parts.length > FEW) {
      sortMany(parts, costs);
    }
    for (int i = 1; i < parts.length; i++) {
      for (int j = i; j > 0 && costs[j] < costs[j - 1]; j--) {
        swap(parts, j);
        swap(costs, j);
      }
    }
    Choices all = new Choices(parts.clone(), costs.clone());
    int kept = 0;
    for (int i = 0; i < parts.length; i++) {
      if (!all.isBeaten(i, 0)) {
        parts[kept] = parts[i];
        costs[kept++] = costs[i];
      }
    }
    return new Choices(Arrays.copyOf(parts, kept), Arrays.copyOf(costs, kept));
  }

  private static void sortMany(long[] parts, long[] costs) {
    long[] oldParts = parts.clone();
    long[] oldCosts = costs.clone();
    List<Integer> order =
        IntStream.range(0, parts.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> oldCosts[i]))
            .toList();
    Arrays.setAll(parts, i -> oldParts[order.get(i)]);
    Arrays.setAll(costs, i -> oldCosts[order.get(i)]);
  }

  private static void swap(long[] values, int at) {
    long value = values[at];
    values[at] = values[at - 1];
    values[at - 1] = value;
  }

  /**
   * Whether another adds at least as much to these bits for no more. Of equals, the first stands.
   */
  boolean isBeaten(int choice, long covered) {
    long adds = parts[choice] & ~covered;
    for (int other = 0; other < parts.length && costs[other] <= costs[choice]; other++) {
      if ((adds & ~parts[other]) == 0 && (other < choice || adds != (parts[other] & ~covered))) {
        return true;
      }
    }
    return false;
  }
}
