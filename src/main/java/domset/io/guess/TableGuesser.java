package domset.io.guess;

import static java.util.Objects.requireNonNull;

import domset.graph.Graph;
import domset.graph.Reach;
import domset.graph.Reaches;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.table.TableFormat;
import domset.io.table.TextTable;
import domset.io.text.InputException;
import domset.util.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Decides what a table is, since none of these formats announces itself. If several {@link
 * Readings} fit and their graphs differ, the extension may choose; otherwise the file is refused,
 * as a wrong guess would silently change the answer. Each must also pass the {@link Evidence}.
 */
final class TableGuesser {
  private TableGuesser() {}

  static Loaded read(Input input) throws IOException {
    TableFormat hint = input.hint() instanceof TableFormat suggested ? suggested : null;
    TextTable table = TextTable.of(input, null);
    Rule.Finding<Readings, List<TableFormat>> found =
        requireNonNull(Rule.first(Readings.RULES, new Readings(table, hint)));
    List<TableFormat> readings = new ArrayList<>(found.value());
    if (promisesValues(input.options()) && readings.contains(TableFormat.EDGE_LIST)) {
      readings.removeAll(List.of(TableFormat.ADJACENCY_LIST, TableFormat.SIF));
    }
    if (readings.contains(hint)) {
      readings.removeIf(format -> format != hint);
    }
    Map<String, Loaded> sensible = new LinkedHashMap<>();
    String fault = "";
    for (int i = 0; i < readings.size(); i++) {
      TableFormat format = readings.get(i);
      try {
        sensible.put("--format " + format.label(), Evidence.read(table, format, input));
      } catch (InputException e) {
        if (sensible.isEmpty() && i == readings.size() - 1) {
          throw e;
        }
        fault = "; as " + format.label() + " it has a fault, " + e.getMessage();
      }
    }
    List<Loaded> graphs = List.copyOf(sensible.values());
    if (fault.isEmpty() && (graphs.size() == 1 || same(graphs.get(0), graphs.get(1)))) {
      return graphs.get(0);
    }
    String cause = "this can be read as different graphs, since " + found.rule().reason();
    int line = table.cells.line(table.header.firstRow());
    throw input
        .lines()
        .error(line, cause + "; choose " + String.join(" or ", sensible.keySet()) + fault);
  }

  /** A radius that is only sought may be one in steps. */
  private static boolean promisesValues(ReadOptions options) {
    Reach reach = options.reach();
    return reach.sought()
        ? reach.direct() || reach.sides() || !options.selection().columns().isEmpty()
        : reach.needsValues();
  }

  private static boolean same(Loaded one, Loaded other) {
    Graph a = one.graph();
    Graph b = other.graph();
    Reaches inA = Reaches.of(a, 1);
    Reaches inB = Reaches.of(b, 1);
    IntPredicate alike = v -> Arrays.equals(sorted(inA.from(v)), sorted(inB.from(v)));
    return a.vertexCount() == b.vertexCount()
        && IntStream.range(0, a.vertexCount()).allMatch(alike);
  }

  private static int[] sorted(IntList vertices) {
    vertices.sort(0);
    return vertices.toArray();
  }
}
