package domset.io.table;

import domset.io.cells.Cells;
import domset.io.input.PendingGraph;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import java.util.Arrays;

/** What the entries of a matrix mean. A blank, a missing or an infinite one is no edge. */
final class MatrixEntries {
  // Fewer places at one spot look just like twins in a small network.
  private static final int LEAST_DISTINCT_PLACES = 3;

  // Identical genomes differ a little in their distances to others, where bases are missing.
  private static final double NEARLY_EQUAL = 0.05;

  private MatrixEntries() {}

  static boolean isEntry(Cells cells, int code) {
    return cells.isNumeric(code) || cells.isGap(code);
  }

  /** Shows the entries from a row on to what will read them. */
  static void survey(Cells cells, int firstRow, int firstColumn, PendingGraph pending) {
    for (int row = firstRow; row < cells.rows() && pending.needsValues(); row++) {
      for (int column = firstColumn; column < cells.width(row); column++) {
        if (cells.at(row, column) < Cells.EMPTY
            && !pending.values().numbers().survey(cells.text(row, column))) {
          return;
        }
      }
    }
  }

  /**
   * Adds the arcs of one row; the vertex of its first entry is {@code offset}. Blanks count as
   * pairs with no value up to the given width.
   */
  static void readRow(
      Cells cells,
      int row,
      int firstColumn,
      int width,
      int vertex,
      int offset,
      boolean zerosCount,
      PendingGraph pending,
      Lines lines)
      throws InputException {
    for (int column = firstColumn;
        column < Math.max(firstColumn + width, cells.width(row));
        column++) {
      int code = cells.at(row, column);
      int other = offset + column - firstColumn;
      if (cells.isNumeric(code)) {
        if (zerosCount || !cells.isZeroOrEmpty(code)) {
          pending.arc(
              vertex,
              other,
              pending.needsValues() ? pending.values().of(cells.text(code), cells.line(row)) : 1);
          if (code != 1 && (code >= 0 || Numbers.valueOf(cells.text(code)) != 1)) {
            pending.values().weighted();
          }
        }
      } else if (cells.isGap(code) && pending.needsValues()) {
        if (other != vertex && (code != Cells.EMPTY || column - firstColumn < width)) {
          pending.arc(vertex, other, pending.values().of(cells.text(code), cells.line(row)));
        }
      } else if (code != Cells.EMPTY
          && !Numbers.isInfinite(cells.text(code))
          && !(other == vertex && cells.text(code).matches("[-xX]|NA"))) {
        throw lines.error(
            cells.line(row), "expected a number, found " + Lines.quote(cells.text(code)));
      }
    }
  }

  /**
   * Whether zeros off the diagonal are distances, rather than no edge. They are where infinity or
   * NA stands for no edge, or where they lie only between equal rows, as places at one spot have.
   */
  static boolean zerosAreLengths(
      Cells cells, MatrixReader.Layout layout, int[] vertexOfRow, PendingGraph pending) {
    int first = layout.firstRow();
    for (int row = first; row < cells.rows(); row++) {
      for (int column = layout.firstColumn(); column < cells.width(row); column++) {
        int code = cells.at(row, column);
        boolean diagonal = column - layout.firstColumn() == vertexOfRow[row - first];
        if (code != Cells.EMPTY
            && cells.isGap(code)
            && (!diagonal || Numbers.isInfinite(cells.text(code)))) {
          return true;
        }
      }
    }
    int[] rowOf = new int[layout.size()];
    Arrays.fill(rowOf, first);
    for (int i = 0; i < vertexOfRow.length; i++) {
      rowOf[vertexOfRow[i]] = first + i;
    }
    int places = 0;
    double apart = 0;
    for (int v = 0; v < rowOf.length; v++) {
      int twin = 0;
      while (twin < v && !isZero(cells, cells.at(rowOf[v], layout.firstColumn() + twin))) {
        twin++;
      }
      places += twin == v ? 1 : 0;
      apart =
          twin < v
              ? Math.max(apart, difference(cells, rowOf[v], rowOf[twin], layout.firstColumn()))
              : apart;
      if (apart >= 1) {
        return false;
      }
    }
    boolean lengths =
        apart <= NEARLY_EQUAL && places < rowOf.length && places >= LEAST_DISTINCT_PLACES;
    if (places < rowOf.length) {
      pending.warn(
          lengths
              ? "zeros off the diagonal were taken for places at one spot; leave a cell blank for no edge"
              : "zeros off the diagonal were taken for no edge; write a tiny length for places at one spot");
    }
    return lengths;
  }

  static boolean isZero(Cells cells, int code) {
    return code != Cells.EMPTY && cells.isZeroOrEmpty(code);
  }

  /** The most by which two rows differ, as a part of the greater entry. */
  private static double difference(Cells cells, int row, int other, int firstColumn) {
    double most = 0;
    for (int column = firstColumn;
        column < Math.max(cells.width(row), cells.width(other));
        column++) {
      double a = Numbers.valueOf(cells.text(row, column));
      double b = Numbers.valueOf(cells.text(other, column));
      most =
          Math.max(
              most,
              Double.compare(a, b) == 0
                  ? 0
                  : Double.isNaN(a + b) ? 1 : Math.abs(a - b) / Math.max(a, b));
    }
    return most;
  }
}
