package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.draft.Input;
import domset.io.draft.Loaded;
import domset.io.draft.ReadOptions;
import domset.io.table.Table;
import domset.io.table.TableFormat;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.util.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nearly any text can be cut into rows of names, so a guess needs evidence: names that look like
 * names, rows of one shape, and some edges. Whatever lacks it is some other format, and is refused.
 */
final class Evidence {
  private static final String EDGES = "rows of two names, one edge each";
  private static final Pattern SETTING = Pattern.compile("[\\p{L}_][\\w .-]*?\\s*(?:=| :) ?\\S.*");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\[+[^\\]]*\\]+|<\\w+ [^>]*>.*|</.*|\\*\\p{L}.*|@(start|node|edge|arc|relation|attribute|data|prefix).*|\\w+def>.*"
              + "|(graph|flowchart) (td|tb|lr|rl|bt)|(begin|section) \\p{L}+|\\w+_section");
  private static final Pattern SECTION_WORD =
      Pattern.compile(
          "(?i)[\\p{L} ]+:|nodes|vertices|edges|arcs|links|eof|(nodes|vertices|edges) \\d+");
  private static final Pattern STARRED_SECTION = Pattern.compile("(?i)\\*(node|tie|edge|arc)s? .*");
  private static final Pattern ROW_KIND =
      Pattern.compile("(?i)[vneatfl]|node|vertex|edge|arc|link");
  private static final Pattern TUPLE = Pattern.compile("\\(.*,.*\\)");
  // Up to this share of odd rows, all of the usual shape, the names are just odd.
  private static final double ODD_SHARE = 0.02;

  private final Table table;
  private final Cells cells;
  private final Lines lines;
  private final ReadOptions options;
  private final int first;

  /** What all names open with, where they are such as {@code cn=ann}; else empty. */
  private final String sharedKey;

  Evidence(Table table, Lines lines, ReadOptions options) {
    this.table = table;
    this.lines = lines;
    this.options = options;
    cells = table.cells;
    first = table.header.firstRow();
    sharedKey = sharedKey(cells, first);
  }

  static Loaded read(Table table, TableFormat format, Input input) throws InputException {
    new Evidence(table, input.lines(), input.options()).require(format);
    return table.readAs(format);
  }

  /** Settings differ in their keys, so a key that stands twice in a row is part of the names. */
  private static String sharedKey(Cells cells, int first) {
    for (int row = first; row < cells.rows() && cells.hasText(); row++) {
      String name = cells.text(row, 0);
      String key = name.substring(0, name.indexOf('=') + 1);
      if (!key.isEmpty() && cells.texts(row).stream().skip(1).anyMatch(c -> c.startsWith(key))) {
        return key;
      }
      if (key.isEmpty() && row > first + Header.MOST_TITLE_ROWS) {
        break;
      }
    }
    return "";
  }

  private boolean hasSharedKey(String name) {
    return !sharedKey.isEmpty() && name.startsWith(sharedKey);
  }

  /**
   * Throws unless the table makes sense in this format. Those that count their parts vouch for
   * themselves.
   */
  void require(TableFormat format) throws InputException {
    boolean edges = format == TableFormat.EDGE_LIST;
    if (first >= cells.rows()
        || !(edges
            || format == TableFormat.ADJACENCY_LIST
            || format == TableFormat.SIF
            || format == TableFormat.COUNTED_EDGE_LIST)) {
      return;
    }
    Ends ends = edges ? table.columns().ends() : new Ends(0, format == TableFormat.SIF ? 2 : 1);
    if (format != TableFormat.COUNTED_EDGE_LIST && !table.dialect.colons()) {
      requireAnEdge(ends);
    }
    Lookalikes lookalikes = new Lookalikes(table, lines);
    if (edges && cells.hasText()) {
      lookalikes.requireNoRemarks(ends);
    }
    if (edges && table.columns().sure()) {
      return;
    }
    if (cells.hasText()) {
      requireNoMarks(ends, edges || format == TableFormat.COUNTED_EDGE_LIST);
      requireNoTitleOverTuples(ends);
    }
    if (edges || format == TableFormat.COUNTED_EDGE_LIST) {
      new RowShapes(table, ends, lines).require(edges && !options.reach().sides());
    } else if (table.dialect.colons()) {
      requireSharedNames();
    }
    if (!options.reach().sides()) {
      lookalikes.require(format);
    }
  }

  private void requireAnEdge(Ends ends) throws InputException {
    boolean counted = cells.preamble.stream().anyMatch(line -> line.matches("# ?nodes: .*"));
    if (!counted
        && cells.allRows(
            first,
            row ->
                cells.at(row, ends.source()) == Cells.EMPTY
                    || cells.at(row, ends.target()) == Cells.EMPTY)) {
      throw refusal(cells, lines, first, "the table has no edge at all");
    }
  }

  private void requireNoMarks(Ends ends, boolean onlyEnds) throws InputException {
    for (int row = 0; row < first; row++) {
      String cause = markOn(row, first > 1 && !table.header.named());
      if (cause != null) {
        throw refusal(cells, lines, row, cause);
      }
    }
    Map<Integer, Boolean> odd = new HashMap<>();
    int usual = cells.width((first + cells.rows()) / 2);
    IntList oddRows = new IntList();
    for (int row = first; row < cells.rows(); row++) {
      String cause =
          cells.width(row) != usual || usual == 1 || row == first ? markOn(row, true) : null;
      if (cause != null) {
        throw refusal(cells, lines, row, cause);
      }
      for (int column = 0; column < cells.width(row); column++) {
        int code = cells.at(row, column);
        if (code < Cells.EMPTY
            && !cells.isNumeric(code)
            && (ends.includes(column) || (!onlyEnds && column > 1))
            && odd.computeIfAbsent(
                code, fresh -> !hasSharedKey(cells.text(fresh)) && isOdd(cells.text(fresh)))) {
          oddRows.add(row);
          break;
        }
      }
    }
    int[] rows = oddRows.toArray();
    boolean sameShape = Arrays.stream(rows).allMatch(row -> cells.width(row) == usual);
    if (rows.length > (sameShape ? ODD_SHARE * cells.rows() : 0)) {
      boolean forcible =
          onlyEnds
              && 2 * rows.length <= cells.rows()
              && cells.allRows(
                  first,
                  row ->
                      cells.width(row) == 2
                          && !cells.text(row, 0).endsWith(":")
                          && !cells.text(row, 1).equals("{}"));
      throw refusal(
          cells,
          lines,
          rows[0],
          "this has an unbalanced bracket or a stray mark where a name should be"
              + (forcible ? " (--format edge-list takes any name)" : ""));
    }
    if (onlyEnds
        && usual > 2
        && !cells.isNumeric(cells.at(cells.rows() - 1, 0))
        && !options.reach().sides()
        && ends.source() == 0
        && cells.allRows(first, row -> ROW_KIND.matcher(cells.text(row, 0)).matches())
        && cells.isNumeric(cells.at(cells.rows() - 1, 1))
        && cells.isNumericColumn(first + 1, 1)) {
      throw refusal(cells, lines, first, "each row opens with its kind");
    }
  }

  /** Such a title would become vertices, and hide that lone tuples are pairs rather than names. */
  private void requireNoTitleOverTuples(Ends ends) throws InputException {
    int row = first;
    while (row < Math.min(cells.rows(), first + Header.MOST_TITLE_ROWS)
        && !isTuple(row, ends.source())
        && !isTuple(row, ends.target())) {
      row++;
    }
    if (row > first
        && cells.rows() - row > row - first
        && cells.allRows(
            row,
            below ->
                isTuple(below, ends.source())
                    && (cells.at(below, ends.target()) == Cells.EMPTY
                        || isTuple(below, ends.target())))) {
      throw refusal(cells, lines, first, "this looks like a title, as all names below are tuples");
    }
  }

  private boolean isTuple(int row, int column) {
    return TUPLE.matcher(cells.text(row, column)).matches();
  }

  /** What makes a whole row no data, or null. A lone title may end in a colon. */
  private @Nullable String markOn(int row, boolean strict) {
    if (cells.isNumeric(cells.at(row, 0)) || hasSharedKey(cells.text(row, 0))) {
      return null;
    }
    String text = String.join(" ", cells.texts(row).subList(0, Math.min(8, cells.width(row))));
    if (SETTING.matcher(text).matches()
        && !text.contains("://")
        && (cells.width(row) < 4 || row < first || cells.text(row, 1).matches("[=:]"))
        && (cells.width(row) != 2 || row < first || !cells.occurs(cells.at(row, 0), row + 1))) {
      return "this is a setting";
    }
    boolean word =
        strict
            && SECTION_WORD.matcher(table.dialect.colons() ? cells.text(row, 0) : text).matches();
    boolean section =
        SECTION.matcher(text).matches()
            && (cells.width(row) != 2
                || !cells.occurs(cells.at(row, 1), row + 1)
                || STARRED_SECTION.matcher(text).matches());
    return word || section ? "this marks a section" : null;
  }

  private static boolean isOdd(String name) {
    int depth = 0;
    boolean marksOnly = true;
    for (int i = 0; i < name.length() && depth >= 0; i++) {
      char c = name.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      marksOnly &= "-=<>:;,.|~!()[]{}\\".indexOf(c) >= 0;
    }
    return depth != 0
        || marksOnly
        || name.matches(">\\p{L}.*")
        || name.endsWith(":")
        || name.endsWith("=")
        || name.matches("\\[?\\w+=[^=]*|\"?\\w+\":.*|.+(--?>|--).+|\\w+\\([^()]*,[^()]*\\)\\.?");
  }

  /** Lines of {@code key: value} have the shape of an adjacency list, but share no names. */
  private void requireSharedNames() throws InputException {
    int uses = IntStream.range(0, cells.rows()).map(cells::width).sum();
    if (cells.rows() > 1
        && uses > cells.rows()
        && !options.reach().sides()
        && !cells.isNumericColumn(0, 0)
        && cells.distinct(0, 0, Integer.MAX_VALUE).count() == uses
        && !cells.allRows(0, row -> cells.text(row, 0).length() < 3)) {
      throw refusal(cells, lines, 0, "these are settings, as no name occurs twice");
    }
  }

  static InputException refusal(Cells cells, Lines lines, int row, String cause) {
    return lines.error(
        cells.line(row),
        cause
            + ": "
            + cells.quote(row)
            + "; expected "
            + EDGES
            + ", or a format that --help lists");
  }
}
