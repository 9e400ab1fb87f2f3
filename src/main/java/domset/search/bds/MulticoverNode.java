package domset.search.bds;

import domset.cover.Rows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A node whose elements need several sets. Such an element pays its price once for each, and is
 * listed in a set as often as that set counts for it. The bound is then the same sum as ever.
 */
final class MulticoverNode extends LagrangianNode {
  private final int[] need;

  private MulticoverNode(Units units, int candidates, int elements, int incidences) {
    super(units, candidates, elements, incidences);
    need = new int[elements];
  }

  static MulticoverNode of(LagrangianNode once, Rows rows) {
    MulticoverNode whole = new MulticoverNode(once.units, once.count, once.elements, entries(rows));
    whole.copy(once);
    Arrays.setAll(whole.need, e -> (int) rows.need(e));
    for (int set = 0, at = 0; set < once.count; whole.start[++set] = at) {
      for (int i = once.start[set]; i < once.start[set + 1]; i++) {
        for (long times = rows.factorOfVariable(i); times > 0; times--) {
          whole.entries[at++] = once.entries[i];
        }
      }
    }
    return whole;
  }

  /** How many entries the root has. */
  static int entries(Rows rows) {
    return (int) IntStream.range(0, rows.count()).mapToLong(rows::supply).sum();
  }

  @Override
  LagrangianNode sibling(int candidates, int elementCount, int incidences) {
    return new MulticoverNode(units, candidates, elementCount, incidences);
  }

  /** The marks count how often each element has been covered, below zero. */
  @Override
  void cover(int candidate, int[] renamed) {
    for (int i = start[candidate]; i < start[candidate + 1]; i++) {
      renamed[entries[i]]--;
    }
  }

  @Override
  void narrow(LagrangianNode from, int[] renamed, boolean[] banned) {
    int[] before = ((MulticoverNode) from).need;
    elements = 0;
    for (int e = 0; e < from.elements; e++) {
      int left = before[e] + renamed[e];
      renamed[e] = left > 0 ? elements : -1;
      if (left > 0) {
        price[elements] = from.price[e];
        need[elements++] = left;
      }
    }
    count = 0;
    int at = 0;
    for (int c = 0; c < from.count; c++) {
      start[count] = at;
      for (int i = from.start[c], end = banned[from.sets[c]] ? i : from.start[c + 1];
          i < end;
          i++) {
        int element = renamed[from.entries[i]];
        // No set counts for more than is still needed.
        if (element >= 0
            && (at - need[element] < start[count] || entries[at - need[element]] != element)) {
          entries[at++] = element;
        }
      }
      sets[count] = from.sets[c];
      cost[count] = from.cost[c];
      usage[count] = from.usage[c];
      count += at > start[count] ? 1 : 0;
    }
    start[count] = at;
  }

  @Override
  long payments(int[] trial, int[] lack) {
    long sum = 0;
    for (int e = 0; e < elements; e++) {
      sum += (long) trial[e] * need[e];
      lack[e] = need[e];
    }
    return sum;
  }

  @Override
  void deductNeeds(int[] holders, float[] supply) {
    for (int e = 0; e < elements; e++) {
      holders[e] -= need[e] - 1;
      supply[e] /= need[e];
    }
  }
}
