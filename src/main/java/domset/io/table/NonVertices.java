package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Ends;
import java.util.List;
import java.util.stream.IntStream;

/** Cells that stand where a vertex would, and are none: a missing value, and the row of totals. */
final class NonVertices {
  private static final List<String> MISSING =
      List.of(
          "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", "#REF!",
          "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");

  private static final List<String> BLANK_MARKS = List.of("-", "--", "–", "?");

  private NonVertices() {}

  /** People type a dash for no partner. Among other signs, or as a first end, it is a name. */
  private static boolean isBlankMark(Cells cells, int first, Ends ends, int code) {
    return code != Cells.EMPTY
        && cells.allRows(
            first,
            row ->
                !cells.keyword(row, ends.source()).isEmpty()
                    && (cells.at(row, ends.target()) == code
                        || cells.at(row, ends.target()) == Cells.EMPTY
                        || !cells.keyword(row, ends.target()).isEmpty()));
  }

  static boolean isTotal(String keyword) {
    return keyword.matches("(grand)?totals?|sum|summe|gesamt|totaal|totale");
  }

  /** Whether the last row is one of totals: it is called so, and has no second end. */
  static boolean endsInTotals(Cells cells, int first, Ends ends) {
    int last = cells.rows() - 1;
    if (last <= first
        || cells.width(last) < 2
        || !isTotal(cells.keyword(last, cells.at(last, 0) == Cells.EMPTY ? 1 : 0))) {
      return false;
    }
    int target = cells.at(last, ends.target());
    boolean lone =
        target == Cells.EMPTY
            || cells.at(last, ends.source()) == Cells.EMPTY
            || (cells.isNumeric(target)
                && (cells.width(last) < cells.width(last - 1)
                    || !cells.isNumeric(cells.at(last - 1, ends.target()))));
    return lone
        && IntStream.range(first, last)
            .noneMatch(
                row ->
                    isTotal(cells.keyword(row, ends.source()))
                        || isTotal(cells.keyword(row, ends.target())));
  }

  /** The codes that mark a missing value. Among codes of two capitals, NA is one of those. */
  static int[] missing(Cells cells, int first, Ends ends) {
    int[] codes =
        IntStream.concat(
                MISSING.stream().mapToInt(cells::find),
                BLANK_MARKS.stream()
                    .mapToInt(cells::find)
                    .filter(code -> isBlankMark(cells, first, ends, code)))
            .filter(code -> code != Cells.EMPTY)
            .toArray();
    boolean countries =
        codes.length > 0
            && cells.allRows(
                first,
                row ->
                    (cells.text(row, ends.source()) + cells.text(row, ends.target()))
                        .matches("([A-Z]{2}){1,2}"));
    return countries ? new int[0] : codes;
  }
}
