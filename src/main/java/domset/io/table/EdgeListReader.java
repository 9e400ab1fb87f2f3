package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Counts;
import domset.io.cells.Header;
import domset.io.cells.Vertices;
import domset.io.input.EdgeValues;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables that name their vertices: edge lists with or without counts, adjacency lists and SIF.
 */
final class EdgeListReader {
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("# ?nodes: ?(\\d{1,18}) edges: ?(\\d{1,18}).*");
  private static final Pattern KONECT_KIND =
      Pattern.compile("% ?(sym|asym|bip|directed|undirected)( .*)?");
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("% ?(\\d{1,18}) (\\d{1,18}) (\\d{1,18})");

  private static final Pattern REAL =
      Pattern.compile("\\d+(?:[.,]\\d+(?:[eE][-+]?\\d+)?|[eE][-+]\\d+)");

  private final Cells cells;
  private final Lines lines;
  private final PendingGraph pending;

  /** Two codes a pair; a vertex that stands alone is paired with itself. */
  private final IntList ends = new IntList();

  private final BitSet undirected = new BitSet();
  private final BitSet onlySource = new BitSet();
  private final BitSet onlyTarget = new BitSet();
  private final DoubleList values = new DoubleList();
  private final ReadOptions options;
  private final boolean guessed;
  private boolean directed;
  private boolean headed;
  private long claimedVertices = -1;
  private long claimedEdges = -1;
  private long countsLine = 1;
  private long pairs;
  private boolean warnedOfLone;

  /** The column of each condition. */
  private int[] tested = new int[0];

  private int[] missing = new int[0];
  private final BitSet warnedOfMissing = new BitSet();

  EdgeListReader(Cells cells, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.lines = lines;
    this.options = options;
    guessed = options.format() == null;
    pending = new PendingGraph(lines, options);
  }

  Loaded edges(Header header, Columns columns, TableFormat format) throws InputException {
    String kind = readPreamble();
    headed = header.headings().size() > columns.value();
    if (headed && pending.needsValues() && columns.value() >= 0) {
      pending.values().haveAColumn();
    }
    Stream.concat(Stream.ofNullable(header.doubt()), columns.doubts().stream())
        .forEach(pending::warn);
    directed |= kind.equals("asym") || kind.equals("directed");
    boolean symmetric = kind.equals("sym") || kind.equals("undirected") || kind.equals("bip");
    int first = header.firstRow();
    int end = cells.rows();
    if (pending.needsValues()) {
      cells.survey(first, columns.value(), pending.values().numbers());
    }
    tested = new int[options.selection().conditions().size()];
    for (int i = 0; i < tested.length; i++) {
      tested[i] =
          Columns.pick(options.selection().conditions().get(i).column(), cells, header, lines);
      cells.survey(first, tested[i], pending.values().tested(i));
    }
    // Unless the values are plainly named, any column of formulas may have been theirs.
    IntPredicate used =
        column ->
            columns.ends().includes(column)
                || column == columns.value()
                || Arrays.stream(tested).anyMatch(i -> i == column);
    boolean guessedValue =
        pending.needsValues()
            && options.selection().value() == null
            && !(headed
                && Headings.isValue(Headings.keyword(header.headings().get(columns.value()))));
    lines.requireCalculated(
        column -> guessedValue || used.test(column), cells.line(Math.max(0, first - 1)));
    if (cells.hasWeights) {
      pending.values().weighted();
    }
    if (cells.hasText() && options.format() != TableFormat.EDGE_LIST) {
      missing = NonVertices.missing(cells, first, columns.ends());
      if (NonVertices.endsInTotals(cells, first, columns.ends())) {
        pending.warn("line " + cells.line(--end) + " was taken for totals, and left out");
      }
    }
    for (int row = first; row < end; row++) {
      String type = columns.type() < 0 ? "" : cells.keyword(row, columns.type());
      directed |= type.equals("directed");
      undirected.set(ends.size() / 2, symmetric || type.equals("undirected"));
      readEdge(row, header, columns);
    }
    if (!header.headings().isEmpty()
        || (first < end && cells.width(first) > 2)
        || !options.selection().named().isEmpty()) {
      columns.describe(header, options.reach(), pending.notes());
      Arrays.stream(tested)
          .forEach(column -> pending.notes().column(Columns.heading(header, column)));
    }
    if (!header.named() && header.headings().isEmpty()) {
      doubtUnnamed(first, columns);
    }
    return kind.equals("bip") && !options.reach().sides() ? finishBipartite() : finish(format);
  }

