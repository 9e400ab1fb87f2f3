package domset.certificate;

import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Amounts;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.Reaches;
import domset.graph.Subgraphs;
import domset.util.IntList;
import domset.util.LongList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The textbook integer program of a question, made from the graph and not from the solver's model.
 * It has a variable for each vertex that may be chosen. Its lines are numbered as in the file: the
 * lower bounds, the upper bounds, and then the rows.
 */
final class Statement {
  // About what an entry of a row takes in the file.
  private static final int BYTES_PER_ENTRY = 10;
  private static final int BYTES_PER_LINE = 50;

  final Question question;

  /** Each variable's vertex, ascending. */
  final int[] vertices;

  /** In whole units. */
  final long[] costs;

  /** A row that forbids something has negative factors, and is written the other way round. */
  final Rows rows;

  private final int[] variableOf;
  private final List<String> labels = new ArrayList<>();
  private final IntList start = new IntList();
  private final IntList entries = new IntList();
  private final LongList factors = new LongList(0);
  private final LongList needs = new LongList(0);
  private boolean whole;

  /**
   * @param watched the targets whose rows it is to have, or null for all
   * @param stop ends the listing of a wide reach early, as does a lack of room
   */
  Statement(Question question, int @Nullable [] watched, long mostBytes, BooleanSupplier stop) {

    this.question = question;
    int n = question.graph().vertexCount();
    vertices = IntStream.range(0, n).filter(question::allows).toArray();
    variableOf = new int[n];
    IntStream.range(0, vertices.length).forEach(v -> variableOf[vertices[v]] = v);
    Amounts amounts = question.costs();
    costs =
        Arrays.stream(vertices).mapToLong(v -> amounts == null ? 1 : amounts.units()[v]).toArray();
    int[] targets = IntStream.range(0, n).filter(question::needs).toArray();
    boolean wide = question.distance() > 1 || Attributes.isUnlisted(question.graph());
    whole = watched == null || watched.length == targets.length;
    start.add(0);
    for (Graph layer : question.layers()) {
      Reaches reaches = Reaches.of(layer, question.distance());
      for (int target : watched == null ? targets : watched) {
        if (wide && (stop.getAsBoolean() || !hasRoom(mostBytes))) {
          whole = false;
          break;
        }
        dominate(
            layer == question.graph() ? "dominate_" : "complement_", target, reaches.to(target));
      }
    }
    question.included().stream().forEach(v -> addRow("include_" + name(v), 1, v));
    IntList ends =
        question.independent()
            ? Subgraphs.edges(
                Subgraphs.induced(question.graph(), n, vertices, v -> question.allows(v) ? v : -1))
            : new IntList();
    for (int i = 0; i < ends.size(); i += 2) {
      addRow("apart_" + (i / 2 + 1), -1, ends.get(i), ends.get(i + 1));
    }
    SetCover pattern = SetCover.ofRows(vertices.length, start.toArray(), entries.toArray());
    rows = Rows.of(pattern.transposed(), factors.toArray(), needs.toArray());
  }

  private boolean hasRoom(long mostBytes) {
    return Question.hasRoom(2.0 * entries.size())
        && 2L * BYTES_PER_ENTRY * entries.size() < mostBytes;
  }

  private void dominate(String kind, int target, IntList reaching) {
    int first = entries.size();
    for (int i = question.total() ? 1 : 0; i < reaching.size(); i++) {
      if (question.allows(reaching.get(i))) {
        entries.add(variableOf[reaching.get(i)]);
      }
    }
    entries.sort(first);
    for (int i = first; i < entries.size(); i++) {
      factors.add(vertices[entries.get(i)] == target ? question.outside() : 1);
    }
    endRow(kind + name(target), Math.max(question.tuple(), question.outside()));
  }

  /** With a sign of one, at least one of them; with minus one, at most one. */
  private void addRow(String label, int sign, int... members) {
    int first = entries.size();
    for (int vertex : members) {
      entries.add(variableOf[vertex]);
      factors.add(sign);
    }
    entries.sort(first);
    endRow(label, sign);
  }

  private void endRow(String label, long need) {
    labels.add(label);
    needs.add(need);
    start.add(entries.size());
  }

