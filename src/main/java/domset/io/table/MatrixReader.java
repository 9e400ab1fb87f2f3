package domset.io.table;

import domset.graph.EdgeBuffer;
import domset.io.cells.Cells;
import domset.io.cells.Counts;
import domset.io.cells.Header;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adjacency matrices: bare, below their counts, or with labels. A cell that is not zero is an arc.
 */
public final class MatrixReader {
  private final Cells cells;
  private final Lines lines;
  private final ReadOptions options;

  /**
   * Where a matrix lies in a table.
   *
   * @param labelRow the row of column labels, or -1
   * @param firstColumn 1 when each row starts with its label
   */
  public record Layout(int size, int firstRow, int firstColumn, int labelRow, int claimedEdges) {}

  MatrixReader(Cells cells, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.lines = lines;
    this.options = options;
  }

  /** The matrix that the table plainly is, whole or not, or null. */
  public @Nullable Layout find(int first) {
    for (int row = 0;
        row < cells.rows() - 1
            && cells.keyword(0, 0).length()
                    + cells.keyword(Math.min(1, cells.rows() - 1), 0).length()
                > 12;
        row++) {
      // The weighted dominating-set benchmarks put positions and weights first.
      if (cells.at(row, 0) < 0
          && !cells.isNumeric(cells.at(row, 0))
          && cells.text(cells.at(row, 0)).toLowerCase(Locale.ROOT).contains("*connections*")) {
        return new Layout(cells.width(row + 1), row + 1, 0, -1, -1);
      }
    }
    for (int row = 0; row < Math.min(Header.MOST_TITLE_ROWS, cells.rows() - 1); row++) {
      Layout labelled = labelled(row);
      if (labelled != null) {
        return labelled;
      }
    }
    Counts counts = Counts.of(cells, first);
    if (counts != null
        && counts.firstRow() < cells.rows()
        && cells.width(counts.firstRow()) == counts.vertices()
        && looksLikeEntries(counts.firstRow(), counts.vertices())) {
      return new Layout(counts.vertices(), counts.firstRow(), 0, -1, counts.edges());
    }
    if (counts != null
        && counts.vertices() == 0
        && counts.edges() == 0
        && cells.rows() == first + 2
        && counts.firstRow() == cells.rows()) {
      return new Layout(0, cells.rows(), 0, -1, 0);
    }
    Layout bare = bare(first);
    return bare.size() > 1 && looksLikeEntries(first, bare.size()) ? bare : null;
  }

  Layout bare(int first) {
    int width = first < cells.rows() ? cells.width(first) : 0;
    // The first row may end in blanks; the last ends in its zero.
    boolean blanks = width > 0 && cells.padded.get(first) && options.reach().needsValues();
    return new Layout(
        blanks ? Math.max(width, cells.width(cells.rows() - 1)) : width, first, 0, -1, -1);
  }

  private @Nullable Layout labelled(int row) {
    int width = cells.width(row);
    int below = cells.rows() - row - 1;
    if (width < 2) {
      return null;
    }
    boolean numeric =
        cells.allRows(
            row + 1, r -> cells.allCells(r, 1, code -> MatrixEntries.isEntry(cells, code)));
    boolean worded = cells.at(row, 0) == Cells.EMPTY || !cells.isNumeric(cells.at(row, 0));
    for (int corner = 1; corner >= 0 && worded && below <= 2 * width; corner--) {
      int size = width - corner;
      Set<String> labels =
          IntStream.range(corner, width)
              .mapToObj(column -> folded(row, column))
              .collect(Collectors.toSet());
      long matched =
          IntStream.range(row + 1, cells.rows()).filter(r -> labels.contains(folded(r, 0))).count();
      boolean wide =
          cells.width(row + 1) == size + 1 || (cells.at(row, 0) == Cells.EMPTY && corner == 1);
      // A large one is known by most of its labels, so that a flaw in it gets its own message.
      if (wide
          && (size > 4
              ? 2 * matched > below
                  && 2 * cells.distinct(row + 1, 0, 1).count() > below
                  && mostlyEntries(row + 1)
              : size >= 2
                  && (numeric || (size > 2 && mostlyEntries(row + 1)))
                  && matched == below
                  && cells.isKey(row + 1, 0)
                  && (below == size || (size == 4 && isOfOneKind(row, corner))))) {
        return new Layout(size, row + 1, 1, row, -1);
      }
    }
    if (!numeric) {
      return null;
    }
    boolean words = cells.allCells(row, 0, code -> code != Cells.EMPTY && !cells.isNumeric(code));
    boolean counting =
        IntStream.range(0, width)
                .allMatch(column -> cells.at(row, column) == cells.at(row, 0) + column)
            && cells.at(row, 0) >= 0;
    return (words || counting)
            && width > 2
            && below == width
            && cells.width(row + 1) == width
            && looksLikeEntries(row + 1, width)
        ? new Layout(width, row + 1, 0, row, -1)
        : null;
  }

