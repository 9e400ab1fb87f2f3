package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Header;
import domset.io.text.Lines;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings a matrix into the usual shape, with labels above and to the left and nothing else. Sheets
 * also have remarks, totals, labels on the right, or labels for the rows alone.
 */
final class Margins {
  // Remarks and totals are a few columns beside many.
  private static final int MOST_EXTRA_COLUMNS = 4;

  /** A matrix without its margins, and the warning about them, if any were left out. */
  record Trimmed(Cells cells, @Nullable String warning) {}

  private Margins() {}

  /** Null if the table is no matrix, or has the usual shape already. */
  static @Nullable Trimmed trim(Cells cells) {
    if (cells.rows() < 3
        || !cells.hasText()
        || cells.rows() > cells.width(cells.rows() / 2) + 2 * Header.MOST_TITLE_ROWS) {
      return null;
    }
    for (int top = 0; top < Math.min(Header.MOST_TITLE_ROWS, cells.rows() - 2); top++) {
      for (int labels : new int[] {0, cells.width(top + 1) - 1}) {
        Trimmed trimmed = belowHeader(cells, top, labels);
        if (trimmed != null) {
          return trimmed;
        }
      }
    }
    Trimmed left = withoutHeader(cells, 0);
    return left != null ? left : withoutHeader(cells, cells.width(0) - 1);
  }

  private static @Nullable Trimmed belowHeader(Cells cells, int top, int labels) {
    int last = cells.rows() - 1;
    boolean totals = NonVertices.isTotal(cells.keyword(last, labels));
    int end = totals ? last : last + 1;
    Set<String> names =
        IntStream.range(top + 1, end)
            .mapToObj(row -> cells.text(row, labels))
            .collect(Collectors.toSet());
    IntPredicate entries =
        column ->
            IntStream.range(top + 1, end)
                .allMatch(row -> MatrixEntries.isEntry(cells, cells.at(row, column)));
    int[] kept =
        IntStream.range(0, cells.width(top))
            .filter(column -> column != labels && names.contains(cells.text(top, column)))
            .toArray();
    int[] others =
        IntStream.range(0, cells.width(top))
            .filter(column -> column != labels && !names.contains(cells.text(top, column)))
            .toArray();
    if (kept.length < 2
        || kept.length != end - top - 1
        || names.size() != kept.length
        || others.length > MOST_EXTRA_COLUMNS
        || (labels == 0 && others.length == 0 && !totals)
        || (labels > 0 && cells.isNumericColumn(top + 1, labels))
        || !Arrays.stream(kept).allMatch(entries)
        || cells.allRows(
            top + 1, row -> Arrays.stream(kept).allMatch(i -> cells.at(row, i) == Cells.EMPTY))
        || Arrays.stream(others)
            .anyMatch(column -> entries.test(column) && !isMargin(cells.keyword(top, column)))) {
      return null;
    }
    String dropped =
        Stream.concat(
                Arrays.stream(others)
                    .mapToObj(column -> "column " + Lines.quote(cells.text(top, column))),
                totals ? Stream.of("line " + cells.line(last)) : Stream.<String>empty())
            .collect(Collectors.joining(", "));
    return new Trimmed(
        copy(cells, top + 1, end, labels, kept, i -> cells.text(top, kept[i])),
        dropped.isEmpty() ? null : "left out, as no part of the matrix: " + dropped);
  }

  private static boolean isMargin(String keyword) {
    return NonVertices.isTotal(keyword) || keyword.matches("(remark|note|comment)s?|degree");
  }

  private static @Nullable Trimmed withoutHeader(Cells cells, int labels) {
    int n = cells.rows();
    int[] kept = IntStream.rangeClosed(0, n).filter(column -> column != labels).toArray();
    boolean fits =
        cells.allRows(
                0,
                row ->
                    cells.width(row) == n + 1
                        && !cells.isNumeric(cells.at(row, labels))
                        && Arrays.stream(kept)
                            .allMatch(column -> cells.isNumeric(cells.at(row, column)))
                        && (cells.isZeroOrEmpty(cells.at(row, kept[row]))
                            || cells.at(row, kept[row]) == 1))
            && cells.isKey(0, labels);
    return fits
        ? new Trimmed(copy(cells, 0, n, labels, kept, i -> cells.text(i, labels)), null)
        : null;
  }

  private static Cells copy(
      Cells cells, int from, int end, int labels, int[] kept, IntFunction<String> heading) {
    Cells matrix = new Cells(true);
    matrix.add("");
    IntStream.range(0, kept.length).mapToObj(heading).forEach(matrix::add);
    matrix.endRow(cells.line(Math.max(0, from - 1)));
    for (int row = from; row < end; row++) {
      matrix.add(cells.text(row, labels));
      for (int column : kept) {
        // A real that was not kept is only known to be other than zero.
        matrix.add(cells.at(row, column) == Cells.SOME_REAL ? "0.5" : cells.text(row, column));
      }
      matrix.endRow(cells.line(row));
    }
    return matrix;
  }
}
