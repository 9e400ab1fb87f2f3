package domset.io.table;

import domset.io.cells.Cells;
import domset.io.input.Declared;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.util.IntList;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Distances as PHYLIP has them, and Mash, FastANI and skani after it: the number of names, and then
 * each name with its row of the lower triangle, the upper one, or the square. A long row may go on
 * in the next lines. Every entry is a value, zero too.
 */
final class PhylipReader {
  private enum Shape {
    LOWER,
    LOWER_WITH_DIAGONAL,
    SQUARE,
    UPPER,
    UPPER_WITH_DIAGONAL;

    int from(int vertex) {
      return this == UPPER ? vertex + 1 : this == UPPER_WITH_DIAGONAL ? vertex : 0;
    }

    int to(int vertex, int n) {
      return this == LOWER ? vertex : this == LOWER_WITH_DIAGONAL ? vertex + 1 : n;
    }
  }

  private static final int MOST_WORDS = 3;

  private final Cells cells;
  private final Lines lines;
  private final ReadOptions options;
  private final boolean counted;

  /** The row that each name opens, and then the end. */
  private final IntList starts = new IntList();

  PhylipReader(Cells cells, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.lines = lines;
    this.options = options;
    counted = cells.rows() > 1 && count() >= 0;
  }

  /** Mash writes a tab before it. */
  private int count() {
    return cells.width(0) == (cells.at(0, 0) == Cells.EMPTY ? 2 : 1)
        ? cells.at(0, cells.width(0) - 1)
        : -1;
  }

  private boolean isEntry(int code) {
    return code != Cells.EMPTY && (cells.isNumeric(code) || cells.isGap(code));
  }

  /** Finds the names, and says whether nothing but entries stands between them. */
  private boolean findNames() {
    boolean rowEach = !counted || cells.rows() - 1 == count();
    for (int row = counted ? 1 : 0; row < cells.rows(); row++) {
      if (!cells.allCells(row, nameCells(row), this::isEntry)) {
        return false;
      }
      if (rowEach
          || starts.isEmpty()
          || !isEntry(cells.at(row, 0))
          || cells.width(starts.get(starts.size() - 1)) == 1) {
        starts.add(row);
      }
    }
    starts.add(cells.rows());
    return true;
  }

  /** Below a count, a name may have blanks. */
  private int nameCells(int row) {
    int count = 1;
    while (counted
        && count < Math.min(MOST_WORDS, cells.width(row))
        && !isEntry(cells.at(row, count))) {
      count++;
    }
    return count;
  }

  private int entries(int vertex) {
    return IntStream.range(starts.get(vertex), starts.get(vertex + 1)).map(cells::width).sum()
        - nameCells(starts.get(vertex));
  }

  /** The one that the first two rows have. */
  private @Nullable Shape shape(int n) {
    return Stream.of(Shape.values())
        .filter(
            shape ->
                IntStream.range(0, Math.min(2, starts.size() - 1))
                    .allMatch(v -> entries(v) == shape.to(v, n) - shape.from(v)))
        .findFirst()
        .orElse(null);
  }

  boolean fits() {
    // Whole numbers alone are rather the counts and lists of other formats.
    if (cells.rows() < 3
        || !cells.hasText()
        || (!counted && cells.width(0) > 1)
        || !findNames()
        || starts.size() < 3) {
      return false;
    }
    int n = counted ? count() : cells.rows();
    Shape shape = shape(n);
    if (shape == null) {
      return false;
    }
    boolean whole =
        starts.size() - 1 == n
            && IntStream.range(0, n).allMatch(v -> entries(v) == shape.to(v, n) - shape.from(v));
    boolean worded =
        IntStream.range(0, starts.size() - 1)
            .noneMatch(v -> cells.isNumeric(cells.at(starts.get(v), 0)));
    boolean fractions =
        !cells.allRows(
            counted ? 1 : 0, row -> cells.allCells(row, nameCells(row), code -> code >= 0));
    boolean blanks = !cells.allRows(0, row -> nameCells(row) == 1);
    if (blanks && !(options.reach().needsValues() && n > 2)) {
      return false;
    }
    // With rows of three, a square is no different from two edges.
    return whole
        ? (worded || fractions)
            && (n > 2 || worded)
            && (blanks || cells.distinct(starts.get(0), 0, 1).count() >= n)
            && (counted || (worded && fractions))
        : counted
            && worded
            && fractions
            && shape == Shape.LOWER
            && starts.size() > 3
            && entries(2) == 2;
  }

  Loaded read() throws InputException {
    if (cells.rows() == 0 || !findNames()) {
      throw lines.error(1, "expected the number of names, and then each name with its distances");
    }
    int rows = starts.size() - 1;
    int n = counted ? count() : rows;
    Shape shape = Objects.requireNonNullElse(shape(n), Shape.LOWER);
    boolean bits =
        cells.allRows(starts.get(0), row -> cells.allCells(row, 1, code -> code == 0 || code == 1));
    if (!options.reach().needsValues() && !bits) {
      throw lines.error(
          0,
          "these are distances or scores between all pairs; say which count with --radius or --min-score");
    }
    if (options.reach().sides()) {
      throw lines.error(
          0, "these distances lie between names of one kind; use --exclude and --targets");
    }
    PendingGraph pending = new PendingGraph(lines, options);
    if (rows < n && shape.to(rows - 1, n) <= rows) {
      pending.cutShort(cells.line(cells.rows()), "the matrix has " + rows + " of " + n + " rows");
    } else if (rows != n) {
      throw lines.error(
          cells.line(0), "the header claims " + n + " names and the file has " + rows);
    }
    Declared names = new Declared(lines);
    for (int v = 0; v < rows; v++) {
      int line = cells.line(starts.get(v));
      names.declare(
          String.join(" ", cells.texts(starts.get(v)).subList(0, nameCells(starts.get(v)))), line);
      if (entries(v) != shape.to(v, n) - shape.from(v)) {
        throw lines.error(
            line,
            "this row of the matrix has "
                + entries(v)
                + " entries, not "
                + (shape.to(v, n) - shape.from(v)));
      }
      readRow(v, shape, pending);
    }
    return pending.finish(TableFormat.PHYLIP, rows, names.complete().lookup());
  }

  private void readRow(int vertex, Shape shape, PendingGraph pending) throws InputException {
    int other = shape.from(vertex);
    for (int row = starts.get(vertex); row < starts.get(vertex + 1); row++) {
      for (int column = row == starts.get(vertex) ? nameCells(row) : 0;
          column < cells.width(row);
          column++, other++) {
        if (other != vertex && (pending.needsValues() || cells.at(row, column) == 1)) {
          double value =
              pending.needsValues()
                  ? pending.values().of(cells.text(row, column), cells.line(row))
                  : 1;
          if (shape == Shape.SQUARE) {
            pending.arc(vertex, other, value);
          } else {
            pending.edge(vertex, other, value);
          }
        }
      }
    }
  }
}
