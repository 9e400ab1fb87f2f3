package domset.io.cells;

import domset.io.text.Headings;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.NumberColumn;
import domset.io.text.Numbers;
import domset.io.text.Numeral;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A whole table in memory, one int a cell, since only all of it can tell which format it is. A
 * plain whole number is its own code; any other text has a negative one. Blank rows and comments
 * are left out.
 */
public final class Cells {
  public static final int EMPTY = -1;

  /** Reals past the first many, when they can only be weights that nobody has asked for. */
  public static final int SOME_REAL = -2;

  private static final int FIRST_TEXT = -3;
  private static final int MOST_REALS = 100_000;
  // Codes from here down stand for the later reals, where those are kept, each use with its own.
  private static final int FIRST_KEPT = Integer.MIN_VALUE / 2;

  /** The comments among the first rows. */
  public final List<String> preamble = new ArrayList<>();

  /** The cells of a comment right above the first row, which may name the columns. */
  List<String> commentedHeadings = List.of();

  /** Rows that end in the attributes that NetworkX writes. */
  public final BitSet attributed = new BitSet();

  /** Whether a weight is among those. */
  public boolean hasWeights;

  /** Rows that had blank cells at their end. */
  public final BitSet padded = new BitSet();

  /** Warnings about lines that were left out. */
  public final List<String> doubts = new ArrayList<>();

  /** Rows that follow a comment. */
  public final BitSet afterComment = new BitSet();

  /** Among the first rows, those that open with a quote. */
  final BitSet quoted = new BitSet();

  /** For each of the first rows, the number of blanks that it opens with. */
  final int[] indents = new int[Header.MOST_TITLE_ROWS + 1];

  /** The columns before this one hold names, unless they plainly do not. */
  public int namesBefore = 2;

  private final boolean keepsReals;
  private final StringBuilder kept = new StringBuilder();
  private final IntList keptStart = new IntList();
  private IntList codes = new IntList();
  private IntList rowStart = new IntList();
  private IntList lineOf = new IntList();
  private final Names texts = new Names();
  private final BitSet numbers = new BitSet();
  private final BitSet zeros = new BitSet();
  private int reals;

  public Cells(boolean keepsReals) {
    this.keepsReals = keepsReals;
    rowStart.add(0);
    keptStart.add(0);
  }

  void add(int code) {
    codes.add(code);
  }

  public void add(String text) {
    if (text.isEmpty()) {
      codes.add(EMPTY);
      return;
    }
    boolean whole = Numbers.isWhole(text);
    if (whole && text.length() <= 9 && (text.charAt(0) != '0' || text.length() == 1)) {
      codes.add(Integer.parseInt(text));
    } else if ((keepsReals || pending() >= 2)
        && !whole
        && !texts.contains(text)
        && Numbers.isNumber(text)
        && !Numbers.isZero(text)
        && ++reals > MOST_REALS) {
      codes.add(keepsReals ? keep(text) : SOME_REAL);
    } else {
      codes.add(codeOf(text));
    }
  }

  private int keep(String real) {
    keptStart.add(kept.append(real).length());
    return FIRST_KEPT - (keptStart.size() - 2);
  }

  private int codeOf(String text) {
    int known = texts.size();
    int number = texts.number(text);
    Numeral numeral = number == known ? Numeral.of(text) : null;
    // Where names stand, $1 is one.
    if (numeral != null && (numeral.currency().isEmpty() || pending() >= namesBefore)) {
      numbers.set(number);
      zeros.set(number, Numbers.isZero(text));
    }
    return FIRST_TEXT - number;
  }

  /** A cell's code as the name of a vertex: the same for the same text. */
  public int name(int row, int column) {
    int code = at(row, column);
    return code > FIRST_KEPT ? code : codeOf(text(code));
  }

  /** The code of a text that is no plain whole number; empty if no cell has it. */
  public int find(String text) {
    return texts.contains(text) ? codeOf(text) : EMPTY;
  }

  /** Whether any cell is other than empty or a plain whole number. */
  public boolean hasText() {
    return texts.size() > 0;
  }

  /** The cells of the row being added. */
  int pending() {
    return codes.size() - rowStart.get(rowStart.size() - 1);
  }

  public void endRow(long line) {
    while (pending() > 0 && codes.get(codes.size() - 1) == EMPTY) {
      codes.pop();
      padded.set(rows(), pending() > 0);
    }
    if (pending() > 0) {
      rowStart.add(codes.size());
      lineOf.add((int) Math.min(line, Integer.MAX_VALUE));
    }
  }

  void dropPending() {
    codes.truncate(codes.size() - pending());
  }

