package domset.cli.result;

import domset.Result;
import domset.Role;
import domset.graph.Attributes;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a result says of each vertex: whether it is chosen, and what dominates it. */
final class VertexTable {
  static final List<String> FIRST_COLUMNS = List.of("id", "chosen", "dominated_by");

  private final Graph graph;
  private final BitSet chosen = new BitSet();
  private final int[] dominators;
  private final List<Role> roles;

  VertexTable(Result result) {
    graph = result.graph();
    Arrays.stream(result.vertices()).forEach(chosen::set);
    dominators = result.dominators();
    roles = result.roles().orElse(List.of());
  }

  /** The elements of a set-cover instance get none. */
  int rows() {
    return Attributes.of(graph).isSetCover() ? Attributes.of(graph).sites() : graph.vertexCount();
  }

  List<String> columns() {
    return roles.isEmpty()
        ? FIRST_COLUMNS
        : Stream.concat(FIRST_COLUMNS.stream(), Stream.of("role")).toList();
  }

  /** By column, in their order. */
  Map<String, Object> row(int vertex) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", graph.name(vertex));
    row.put("chosen", chosen.get(vertex));
    row.put("dominated_by", dominators[vertex] < 0 ? "" : graph.name(dominators[vertex]));
    if (!roles.isEmpty()) {
      row.put("role", Attributes.of(graph).isSite(vertex) ? word(roles.get(vertex)) : "");
    }
    return row;
  }

  private static String word(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  /** The vertices of each role, customers aside. The unknown are there only if there are some. */
  static Map<String, int[]> byRole(Result result) {
    List<Role> roles = result.roles().orElse(List.of());
    Map<String, int[]> lists = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      int[] vertices =
          IntStream.range(0, roles.size())
              .filter(v -> roles.get(v) == role && Attributes.of(result.graph()).isSite(v))
              .toArray();
      if (role != Role.UNKNOWN || vertices.length > 0) {
        lists.put(word(role), vertices);
      }
    }
    return lists;
  }
}
