package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.table.Table;
import domset.io.table.TableFormat;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part of the {@link Evidence} that knows other things with the shape of a graph's table. */
final class Lookalikes {
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[(\\[]\\d+ rows?\\b.*|\\d+ rows? in set.*|(source|note)s?: .*|<(chr|int|dbl|fct)> <.*"
              + "|\\.{2,3}( \\.{3})+|<\\w+:\\S+> .* \\.");
  private static final Pattern NODE_HEADINGS =
      Pattern.compile("(id|name|node|nodeid) (label|name|title|age|degree|count|value|population)");
  private static final Pattern DATE = Pattern.compile("\\d{4}[-/]\\d\\d[-/]\\d\\d([T ]\\d.*)?");
  private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d.*");
  private static final Pattern INDEX_PAIR = Pattern.compile("\\(\\d+, ?\\d+\\)");
  private static final Pattern WITH_VALUE =
      Pattern.compile("\\([^,]+, ?[\\d.]+\\)|[^(]+\\([\\d.]+\\)");
  private static final Pattern KIND = Pattern.compile("(?i)[*+•]|node|vertex|edge|arc|link");
  private static final Pattern KIND_AND_NAME = Pattern.compile("(?i)(node|vertex|edge) \\S+");
  private static final Pattern FORMAT_NAME =
      Pattern.compile("(?i)(\\w+[._-])?(di)?graph|\\w*diagram\\S*|network|adjacency\\S*");
  private static final Pattern WHOLE_EDGE = Pattern.compile("\\w+-\\w+");
  // Remarks stand this near the top or the bottom of a printed table.
  private static final int MARGIN_ROWS = 8;
  private static final int PHRASE_WORDS = 3;

  private final Table table;
  private final Cells cells;
  private final Lines lines;
  private final int first;
  private final int last;

  Lookalikes(Table table, Lines lines) {
    this.table = table;
    this.lines = lines;
    cells = table.cells;
    first = table.header.firstRow();
    last = cells.rows() - 1;
  }

  /** What a program prints around a table would become vertices, whatever the header says. */
  void requireNoRemarks(Ends ends) throws InputException {
    for (int row = first; row <= last; row++) {
      if (row == first + MARGIN_ROWS) {
        row = Math.max(row, last - MARGIN_ROWS);
      }
      if (cells.isNumeric(cells.at(row, 0)) && cells.width(row) < 3) {
        continue;
      }
      String text = String.join(" ", cells.texts(row));
      boolean prose = cells.text(row, 0).contains(": ") && cells.width(row) > 1;
      refuseIf(!prose && REMARK.matcher(text).matches(), row, "this is no row of the table");
      refuseIf(
          row > first
              && row < last
              && cells.keyword(row, 0).matches("(grand|sub)?total")
              && cells.width(row) > 2
              && cells.at(row, ends.target()) == Cells.EMPTY,
          row,
          "these are totals, and more rows follow");
    }
  }

  /** For a table whose header does not name the ends. */
  void require(TableFormat format) throws InputException {
    boolean bare = !table.header.named();
    refuseIf(bare && opensWithItsLength(), first + 1, "each row opens with its length");
    refuseIf(bare && isCountedBlocks(), first, "this counts the lines of neighbours below it");
    refuseIf(isListedUnderComments(), first, "the comments name vertices");
    if (!cells.hasText()) {
      return;
    }
    refuseIf(
        cells.width(first) == 1
            && matches(FORMAT_NAME, first, 0)
            && !cells.occurs(cells.at(first, 0), first + 1),
        first,
        "this names a format or a section");
    refuseIf(
        bare
            && first == last
            && cells.width(first) > 2
            && cells.allCells(first, 0, code -> WHOLE_EDGE.matcher(cells.text(code)).matches()),
        first,
        "these are edges side by side");
    if (table.dialect.colons()) {
      requirePlainLists();
      return;
    }
    refuseIf(
        every(row -> cells.width(row) > 2 && matches(KIND, row, 0) && !endsInWeight(row)),
        first,
        "each row opens with its kind");
    refuseIf(bare && isProse(format), first, "these are sentences or lists of words");
    if (format != TableFormat.EDGE_LIST) {
      return;
    }
    int top = bare ? first : first - 1;
    refuseIf(
        NODE_HEADINGS.matcher(cells.keyword(top, 0) + " " + cells.keyword(top, 1)).matches()
            && cells.isKey(top, 0),
        top,
        "this is a list of things, with a row for each (--columns picks other columns)");
    refuseIf(
        every(row -> matches(DATE, row, 0) && (isNumber(row, 1) || matches(TIME, row, 1))),
        first,
        "the rows open with a date (--columns picks other columns)");
    refuseIf(
        every(row -> matches(INDEX_PAIR, row, 0) && isNumber(row, 1)),
        first,
        "each row is a pair in brackets and a value");
    refuseIf(bare && isOfManyKinds(), first, "the rows are of several kinds");
  }

  private void requirePlainLists() throws InputException {
    if (every(row -> cells.width(row) == 1)) {
      return;
    }
    refuseIf(
        every(row -> !matches(WITH_VALUE, row, 0) && neighboursAll(row, WITH_VALUE, true)),
        first,
        "the neighbours have values in brackets");
    refuseIf(
        every(row -> matches(KIND_AND_NAME, row, 0) && neighboursAll(row, KIND_AND_NAME, false)),
        first,
        "each row opens with its kind");
  }

  private boolean neighboursAll(int row, Pattern pattern, boolean matching) {
    return cells.allCells(row, 1, code -> pattern.matcher(cells.text(code)).matches() == matching);
  }

  /** A count of rows, and then rows of a degree and that many neighbours. */
  private boolean opensWithItsLength() {
    return cells.width(first) == 1
        && last - first > 2
        && cells.at(first, 0) == last - first
        && cells.allRows(first + 1, row -> cells.at(row, 0) == cells.width(row) - 1);
  }

  /** Rows of a vertex and its degree, each with a line for every neighbour below it. */
  private boolean isCountedBlocks() {
    int row = first;
    int blocks = 0;
    for (; row <= last; blocks++) {
      int degree = cells.at(row, 1);
      if (cells.width(row) != 2
          || degree < 0
          || degree > last - row
          || IntStream.rangeClosed(row + 1, row + degree).anyMatch(r -> cells.width(r) > 1)) {
        return false;
      }
      row += degree + 1;
    }
    return blocks > 1 && blocks < row - first && cells.distinct(first, 0, 1).count() == blocks;
  }

  /** A vertex stands in a comment, and its neighbours below it. */
  private boolean isListedUnderComments() {
    List<String> comments = cells.preamble;
    return comments.size() > 1
        && cells.afterComment.get(0)
        && cells.afterComment.cardinality() > 1
        && comments.stream().allMatch(comment -> comment.matches("# \\S+"))
        && !comments.get(0).equalsIgnoreCase("# " + cells.text(0, 0))
        && IntStream.range(0, cells.afterComment.nextSetBit(1))
            .anyMatch(row -> comments.get(1).equalsIgnoreCase("# " + cells.text(row, 0)));
  }

  /** Long rows of words, which either share a phrase or share nothing. */
  private boolean isProse(TableFormat format) {
    if (!every(
        row ->
            cells.width(row) > PHRASE_WORDS
                && IntStream.range(0, PHRASE_WORDS).noneMatch(column -> isNumber(row, column)))) {
      return false;
    }
    if (last > first
        && table.dialect.delimiter() == ' '
        && (sharesPhrase(0) || (format == TableFormat.SIF && sharesPhrase(1)))) {
      return true;
    }
    return format == TableFormat.EDGE_LIST
        && (last == first || table.dialect.delimiter() == ' ')
        && cells.distinct(first, 0, Integer.MAX_VALUE).count()
            == IntStream.rangeClosed(first, last).map(cells::width).sum();
  }

  private boolean sharesPhrase(int from) {
    return IntStream.range(from, from + PHRASE_WORDS)
        .allMatch(column -> every(row -> cells.at(row, column) == cells.at(first, column)));
  }

  /** Rows of many widths, whose second cell is now a number and now a word, are records. */
  private boolean isOfManyKinds() {
    return !every(row -> cells.width(row) < 2 || isNumber(row, 1))
        && !every(row -> !isNumber(row, 1))
        && IntStream.rangeClosed(first, last)
                .map(cells::width)
                .filter(width -> width > 1)
                .distinct()
                .count()
            > RowShapes.MOST_WIDTHS;
  }

  /** Whether the third cell can only be a weight, so that the first two are the ends. */
  private boolean endsInWeight(int row) {
    return !isNumber(row, 1) && isNumber(row, 2);
  }

  private boolean isNumber(int row, int column) {
    return cells.isNumeric(cells.at(row, column));
  }

  private boolean matches(Pattern pattern, int row, int column) {
    return pattern.matcher(cells.text(row, column)).matches();
  }

  private boolean every(IntPredicate test) {
    return cells.allRows(first, test);
  }

  private void refuseIf(boolean found, int row, String cause) throws InputException {
    if (found) {
      throw Evidence.refusal(cells, lines, row, cause);
    }
  }
}
