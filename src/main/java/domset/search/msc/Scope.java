package domset.search.msc;

import domset.cover.bounds.CheapBounds;
import domset.util.Marks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The elements of the subproblem in hand, as a range of one array. Splitting and compacting only
 * permute within a range, so backtracking has nothing to restore.
 */
final class Scope {
  final int[] elements;

  private final DancingLinks links;
  private final int[] position;
  private final Marks seenSets;
  private final long[] keys;

  Scope(DancingLinks links) {
    this.links = links;
    elements = IntStream.range(0, links.frequency.length).toArray();
    position = elements.clone();
    seenSets = new Marks(links.size.length);
    keys = new long[elements.length];
  }

  /** Moves the live elements of a range to its front, and returns their end. */
  int compact(int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      if (links.elementAlive[elements[i]]) {
        swap(i, end++);
      }
    }
    return end;
  }

  /** Gathers the component of the element at {@code from} behind it, and returns its end. */
  int component(int from, int to) {
    seenSets.clear();
    int end = from + 1;
    for (int head = from; head < end && end < to; head++) {
      int element = elements[head];
      for (int n = links.down[element]; n != element; n = links.down[n]) {
        int set = links.setOf[n];
        if (seenSets.add(set)) {
          for (int m = links.right[set]; m != set; m = links.right[m]) {
            if (position[links.elementOf[m]] >= end) {
              swap(position[links.elementOf[m]], end++);
            }
          }
        }
      }
    }
    return end;
  }

  private void swap(int i, int j) {
    int element = elements[i];
    elements[i] = elements[j];
    elements[j] = element;
    position[elements[i]] = i;
    position[element] = j;
  }

  /** The better of the efficiency and packing bounds of {@code domset.cover.bounds.CheapBounds}. */
  long lowerBound(int from, int to) {
    int[] down = links.down;
    double efficiency = 0;
    for (int i = from; i < to; i++) {
      int element = elements[i];
      double price = Double.MAX_VALUE;
      long blocked = 0;
      for (int n = down[element]; n != element; n = down[n]) {
        double own = (double) links.cost(links.setOf[n]) / links.size[links.setOf[n]];
        price = own < price ? own : price;
        blocked += links.size[links.setOf[n]];
      }
      efficiency += price;
      keys[i] = (blocked << 32) | element;
    }
    Arrays.sort(keys, from, to);
    seenSets.clear();
    long packed = 0;
    for (int i = from; i < to; i++) {
      int element = (int) keys[i];
      int n = down[element];
      while (n != element && !seenSets.contains(links.setOf[n])) {
        n = down[n];
      }
      if (n == element) {
        long cheapest = Long.MAX_VALUE;
        for (n = down[element]; n != element; n = down[n]) {
          seenSets.add(links.setOf[n]);
          cheapest = Math.min(cheapest, links.cost(links.setOf[n]));
        }
        packed += cheapest;
      }
    }
    return Math.max(packed, CheapBounds.roundUp(efficiency));
  }

  /**
   * A set that is largest for its cost, in a range that is not empty; among those, the one of most
   * pull, if given.
   */
  int largestSet(int from, int to, long @Nullable [] pull) {
    int best = links.setOf[links.down[elements[from]]];
    for (int i = from; i < to; i++) {
      int element = elements[i];
      for (int n = links.down[element]; n != element; n = links.down[n]) {
        int set = links.setOf[n];
        double lead =
            (double) links.size[set] * links.cost(best)
                - (double) links.size[best] * links.cost(set);
        if (lead > 0 || (lead == 0 && pull != null && pull[set] > pull[best])) {
          best = set;
        }
      }
    }
    return best;
  }
}
