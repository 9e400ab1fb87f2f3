package domset.graph;

import domset.util.IntList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A k-d tree (Bentley) over points in space, held in the order of its array: the middle point of a
 * range splits it along its widest axis.
 */
final class PointTree {
  // A scan of so few is quicker than a further split.
  private static final int LEAF = 12;

  private final double[] space;
  private final int[] vertex;
  private final byte[] axis;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Takes over three coordinates for each vertex. */
  PointTree(double[] space) {
    this.space = space;
    vertex = IntStream.range(0, space.length / 3).toArray();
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

  /** Pairs the point at a place with the near ones: all of them, or only those at later places. */
  void addPairs(int place, double limit, boolean all, IntList ends) {
    search(0, vertex.length, all ? 0 : place + 1, place, limit, ends);
  }

  private void search(int from, int to, int least, int place, double limit, IntList ends) {
    if (to - from <= LEAF || to <= least) {
      for (int other = Math.max(from, least); other < to; other++) {
        addIfNear(place, other, limit, ends);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double beyond = space[3 * place + axis[middle]] - space[3 * middle + axis[middle]];
    if (middle >= least) {
      addIfNear(place, middle, limit, ends);
    }
    if (beyond <= limit) {
      search(from, middle, least, place, limit, ends);
    }
    if (-beyond <= limit) {
      search(middle + 1, to, least, place, limit, ends);
    }
  }

  private void addIfNear(int place, int other, double limit, IntList ends) {
    double dx = space[3 * place] - space[3 * other];
    double dy = space[3 * place + 1] - space[3 * other + 1];
    double dz = space[3 * place + 2] - space[3 * other + 2];
    if (dx * dx + dy * dy + dz * dz <= limit * limit) {
      ends.add(vertex[place]);
      ends.add(vertex[other]);
    }
  }
}
