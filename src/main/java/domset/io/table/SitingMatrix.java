package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import domset.io.text.ValueChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A matrix with a row for each site and a column for each customer, with or without labels. */
final class SitingMatrix {
  private static final Pattern CORNER =
      Pattern.compile(
          "(site|depot|facility|facilities|store|warehouse|plant|candidate|station|name|id)s?(id)?|from(to)?");
  private static final Pattern CUSTOMERS = Pattern.compile("(customer|client)s?(id)?");

  private final Cells cells;
  private final Lines lines;
  private final ReadOptions options;
  private final int firstRow;
  private final int firstColumn;
  private final List<String> labels;

  SitingMatrix(Cells cells, Header header, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.lines = lines;
    this.options = options;
    int top = header.named() ? header.firstRow() - 1 : header.firstRow();
    // A word and then numbered customers look like a title.
    if (!header.named()
        && top > 0
        && top < cells.rows()
        && cells.width(top - 1) == cells.width(top)
        && isCorner(cells.keyword(top - 1, 0))) {
      top--;
    }
    while (top + 1 < cells.rows() && cells.width(top) == 1) {
      top++;
    }
    int row = top;
    boolean labelled =
        row + 1 < cells.rows()
            && !Boolean.FALSE.equals(options.header())
            && (header.named()
                || cells.at(row, 0) == Cells.EMPTY
                || !cells.allCells(row, 1, code -> MatrixEntries.isEntry(cells, code))
                || isCorner(cells.keyword(row, 0))
                || Boolean.TRUE.equals(options.header())
                || numbersTheColumns(row));
    firstRow = labelled ? row + 1 : row;
    List<String> headings =
        !labelled ? List.of() : header.named() ? header.headings() : cells.texts(row);
    boolean corner =
        labelled && (headings.get(0).isEmpty() || isCorner(Headings.keyword(headings.get(0))));
    firstColumn =
        corner
                || !cells.allRows(
                    firstRow,
                    below ->
                        cells.isNumeric(cells.at(below, 0))
                            || (!labelled && cells.isGap(cells.at(below, 0))))
            ? 1
            : 0;
    boolean shortHeader = !cells.allRows(firstRow, below -> cells.width(below) <= headings.size());
    labels =
        labelled
            ? headings.subList(shortHeader && !corner ? 0 : firstColumn, headings.size())
            : List.of();
  }

  /** Whether a row counts up, as a data frame numbers its columns, and no row of entries would. */
  private boolean numbersTheColumns(int row) {
    int from = cells.isNumeric(cells.at(row, 0)) ? 0 : 1;
    int start = cells.at(row, from);
    boolean unlike =
        cells.allRows(row + 1, below -> cells.allCells(below, from, code -> code <= 1))
            || (from == 1 && !options.reach().needsValues())
            || (from == 1 && cells.width(row) > 4);
    return unlike
        && (start == 0 || start == 1)
        && start + cells.width(row) - from > 2
        && cells.width(row) > 2
        && IntStream.range(from, cells.width(row))
            .allMatch(i -> cells.at(row, i) == start + i - from);
  }

  /** The cell above the sites' labels says what they are, or what the entries are. */
  private static boolean isCorner(String keyword) {
    return CORNER.matcher(keyword).matches() || Headings.isValue(keyword);
  }

  /** Totals would become a site or a customer, and rows of customers would swap the sides. */
  private void requireOnlySitesAndCustomers() throws InputException {
    int last = cells.rows() - 1;
    if (labels.isEmpty() || last < firstRow) {
      return;
    }
    boolean below = NonVertices.isTotal(cells.keyword(last, 0));
    if (below || NonVertices.isTotal(Headings.keyword(labels.get(labels.size() - 1)))) {
      throw lines.error(
          cells.line(below ? last : firstRow - 1),
          "expected only sites and customers; take the totals out of the matrix");
    }
    if (firstColumn == 1
        && !options.selection().transposed()
        && CUSTOMERS.matcher(cells.keyword(firstRow - 1, 0)).matches()) {
      throw lines.error(
          cells.line(firstRow - 1),
          "the rows are customers; expected a row for each site, so use --transpose");
    }
  }