  /** Takes these rows of another table, each where its line puts it. */
  void insert(Cells other, IntList rows) {
    if (rows.isEmpty()) {
      return;
    }
    IntList oldCodes = codes;
    IntList oldStart = rowStart;
    IntList oldLines = lineOf;
    codes = new IntList();
    rowStart = new IntList();
    lineOf = new IntList();
    rowStart.add(0);
    for (int own = 0, next = 0; own < oldLines.size() || next < rows.size(); ) {
      if (next < rows.size()
          && (own == oldLines.size() || other.line(rows.get(next)) < oldLines.get(own))) {
        afterComment.clear(own);
        commentedHeadings = own == 0 ? List.of() : commentedHeadings;
        other.texts(rows.get(next)).forEach(this::add);
        endRow(other.line(rows.get(next++)));
      } else {
        IntStream.range(oldStart.get(own), oldStart.get(own + 1))
            .map(oldCodes::get)
            .forEach(codes::add);
        endRow(oldLines.get(own++));
      }
    }
  }

  public int rows() {
    return lineOf.size();
  }

  int total() {
    return codes.size();
  }

  public int width(int row) {
    return rowStart.get(row + 1) - rowStart.get(row);
  }

  /** A cell's code; past the end of its row it is empty. */
  public int at(int row, int column) {
    return column < width(row) ? codes.get(rowStart.get(row) + column) : EMPTY;
  }

  public int line(int row) {
    return row < rows() ? lineOf.get(row) : rows() == 0 ? 1 : lineOf.get(rows() - 1);
  }

  public String text(int row, int column) {
    return text(at(row, column));
  }

  public List<String> texts(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> text(row, column)).toList();
  }

  /** A row, short enough for a message. */
  public String quote(int row) {
    return Lines.quote(
        IntStream.range(0, Math.min(width(row), 40))
            .mapToObj(column -> text(row, column))
            .collect(Collectors.joining(" ")));
  }

  public String text(int code) {
    if (code <= FIRST_KEPT) {
      return kept.substring(keptStart.get(FIRST_KEPT - code), keptStart.get(FIRST_KEPT - code + 1));
    }
    return code >= 0
        ? Integer.toString(code)
        : code <= FIRST_TEXT ? texts.get(FIRST_TEXT - code) : "";
  }

  /** The texts of codes, without the table behind them. */
  public IntFunction<String> lookup() {
    IntFunction<String> words = texts.lookup();
    return code -> code >= 0 ? Integer.toString(code) : words.apply(FIRST_TEXT - code);
  }

  /** A cell's text in lower case, letters and digits only. */
  public String keyword(int row, int column) {
    return Headings.keyword(text(at(row, column)));
  }

  public boolean isNumeric(int code) {
    return code >= 0
        || code == SOME_REAL
        || code <= FIRST_KEPT
        || (code <= FIRST_TEXT && numbers.get(FIRST_TEXT - code));
  }

  /** Whether it is blank, or says that there is no number. */
  public boolean isGap(int code) {
    return code == EMPTY || (code < EMPTY && !isNumeric(code) && Numbers.isGap(text(code)));
  }

  /** Shows a column's cells, from a row on, to what will read them. */
  public void survey(int from, int column, NumberColumn numbers) {
    for (int row = from; row < rows(); row++) {
      if (at(row, column) < EMPTY && !numbers.survey(text(row, column))) {
        return;
      }
    }
  }

  public boolean isZeroOrEmpty(int code) {
    return code == 0 || code == EMPTY || (code <= FIRST_TEXT && zeros.get(FIRST_TEXT - code));
  }

  /** Whether every row from this one on passes. */
  public boolean allRows(int from, IntPredicate test) {
    for (int row = from; row < rows(); row++) {
      if (!test.test(row)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every cell of a row from this column on passes. */
  public boolean allCells(int row, int from, IntPredicate test) {
    for (int i = rowStart.get(row) + from; i < rowStart.get(row + 1); i++) {
      if (!test.test(codes.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The distinct cells of some columns, from a row on. */
  public Vertices distinct(int from, int firstColumn, int endColumn) {
    IntList uses = new IntList();
    for (int row = from; row < rows(); row++) {
      for (int column = firstColumn; column < Math.min(endColumn, width(row)); column++) {
        uses.add(name(row, column));
      }
    }
    return new Vertices(uses);
  }

  /** Whether a column has a different cell in every row from this one on. */
  public boolean isKey(int from, int column) {
    Vertices values = distinct(from, column, column + 1);
    return values.count() == rows() - from && !values.contains(EMPTY);
  }

  /**
   * Whether equal cells of one column have equal cells in another, gaps aside, from this row on.
   */
  public boolean determines(int from, int column, int other) {
    Map<Integer, Integer> told = new HashMap<>();
    return allRows(
        from,
        row ->
            isGap(at(row, other))
                || told.computeIfAbsent(name(row, column), key -> name(row, other))
                    == name(row, other));
  }

  /** Whether a column has only numbers and blanks from this row on. */
  public boolean isNumericColumn(int from, int column) {
    return allRows(from, row -> at(row, column) == EMPTY || isNumeric(at(row, column)));
  }

  /** Whether a code occurs in any row from this one on. */
  public boolean occurs(int code, int from) {
    for (int i = rowStart.get(Math.min(from, rows())); i < codes.size(); i++) {
      if (codes.get(i) == code) {
        return true;
      }
    }
    return false;
  }
}
