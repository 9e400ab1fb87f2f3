package domset.io.literal;

import domset.io.cells.Cells;
import domset.io.cells.Dialect;
import domset.io.input.Format;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.table.TableFormat;
import domset.io.table.TextTable;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A list of edges, a matrix, a list of records, or each vertex's neighbours by its name or place.
 */
final class PlainValuesReader {
  private static final String EXPECTED =
      "expected a list of pairs, each vertex's neighbours, nodes and links, or GeoJSON points";

  private final Lines lines;
  private final ReadOptions options;
  private final Format format;
  private final PendingGraph pending;
  private final Names names = new Names();

  PlainValuesReader(Lines lines, ReadOptions options, Format format) {
    this.lines = lines;
    this.options = options;
    this.format = format;
    pending = new PendingGraph(lines, options);
  }

  Loaded read(Literal document) throws InputException {
    if (document instanceof Literal.Mapping map) {
      return map.get("edges", "links", "arcs") instanceof Literal.Sequence edges
              && (edges.items().isEmpty() || !(edges.items().get(0) instanceof Literal.Scalar))
          ? counted(readList(edges), map)
          : readNeighbours(map);
    }
    if (document instanceof Literal.Sequence list) {
      boolean onePair =
          list.items().size() == 2
              && list.items().stream().allMatch(Literal.Scalar.class::isInstance);
      return readList(
          onePair && list.isTuple()
              ? new Literal.Sequence(List.of(list), false, list.line())
              : list);
    }
    throw lines.error(1, EXPECTED);
  }

  /** Vertices that only a count speaks of would be lost. */
  private Loaded counted(Loaded loaded, Literal.Mapping map) throws InputException {
    for (Map.Entry<String, String> field : map.fields().entrySet()) {
      if (field.getKey().matches("n|order|(n|num|numberof)?(nodes|vertices)|(node|vertex)count")
          && !field.getValue().equals(String.valueOf(loaded.graph().vertexCount()))) {
        throw lines.error(
            map.line(),
            "the file claims "
                + Lines.quote(field.getValue())
                + " vertices and its edges name "
                + loaded.graph().vertexCount()
                + "; list them all under \"nodes\"");
      }
    }
    return loaded;
  }

  private Loaded readList(Literal.Sequence list) throws InputException {
    List<Literal> items = list.items();
    if (!items.isEmpty()
        && items.get(0) instanceof Literal.Mapping first
        && first.values().stream().allMatch(Literal.Scalar.class::isInstance)) {
      return readRecords(list, first);
    }
    List<List<Literal>> rows =
        items.stream()
            .map(item -> item instanceof Literal.Sequence row ? row.items() : List.of(item))
            .toList();
    boolean lists =
        !items.isEmpty()
            && items.stream()
                .allMatch(item -> item instanceof Literal.Sequence row && !row.isTuple());
    if (lists && isMatrix(rows)) {
      return readMatrix(list, rows);
    }
    if (lists
        && rows.size() > 2
        && listsNeighbours(rows)
        && (rows.size() > 3 || rows.stream().anyMatch(row -> row.size() != 2))) {
      if (rows.stream().allMatch(row -> row.size() == 2)) {
        throw lines.error(
            list.line(),
            "these may be pairs, or each vertex's two neighbours; write tuples, or a mapping from each vertex");
      }
      return readNeighbours(
          new Literal.Mapping(
              IntStream.range(0, rows.size())
                  .<Literal>mapToObj(v -> new Literal.Scalar(String.valueOf(v), false))
                  .toList(),
              items,
              list.line()));
    }
    for (Literal item : items) {
      add(Link.of(item, list.line(), lines));
    }
    return finish();
  }

