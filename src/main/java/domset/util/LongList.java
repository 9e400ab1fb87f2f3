package domset.util;

import java.util.Arrays;

/** A growable list of primitive longs. */
public final class LongList {
  private long[] items;
  private int size;

  public LongList(int capacity) {
    items = new long[Math.max(capacity, 4)];
  }

  public void add(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public long[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Removes and returns the last item. */
  public long pop() {
    return items[--size];
  }
}
