package domset.io.guess;

import static java.util.Objects.requireNonNull;

import domset.graph.Graph;
import domset.io.cells.Cells;
import domset.io.cells.Counts;
import domset.io.cells.Header;
import domset.io.cells.Vertices;
import domset.io.draft.Draft;
import domset.io.draft.Input;
import domset.io.draft.Loaded;
import domset.io.table.MatrixReader;
import domset.io.table.MetisReader;
import domset.io.table.Table;
import domset.io.table.TableFormat;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a table is, since none of these formats announces itself. It lists the readings that
 * fit the whole of it. If several do and their graphs differ, the extension may choose; otherwise
 * the file is refused, as a wrong guess would silently change the answer.
 */
final class TableGuesser {
  /** Up to this size, a first edge may well equal the counts of the rest by chance. */
  private static final int SMALL = 12;

  private final Lines lines;
  private final Table table;
  private final @Nullable TableFormat hint;
  private final Evidence evidence;
  private final boolean needsValues;
  private final Cells cells;
  private final Header header;
  private final int first;
  private final MatrixReader matrix;
  private final MetisReader metis;

  TableGuesser(Input input) throws IOException {
    lines = input.lines();
    hint = input.hint() instanceof TableFormat suggested ? suggested : null;
    table = Table.of(input, null);
    evidence = new Evidence(table, lines, input.options());
    needsValues = input.options().reach().needsValues();
    cells = table.cells;
    header = table.header;
    first = header.firstRow();
    matrix = table.matrix;
    metis = table.metis;
  }

  Loaded read() throws InputException {
    List<TableFormat> readings = readings();
    if (needsValues && readings.size() > 1 && readings.contains(TableFormat.EDGE_LIST)) {
      readings =
          readings.stream()
              .filter(format -> format != TableFormat.ADJACENCY_LIST && format != TableFormat.SIF)
              .toList();
    }
    if (readings.size() == 1 || (hint != null && readings.contains(hint))) {
      return readAs(readings.size() == 1 ? readings.get(0) : requireNonNull(hint));
    }
    Map<TableFormat, Loaded> sensible = new LinkedHashMap<>();
    List<InputException> faults = new ArrayList<>();
    String more = "";
    for (TableFormat format : readings) {
      try {
        sensible.put(format, readAs(format));
      } catch (InputException e) {
        faults.add(e);
        more = "; as " + format.label() + " it has a fault, " + e.getMessage();
      }
    }
    if (sensible.isEmpty()) {
      throw faults.get(faults.size() - 1);
    }
    Loaded any = sensible.values().iterator().next();
    if (faults.isEmpty()
        && sensible.values().stream().allMatch(loaded -> same(loaded.graph(), any.graph()))) {
      return any;
    }
    throw lines.error(
        cells.line(first),
        "this can be read as different graphs; choose "
            + sensible.keySet().stream()
                .map(format -> "--format " + format.label())
                .collect(Collectors.joining(" or "))
            + more);
  }

  private Loaded readAs(TableFormat format) throws InputException {
    evidence.require(format);
    return table.readAs(format);
  }

  private static boolean same(Graph a, Graph b) {
    return a.vertexCount() == b.vertexCount()
        && IntStream.range(0, a.vertexCount())
            .allMatch(
                v ->
                    a.degree(v) == b.degree(v)
                        && IntStream.range(0, a.degree(v))
                            .allMatch(i -> a.neighbor(v, i) == b.neighbor(v, i)));
  }

