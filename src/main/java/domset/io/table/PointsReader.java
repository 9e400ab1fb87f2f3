package domset.io.table;

import domset.graph.EdgeBuffer;
import domset.graph.Points;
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
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each point: x and y, or longitude and latitude, and perhaps a name. */
final class PointsReader {
  private final Cells cells;
  private final Header header;
  private final Lines lines;
  private final ReadOptions options;
  private final List<String> words;

  PointsReader(Cells cells, Header header, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.header = header;
    this.lines = lines;
    this.options = options;
    words = header.keywords();
  }

  /**
   * The columns of x and y by their headings, or null. Of two kinds, the radius's unit picks one.
   */
  private @Nullable Ends coordinates() {
    Ends degrees = find(Headings.LONGITUDES, Headings.LATITUDES);
    Ends plane = find(Headings.XS, Headings.YS);
    return degrees != null && (plane == null || options.reach().inMetres()) ? degrees : plane;
  }

  private @Nullable Ends find(List<String> xs, List<String> ys) {
    int x = Headings.find(xs, words);
    int y = Headings.find(ys, words);
    return x < 0 || y < 0 ? null : new Ends(x, y);
  }

  /** The two columns that the user has picked, longitude first; or null. */
  private @Nullable Ends picked() throws InputException {
    List<String> names = options.selection().ends();
    if (names.isEmpty()) {
      return null;
    }
    int a = Columns.pick(names.get(0), cells, header, lines);
    int b = Columns.pick(names.get(1), cells, header, lines);
    return isOneOf(Headings.LATITUDES, a) || isOneOf(Headings.YS, a)
        ? new Ends(b, a)
        : new Ends(a, b);
  }

  private boolean isOneOf(List<String> names, int column) {
    return column < words.size() && names.contains(words.get(column));
  }

  /** The columns x and y, if the table opens with them as a list of edges may; or null. */
  static @Nullable Ends bareXy(List<String> words) {
    int x = words.indexOf("x");
    boolean opens = x == 0 || (x == 1 && words.get(0).isEmpty());
    return opens && words.indexOf("y") == x + 1 ? new Ends(x, x + 1) : null;
  }

  /** Whether the headings name coordinates, and no ends of edges. */
  boolean fits() throws InputException {
    if (options.reach().inTwoFiles() && (picked() != null || coordinates() != null)) {
      return true;
    }
    Ends at = coordinates();
    int first = header.firstRow();
    if (at == null) {
      return false;
    }
    Ends picked = picked();
    if (picked != null) {
      return (picked.equals(at)
              || picked.equals(find(Headings.XS, Headings.YS))
              || picked.equals(find(Headings.LONGITUDES, Headings.LATITUDES)))
          && options.reach().hasRadius();
    }
    IntPredicate named =
        code -> !cells.isNumeric(code) || Numbers.valueOf(cells.text(code)) % 1 == 0;
    if (!options.reach().needsValues()
        && !options.reach().sides()
        && at.equals(bareXy(words))
        && !words.contains("name")
        && !words.contains("id")
        && cells.allRows(
            first,
            row ->
                named.test(cells.at(row, at.source())) && named.test(cells.at(row, at.target())))) {
      return false;
    }
    long numeric =
        IntStream.range(first, cells.rows())
            .filter(
                row ->
                    cells.isNumeric(cells.at(row, at.source()))
                        && cells.isNumeric(cells.at(row, at.target())))
            .count();
    return Ends.named(words) == null && 2 * numeric >= cells.rows() - first;
  }

