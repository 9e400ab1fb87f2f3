package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A k-d tree (Bentley) over points in space, held in the order of its array: the middle point of a
 * range splits it along its widest axis.
 */
final class PointTree {
  // A scan of so few is quicker than a further split.
  static final int LEAF = 12;

  final double[] space;
  final int[] vertex;
  private final byte[] axis;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Holds the points from one up to another. */
  PointTree(Points points, int first, int end) {
    this(points, IntStream.range(first, end).toArray());
  }

  PointTree(Points points, int[] vertices) {
    vertex = vertices.clone();
    space = new double[3 * vertex.length];
    Arrays.setAll(space, i -> points.inSpace(vertex[i / 3], i % 3));
    axis = new byte[vertex.length];
    split(0, vertex.length);
  }

  private void split(int from, int to) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      axis[middle] = widest(from, to);
      select(from, to - 1, middle, axis[middle]);
      split(from, middle);
      split(middle + 1, to);
    }
  }

  private byte widest(int from, int to) {
    byte best = 0;
    double most = 0;
    for (byte a = 0; a < 3; a++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += 1 + (to - from) / 64) {
        low = Math.min(low, space[3 * i + a]);
        high = Math.max(high, space[3 * i + a]);
      }
      if (high - low > most) {
        most = high - low;
        best = a;
      }
    }
    return best;
  }

  /**
   * Hoare's selection: afterwards nothing before the place is greater, and nothing after it less.
   */
  private void select(int first, int last, int place, int along) {
    for (int low = first, high = last; low < high; ) {
      double pivot = space[3 * random.nextInt(low, high + 1) + along];
      int i = low;
      int j = high;
      while (i <= j) {
        while (space[3 * i + along] < pivot) {
          i++;
        }
        while (space[3 * j + along] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < place ? i : low;
      high = place < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    for (int a = 0; a < 3; a++) {
      double coordinate = space[3 * i + a];
      space[3 * i + a] = space[3 * j + a];
      space[3 * j + a] = coordinate;
    }
    int v = vertex[i];
    vertex[i] = vertex[j];
    vertex[j] = v;
  }

  /** Pairs a disk's centre with the points in it that lie from a place of the array on. */
  void addPairs(Disk disk, int least, IntList ends) {
    addPairs(disk, 0, vertex.length, least, ends);
  }

  private void addPairs(Disk disk, int from, int to, int least, IntList ends) {
    if (to - from <= LEAF || to <= least) {
      for (int place = Math.max(from, least); place < to; place++) {
        addIfNear(disk, place, ends);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double beyond = disk.at[axis[middle]] - space[3 * middle + axis[middle]];
    if (middle >= least) {
      addIfNear(disk, middle, ends);
    }
    if (beyond <= disk.outer) {
      addPairs(disk, from, middle, least, ends);
    }
    if (-beyond <= disk.outer) {
      addPairs(disk, middle + 1, to, least, ends);
    }
  }

  private void addIfNear(Disk disk, int place, IntList ends) {
    if (holds(disk, place)) {
      ends.add(disk.centre);
      ends.add(vertex[place]);
    }
  }

  boolean holds(Disk disk, int place) {
    return disk.holds(vertex[place], space, 3 * place);
  }
}