  private List<TableFormat> readings() throws InputException {
    TableFormat evident = table.evident(hint);
    if (evident != null) {
      return List.of(evident);
    }
    if (header.named() && table.columns().sure()) {
      return List.of(TableFormat.EDGE_LIST);
    }
    MatrixReader.Layout layout = matrix.find(first);
    if (layout != null) {
      return layout.size() == 2 && layout.firstRow() == first && layout.labelRow() < 0
          ? List.of(TableFormat.EDGE_LIST, TableFormat.MATRIX)
          : List.of(TableFormat.MATRIX);
    }
    if (matrix.resembles()) {
      throw lines.error(
          cells.line(0),
          "this looks like a matrix, but its rows and columns do not match; if its rows are sites, use --sites-to-customers");
    }
    if (first >= cells.rows()
        || cells.preamble.stream()
            .anyMatch(line -> line.matches("% ?(a?sym|bip) .*|# ?nodes: .*"))) {
      return List.of(TableFormat.EDGE_LIST);
    }
    boolean isMetis = metis.resembles() && metis.objection() == null;
    boolean narrow = cells.allRows(first, row -> cells.width(row) <= 2);
    List<TableFormat> readings = new ArrayList<>();
    if (isMetis && (metis.exact() || (!narrow && cells.rows() - first > 3))) {
      readings.add(TableFormat.METIS);
    }
    boolean small = cells.at(first, 0) <= SMALL;
    List<TableFormat> lists = narrow ? List.of(TableFormat.EDGE_LIST) : wideReadings();
    if (!readings.isEmpty()) {
      // A cycle in METIS has n lines of two numbers, just as n edges have.
      if (small && cells.allRows(first, row -> cells.width(row) == 2) && cells.rows() > first + 1) {
        readings.addAll(
            countedReadings().contains(TableFormat.COUNTED_EDGE_LIST)
                ? List.of(TableFormat.COUNTED_EDGE_LIST)
                : lists);
      }
      return readings;
    }
    if (hint == TableFormat.METIS
        && metis.resembles()
        && !cells.allRows(first + 1, row -> cells.width(row) == 2)) {
      return List.of(TableFormat.METIS);
    }
    List<TableFormat> counted = countedReadings();
    return counted.isEmpty() ? lists : counted;
  }

  /** The readings of a table whose first row may be its counts; none if it is plainly not. */
  private List<TableFormat> countedReadings() {
    Counts counts = Counts.of(cells, first);
    if (counts == null || counts.firstRow() == cells.rows()) {
      return counts == null || counts.edges() != 0
          ? List.of()
          : counts.vertices() == 0
              ? List.of(TableFormat.COUNTED_EDGE_LIST)
              : List.of(TableFormat.COUNTED_EDGE_LIST, TableFormat.EDGE_LIST);
    }
    int body = counts.firstRow();
    int width = cells.width(body);
    if (width < 2
        || width > 3
        || !cells.allRows(body, row -> cells.width(row) == width || row == cells.rows() - 1)
        || (cells.width(first) == 3 && width == 3 && cells.rows() - body != counts.edges())) {
      return List.of();
    }
    Vertices vertices = cells.distinct(body, 0, 2);
    int n = counts.vertices();
    int m = counts.edges();
    int rows = cells.rows() - body;
    List<TableFormat> either = List.of(TableFormat.COUNTED_EDGE_LIST, TableFormat.EDGE_LIST);
    if (vertices.count() > n) {
      return rows == m && vertices.count() <= n + n / 20 ? either : List.of();
    }
    boolean inRange = vertices.highest() <= n;
    if (m < 0) {
      return !inRange ? List.of() : n > SMALL ? either.subList(0, 1) : either;
    }
    boolean unlikeAnEdge = cells.width(first) != width || !vertices.allNumeric();
    if (rows == m || rows == 2L * m) {
      boolean chance =
          n <= SMALL
              && !unlikeAnEdge
              && (!inRange
                  || (vertices.contains(n) && vertices.contains(m))
                  || (rows != m && vertices.contains(m)));
      return chance ? either : either.subList(0, 1);
    }
    if (inRange && m > SMALL && Math.abs(rows - m) <= m / 20 + 1) {
      return m > n ? either.subList(0, 1) : either;
    }
    // Counts that are off leave a first edge whose ends lie beyond all the others.
    boolean stray = m > Math.max(vertices.highest(), n) + 1 || (m > rows && n > SMALL);
    if (inRange
        && stray
        && n > SMALL
        && m > rows
        && m > n + 1
        && rows > SMALL
        && vertices.allNumeric()) {
      return either.subList(0, 1);
    }
    return inRange && (stray || unlikeAnEdge) ? either : List.of();
  }

