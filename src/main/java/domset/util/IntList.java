package domset.util;

import java.util.Arrays;

/** A growable list of primitive ints. Internal. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 4)];
  }

  public void add(int item) {
    if (size == items.length) {
      items =
          Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE - 8, size + (long) (size >> 1)));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes and returns the last item. */
  public int pop() {
    return items[--size];
  }

  /** Keeps only the first {@code newSize} items. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Sorts the items from this one on. */
  public void sort(int from) {
    Arrays.sort(items, from, size);
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
