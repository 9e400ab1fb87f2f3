package domset.search.msc;

import domset.util.IntList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers small subproblems, and forgets the least recently used beyond its memory.
 *
 * <p>Iwata ("A Faster Algorithm for Dominating Set Analyzed by the Potential Method") tabulates all
 * small subproblems beforehand; this fills the table as they are met, and claims none of his
 * running time. A key is the whole subproblem, one bit mask per set, so a hit is never a mere hash
 * collision.
 */
final class SolvedTable {
  static final int MOST_ELEMENTS = 32;
  private static final int BYTES_PER_ENTRY = 160;

  /** A subproblem: its sets as masks, ascending, and the set behind each mask. */
  static final class Key {
    private final int[] masks;

    private Key(int[] masks) {
      this.masks = masks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(masks, key.masks);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(masks);
    }
  }

  /** A subproblem as met now: its key, and the set behind each of the key's masks. */
  record Subproblem(Key key, int[] sets) {}

  /** No cover has fewer than {@code lower} sets; {@code optimum} indexes one that has, if known. */
  record Known(int lower, int @Nullable [] optimum) {}

  private final Map<Key, Known> entries = new LinkedHashMap<>(64, 0.75f, true);
  private final DancingLinks links;
  private final long capacity;
  private final int[] maskOf;
  private long bytes;

  SolvedTable(DancingLinks links, long capacity) {
    this.links = links;
    this.capacity = capacity;
    maskOf = new int[links.size.length];
  }

  Subproblem describe(Scope scope, int from, int to) {
    int[] elements = Arrays.copyOfRange(scope.elements, from, to);
    Arrays.sort(elements);
    IntList met = new IntList();
    for (int bit = 0; bit < elements.length; bit++) {
      for (int n = links.down[elements[bit]]; n != elements[bit]; n = links.down[n]) {
        if (maskOf[links.setOf[n]] == 0) {
          met.add(links.setOf[n]);
        }
        maskOf[links.setOf[n]] |= 1 << bit;
      }
    }
    long[] order = new long[met.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) maskOf[met.get(i)] << 32) | met.get(i);
      maskOf[met.get(i)] = 0;
    }
    Arrays.sort(order);
    int[] masks = new int[order.length];
    int[] sets = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      masks[i] = (int) (order[i] >> 32);
      sets[i] = (int) order[i];
    }
    return new Subproblem(new Key(masks), sets);
  }

  @Nullable Known get(Subproblem subproblem) {
    return entries.get(subproblem.key());
  }

  /** Stores a minimum cover or, given none, that every cover exceeds the limit. */
  void put(Subproblem subproblem, int @Nullable [] optimum, int limit) {
    Known known = new Known(limit + 1, null);
    if (optimum != null) {
      int[] sets = subproblem.sets();
      int[] indexes =
          IntStream.range(0, sets.length)
              .filter(i -> Arrays.binarySearch(optimum, sets[i]) >= 0)
              .toArray();
      known = new Known(optimum.length, indexes);
    }
    if (entries.put(subproblem.key(), known) == null) {
      bytes += bytesOf(subproblem.key());
    }
    for (Iterator<Key> eldest = entries.keySet().iterator(); bytes > capacity; eldest.remove()) {
      bytes -= bytesOf(eldest.next());
    }
  }

  private static long bytesOf(Key key) {
    return BYTES_PER_ENTRY + 4L * key.masks.length;
  }
}
