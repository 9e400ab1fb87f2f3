package domset.cli.result;

import domset.Result;
import domset.graph.Attributes;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a result says of each vertex: whether it is chosen, and what dominates it. */
final class VertexTable {
  static final List<String> FIRST_COLUMNS = List.of("id", "chosen", "dominated_by");

  private final Graph graph;
  private final BitSet chosen = new BitSet();
  private final int[] dominators;

  VertexTable(Result result) {
    graph = result.graph();
    Arrays.stream(result.vertices()).forEach(chosen::set);
    dominators = result.dominators();
  }

  /** The elements of a set-cover instance get none. */
  int rows() {
    return Attributes.of(graph).isSetCover() ? Attributes.of(graph).sites() : graph.vertexCount();
  }

  List<String> columns() {
    return FIRST_COLUMNS;
  }

  /** By column, in their order. */
  Map<String, Object> row(int vertex) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", graph.name(vertex));
    row.put("chosen", chosen.get(vertex));
    row.put("dominated_by", dominators[vertex] < 0 ? "" : graph.name(dominators[vertex]));
    return row;
  }
}