  /** Whether it is no list of pairs. With three columns, only the headings can tell. */
  boolean fits() {
    List<String> words = labels.stream().map(Headings::keyword).toList();
    if (firstRow >= cells.rows()
        || Ends.ofSitesAndCustomers(words) != null
        || (firstColumn == 1 && !cells.isKey(firstRow, 0))
        || words.stream()
            .anyMatch(
                word ->
                    Headings.isValue(word)
                        || word.matches("customers?(id)?|client(id)?|target|to"))) {
      return false;
    }
    boolean bits =
        cells.allRows(
            firstRow, row -> cells.allCells(row, firstColumn, code -> code == 0 || code == 1));
    int width = Math.max(cells.width(firstRow), labels.size() + firstColumn);
    // Where the rows have no labels, headings such as start_id or total_time are no customers.
    boolean pairHeadings =
        firstColumn == 0
            && !bits
            && !labels.isEmpty()
            && (width == 3
                || words.stream().anyMatch(word -> word.endsWith("id"))
                || labels.stream().anyMatch(label -> ValueChoice.isNamed(label, true)))
            && mayBePairs();
    boolean likePairs =
        width <= 3
            && labels.isEmpty()
            && (width < 3 || !bits)
            && cells.allRows(firstRow, row -> cells.at(row, 1) >= Cells.EMPTY);
    return !likePairs
        && !pairHeadings
        && (width > 2 || cells.at(firstRow - (labels.isEmpty() ? 0 : 1), 0) == Cells.EMPTY)
        && cells.allCells(firstRow, firstColumn, code -> MatrixEntries.isEntry(cells, code));
  }

  /** Whether the first two columns could be the numbers of sites and customers. */
  private boolean mayBePairs() {
    return cells.allRows(
        firstRow,
        row ->
            cells.at(row, 0) >= 0
                && cells.at(row, 1) != Cells.EMPTY
                && Numbers.isWhole(cells.text(row, 1)));
  }

  Loaded read() throws InputException {
    requireOnlySitesAndCustomers();
    PendingGraph pending = new PendingGraph(lines, options);
    int sites = Math.max(0, cells.rows() - firstRow);
    int widest =
        IntStream.range(firstRow, cells.rows()).map(cells::width).max().orElse(firstColumn);
    int customers = labels.isEmpty() ? widest - firstColumn : labels.size();
    warnOfFirstRow(pending);
    if (firstColumn == 0
        && pending.needsValues()
        && options.format() == null
        && mayBePairs()
        && !cells.isKey(firstRow, 0)) {
      pending.warn(
          "this was taken for a matrix; if each row is a site, a customer and more, use --columns 1,2,3");
    }
    MatrixEntries.survey(cells, firstRow, firstColumn, pending);
    if (Set.copyOf(labels).size() < labels.size() || labels.contains("")) {
      throw lines.error(cells.line(firstRow - 1), "each column needs a label of its own");
    }
    if (firstColumn == 1 && !cells.isKey(firstRow, 0)) {
      throw lines.error(cells.line(firstRow), "each row needs a label of its own");
    }
    List<String> names = new ArrayList<>();
    for (int row = firstRow; row < cells.rows(); row++) {
      int width = cells.width(row) - firstColumn;
      if (width > customers || (width < customers && labels.isEmpty() && !cells.padded.get(row))) {
        throw lines.error(
            cells.line(row), "this row of the matrix has " + width + " entries, not " + customers);
      }
      names.add(firstColumn == 1 ? cells.text(row, 0) : String.valueOf(names.size() + 1));
      pending.side(row - firstRow, true);
      MatrixEntries.readRow(
          cells,
          row,
          firstColumn,
          customers,
          row - firstRow,
          sites,
          pending.needsValues(),
          pending,
          lines);
    }
    for (int i = 0; i < customers; i++) {
      pending.side(names.size(), false);
      names.add(labels.isEmpty() ? String.valueOf(i + 1) : labels.get(i));
    }
    return pending.finish(TableFormat.MATRIX, names.size(), names::get);
  }

  /** Whole numbers that rise along the first row may be the customers' names, or its distances. */
  private void warnOfFirstRow(PendingGraph pending) {
    int row = labels.isEmpty() ? firstRow : firstRow - 1;
    if (options.header() == null
        && row + 1 < cells.rows()
        && cells.width(row) > firstColumn + 1
        && (labels.isEmpty() || (numbersTheColumns(row) && !isCorner(cells.keyword(row, 0))))
        && cells.at(row, cells.width(row) - 1) > 1
        && IntStream.range(firstColumn + 1, cells.width(row))
            .allMatch(i -> cells.at(row, i - 1) >= 0 && cells.at(row, i) > cells.at(row, i - 1))) {
      pending.warn(
          "line "
              + cells.line(row)
              + (labels.isEmpty()
                  ? " was taken for entries; if it is a header, use --header"
                  : " was taken for a header; --no-header takes it for entries"));
    }
  }
}
