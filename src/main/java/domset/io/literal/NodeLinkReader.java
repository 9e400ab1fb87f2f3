package domset.io.literal;

import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of nodes and one of edges, as NetworkX, D3, Cytoscape, vis.js and graphology write them.
 * Vertices go by their ids, and in Cytoscape by their names when those are distinct.
 */
final class NodeLinkReader {
  private final Lines lines;
  private final PendingGraph pending;
  private final List<Literal> nodes = new ArrayList<>();
  private final List<Literal> edges = new ArrayList<>();
  private final Names ids = new Names();
  private final Map<Integer, String> labels = new HashMap<>();
  private List<Literal> adjacency = List.of();
  private @Nullable Boolean directed;
  private boolean cytoscape;
  private long line;

  NodeLinkReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    pending = new PendingGraph(lines, options);
  }

  /** Finds the two lists, and says whether they are there. */
  boolean collect(Literal document) {
    line = document.lineOr(1);
    if (document instanceof Literal.Sequence list) {
      cytoscape =
          !list.items().isEmpty()
              && list.items().stream()
                  .allMatch(
                      item ->
                          item instanceof Literal.Mapping element
                              && element.get("data") instanceof Literal.Mapping);
      for (Literal element : cytoscape ? list.items() : List.<Literal>of()) {
        (dataOf(element) instanceof Literal.Mapping data
                    && data.get("source") != null
                    && data.get("target") != null
                ? edges
                : nodes)
            .add(element);
      }
      return cytoscape;
    }
    if (!(document instanceof Literal.Mapping fields)) {
      return false;
    }
    if (fields.get("directed") instanceof Literal.Scalar flag) {
      directed = flag.text().equalsIgnoreCase("true");
    }
    Literal listed = fields.get("nodes", "vertices", "V");
    Literal linked = fields.get("links", "edges", "arcs", "E");
    adjacency =
        fields.get("adjacency") instanceof Literal.Sequence lists ? lists.items() : List.of();
    if (listed == null || listed instanceof Literal.Scalar) {
      Literal inner = fields.get("elements", "graph");
      return inner != null && collect(inner);
    }
    addNodes(listed);
    if (linked instanceof Literal.Sequence list) {
      edges.addAll(list.items());
    }
    cytoscape = nodes.stream().anyMatch(node -> !dataOf(node).equals(node));
    // Cytoscape leaves an empty list of edges out. Under the key V, a vertex lists its neighbours.
    return (linked instanceof Literal.Sequence || !adjacency.isEmpty() || cytoscape)
        && (fields.get("nodes", "vertices") != null || fields.keys().size() == 2);
  }

  private void addNodes(Literal listed) {
    if (listed instanceof Literal.Sequence list) {
      nodes.addAll(list.items());
    } else if (listed instanceof Literal.Mapping byId) {
      for (int i = 0; i < byId.keys().size(); i++) {
        nodes.add(
            new Literal.Sequence(
                List.of(byId.keys().get(i), byId.values().get(i)), true, byId.line()));
      }
    }
  }

  private static Literal dataOf(Literal element) {
    return element instanceof Literal.Mapping outer
            && outer.get("id", "source") == null
            && outer.get("data") instanceof Literal.Mapping data
        ? data
        : element;
  }

  Loaded read() throws InputException {
    for (Literal node : nodes) {
      declare(node);
    }
    List<Link> links = new ArrayList<>();
    for (Literal edge : edges) {
      links.add(Link.of(dataOf(edge), line, lines));
    }
    for (int v = 0; v < Math.min(adjacency.size(), ids.size()); v++) {
      for (Literal entry :
          adjacency.get(v) instanceof Literal.Sequence list ? list.items() : List.<Literal>of()) {
        links.add(
            new Link(
                new Literal.Scalar(ids.get(v), true),
                entry,
                entry instanceof Literal.Mapping map ? map.fieldsOfEdge() : Map.of(),
                entry.lineOr(line)));
      }
    }
    // D3 and older NetworkX count the nodes from 0, whatever they are called.
    boolean byPlace =
        !links.stream()
                .allMatch(link -> ids.contains(idOf(link.from())) && ids.contains(idOf(link.to())))
            && links.stream().allMatch(link -> isPlace(link.from()) && isPlace(link.to()))
            && IntStream.range(0, ids.size()).noneMatch(v -> Numbers.isWhole(ids.get(v)));
    for (Link link : links) {
      int from = vertex(link.from(), byPlace, link.line());
      int to = vertex(link.to(), byPlace, link.line());
      double value = pending.values().of(link.fields(), link.line());
      if (directed == null) {
        pending.pair(from, to, value);
      } else if (directed) {
        pending.arc(from, to, value);
      } else {
        pending.edge(from, to, value);
      }
    }
    return pending.finish(
        cytoscape ? LiteralFormat.CYTOSCAPE : LiteralFormat.NODE_LINK,
        ids.size(),
        pending.labelled(labels, ids.size(), ids.lookup()));
  }

  private void declare(Literal node) throws InputException {
    Literal data = dataOf(node);
    Map<String, String> fields =
        new HashMap<>(node instanceof Literal.Mapping outer ? outer.fields() : Map.of());
    if (node instanceof Literal.Sequence pair
        && pair.items().size() == 2
        && pair.items().get(1) instanceof Literal.Mapping attributes) {
      data = pair.items().get(0);
      fields.putAll(attributes.fields());
    } else if (data instanceof Literal.Mapping inner) {
      fields.putAll(inner.fields());
    }
    String id = idOf(data).isEmpty() ? String.valueOf(ids.size()) : idOf(data);
    if (ids.contains(id)) {
      throw lines.error(node.lineOr(line), "the node " + Lines.quote(id) + " is declared twice");
    }
    int vertex = ids.number(id);
    String label = fields.getOrDefault("name", fields.getOrDefault("label", ""));
    if (cytoscape && !label.isBlank()) {
      labels.put(vertex, label);
    }
    pending.describe(vertex, fields, node.lineOr(line));
  }

  private static String idOf(Literal node) {
    Literal id =
        node instanceof Literal.Mapping fields ? fields.get("id", "key", "name", "label") : node;
    return id == null ? "" : id.name();
  }

  private boolean isPlace(Literal end) {
    return end instanceof Literal.Scalar number
        && number.isNumber()
        && number.text().matches("\\d{1,9}")
        && Integer.parseInt(number.text()) < ids.size();
  }

  private int vertex(Literal end, boolean byPlace, long at) throws InputException {
    if (!byPlace && !ids.contains(idOf(end))) {
      throw lines.error(at, "this edge names " + Lines.quote(idOf(end)) + ", which is no node");
    }
    return byPlace ? Integer.parseInt(end.name()) : ids.number(idOf(end));
  }
}
