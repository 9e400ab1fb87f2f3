package domset.io;

import domset.io.cells.Cells;
import domset.io.cells.Header;
import domset.io.input.VertexAmounts;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table with a name and a number in each row, such as a cost, perhaps among other columns. */
public final class AmountTable {
  private AmountTable() {}

  /**
   * {@code headings} are the usual names of the numbers' column, and the first is what one is
   * called.
   */
  public static VertexAmounts read(
      ListFile file, NameList names, List<String> headings, Consumer<String> warnings)
      throws IOException {
    Lines lines = file.lines();
    Cells cells = file.cells(names);
    cells.doubts.forEach(warnings);
    String what = headings.get(0);
    Header header = Header.of(cells, null, List.of(), false);
    int top =
        IntStream.range(0, cells.rows())
            .filter(
                row ->
                    !cells.allCells(row, 0, code -> !cells.isNumeric(code))
                        || names.isName(cells.text(row, 0)))
            .findFirst()
            .orElse(cells.rows());
    int first =
        header.named() && !names.isName(cells.text(header.firstRow() - 1, 0))
            ? header.firstRow()
            : Math.min(top, Header.MOST_TITLE_ROWS);
    while (first < cells.rows() - 1
        && first < header.firstRow()
        && !names.isName(cells.text(first, 0))) {
      first++;
    }
    // A data frame's series has no heading for its names, and 0 for its values.
    first +=
        first == 0 && cells.rows() > 1 && cells.at(0, 0) == Cells.EMPTY && cells.at(0, 1) == 0
            ? 1
            : 0;
    List<String> words =
        header.named()
            ? header.keywords()
            : first > 0
                ? cells.texts(first - 1).stream().map(Headings::keyword).toList()
                : List.of();
    int width =
        first < cells.rows()
            ? IntStream.range(first, cells.rows()).map(cells::width).max().orElse(0)
            : 2;
    int[] candidates = headed(cells, first, words, headings, names);
    int headed = candidates.length == 0 ? -1 : candidates[0];
    int name = width <= 2 ? (headed == 0 ? 1 : 0) : names.columnIn(cells, first, headed);
    int number =
        headed >= 0 ? headed : width <= 2 ? 1 : onlyNumbers(cells, first, name, width, what, lines);
    List<String> others =
        Arrays.stream(candidates).skip(1).filter(i -> i != name).mapToObj(words::get).toList();
    if (others.contains(headed < 0 ? "" : words.get(headed))) {
      throw lines.error(
          cells.line(first - 1), "several columns are headed " + Lines.quote(words.get(headed)));
    }
    if (!others.isEmpty()) {
      warnings.accept(
          "the "
              + what
              + "s are from "
              + Lines.quote(words.get(headed))
              + ", and not from "
              + Lines.quote(others));
    }
    lines.requireCalculated(
        column ->
            column == name
                || column == number
                || headings.contains(column < words.size() ? words.get(column) : ""),
        cells.line(Math.max(0, first - 1)));
    VertexAmounts amounts =
        new VertexAmounts(lines, what, number < words.size() ? words.get(number) : what);
    cells.survey(first, number, amounts.numbers());
    BitSet named = new BitSet();
    for (int row = first; row < cells.rows(); row++) {
      if (cells.isNumeric(cells.at(row, number + 1))) {
        header.requireWidth(cells, row, number, lines);
      }
      int vertex = names.vertex(cells.text(row, name), file.name(), cells.line(row));
      // A table of pairs names each site again and again; a list of its own does not.
      if (named.get(vertex) && (width <= 3 || headed < 0)) {
        throw lines.error(
            cells.line(row),
            Lines.quote(cells.text(row, name))
                + " is repeated; it has a "
                + what
                + " on line "
                + amounts.lineOf(vertex));
      }
      named.set(vertex);
      amounts.repeat(vertex, cells.text(row, number), cells.line(row));
    }
    return amounts;
  }

  /** The columns with one of the headings, the surest first, that give each name one number. */
  private static int[] headed(
      Cells cells, int first, List<String> words, List<String> headings, NameList names) {
    int[] all =
        headings.stream()
            .flatMapToInt(
                heading ->
                    IntStream.range(0, words.size()).filter(i -> words.get(i).equals(heading)))
            .toArray();
    int[] fit =
        Arrays.stream(all)
            .filter(i -> !cells.allRows(first, row -> !cells.isNumeric(cells.at(row, i))))
            .filter(i -> cells.determines(first, names.columnIn(cells, first, i), i))
            .toArray();
    return fit.length > 0 ? fit : Arrays.stream(all).limit(1).toArray();
  }

  private static int onlyNumbers(
      Cells cells, int first, int name, int width, String what, Lines lines) throws InputException {
    int[] numeric =
        IntStream.range(name + 1, width)
            .filter(column -> cells.isNumericColumn(first, column))
            .toArray();
    if (numeric.length != 1) {
      int row =
          IntStream.range(first, cells.rows())
              .filter(wide -> cells.width(wide) == width)
              .findFirst()
              .orElse(first);
      throw lines.error(
          cells.line(row),
          "expected a name and a "
              + what
              + ", or a column headed '"
              + what
              + "', found "
              + cells.quote(row));
    }
    return numeric[0];
  }
}