  private boolean isMatrix(List<List<Literal>> rows) {
    int width = rows.get(0).size();
    boolean square = width == rows.size() && width > 2;
    return rows.stream()
            .allMatch(
                row ->
                    row.size() == width && row.stream().allMatch(Literal.Scalar.class::isInstance))
        && (options.reach().sides()
            ? width > 3
                || options.selection().transposed()
                || (width == 2 && pending.needsValues())
                || rows.stream()
                    .anyMatch(
                        row ->
                            row.stream()
                                .limit(2)
                                .anyMatch(cell -> ((Literal.Scalar) cell).isNull()))
            : square
                && (rows.stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> cell.name().matches("[01](\\.0*)?"))
                    || IntStream.range(0, width)
                        .allMatch(v -> Numbers.valueOf(rows.get(v).get(v).name()) == 0)));
  }

  /** Whether the rows name each other by place, always both ways. */
  private static boolean listsNeighbours(List<List<Literal>> rows) {
    long asymmetry = 0;
    for (int v = 0; v < rows.size(); v++) {
      for (Literal cell : rows.get(v)) {
        int w =
            cell.name().length() < 10 && Numbers.isWhole(cell.name())
                ? Integer.parseInt(cell.name())
                : v;
        if (w == v || w >= rows.size()) {
          return false;
        }
        asymmetry += PendingGraph.fingerprint(v, w) - PendingGraph.fingerprint(w, v);
      }
    }
    return asymmetry == 0;
  }

  private Loaded readMatrix(Literal.Sequence list, List<List<Literal>> rows) throws InputException {
    Cells cells = new Cells(true);
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).forEach(cell -> cells.add(cell.name()));
      cells.endRow(list.items().get(row).lineOr(list.line()));
    }
    return new TextTable(cells, Dialect.SHEET, lines, options)
        .readAs(TableFormat.MATRIX)
        .within(format, "a matrix");
  }

  /** Records are a table, with the keys of the first for headings. */
  private Loaded readRecords(Literal.Sequence list, Literal.Mapping first) throws InputException {
    Cells cells = new Cells(true);
    first.keys().forEach(key -> cells.add(key.name()));
    cells.endRow(first.line());
    for (Literal item : list.items()) {
      if (!(item instanceof Literal.Mapping record)) {
        throw lines.error(
            item.lineOr(list.line()),
            "expected a record like the first, found " + Lines.quote(item.name()));
      }
      for (Literal key : first.keys()) {
        Literal cell = record.get(key.name());
        cells.add(
            cell == null || (cell instanceof Literal.Scalar value && value.isNull())
                ? ""
                : cell.name());
      }
      cells.endRow(record.line());
    }
    TextTable table = new TextTable(cells, Dialect.SHEET, lines, options.withHeader());
    boolean points = table.evident(null) == TableFormat.POINTS;
    if (!points && !table.columns().sure()) {
      throw lines.error(
          first.line(), "these records have no source and target; --columns names the two keys");
    }
    return table
        .readAs(points ? TableFormat.POINTS : TableFormat.EDGE_LIST)
        .within(format, "records");
  }

  private Loaded readNeighbours(Literal.Mapping map) throws InputException {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < map.keys().size(); i++) {
      Literal key = map.keys().get(i);
      Literal value = map.values().get(i);
      if (value instanceof Literal.Scalar number
          && number.isValue()
          && key instanceof Literal.Sequence pair
          && pair.items().size() == 2) {
        links.add(
            new Link(pair.items().get(0), pair.items().get(1), Link.valued(number), pair.line()));
      } else {
        pending.side(names.number(key.name()), true);
        addNeighbours(key, value, map.line(), links);
      }
    }
    // Any JSON object has this shape. In a graph, the keys are what the values name.
    long known = links.stream().filter(link -> names.contains(link.to().name())).count();
    boolean numbered =
        links.stream()
            .allMatch(
                link -> Numbers.isWhole(link.from().name()) && Numbers.isWhole(link.to().name()));
    boolean shared =
        map.values().stream().allMatch(Literal.Sequence.class::isInstance)
            && links.stream().map(link -> link.to().name()).distinct().count() < links.size();
    if (names.size() > 0 && known == 0 && !numbered && !shared && !options.reach().sides()) {
      throw lines.error(map.line(), "no key of this mapping is named by another; " + EXPECTED);
    }
    for (Link link : links) {
      add(link);
    }
    return finish();
  }

  private void addNeighbours(Literal key, Literal value, long outerLine, List<Link> links)
      throws InputException {
    long line = value.lineOr(outerLine);
    if (value instanceof Literal.Mapping inner) {
      for (int i = 0; i < inner.keys().size(); i++) {
        Literal about = inner.values().get(i);
        if (!(about instanceof Literal.Mapping)
            && !(about instanceof Literal.Scalar number
                && (number.isNumber() || (number.isValue() && pending.needsValues())))) {
          throw lines.error(
              line,
              Lines.quote(inner.keys().get(i).name())
                  + " has no weight or attributes; "
                  + EXPECTED);
        }
        links.add(
            new Link(
                key,
                inner.keys().get(i),
                about instanceof Literal.Mapping attributes
                    ? attributes.fieldsOfEdge()
                    : Link.valued((Literal.Scalar) about),
                line));
      }
    } else if (value instanceof Literal.Sequence list) {
      for (Literal item : list.items()) {
        if (item.getClass() == key.getClass()
            || (item instanceof Literal.Sequence && key.name().startsWith("("))) {
          links.add(new Link(key, item, Map.of(), line));
        } else if (item instanceof Literal.Sequence pair
            && pair.items().size() == 2
            && pair.items().get(1) instanceof Literal.Scalar weight
            && weight.isValue()) {
          links.add(new Link(key, pair.items().get(0), Link.valued(weight), line));
        } else {
          throw lines.error(
              line, Lines.quote(key.name()) + " lists something other than names; " + EXPECTED);
        }
      }
    } else {
      throw lines.error(line, Lines.quote(key.name()) + " has no list of neighbours; " + EXPECTED);
    }
  }

  private void add(Link link) throws InputException {
    for (Literal end : List.of(link.from(), link.to())) {
      if (end.name().isEmpty()
          || (end instanceof Literal.Scalar word
              && (word.isNull() || (word.isNumber() && Numbers.valueOf(word.text()) % 1 != 0)))) {
        throw lines.error(
            link.line(),
            "expected the name of a vertex, found "
                + Lines.quote(end.name())
                + "; points need the keys x and y, and --radius");
      }
    }
    pending.pair(
        names.number(link.from().name()),
        names.number(link.to().name()),
        pending.values().of(link.fields(), link.line()));
  }

  private Loaded finish() throws InputException {
    if (names.size() == 0) {
      pending.warn("the file has no vertices");
    }
    return pending.finish(format, names.size(), names.lookup());
  }
}
