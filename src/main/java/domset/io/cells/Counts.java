package domset.io.cells;

import org.jspecify.annotations.Nullable;

/**
 * The first numbers of a table, read as its size: {@code n}, {@code n m}, {@code n n m}, or n and m
 * on a line each.
 *
 * @param edges -1 when not given
 * @param firstRow the row below them
 */
public record Counts(int vertices, int edges, int firstRow) {
  /** Whether such numbers are the size of an edge list below them, rather than its first edge. */
  public enum Fit {
    SURE,
    PERHAPS,
    NO
  }

  public static @Nullable Counts of(Cells cells, int row) {
    if (row >= cells.rows() || !cells.allCells(row, 0, code -> code >= 0)) {
      return null;
    }
    int n = cells.at(row, 0);
    return switch (cells.width(row)) {
      case 1 ->
          row + 1 < cells.rows()
                  && cells.width(row + 1) == 1
                  && cells.at(row + 1, 0) >= 0
                  && (n != 1 || row + 2 < cells.rows())
              ? new Counts(n, cells.at(row + 1, 0), row + 2)
              : new Counts(n, -1, row + 1);
      case 2 -> new Counts(n, cells.at(row, 1), row + 1);
      case 3 -> n == cells.at(row, 1) ? new Counts(n, cells.at(row, 2), row + 1) : null;
      default -> null;
    };
  }

  /** For the counts in this row. Up to {@code small} vertices, they may be right by chance. */
  public Fit fit(Cells cells, int row, int small) {
    int n = vertices;
    int m = edges;
    int rows = cells.rows() - firstRow;
    if (rows == 0) {
      return m != 0 ? Fit.NO : n == 0 ? Fit.SURE : Fit.PERHAPS;
    }
    int width = cells.width(firstRow);
    if (width < 2
        || width > 3
        || !cells.allRows(
            firstRow, below -> cells.width(below) == width || below == cells.rows() - 1)
        || (cells.width(row) == 3 && width == 3 && rows != m)) {
      return Fit.NO;
    }
    Vertices named = cells.distinct(firstRow, 0, 2);
    if (named.count() > n) {
      return rows == m && named.count() <= n + n / 20 ? Fit.PERHAPS : Fit.NO;
    }
    boolean inRange = named.highest() <= n;
    boolean unlikeAnEdge = cells.width(row) != width || !named.allNumeric();
    if (rows == m || rows == 2L * m) {
      boolean likeAnEdge = !inRange || (named.contains(m) && (rows != m || named.contains(n)));
      return n <= small && !unlikeAnEdge && likeAnEdge ? Fit.PERHAPS : Fit.SURE;
    }
    if (!inRange) {
      return Fit.NO;
    }
    if (m < 0) {
      return n > small ? Fit.SURE : Fit.PERHAPS;
    }
    if (m > small && Math.abs(rows - m) <= m / 20 + 1) {
      return m > n ? Fit.SURE : Fit.PERHAPS;
    }
    // Counts that are off leave a first edge whose ends lie beyond all the others.
    boolean cutShort = m > rows && n > small;
    if (cutShort && m > n + 1 && rows > small && named.allNumeric()) {
      return Fit.SURE;
    }
    return cutShort || m > n + 1 || unlikeAnEdge ? Fit.PERHAPS : Fit.NO;
  }
}
