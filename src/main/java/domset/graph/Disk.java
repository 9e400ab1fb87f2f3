package domset.graph;

/**
 * The points within a radius of one. Chords decide all but the pairs that rounding could tip, and
 * those are measured with care.
 */
final class Disk {
  final int centre;
  final double[] at = new double[3];

  /** No point of it is farther along any axis. */
  final double outer;

  private final Points points;
  private final double radius;

  /** By this the outer limit is one, so that no square that matters underflows or overflows. */
  private final double scale;

  private final double surelyInside;

  Disk(Points points, int centre, double radius) {
    this.points = points;
    this.centre = centre;
    this.radius = radius;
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

  /** Whether it has the vertex whose three coordinates begin at this index. */
  boolean holds(int vertex, double[] space, int index) {
    double square = square(space, index);
    return square <= surelyInside || (square <= 1 && points.areWithin(centre, vertex, radius));
  }

  /** Of the distance, in outer limits. */
  double square(double[] space, int index) {
    double dx = (at[0] - space[index]) * scale;
    double dy = (at[1] - space[index + 1]) * scale;
    double dz = (at[2] - space[index + 2]) * scale;
    return dx * dx + dy * dy + dz * dz;
  }

  /** A box is three least coordinates from this index, and then three greatest. */
  boolean missesBox(double[] boxes, int index) {
    double square = 0;
    for (int a = 0; a < 3; a++) {
      double below = boxes[index + a] - at[a];
      double above = at[a] - boxes[index + 3 + a];
      double gap = (below > 0 ? below : above > 0 ? above : 0) * scale;
      square += gap * gap;
    }
    return square > 1;
  }

  boolean holdsBox(double[] boxes, int index) {
    double square = 0;
    for (int a = 0; a < 3; a++) {
      double low = at[a] - boxes[index + a];
      double high = boxes[index + 3 + a] - at[a];
      double far = (low > high ? low : high) * scale;
      square += far * far;
    }
    return square <= surelyInside;
  }
}
