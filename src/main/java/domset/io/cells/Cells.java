package domset.io.cells;

import domset.io.text.Headings;
import domset.io.text.Names;
import domset.io.text.Numbers;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * A whole table in memory, one int a cell, since only all of it can tell which format it is. A
 * plain whole number is its own code; any other text has a negative one. Blank rows and comments
 * are left out.
 */
public final class Cells {
  public static final int EMPTY = -1;

  /** Reals past the first many, which can only be weights and are not worth remembering. */
  public static final int SOME_REAL = -2;

  private static final int FIRST_TEXT = -3;
  private static final int MOST_REALS = 100_000;

  /** The comments among the first rows. */
  public final List<String> preamble = new ArrayList<>();

  private final IntList codes = new IntList();
  private final IntList rowStart = new IntList();
  private final IntList lineOf = new IntList();
  private final Names texts = new Names();
  private final BitSet numbers = new BitSet();
  private final BitSet zeros = new BitSet();
  private int reals;

  Cells() {
    rowStart.add(0);
  }

  void add(int code) {
    codes.add(code);
  }

  void add(String text) {
    if (text.isEmpty()) {
      codes.add(EMPTY);
      return;
    }
    boolean fresh = !texts.contains(text);
    if (fresh && Numbers.isNumber(text)) {
      if (text.matches("0|[1-9]\\d{0,8}")) {
        codes.add(Integer.parseInt(text));
        return;
      }
      if (pending() >= 2
          && !Numbers.isZero(text)
          && !text.chars().allMatch(Character::isDigit)
          && ++reals > MOST_REALS) {
        codes.add(SOME_REAL);
        return;
      }
      numbers.set(texts.size());
      zeros.set(texts.size(), Numbers.isZero(text));
    }
    codes.add(FIRST_TEXT - texts.number(text));
  }

  /** The cells of the row being added. */
  int pending() {
    return codes.size() - rowStart.get(rowStart.size() - 1);
  }

  void endRow(long line) {
    while (pending() > 0 && codes.get(codes.size() - 1) == EMPTY) {
      codes.pop();
    }
    if (pending() > 0) {
      rowStart.add(codes.size());
      lineOf.add((int) Math.min(line, Integer.MAX_VALUE));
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

  public String text(int code) {
    return code >= 0
        ? Integer.toString(code)
        : code <= FIRST_TEXT ? texts.get(FIRST_TEXT - code) : "";
  }

  /** The texts of codes, without the table behind them. */
  IntFunction<String> lookup() {
    IntFunction<String> words = texts.lookup();
    return code -> code >= 0 ? Integer.toString(code) : words.apply(FIRST_TEXT - code);
  }

  /** A cell's text in lower case, letters and digits only. */
  public String keyword(int row, int column) {
    return Headings.keyword(text(at(row, column)));
  }

  public boolean isNumeric(int code) {
    return code >= 0 || code == SOME_REAL || (code <= FIRST_TEXT && numbers.get(FIRST_TEXT - code));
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