  /** Whether every target has its row. */
  boolean isWhole() {
    return whole;
  }

  int lowerBoundLine(int variable) {
    return variable;
  }

  /** Of the sense {@code <=}. */
  int upperBoundLine(int variable) {
    return vertices.length + variable;
  }

  int rowLine(int row) {
    return 2 * vertices.length + row;
  }

  /** What a row's line is to be multiplied by, to get the row. */
  int sign(int row) {
    return Long.signum(rows.need(row));
  }

  int lines() {
    return rowLine(rows.count());
  }

  /** About what it takes in the file, with the last line of a proof. */
  long bytes() {
    return (long) BYTES_PER_LINE * (lines() + vertices.length)
        + (long) BYTES_PER_ENTRY * rows.pattern.incidences();
  }

  int[] variablesOf(int[] set) {
    return Arrays.stream(set).map(vertex -> variableOf[vertex]).toArray();
  }

  int[] verticesOf(int[] variables) {
    return Arrays.stream(variables).map(variable -> vertices[variable]).toArray();
  }

  long cost(int[] variables) {
    return Arrays.stream(variables).mapToLong(variable -> costs[variable]).sum();
  }

  /** So many units of cost, as a fraction in its lowest terms. */
  String amount(long units) {
    Amounts amounts = question.costs();
    if (amounts == null) {
      return Long.toString(units);
    }
    BigDecimal value = amounts.value(units);
    BigInteger below = BigInteger.TEN.pow(value.scale());
    BigInteger common = value.unscaledValue().gcd(below);
    return value.unscaledValue().divide(common)
        + (below.equals(common) ? "" : "/" + below.divide(common));
  }

  /** All but letters, digits and a few marks are escaped as in a URL, so a name is one word. */
  private String name(int vertex) {
    return URLEncoder.encode(question.graph().name(vertex), StandardCharsets.UTF_8)
        .replace("+", "%20");
  }

  /** The file up to its derivations: the program, the claim and the set. */
  void write(long bound, int[] chosen, Writer out) throws IOException {
    int n = vertices.length;
    out.write("% Minimum dominating set: x_NAME is 1 if the vertex NAME is chosen.\n");
    if (!whole) {
      out.write("% Only some targets have their rows here. The bound holds for all;\n");
      out.write("% check the set against them with: portfolio verify\n");
    }
    out.write("VER 1.0\nVAR " + n + "\n");
    for (int vertex : vertices) {
      out.write("x_" + name(vertex) + "\n");
    }
    out.write("INT " + n + "\n");
    for (int v = 0; v < n; v++) {
      out.write(v + "\n");
    }
    out.write("OBJ min\n" + Arrays.stream(costs).filter(cost -> cost > 0).count() + "\n");
    for (int v = 0; v < n; v++) {
      out.write(costs[v] > 0 ? v + " " + amount(costs[v]) + "\n" : "");
    }
    out.write("CON " + lines() + " " + 2 * n + "\n");
    for (int v = 0; v < n; v++) {
      out.write("lower_" + v + " G 0 1 " + v + " 1\n");
    }
    for (int v = 0; v < n; v++) {
      out.write("upper_" + v + " L 1 1 " + v + " 1\n");
    }
    for (int row = 0; row < rows.count(); row++) {
      out.append(rowText(row));
    }

    out.write(
        "RTP range "
            + amount(bound)
            + " "
            + amount(cost(chosen))
            + "\nSOL 1\nset "
            + chosen.length);
    for (int variable : chosen) {
      out.write(" " + variable + " 1");
    }
    out.write('\n');
  }

  private StringBuilder rowText(int row) {
    int[] first = rows.pattern.elementStart();
    StringBuilder text = new StringBuilder(labels.get(row)).append(sign(row) > 0 ? " G " : " L ");
    text.append(Math.abs(rows.need(row))).append(' ').append(rows.pattern.frequency(row));
    for (int i = first[row]; i < first[row + 1]; i++) {
      text.append(' ').append(rows.pattern.elementSets()[i]);
      text.append(' ').append(Math.abs(rows.factorInRow(i)));
    }
    return text.append('\n');
  }
}
