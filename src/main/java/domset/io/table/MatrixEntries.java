package domset.io.table;

import domset.io.cells.Cells;
import domset.io.draft.Draft;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the entries of a matrix mean. A blank or an infinite one is no edge. */
final class MatrixEntries {
  // Fewer places at one spot look just like twins in a small network.
  private static final int LEAST_DISTINCT_PLACES = 3;

  private MatrixEntries() {}

  static boolean isEntry(Cells cells, int code) {
    return code == Cells.EMPTY || cells.isNumeric(code) || isInfinite(cells, code);
  }

  private static boolean isInfinite(Cells cells, int code) {
    return code < Cells.EMPTY
        && !cells.isNumeric(code)
        && cells.text(code).matches("(?i)\\+?inf(inity)?|∞");
  }

  /** Adds the arcs of one row; the vertex of its first entry is {@code offset}. */
  static void readRow(
      Cells cells,
      int row,
      int firstColumn,
      int vertex,
      int offset,
      boolean zerosCount,
      Draft draft,
      Lines lines)
      throws InputException {
    for (int column = firstColumn; column < cells.width(row); column++) {
      int code = cells.at(row, column);
      int other = offset + column - firstColumn;
      if (!isEntry(cells, code) && !(other == vertex && cells.text(code).matches("[-xX]|NA"))) {
        throw lines.error(
            cells.line(row), "expected a number, found " + Lines.quote(cells.text(code)));
      }
      if (cells.isNumeric(code) && (zerosCount || !cells.isZeroOrEmpty(code))) {
        draft.arc(
            vertex,
            other,
            draft.needsValues() ? draft.value(cells.text(code), cells.line(row)) : 1);
        if (code != 1) {
          draft.weighted();
        }
      }
    }
  }

  /**
   * Whether zeros off the diagonal are distances, rather than no edge. They are where infinity
   * stands for no edge, or where they lie only between equal rows, as places at one spot have.
   */
  static boolean zerosAreLengths(
      Cells cells, MatrixReader.Layout layout, int[] vertexOfRow, Draft draft) {
    int first = layout.firstRow();
    if (!cells.allRows(
        first,
        row -> cells.allCells(row, layout.firstColumn(), code -> !isInfinite(cells, code)))) {
      return true;
    }
    int[] rowOf = new int[layout.size()];
    Arrays.fill(rowOf, first);
    for (int i = 0; i < vertexOfRow.length; i++) {
      rowOf[vertexOfRow[i]] = first + i;
    }
    int places = 0;
    for (int v = 0; v < rowOf.length; v++) {
      int twin = 0;
      while (twin < v && !isZero(cells, cells.at(rowOf[v], layout.firstColumn() + twin))) {
        twin++;
      }
      places += twin == v ? 1 : 0;
      if (twin < v && !sameEntries(cells, rowOf[v], rowOf[twin], layout.firstColumn())) {
        return false;
      }
    }
    boolean lengths = places < rowOf.length && places >= LEAST_DISTINCT_PLACES;
    if (places < rowOf.length) {
      draft.warn(
          lengths
              ? "zeros off the diagonal were taken for places at one spot; leave a cell blank for no edge"
              : "zeros off the diagonal were taken for no edge; write a tiny length for places at one spot");
    }
    return lengths;
  }

  private static boolean isZero(Cells cells, int code) {
    return code != Cells.EMPTY && cells.isZeroOrEmpty(code);
  }

  private static boolean sameEntries(Cells cells, int row, int other, int firstColumn) {
    return IntStream.range(firstColumn, Math.max(cells.width(row), cells.width(other)))
        .allMatch(
            column ->
                Double.compare(
                        Numbers.valueOf(cells.text(row, column)),
                        Numbers.valueOf(cells.text(other, column)))
                    == 0);
  }
}
