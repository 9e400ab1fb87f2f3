package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.cells.Vertices;
import domset.io.table.Table;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part of the {@link Evidence} for an edge list that lies in its rows being of one kind. */
final class RowShapes {
  // More different widths than this are free text.
  static final int MOST_WIDTHS = 2;
  private static final Pattern OUTLINE_NUMBER = Pattern.compile("([1-9]\\d*\\.)([1-9]\\d{0,2})");

  private final Table table;
  private final Cells cells;
  private final Lines lines;
  private final int first;
  private final int source;
  private final int target;

  RowShapes(Table table, Ends ends, Lines lines) {
    this.table = table;
    this.lines = lines;
    cells = table.cells;
    first = table.header.firstRow();
    source = ends.source();
    target = ends.target();
  }

  /** {@code oneKind} says that both columns name the same kind of thing. */
  void require(boolean oneKind) throws InputException {
    requireNoListOfVertices();
    if (cells.hasText()) {
      requireNoWordsAmongNumbers();
      requireNoMeasurements(source, oneKind);
      requireNoMeasurements(target, oneKind);
      requireOneShape();
      if (oneKind) {
        requireNoLookupTable();
      }
    }
  }

  private InputException refusal(int row, String cause) {
    return Evidence.refusal(cells, lines, row, cause);
  }

  private boolean isWord(int row, int column) {
    return cells.at(row, column) != Cells.EMPTY && !cells.isNumeric(cells.at(row, column));
  }

  /** Many formats list the vertices, with labels or places, and then the edges between them. */
  private void requireNoListOfVertices() throws InputException {
    int top =
        cells.isNumeric(cells.at(first, 0))
                && first + 1 < cells.rows()
                && cells.width(first) < cells.width(first + 1)
            ? first + 1
            : first;
    boolean labelled = cells.isNumeric(cells.at(top, 0)) && isWord(top, 1);
    int end = top + 1;
    while (end < cells.rows()
        && !cells.afterComment.get(end)
        && (labelled ? !cells.isNumeric(cells.at(end, 1)) : cells.width(end) == cells.width(top))) {
      end++;
    }
    if (end == cells.rows() || end - top < 2 || cells.width(top) < 2) {
      return;
    }
    IntList heads = new IntList();
    IntStream.range(top, end).forEach(row -> heads.add(cells.name(row, 0)));
    Vertices listed = new Vertices(heads);
    boolean labels =
        IntStream.range(top, end).anyMatch(row -> !listed.contains(cells.name(row, 1)));
    if (labels
        && listed.count() == end - top
        && cells.width(cells.rows() - 1) > 1
        && cells.allRows(
            end,
            row ->
                cells.width(row) == 1
                    || (listed.contains(cells.name(row, 0)) && listed.contains(cells.name(row, 1))))
        && IntStream.range(top, end).filter(row -> listed.contains(cells.name(row, 1))).count() * 2
            < end - top) {
      throw refusal(
          top, "this opens a list of vertices, and other rows follow on line " + cells.line(end));
    }
  }

  private void requireNoWordsAmongNumbers() throws InputException {
    int[] worded =
        IntStream.range(first, cells.rows())
            .filter(row -> isWord(row, source) || isWord(row, target))
            .limit(cells.rows() / 2 + 1L)
            .toArray();
    if (worded.length > Math.min(2 * Header.MOST_TITLE_ROWS, (cells.rows() - first) / 2)) {
      return;
    }
    for (int row : worded) {
      boolean last = row == cells.rows() - 1;
      boolean allWords = isWord(row, source) && !cells.isNumeric(cells.at(row, target));
      if (allWords
          && !(last && cells.keyword(row, source).contains("total"))
          && Arrays.stream(worded)
              .noneMatch(other -> other != row && isWord(other, source) != isWord(other, target))) {
        throw refusal(row, "these are words among rows of numbers");
      }
    }
    int last = cells.rows() - 1;
    if (last > first
        && cells.text(last, source).equals("-1")
        && cells.at(last, target) < 0
        && IntStream.range(first, last).allMatch(row -> cells.at(row, source) >= 0)) {
      throw refusal(last, "this marks an end");
    }
  }