  /** Labels are all words or all numbers, unlike an edge with its measures. */
  private boolean isOfOneKind(int row, int from) {
    return cells.allCells(
        row, from, code -> cells.isNumeric(code) == cells.isNumeric(cells.at(row, from)));
  }

  private boolean mostlyEntries(int first) {
    long balance = 0;
    for (int row = first; row < cells.rows(); row++) {
      for (int column = 1; column < cells.width(row); column++) {
        balance +=
            MatrixEntries.isEntry(cells, cells.at(row, column))
                    || cells.text(row, column).matches("[-xX]")
                ? 1
                : -1;
      }
    }
    return balance >= 0;
  }

  private String folded(int row, int column) {
    return cells.text(cells.at(row, column)).toLowerCase(Locale.ROOT);
  }

  /** Refuses a table that is about square with many zeros, as no edge list is. */
  public void refuseNearMiss() throws InputException {
    int width = cells.rows() == 0 ? 0 : cells.width(cells.rows() / 2);
    long zeros =
        IntStream.range(0, Math.min(cells.rows(), width + 3))
            .mapToLong(
                row ->
                    IntStream.range(0, width).filter(column -> cells.at(row, column) == 0).count())
            .sum();
    if (width > 6 && Math.abs(cells.rows() - width) <= 3 && zeros >= 2L * width) {
      throw lines.error(
          cells.line(0),
          "this looks like a matrix, but its rows and columns do not match; if its rows are sites, use --sites-to-customers");
    }
  }

  /** The vertex that a row's label names; letter case counts only where it tells two apart. */
  private int vertexOf(int row, Names names, BitSet seen) throws InputException {
    String label = cells.text(cells.at(row, 0));
    int vertex =
        names.contains(label)
            ? names.number(label)
            : IntStream.range(0, names.size())
                .filter(v -> names.get(v).equalsIgnoreCase(label))
                .findFirst()
                .orElse(-1);
    if (vertex < 0 || seen.get(vertex)) {
      throw lines.error(
          cells.line(row),
          "the matrix has "
              + (vertex < 0 ? "no column" : "two rows")
              + " labelled "
              + Lines.quote(label));
    }
    seen.set(vertex);
    return vertex;
  }

  /** Zeros and ones, or a square of weights with zeros on its diagonal. */
  private boolean looksLikeEntries(int first, int size) {
    boolean square = cells.rows() - first == size;
    if (square
        && size > 2
        && options.reach().needsValues()
        && cells.allRows(
            first,
            row ->
                (cells.width(row) == size || (cells.width(row) < size && cells.padded.get(row)))
                    && cells.allCells(row, 0, code -> MatrixEntries.isEntry(cells, code))
                    && MatrixEntries.isZero(cells, cells.at(row, row - first)))) {
      return true;
    }
    if ((!square && size < 4)
        || !cells.allRows(
            first,
            row ->
                cells.allCells(
                        row, 0, code -> code != Cells.EMPTY && MatrixEntries.isEntry(cells, code))
                    && (cells.width(row) == size || size >= 4))) {
      return false;
    }
    return cells.allRows(
            first,
            row ->
                cells.allCells(
                    row,
                    0,
                    code ->
                        code <= 1
                            && (code >= 0
                                || cells.isZeroOrEmpty(code)
                                || cells.text(code).matches("1[.,]0*([eE]\\+?0+)?"))))
        || (size > 2
            && cells.rows() - first >= 3
            && cells.rows() - first <= size
            && cells.allRows(
                first,
                row -> cells.width(row) == size && cells.isZeroOrEmpty(cells.at(row, row - first))))
        || (square && size > 6 && cells.allRows(first, row -> cells.width(row) == size));
  }