  /** The readings of a table with rows of more than two cells. */
  private List<TableFormat> wideReadings() throws InputException {
    if (header.named() || table.columns().sure() || table.columns().ends().source() > 0) {
      return List.of(TableFormat.EDGE_LIST);
    }
    Vertices heads = cells.distinct(first, 0, 1);
    Vertices seconds = cells.distinct(first, 1, 2);
    Vertices others = cells.distinct(first, 2, Integer.MAX_VALUE);
    boolean linkWords =
        cells.allRows(
            first,
            row ->
                cells.width(row) == 1
                    || (cells.width(row) > 2
                        && !heads.contains(cells.at(row, 1))
                        && !others.contains(cells.at(row, 1))));
    if (linkWords && (hint == TableFormat.SIF || (heads.allNumeric() && linksProteins()))) {
      return List.of(TableFormat.SIF);
    }
    boolean weights =
        cells.allRows(
            first,
            row -> cells.allCells(row, 2, code -> cells.isNumeric(code) || code == Cells.EMPTY));
    if (linkWords && seconds.highest() < 0 && (!weights || heads.allNumeric())) {
      boolean chained =
          !cells.allRows(first, row -> cells.allCells(row, 2, code -> !heads.contains(code)));
      if (!weights || chained) {
        return chained && !weights
            ? List.of(TableFormat.SIF)
            : seconds.count() <= others.count()
                    && (seconds.count() < cells.rows() - first
                        || cells.text(first, 1).matches("p[pd]"))
                ? List.of(TableFormat.SIF, TableFormat.EDGE_LIST)
                : List.of(TableFormat.EDGE_LIST);
      }
    }
    boolean listed = heads.count() == cells.rows() - first;
    int width = cells.width(first);
    boolean ragged =
        !cells.allRows(first, row -> cells.width(row) == width || cells.width(row) == 1);
    boolean closed = listed && cells.allRows(first, row -> cells.allCells(row, 1, heads::contains));
    if (closed
        && (isSymmetric() || (ragged && !cells.allRows(first, row -> cells.width(row) > 1)))) {
      return ragged || cells.rows() > SMALL || width > 3
          ? List.of(TableFormat.ADJACENCY_LIST)
          : List.of(TableFormat.ADJACENCY_LIST, TableFormat.EDGE_LIST);
    }
    boolean likeVertices =
        weights
            ? heads.allNumeric() && others.allNumeric()
            : !cells.allRows(
                first,
                row ->
                    cells.allCells(
                        row, 2, code -> !heads.contains(code) && !seconds.contains(code)));
    if (ragged && likeVertices && metis.resembles() && (!listed || cells.rows() > SMALL)) {
      return List.of(TableFormat.METIS, TableFormat.EDGE_LIST);
    }
    boolean veryRagged = ragged && !cells.allRows(first, row -> cells.width(row) <= 3);
    if (likeVertices && (listed ? ragged || !weights : veryRagged && weights)) {
      return List.of(TableFormat.ADJACENCY_LIST, TableFormat.EDGE_LIST);
    }
    return List.of(TableFormat.EDGE_LIST);
  }

  /** Cytoscape's own kinds of link tell SIF between numbers from a weighted list. */
  private boolean linksProteins() {
    return cells.allRows(first, row -> cells.width(row) == 1 || cells.text(row, 1).matches("p[pd]"))
        && cells.isNumericColumn(first, 2);
  }

  private boolean isSymmetric() {
    long sum = 0;
    for (int row = first; row < cells.rows(); row++) {
      for (int column = 1; column < cells.width(row); column++) {
        sum +=
            Draft.fingerprint(cells.at(row, 0), cells.at(row, column))
                - Draft.fingerprint(cells.at(row, column), cells.at(row, 0));
      }
    }
    return sum == 0;
  }
}
