package domset.io.input;

import static java.util.Objects.requireNonNull;

import domset.graph.Attributes;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Lengths;
import domset.graph.Points;
import domset.graph.Reach;
import domset.graph.Sides;
import domset.graph.ValuedEdges;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.NumberColumn;
import domset.io.text.Numbers;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A graph being read, and what the user must be told about it. */
public final class PendingGraph {
  // Of more names than this, the last one tells whether they are just numbers.
  private static final int MANY_NAMES = 1000;

  private final Lines lines;
  private final ReadOptions options;
  private final EdgeBuffer edges = new EdgeBuffer();

  private final ValuedEdges valued = new ValuedEdges();
  private final Sides sides = new Sides();
  private final Places places = new Places();

  private final Reach reach;
  private final Notes notes;
  private final EdgeValues values;
  private final VertexAmounts costs;
  private final @Nullable String costKey;
  private boolean costed;
  private boolean weightedVertices;

  private @Nullable IntFunction<String> ids;
  private long listed;

  private boolean oriented;
  private long asymmetry;

  public PendingGraph(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    reach = options.reach();
    notes = new Notes(lines);
    values = new EdgeValues(lines, options, notes);
    costs = new VertexAmounts(lines, "cost", "cost");
    String attribute = options.selection().costAttribute();
    costKey = attribute == null ? null : Headings.keyword(attribute);
  }

  public Notes notes() {
    return notes;
  }

  public EdgeValues values() {
    return values;
  }

  /** Whether every edge must come with one of the {@link #values}. */
  public boolean needsValues() {
    return reach.needsValues();
  }

  /** A coordinate, which must be there. */
  public double coordinate(@Nullable String text, String what, long line) throws InputException {
    String number = values.numbers().read(text, what, line);
    double value = Double.parseDouble(number);
    if (Math.abs(value) >= Lengths.EXACT
        && number.matches("[-+]?\\d{1,99}")
        && Stream.of(Points.asWritten(value), new BigDecimal(value))
            .allMatch(held -> held.compareTo(new BigDecimal(number)) != 0)) {
      throw lines.error(
          line,
          "the "
              + what
              + " "
              + Lines.quote(number)
              + " has too many digits to be compared exactly");
    }
    return value;
  }

  public NumberColumn costNumbers() {
    return costs.numbers();
  }

  /** Takes what is of use among a vertex's attributes, given by keyword. */
  public void describe(int vertex, Map<String, String> fields, long line) throws InputException {
    places.set(vertex, fields);
    if (costKey != null) {
      costs.put(vertex, fields.get(costKey), line);
      costed |= fields.containsKey(costKey);
    }
  }

  /** Takes the weight that a format gives a vertex, which is a cost only if that is asked for. */
  public void vertexWeight(int vertex, @Nullable String text, long line) throws InputException {
    if ("weight".equals(costKey)) {
      cost(vertex, text, line);
    } else {
      weightedVertices = true;
    }
  }

  /** Takes a vertex's cost; a blank is none. */
  public void cost(int vertex, @Nullable String text, long line) throws InputException {
    costs.repeat(vertex, text, line);
    costed |= text != null;
  }

  /** Adds a pair that the file calls undirected, and gives no value. */
  public void edge(int u, int v) throws InputException {
    edge(u, v, noValue());
  }

  public void edge(int u, int v, double value) throws InputException {
    pair(u, v, value);
    if (options.directed() && !reach.sides()) {
      store(v, u, value);
    }
  }

  /** Adds a pair whose order counts if directions are asked for. */
  public void pair(int from, int to) throws InputException {
    pair(from, to, noValue());
  }

  public void pair(int from, int to, double value) throws InputException {
    count();
    store(from, to, value);
  }

  /** Adds a pair that the file calls directed. */
  public void arc(int from, int to) throws InputException {
    arc(from, to, noValue());
  }

  public void arc(int from, int to, double value) throws InputException {
    pair(from, to, value);
    if (Double.isNaN(value)) {
      return;
    }
    oriented = true;
    asymmetry +=
        (fingerprint(from, to) - fingerprint(to, from)) * (2L * Double.hashCode(value) + 1);
  }

  private double noValue() throws InputException {
    return needsValues() ? values.of((String) null, lines.number()) : 1;
  }

  private void store(int from, int to, double value) {
    if (options.selection().transposed()) {
      storeAsGiven(to, from, value);
    } else {
      storeAsGiven(from, to, value);
    }
  }

  private void storeAsGiven(int from, int to, double value) {
    if (reach.sides()) {
      sides.site(from);
      sides.customer(to);
    }
    if (reach.sides() || needsValues()) {
      valued.add(from, to, value);
    } else if (!Double.isNaN(value)) {
      edges.add(from, to);
    }
  }

  /** Notes the side of a vertex that may have no edge. */
  public void side(int vertex, boolean isSite) {
    if (reach.sides() && isSite != options.selection().transposed()) {
      sides.site(vertex);
    } else if (reach.sides()) {
      sides.customer(vertex);
    }
  }