  Loaded read(Layout layout) throws InputException {
    PendingGraph pending = new PendingGraph(lines, options);
    int n = layout.size();
    Names names = new Names();
    for (int column = 0; column < n && layout.labelRow() >= 0; column++) {
      names.number(
          cells.text(cells.at(layout.labelRow(), cells.width(layout.labelRow()) - n + column)));
    }
    if (layout.labelRow() >= 0 && names.size() < n) {
      throw lines.error(cells.line(layout.labelRow()), "two columns have the same label");
    }
    int rows = cells.rows() - layout.firstRow();
    if (rows > n) {
      throw lines.error(
          cells.line(layout.firstRow() + n),
          "the matrix has " + n + " columns and more rows, and a graph needs a square one");
    }
    for (int column = 0; column < n && rows < n; column++) {
      int at = layout.firstColumn() + column;
      if (rows > 0
          && layout.labelRow() >= 0
          && !cells.allRows(
              layout.firstRow(), row -> MatrixEntries.isEntry(cells, cells.at(row, at)))) {
        throw lines.error(
            cells.line(layout.labelRow()),
            "column "
                + Lines.quote(names.get(column))
                + " holds text, and is no part of a matrix; remove it");
      }
    }
    if (rows < n) {
      pending.cutShort(cells.line(cells.rows()), "the matrix has " + rows + " of " + n + " rows");
    }
    BitSet seen = new BitSet();
    int[] vertexOfRow = new int[rows];
    // A sheet that leaves its zeros blank has rows of any length.
    boolean blanks =
        layout.labelRow() >= 0
            && !cells.allRows(layout.firstRow(), row -> cells.allCells(row, 0, code -> code != 0));
    for (int row = layout.firstRow(); row < cells.rows(); row++) {
      int width = cells.width(row) - layout.firstColumn();
      if (width > n
          || (width < n
              && (layout.labelRow() < 0 || blanks)
              && !(pending.needsValues() && cells.padded.get(row))
              && !(layout.labelRow() >= 0 && isLowerTriangle(layout))
              && !(options.allowTruncated() && row == cells.rows() - 1))) {
        throw lines.error(
            cells.line(row), "this row of the matrix has " + width + " entries, not " + n);
      }
      vertexOfRow[row - layout.firstRow()] =
          layout.firstColumn() == 0 ? row - layout.firstRow() : vertexOf(row, names, seen);
    }
    boolean zerosCount =
        options.reach().hasRadius()
            && MatrixEntries.zerosAreLengths(cells, layout, vertexOfRow, pending);
    MatrixEntries.survey(cells, layout.firstRow(), layout.firstColumn(), pending);
    // The blank half of a triangle is given by the other.
    boolean triangle = isTriangle(layout, vertexOfRow);
    for (int i = 0; i < rows; i++) {
      MatrixEntries.readRow(
          cells,
          layout.firstRow() + i,
          layout.firstColumn(),
          triangle ? 0 : n,
          vertexOfRow[i],
          0,
          zerosCount,
          pending,
          lines);
    }
    Loaded loaded =
        pending.finish(
            TableFormat.MATRIX, n, layout.labelRow() >= 0 ? names.lookup() : EdgeBuffer.NUMBERS);
    long claimed = layout.claimedEdges();
    if (claimed < 0
        || claimed == n
        || pending.needsValues()
        || claimed == loaded.graph().edgeCount()
        || claimed == pending.listed()
        || options.directed()) {
      return loaded;
    }
    return loaded.withWarning(
        "the header claims " + claimed + " edges and the file has " + loaded.graph().edgeCount());
  }

  private boolean isTriangle(Layout layout, int[] vertexOfRow) {
    IntPredicate blankSide =
        side ->
            IntStream.range(0, vertexOfRow.length)
                .allMatch(
                    i ->
                        IntStream.range(0, layout.size())
                            .filter(v -> Integer.compare(v, vertexOfRow[i]) == side)
                            .allMatch(
                                v ->
                                    cells.at(layout.firstRow() + i, layout.firstColumn() + v)
                                        == Cells.EMPTY));
    return blankSide.test(1) || blankSide.test(-1);
  }

  private boolean isLowerTriangle(Layout layout) {
    return cells.allRows(
        layout.firstRow(),
        row -> cells.width(row) - layout.firstColumn() == row - layout.firstRow() + 1);
  }
}
