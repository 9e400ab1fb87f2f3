package domset.util;

import java.util.Arrays;

/** A growable list of primitive doubles. */
public final class DoubleList {
  private double[] items = new double[16];
  private int size;

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = item;
  }

  public int size() {
    return size;
  }

  public double get(int index) {
    return items[index];
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
