package domset.io.table;

import domset.io.cells.Cells;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * METIS: the counts and a format code, then each vertex's neighbours on a line of its own.
 *
 * <p>A blank line is a vertex with no neighbours, but editors add and trim those. So they are not
 * counted: the vertices with lines are just those that some line names, and the lists must agree.
 */
public final class MetisReader {
  private final Cells cells;
  private final Lines lines;
  private final int first;
  private final int n;
  private int leading;
  private int weightColumn = -1;
  private int stride = 1;
  private int[] vertexOfRow = new int[0];
  private long entries;

  MetisReader(Cells cells, Lines lines, int first) {
    this.cells = cells;
    this.lines = lines;
    this.first = first;
    n = first < cells.rows() ? cells.at(first, 0) : -1;
  }

  /** Whether the header could be one of METIS, and no line names a vertex beyond it. */
  public boolean resembles() {
    if (n < 0 || cells.width(first) < 2 || cells.width(first) > 4 || cells.at(first, 1) < 0) {
      return false;
    }
    String code = cells.text(cells.at(first, 2));
    if (!code.matches("[01]{0,3}") || cells.rows() - first - 1 > n) {
      return false;
    }
    String digits = "000".substring(code.length()) + code;
    leading = (digits.charAt(0) - '0') + (digits.charAt(1) - '0') * Math.max(1, cells.at(first, 3));
    weightColumn = digits.charAt(1) == '1' ? digits.charAt(0) - '0' : -1;
    stride = 1 + (digits.charAt(2) - '0');
    return true;
  }

  /** What keeps the table from being METIS, or null. */
  public @Nullable InputException objection() {
    if (!resembles() || n > Limits.VERTICES || cells.at(first, 1) > Limits.EDGES) {
      return lines.error(
          cells.line(first),
          "expected a METIS header with at most "
              + Limits.VERTICES
              + " vertices and "
              + Limits.EDGES
              + " edges, and at most a line per vertex");
    }
    BitSet named = new BitSet();
    entries = 0;
    for (int row = first + 1; row < cells.rows(); row++) {
      if (cells.width(row) < leading || (cells.width(row) - leading) % stride != 0) {
        return lines.error(
            cells.line(row), "this line lacks a weight that the format code asks for");
      }
      for (int column = leading; column < cells.width(row); column += stride) {
        int vertex = cells.at(row, column);
        if (vertex < 1 || vertex > n) {
          return lines.error(
              cells.line(row),
              "a vertex must be from 1 to " + n + ", not " + Lines.quote(cells.text(vertex)));
        }
        named.set(vertex - 1);
        entries++;
      }
    }
    int rows = cells.rows() - first - 1;
    if (rows != (leading > 0 ? n : named.cardinality())) {
      return lines.error(
          cells.line(cells.rows()),
          (leading > 0 ? n : named.cardinality())
              + " vertices need a line and "
              + rows
              + " have one, so the file is cut short or its lists disagree");
    }
    vertexOfRow = leading > 0 ? IntStream.range(0, n).toArray() : named.stream().toArray();
    return asymmetry() == 0
        ? null
        : lines.error(cells.line(first), "some edge is listed from only one of its ends");
  }

  private long asymmetry() {
    long sum = 0;
    for (int row = first + 1; row < cells.rows(); row++) {
      for (int column = leading; column < cells.width(row); column += stride) {
        int from = vertexOfRow[row - first - 1];
        sum +=
            PendingGraph.fingerprint(from, cells.at(row, column) - 1)
                - PendingGraph.fingerprint(cells.at(row, column) - 1, from);
      }
    }
    return sum;
  }

  /**
   * Whether the lists hold just the edges that the header claims. Only when there is no objection.
   */
  public boolean exact() {
    return entries == 2L * cells.at(first, 1);
  }

  Loaded read(ReadOptions options) throws InputException {
    InputException objection = objection();
    PendingGraph pending = new PendingGraph(lines, options);
    if (objection != null) {
      if (!options.allowTruncated()
          || !String.valueOf(objection.getMessage()).contains("cut short")) {
        throw objection;
      }
      // The lists cannot vouch for each other any more, so lines are counted, blank ones too.
      vertexOfRow =
          IntStream.range(first + 1, cells.rows())
              .map(row -> Math.min(n - 1, cells.line(row) - cells.line(first) - 1))
              .toArray();
    }
    for (int row = first + 1; row < cells.rows(); row++) {
      for (int column = leading; column < cells.width(row); column += stride) {
        String value =
            stride > 1 && pending.needsValues() ? cells.text(cells.at(row, column + 1)) : null;
        pending.pair(
            vertexOfRow[row - first - 1],
            cells.at(row, column) - 1,
            pending.values().of(value, cells.line(row)));
      }
    }
    for (int row = first + 1; row < cells.rows() && weightColumn >= 0; row++) {
      pending.vertexWeight(
          vertexOfRow[row - first - 1], cells.text(row, weightColumn), cells.line(row));
    }
    if (stride > 1) {
      pending.values().weighted();
    }
    pending.expectEdges(cells.at(first, 1), entries / 2, cells.line(first));
    return pending.finish(TableFormat.METIS, n);
  }
}