  private void readEdge(int row, Header header, Columns columns) throws InputException {
    int source = columns.ends().source();
    int target = columns.ends().target();
    boolean lone = (cells.at(row, source) == Cells.EMPTY) != (cells.at(row, target) == Cells.EMPTY);
    if (lone && (cells.width(row) > 1 || header.named()) && !warnedOfLone) {
      warnedOfLone = true;
      pending.warn(
          "line " + cells.line(row) + " names one end only; such a row gives a vertex and no edge");
    }
    if (pending.needsValues()) {
      header.requireWidth(cells, row, columns.value(), lines);
    }
    add(row, present(row, source), present(row, target), columns.value());
    if (cells.width(row) > 2
        && !cells.allCells(row, Math.max(source, target) + 1, code -> !cells.isNumeric(code))) {
      pending.values().weighted();
    }
  }

  /** A cell's name, or empty where it marks a missing value. */
  private int present(int row, int column) {
    int code = cells.name(row, column);
    for (int i = 0; i < missing.length; i++) {
      if (code == missing[i]) {
        if (!warnedOfMissing.get(i)) {
          warnedOfMissing.set(i);
          pending.warn(
              Lines.quote(cells.text(code))
                  + ", first on line "
                  + cells.line(row)
                  + ", was taken for a missing value; --format edge-list keeps it as a name");
        }
        return Cells.EMPTY;
      }
    }
    return code;
  }

  /** Says what else a table with no header may have meant. */
  private void doubtUnnamed(int first, Columns columns) {
    int top = first < cells.rows() ? cells.at(first, columns.ends().source()) : Cells.EMPTY;
    if (options.header() == null
        && first + 1 < cells.rows()
        && cells.width(first) > 1
        && cells.allCells(first, 0, code -> !cells.isNumeric(code))
        && !cells.occurs(top, first + 1)
        && !cells.occurs(cells.at(first, columns.ends().target()), first + 1)) {
      pending.warn(
          "line "
              + cells.line(first)
              + " was taken for part of the graph; if it is a header, use --header");
    }
    int next = columns.ends().target() + 1;
    if (guessed
        && !columns.sure()
        && cells.hasText()
        && !cells.allRows(
            first,
            row -> cells.allCells(row, next, code -> cells.isGap(code) || cells.isNumeric(code)))) {
      pending.warn(
          "the names after column "
              + next
              + " are ignored; "
              + (next == 2 && cells.isKey(first, 0)
                  ? "if each row is a vertex and its neighbours, use --format adjacency-list; "
                  : "")
              + "--columns picks other columns");
    }
  }

  /** A GWT file: a header that counts the vertices, then rows of two ends and a distance. */
  Loaded weights(int headerRow, int vertices) throws InputException {
    claimedVertices = vertices;
    countsLine = cells.line(headerRow);
    for (int row = headerRow + 1; row < cells.rows(); row++) {
      if (cells.width(row) != 3 || !cells.isNumeric(cells.at(row, 2))) {
        throw lines.error(
            cells.line(row), "expected two ids and a number, found " + cells.quote(row));
      }
    }
    return edges(new Header(headerRow + 1, List.of(), true, null), Columns.PLAIN, TableFormat.GWT);
  }

