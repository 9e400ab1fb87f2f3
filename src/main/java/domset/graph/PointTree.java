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
  private static final int LEAF = 12;

  private final Points points;
  private final double[] space;
  private final int[] vertex;
  private final byte[] axis;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Holds the points from this one on. */
  PointTree(Points points, int first) {
    this.points = points;
    vertex = IntStream.range(first, points.x().length).toArray();
    space = new double[3 * vertex.length];
    Arrays.setAll(space, i -> points.inSpace(first + i / 3, i % 3));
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

  /** The point at a place of the array. Near places have near points. */
  int vertexAt(int place) {
    return vertex[place];
  }

  /** Pairs any point with those of the tree, from a place on, that are within the radius. */
  void addPairs(int centre, double radius, int least, IntList ends) {
    new Query(centre, radius, least, ends).search(0, vertex.length);
  }

  /** Chords decide all but the pairs that rounding could tip, and those are measured with care. */
  private final class Query {
    private final int centre;
    private final double radius;
    private final int least;
    private final IntList ends;
    private final double[] at = new double[3];
    private final double outer;

    /** By this the outer limit is one, so that no square that matters underflows or overflows. */
    private final double scale;

    private final double surelyInside;

    Query(int centre, double radius, int least, IntList ends) {
      this.centre = centre;
      this.radius = radius;
      this.least = least;
      this.ends = ends;
      for (int a = 0; a < 3; a++) {
        at[a] = points.inSpace(centre, a);
      }
      double chord = points.chord(radius);
      double slack = points.slack(centre, chord);
      outer = Math.max(Double.MIN_NORMAL, Math.min(Double.MAX_VALUE / 4, chord + slack));
      scale = 1 / outer;
      double inner = Math.min(1, (chord - slack) * scale);
      surelyInside = inner > 0 ? inner * inner : -1;
    }

    void search(int from, int to) {
      if (to - from <= LEAF || to <= least) {
        for (int place = Math.max(from, least); place < to; place++) {
          addIfNear(place);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double beyond = at[axis[middle]] - space[3 * middle + axis[middle]];
      if (middle >= least) {
        addIfNear(middle);
      }
      if (beyond <= outer) {
        search(from, middle);
      }
      if (-beyond <= outer) {
        search(middle + 1, to);
      }
    }

    private void addIfNear(int place) {
      double dx = (at[0] - space[3 * place]) * scale;
      double dy = (at[1] - space[3 * place + 1]) * scale;
      double dz = (at[2] - space[3 * place + 2]) * scale;
      double square = dx * dx + dy * dy + dz * dz;
      if (square <= surelyInside
          || (square <= 1 && points.areWithin(centre, vertex[place], radius))) {
        ends.add(centre);
        ends.add(vertex[place]);
      }
    }
  }
}