  Loaded read() throws InputException {
    int first = header.firstRow();
    int bare = first < cells.rows() && cells.width(first) > 2 ? 1 : 0;
    Ends at =
        Objects.requireNonNullElse(
            picked(), Objects.requireNonNullElse(coordinates(), new Ends(bare, bare + 1)));
    boolean onGlobe =
        isOneOf(Headings.LONGITUDES, at.source())
            || (options.reach().inMetres()
                && !isOneOf(Headings.XS, at.source())
                && picked() != null);
    PendingGraph pending = new PendingGraph(lines, options);
    int count = cells.rows() - first;

    if (count > 0 && NonVertices.isTotal(cells.keyword(cells.rows() - 1, 0))) {
      throw lines.error(cells.line(cells.rows()), "a row of totals is no point; remove it");
    }
    if (words.contains("z") && !onGlobe) {
      pending.warn("column z is ignored; distances are taken in the plane");
    }
    double[] x = new double[options.reach().hasRadius() ? count : 0];
    double[] y = new double[x.length];
    cells.survey(first, at.source(), pending.values().numbers());
    cells.survey(first, at.target(), pending.values().numbers());
    for (int v = 0; v < x.length; v++) {
      long line = cells.line(first + v);
      if (cells.isNumeric(cells.at(first + v, words.size()))) {
        header.requireWidth(cells, first + v, at.source(), lines);
      }
      x[v] =
          pending.coordinate(
              cells.text(first + v, at.source()), onGlobe ? "longitude" : "coordinate x", line);
      y[v] =
          pending.coordinate(
              cells.text(first + v, at.target()), onGlobe ? "latitude" : "coordinate y", line);
      String fault = Points.fault(x[v], y[v], onGlobe);
      if (fault != null) {
        throw lines.error(line, fault);
      }
    }
    String costs = options.selection().costAttribute();
    int costColumn = costs == null ? -1 : Columns.pick(costs, cells, header, lines);
    if (costColumn >= 0) {
      cells.survey(first, costColumn, pending.costNumbers());
    }
    for (int v = 0; v < x.length && costColumn >= 0; v++) {
      pending.cost(v, cells.text(first + v, costColumn), cells.line(first + v));
    }
    int name = nameColumn(at, pending);
    lines.requireCalculated(
        i -> at.includes(i) || i == name || i == costColumn, cells.line(Math.max(0, first - 1)));
    IntStream.of(at.source(), at.target(), name, costColumn)
        .filter(column -> column >= 0)
        .forEach(column -> pending.notes().column(Columns.heading(header, column)));
    List<String> others =
        IntStream.range(0, picked() == null ? words.size() : 0)
            .filter(
                i ->
                    !at.includes(i)
                        && Stream.of(
                                Headings.XS, Headings.YS, Headings.LONGITUDES, Headings.LATITUDES)
                            .anyMatch(names -> isOneOf(names, i)))
            .mapToObj(i -> Columns.heading(header, i))
            .toList();
    if (!others.isEmpty()) {
      pending.warn(
          "the coordinates are from "
              + Columns.name(header, at.source())
              + " and "
              + Columns.name(header, at.target())
              + ", and not from "
              + Lines.quote(others)
              + "; pick others with --columns");
    }
    pending
        .notes()
        .used(
            "columns "
                + Columns.name(header, at.source())
                + " and "
                + Columns.name(header, at.target()));
    pending
        .notes()
        .used(
            name < 0 ? "named by their order" : "names from column " + Columns.name(header, name));
    int[] codes =
        IntStream.range(first, name < 0 ? first : cells.rows())
            .map(row -> cells.name(row, name))
            .toArray();
    IntFunction<String> texts = cells.lookup();
    return pending.finish(
        TableFormat.POINTS,
        new Points(x, y, onGlobe),
        name < 0 ? EdgeBuffer.NUMBERS : v -> texts.apply(codes[v]));
  }

  /** The likeliest column in which no two points agree, or -1. */
  private int nameColumn(Ends at, PendingGraph pending) throws InputException {
    int first = header.firstRow();
    String picked = options.selection().value();
    if (picked != null) {
      int column = Columns.pick(picked, cells, header, lines);
      if (!cells.isKey(first, column)) {
        throw lines.error(
            cells.line(first),
            "column "
                + Columns.name(header, column)
                + " does not give each point a name of its own");
      }
      return column;
    }
    int width = first < cells.rows() ? cells.width(first) : 0;
    IntStream named =
        Headings.NAMES.stream()
            .flatMapToInt(
                name -> IntStream.range(0, words.size()).filter(i -> words.get(i).equals(name)));
    IntStream others =
        IntStream.range(0, width)
            .filter(
                i ->
                    !cells.isNumeric(cells.at(first, i))
                        || (i < words.size()
                            ? words.get(i).endsWith("id")
                                || (i == 0
                                    && !Headings.isValue(words.get(0))
                                    && cells.at(first, 0) >= 0)
                            : i == 0));
    int[] candidates = IntStream.concat(named, others).filter(i -> !at.includes(i)).toArray();
    int column =
        Arrays.stream(candidates).filter(i -> cells.isKey(first, i)).findFirst().orElse(-1);
    if (candidates.length > 0
        && column != candidates[0]
        && isOneOf(Headings.NAMES, candidates[0])) {
      pending.warn(
          "column "
              + Columns.name(header, candidates[0])
              + " has repeats or blanks, so it does not name the points");
    }
    return column;
  }
}
