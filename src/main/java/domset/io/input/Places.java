package domset.io.input;

import domset.graph.Points;
import domset.io.text.Headings;
import domset.io.text.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The coordinates that a file of edges gives its vertices. They only serve to draw it. */
final class Places {
  private double[] x = new double[0];
  private double[] y = new double[0];
  private final BitSet placed = new BitSet();
  private boolean onGlobe = true;

  void set(int vertex, double atX, double atY, boolean degrees) {
    if (Points.fault(atX, atY, degrees) == null) {
      if (vertex >= x.length) {
        x = Arrays.copyOf(x, Math.max(vertex + 1, 2 * x.length));
        y = Arrays.copyOf(y, x.length);
      }
      x[vertex] = atX;
      y[vertex] = atY;
      placed.set(vertex);
      onGlobe &= degrees;
    }
  }

  void set(int vertex, Map<String, String> fields) {
    double longitude = first(Headings.LONGITUDES, fields);
    if (Double.isNaN(longitude)) {
      set(vertex, first(Headings.XS, fields), first(Headings.YS, fields), false);
    } else {
      set(vertex, longitude, first(Headings.LATITUDES, fields), true);
    }
  }

  private static double first(List<String> names, Map<String, String> fields) {
    for (String name : names) {
      if (fields.containsKey(name)) {
        return Numbers.valueOf(fields.get(name));
      }
    }
    return Double.NaN;
  }

  /** Null unless every vertex has a place. */
  @Nullable Points all(int vertexCount) {
    return vertexCount > 0 && placed.cardinality() == vertexCount
        ? new Points(Arrays.copyOf(x, vertexCount), Arrays.copyOf(y, vertexCount), onGlobe)
        : null;
  }
}