  /** Fractions are names only if they recur, or are written all alike beside other such names. */
  private void requireNoMeasurements(int column, boolean oneKind) throws InputException {
    int[] fractions =
        IntStream.range(first, cells.rows())
            .filter(row -> isFraction(cells.at(row, column)))
            .toArray();
    if (fractions.length == 0 || (!oneKind && column == target) || isOutline()) {
      return;
    }
    int other = source + target - column;
    Vertices beside = cells.distinct(first, other, other + 1);
    long distinct = Arrays.stream(fractions).map(row -> cells.name(row, column)).distinct().count();
    if (2 * distinct > fractions.length
        && Arrays.stream(fractions).filter(row -> beside.contains(cells.name(row, column))).count()
                * 4
            < fractions.length) {
      throw refusal(
          fractions[0],
          "column "
              + (column + 1)
              + " holds measurements (--columns picks others; points need the headings x and y, and --radius)");
    }
  }

  /** Ids such as 1.1, 1.2 and 2.1 mostly count up from 1 after the point; measurements do not. */
  private boolean isOutline() {
    int inOrder = 0;
    int names = 0;
    for (int row = first; row < cells.rows(); row++) {
      for (int column : new int[] {source, target}) {
        Matcher id = OUTLINE_NUMBER.matcher(cells.text(row, column));
        if (id.matches()) {
          int before = Integer.parseInt(id.group(2)) - 1;
          inOrder += before == 0 || cells.find(id.group(1) + before) != Cells.EMPTY ? 1 : 0;
          names++;
        } else if (cells.at(row, column) != Cells.EMPTY) {
          return false;
        }
      }
    }
    return 2 * inOrder > names;
  }

  private boolean isFraction(int code) {
    if (code >= Cells.EMPTY || !cells.isNumeric(code)) {
      return false;
    }
    double value = Numbers.valueOf(cells.text(code));
    return value != Math.rint(value);
  }

  /** Without a header or a delimiter, rows of uneven words are sentences, or names with blanks. */
  private void requireOneShape() throws InputException {
    if (table.header.named()) {
      return;
    }
    int[] widths =
        IntStream.range(first, cells.rows())
            .map(cells::width)
            .filter(width -> width > 1)
            .distinct()
            .toArray();
    if (widths.length < 2) {
      return;
    }
    Vertices names = cells.distinct(first, source, target + 1);
    boolean spaced = table.dialect.delimiter() == ' ';
    // Words after two numbers, or one word again and again, label the edges.
    boolean labels =
        cells.allRows(first, row -> !isWord(row, source) && !isWord(row, target))
            || (cells.distinct(first, target + 1, Integer.MAX_VALUE).count() == 1
                && IntStream.range(first, cells.rows())
                        .filter(row -> isWord(row, target + 1))
                        .count()
                    > 1);
    boolean unrelated = !labels && names.count() >= 2 * (cells.rows() - first) - 1;
    for (int row = first; row < cells.rows(); row++) {
      for (int column = target + 1; column < cells.width(row); column++) {
        if (isWord(row, column)
            && spaced
            && (unrelated
                || widths.length > MOST_WIDTHS
                || names.contains(cells.at(row, column)))) {
          throw refusal(
              row,
              "the rows differ in their number of words (a name with blanks needs quotes or a delimiter)");
        }
      }
    }
  }

  /** Numbers beside words, none of them twice, are a list of things and not of their links. */
  private void requireNoLookupTable() throws InputException {
    List<String> headings = table.header.keywords();
    if (cells.rows() - first > 1
        && !(headings.contains("u") && headings.contains("v"))
        && cells.isNumericColumn(first, source) != cells.isNumericColumn(first, target)
        && cells.allRows(first, row -> isWord(row, source) != isWord(row, target))
        && cells.isKey(first, source)
        && cells.isKey(first, target)) {
      throw refusal(
          first,
          "this is a list of things, as no name occurs twice (--columns names the ends of edges)");
    }
  }
}