  /** An edge list below a row of {@code n}, {@code n m} or {@code n n m}, or a row of each. */
  Loaded counted(int first) throws InputException {
    Counts counts = Counts.of(cells, first);
    if (counts == null) {
      throw lines.error(cells.line(first), "expected the numbers of vertices and edges");
    }
    claimedVertices = counts.vertices();
    claimedEdges = counts.edges();
    countsLine = cells.line(first);
    boolean likeAnEdge =
        guessed
            && cells.width(first) == 2
            && counts.edges() < counts.vertices()
            && cells.occurs(counts.vertices(), first + 1)
            && cells.occurs(counts.edges(), first + 1);
    String doubt =
        likeAnEdge
            ? "line "
                + countsLine
                + " was taken for the counts; if it is an edge, use --format edge-list"
            : null;
    return edges(
        new Header(counts.firstRow(), List.of(), true, doubt),
        Columns.PLAIN,
        TableFormat.COUNTED_EDGE_LIST);
  }

  /** Rows of a vertex and its neighbours; in SIF, a kind of link stands between them. */
  Loaded lists(int first, TableFormat format) throws InputException {
    IntList heads = new IntList();
    for (int row = first; row < cells.rows(); row++) {
      int head = cells.name(row, 0);
      if (format == TableFormat.SIF && cells.width(row) == 2) {
        throw lines.error(cells.line(row), "expected a vertex, a kind of link and its targets");
      }
      heads.add(head);
      add(row, head, Cells.EMPTY, -1);
      for (int column = format == TableFormat.SIF ? 2 : 1; column < cells.width(row); column++) {
        add(row, head, cells.name(row, column), -1);
      }
    }
    if (format == TableFormat.ADJACENCY_LIST && new Vertices(heads).count() < heads.size()) {
      throw lines.error(
          cells.line(secondRowOfAVertex(first)),
          "this vertex has a list already; give one graph at a time");
    }
    return finish(format);
  }

  private int secondRowOfAVertex(int first) {
    Set<Integer> seen = new HashSet<>();
    return IntStream.range(first, cells.rows())
        .filter(row -> !seen.add(cells.at(row, 0)))
        .findFirst()
        .orElse(first);
  }

  /** Takes what SNAP and KONECT say in comments, and returns KONECT's kind of network. */
  private String readPreamble() {
    String kind = "";
    for (String comment : cells.preamble) {
      Matcher snap = SNAP_COUNTS.matcher(comment);
      Matcher konect = KONECT_KIND.matcher(comment);
      Matcher counts = KONECT_COUNTS.matcher(comment);
      directed |= comment.startsWith("# directed");
      if (snap.matches()) {
        claimedVertices = Long.parseLong(snap.group(1));
        claimedEdges = Long.parseLong(snap.group(2));
      } else if (konect.matches() || comment.startsWith("# undirected")) {
        kind = konect.matches() ? konect.group(1) : "undirected";
      } else if (counts.matches() && !kind.isEmpty()) {
        claimedEdges = Long.parseLong(counts.group(1));
        claimedVertices = Long.parseLong(counts.group(2));
      }
    }
    return kind;
  }

  private void add(int row, int from, int to, int valueColumn) throws InputException {
    if (from == Cells.SOME_REAL || to == Cells.SOME_REAL) {
      throw lines.error(cells.line(row), "expected a vertex, found a weight");
    }
    if (from != Cells.EMPTY || to != Cells.EMPTY) {
      boolean paired = from != Cells.EMPTY && to != Cells.EMPTY;
      if (!paired) {
        (to == Cells.EMPTY ? onlySource : onlyTarget).set(ends.size() / 2);
      }
      ends.add(from == Cells.EMPTY ? to : from);
      ends.add(to == Cells.EMPTY ? from : to);
      pairs += paired ? 1 : 0;
      if (hasValues()) {
        values.add(paired ? readValue(row, valueColumn) : 0);
      }
    }
  }

  private boolean hasValues() {
    return pending.needsValues() || tested.length > 0;
  }

