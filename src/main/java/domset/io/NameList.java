package domset.io;

import domset.graph.Attributes;
import domset.graph.Graph;
import domset.io.cells.Cells;
import domset.io.cells.Header;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads lists of vertex names, one a line, as users save them and as the solver prints them. */
public final class NameList {

  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\"?([\\p{L} _]*[ _])?(names?|ids?|labels?|vertex|vertices|nodes?|sites?|depots?|customers?|genes?|proteins?|symbols?|bus|buses|targets?|towns?|city|stores?)\"?");
  private static final int MOST_COLUMNS = 100;

  private final String kind;
  private @Nullable Consumer<String> onUnknown;
  private final Map<String, Integer> vertexOf = new HashMap<>();

  /** A line of a list, without the blanks around it. */
  public record Entry(String text, long line) {}

  /** {@code printed} gives the form in which a name is written out, which is understood too. */
  public NameList(Graph graph, UnaryOperator<String> printed) {
    this(graph, printed, 0);
  }

  private NameList(Graph graph, UnaryOperator<String> printed, int first) {
    kind = first > 0 ? "customer " : "vertex ";
    IntFunction<String> ids = Attributes.of(graph).ids();
    // Sites come first, so that a name of both a site and a customer is the site's.
    for (int v = first; v < graph.vertexCount(); v++) {
      vertexOf.putIfAbsent(graph.name(v), v);
    }
    for (int v = first; v < graph.vertexCount(); v++) {
      vertexOf.putIfAbsent(printed.apply(graph.name(v)).strip(), v);
      vertexOf.putIfAbsent(ids == null ? graph.name(v) : ids.apply(v), v);
    }
  }

  /** For vertices to be dominated: where the graph has sides, those are its customers. */
  public static NameList ofTargets(Graph graph, UnaryOperator<String> printed) {
    return new NameList(graph, printed, Math.max(0, Attributes.of(graph).sites()));
  }

  /** From now on, lines hand the names that the graph lacks to this, and go on. */
  public NameList passing(Consumer<String> unknown) {
    onUnknown = unknown;
    return this;
  }

  public boolean passes() {
    return onUnknown != null;
  }

  /** The vertex of a name on this line. */
  int vertex(String name, String file, long line) throws InputException {
    Integer vertex = vertexOf.get(Names.composed(name));
    if (vertex == null) {
      throw new InputException(file, line, "the graph has no " + kind + Lines.quote(name));
    }
    return vertex;
  }

  /** The distinct vertices of a list, which may be a spreadsheet with a header and more columns. */
  public int[] resolve(ListFile list) throws IOException {
    List<Entry> entries = list.entries();
    if (entries.stream().noneMatch(entry -> entry.text().contains("\t"))) {
      list.lines().requireCalculated(column -> true, 0);
    }
    for (int i = 0;
        i < Math.min(Header.MOST_TITLE_ROWS, entries.size()) && !isName(entries.get(i).text());
        i++) {
      if (HEADING.matcher(entries.get(i).text()).matches()
          && !namesOn(entries.get(i).text()).isEmpty()
          && !entries.get(i).text().matches(".*[,;\t|].*")
          && entries.stream()
              .skip(i + 1L)
              .allMatch(entry -> namesOn(entry.text()).stream().allMatch(this::isName))) {
        return resolve(entries.subList(i + 1, entries.size()), list.name());
      }
    }
    try {
      return resolve(entries, list.name());
    } catch (InputException asLines) {
      Cells cells = list.cells(this);
      int column = columnIn(cells, 0, -1);
      int first = firstRowIn(cells, column);
      list.lines().requireCalculated(used -> used == column, cells.line(Math.max(0, first - 1)));
      boolean headed =
          first > 0
              && cells.texts(first - 1).stream()
                  .anyMatch(cell -> HEADING.matcher(cell).matches() || cells.width(first - 1) > 1);
      if (first == cells.rows()
          || (first > 0
              ? !headed
              : !entries.stream().allMatch(entry -> entry.text().matches(".*[,;\t|].*")))
          || (first > 0 && !cells.allCells(first - 1, 0, code -> !cells.isNumeric(code)))) {
        throw asLines;
      }
      BitSet vertices = new BitSet();
      for (int row = first; row < cells.rows(); row++) {
        vertices.set(vertex(cells.text(row, column), list.name(), cells.line(row)));
      }
      return vertices.stream().toArray();
    }
  }

  /**
   * The column with the most names. Of equals, one that tells the amounts in the taken column, from
   * a row on; or one that is headed like names; or else the first.
   */
  int columnIn(Cells cells, int from, int taken) {
    int width = IntStream.range(0, cells.rows()).map(cells::width).max().orElse(0);
    int best = 0;
    long most = 0;
    for (int column = 0; column < Math.min(width, MOST_COLUMNS); column++) {
      int at = column;
      int first = firstRowIn(cells, at);
      long names =
          IntStream.range(0, cells.rows())
              .mapToObj(row -> cells.text(row, at))
              .filter(this::isName)
              .distinct()
              .count();
      long score =
          4 * names
              + (names > 0 && taken >= 0 && cells.determines(from, at, taken) ? 2 : 0)
              + (first > 0 && HEADING.matcher(cells.text(first - 1, at)).matches() ? 1 : 0);
      if (score > most && column != taken) {
        best = column;
        most = score;
      }
    }
    return best;
  }

  /** The first row with a name in this column, below any title and header. */
  int firstRowIn(Cells cells, int column) {
    return IntStream.range(0, Math.min(cells.rows(), Header.MOST_TITLE_ROWS + 1))
        .filter(
            row ->
                isName(cells.text(row, column))
                    || (row > 0
                        && HEADING.matcher(cells.text(row - 1, column)).matches()
                        && cells.width(row - 1) >= cells.width(row)))
        .findFirst()
        .orElse(cells.rows());
  }

  public boolean isName(String text) {
    return vertexOf.containsKey(Names.composed(text));
  }

  /** The distinct vertices named, ascending. A name that the graph lacks is an error. */
  public int[] resolve(List<Entry> entries, String file) throws InputException {
    BitSet vertices = new BitSet();
    for (Entry entry : entries) {
      for (String name : namesOn(entry.text())) {
        if (onUnknown == null || isName(name)) {
          vertices.set(vertex(name, file, entry.line()));
        } else {
          onUnknown.accept(name);
        }
      }
    }
    return vertices.stream().toArray();
  }

  /** A line is one name if it can be; else a comment, a spreadsheet's cell, or several names. */
  private List<String> namesOn(String text) {
    if (isName(text)) {
      return List.of(text);
    }
    String cell = text.replaceFirst("[,;\\s]++$", "");
    if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
      cell = cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip();
    }
    List<String> words = List.of(cell.split("[,;\\s]+", -1));
    if (!isName(cell) && words.stream().allMatch(this::isName)) {
      return words;
    }
    boolean comment =
        cell.isEmpty()
            || cell.startsWith("# ")
            || cell.startsWith("% ")
            || (cell.startsWith("c ") && !isName("c"));
    return comment && !isName(cell) ? List.of() : List.of(cell);
  }
}