  /** Summed over arcs, less their reverses, this is zero when every arc has its reverse. */
  public static long fingerprint(int from, int to) {
    long mixed = (((long) from << 32) | (to & 0xFFFFFFFFL)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  private void count() throws InputException {
    // Many files list each edge from both ends.
    if (++listed > 2L * Limits.EDGES) {
      throw lines.error("the graph has more than the limit of " + Limits.EDGES + " edges");
    }
  }

  public long listed() {
    return listed;
  }

  public void warn(String warning) {
    notes.warn(warning);
  }

  /**
   * Refuses a file that has clearly too few edges for its header, and warns of any other
   * difference.
   */
  public void expectEdges(long claimed, long found, long headerLine) throws InputException {
    String counts = "the header claims " + claimed + " edges and the file has " + found;
    if (claimed - found > Math.max(1, claimed / 20) || (found == 0 && claimed > 0)) {
      cutShort(headerLine, counts);
    } else if (found != claimed && found != 2 * claimed) {
      warn(counts);
    }
  }

  public void cutShort(long line, String evidence) throws InputException {
    if (!options.allowTruncated()) {
      throw lines.error(
          line, evidence + ", so it is probably cut short; --allow-truncated reads it anyway");
    }
    warn(evidence);
  }

  /** The graph with its vertices named 1 to n. */
  public Loaded finish(Format format, int vertexCount) throws InputException {
    return finish(format, vertexCount, EdgeBuffer.NUMBERS);
  }

  public Loaded finish(Format format, int vertexCount, IntFunction<String> names)
      throws InputException {
    if (vertexCount > Limits.VERTICES) {
      throw lines.error(0, "the graph has more than the limit of " + Limits.VERTICES + " vertices");
    }
    if (reach.inTwoFiles()) {
      throw lines.error(0, "--customers takes two files of points, and this is " + format.label());
    }
    if (reach.inMetres()) {
      throw lines.error(
          0, "its lengths have no known unit, so give --radius as a bare number in theirs");
    }

    if (weightedVertices) {
      warn("the vertices' weights are ignored; --cost-attribute weight takes them for costs");
    }
    if (oriented && asymmetry != 0 && !options.directed() && !reach.sides()) {
      warn("directions are ignored; --directed keeps them");
    }
    if (reach.sides()) {
      costs.reorder(sides.order(vertexCount));
      return finish(format, sides.build(valued, vertexCount, names, reach, options.cores()));
    }
    Graph graph =
        needsValues()
            ? valued.build(vertexCount, names, options.directed(), reach, options.cores())
            : edges.build(vertexCount, names, options.directed(), options.cores());
    Lengths lengths = Attributes.of(graph).lengths();
    int[] pair = lengths == null ? null : lengths.joinedByPathOnly(graph, reach.radius());
    if (pair != null) {
      warn(
          Lines.quote(graph.name(pair[0]))
              + " and "
              + Lines.quote(graph.name(pair[1]))
              + " are out of reach as listed, but within it by a path through others; --direct takes only the listed distances");
    }
    return finish(
        format, Attributes.of(graph).withPoints(places.all(vertexCount)).withIds(ids).on(graph));
  }

  /** The graph of the points within the radius of each other. */
  public Loaded finish(Format format, Points points, IntFunction<String> names)
      throws InputException {
    if (points.x().length > Limits.VERTICES) {
      throw lines.error(0, "there are more than the limit of " + Limits.VERTICES + " points");
    }
    if (reach.sides() && !reach.inTwoFiles()) {
      throw lines.error(
          0,
          "these are points, all of one kind; --customers takes the customers from a second file");
    }
    if (!options.selection().conditions().isEmpty()) {
      throw lines.error(
          0, "these are points, and --where tests pairs; use --exclude and --targets");
    }
    if (!reach.hasRadius()) {
      throw lines.error(
          0, "these are points, with no edges; say how far one reaches with --radius");
    }
    if (points.onGlobe() != reach.inMetres() && !reach.sought()) {
      throw lines.error(
          0,
          points.onGlobe()
              ? "these points lie on the globe, so --radius needs a unit, as in 500m, 2km or 3mi"
              : "these coordinates have no known unit, so give --radius as a bare number in theirs");
    }
    return finish(
        format,
        reach.inTwoFiles()
            ? points.unlinked(names)
            : points.within(reach.radius(), names, options.directed(), options.cores()));
  }

  private Loaded finish(Format format, Graph graph) throws InputException {
    values.finish(listed);
    if (lines.firstGuessedLine() > 0) {
      warn(
          "line "
              + lines.firstGuessedLine()
              + " is not UTF-8 and was read as windows-1252; --encoding names another");
    }
    warnOfCase(graph);
    if (reach.hasMinScore()) {
      warnOfLoneVertices(graph);
    }
    return new Loaded(
        graph,
        format,
        notes.warnings(),
        notes.parts,
        List.copyOf(notes.columns),
        costed ? costs : null);
  }

  private void warnOfLoneVertices(Graph graph) {
    BitSet linked = new BitSet();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        linked.set(v);
        linked.set(graph.neighbor(v, i));
      }
    }
    int alone = graph.vertexCount() - linked.cardinality();
    if (alone > 0) {
      warn(
          alone
              + (alone == 1 ? " vertex is" : " vertices are")
              + " left alone, with no edge of that score");
    }
  }

  private void warnOfCase(Graph graph) {
    int n = graph.vertexCount();
    if (n == 0 || (n > MANY_NAMES && Numbers.isWhole(graph.name(n - 1)))) {
      return;
    }
    Map<String, String> byLowerCase = new HashMap<>();
    for (int v = 0; v < n; v++) {
      String name = graph.name(v);
      String other = byLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      if (other != null && !other.equals(name)) {
        warn(
            "names that differ only in case are different vertices, such as "
                + Lines.quote(other)
                + " and "
                + Lines.quote(name));
        return;
      }
    }
  }

  /** The labels where given, unless two vertices would then share a name; else the plain names. */
  public IntFunction<String> labelled(
      Map<Integer, String> labels, int count, IntFunction<String> plain) {
    IntFunction<String> names =
        vertex ->
            labels.containsKey(vertex) ? requireNonNull(labels.get(vertex)) : plain.apply(vertex);
    if (!labels.isEmpty() && IntStream.range(0, count).mapToObj(names).distinct().count() < count) {
      warn("some vertices share a label, so all go by their ids");
      return plain;
    }
    ids = labels.isEmpty() ? null : plain;
    return names;
  }
}