  private double readValue(int row, int column) throws InputException {
    // With no header or delimiter to show it, a short row has no blank cell, but lacks one.
    boolean lacking =
        column < 0 || (column >= cells.width(row) && !cells.padded.get(row) && !headed);
    double value = pending.values().of(lacking ? null : cells.text(row, column), cells.line(row));
    for (int i = 0; i < tested.length; i++) {
      value =
          pending.values().passes(i, cells.text(row, tested[i]), cells.line(row))
              ? value
              : EdgeValues.OUT;
    }
    return value;
  }

  private void checkCounts() throws InputException {
    if (claimedVertices > Limits.VERTICES || claimedEdges > 2L * Limits.EDGES) {
      throw lines.error(
          countsLine,
          "the header is over the limit of "
              + Limits.VERTICES
              + " vertices and "
              + Limits.EDGES
              + " edges");
    }
    if (claimedEdges >= 0) {
      pending.expectEdges(claimedEdges, pairs, countsLine);
    }
  }

  private Loaded finish(TableFormat format) throws InputException {
    checkCounts();
    wholeNumbers();
    int listed = ends.size();
    Vertices vertices = new Vertices(ends);
    if (claimedVertices > vertices.count()) {
      addUnlisted(vertices);
      vertices = new Vertices(ends);
    } else if (claimedVertices >= 0 && claimedVertices < vertices.count()) {
      pending.warn(
          "the header claims "
              + claimedVertices
              + " vertices and the file has "
              + vertices.count());
    }
    for (int i = 0; i < listed; i += 2) {
      int from = vertices.vertex(ends.get(i));
      int to = vertices.vertex(ends.get(i + 1));
      if (onlySource.get(i / 2) || onlyTarget.get(i / 2)) {
        pending.side(from, onlySource.get(i / 2));
      } else if (undirected.get(i / 2)) {
        pending.edge(from, to, valueOf(i / 2));
      } else if (directed) {
        pending.arc(from, to, valueOf(i / 2));
      } else {
        pending.pair(from, to, valueOf(i / 2));
      }
    }
    return pending.finish(format, vertices.count(), vertices.names(cells));
  }

  private double valueOf(int pair) {
    return hasValues() ? values.get(pair) : 1;
  }

  /** Numerical tools write vertex 3 as 3.0 or 3.000e+00, and not always in both columns. */
  private void wholeNumbers() {
    Map<Integer, Integer> whole = new HashMap<>();
    for (int i = 0; i < ends.size(); i++) {
      int code = ends.get(i);
      if (code < 0 && !whole.containsKey(code)) {
        String text = cells.text(code);
        double value =
            REAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : -1;
        if (value < 0 || value >= 1e9 || value != Math.rint(value)) {
          return;
        }
        whole.put(code, (int) value);
      }
    }
    for (int i = 0; i < ends.size() && !whole.isEmpty(); i++) {
      ends.set(i, whole.getOrDefault(ends.get(i), ends.get(i)));
    }
    if (!whole.isEmpty()) {
      pending.warn("vertices written as reals, such as 3.0, go by their whole numbers");
    }
  }

  /** The header's vertices that no edge names get the lowest free numbers. */
  private void addUnlisted(Vertices named) {
    long missing = claimedVertices - named.count();
    int code = named.contains(0) ? 0 : 1;
    if (!named.allNumeric() || named.highest() >= claimedVertices + code) {
      pending.warn(
          "the header claims "
              + missing
              + " more vertices than the edges name; they were added with no edges, under unused numbers");
    }
    for (; missing > 0; code++) {
      if (!named.contains(code)) {
        ends.add(code);
        missing--;
      }
    }
  }

  /** KONECT numbers the two sides of a bipartite network each from 1. */
  private Loaded finishBipartite() throws InputException {
    checkCounts();
    pending.warn(
        "the network is bipartite, so its sides are named left-1 and so on, and right-1 and so on");
    Names names = new Names();
    for (int i = 0; i < ends.size(); i += 2) {
      pending.edge(
          names.number("left-" + cells.text(ends.get(i))),
          names.number("right-" + cells.text(ends.get(i + 1))),
          valueOf(i / 2));
    }
    return pending.finish(TableFormat.EDGE_LIST, names.size(), names.lookup());
  }
}
