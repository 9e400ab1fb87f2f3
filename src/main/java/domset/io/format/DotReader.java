package domset.io.format;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Graphviz DOT. Vertices go by their ids; ports are passed over. */
public final class DotReader {
  /** The format {@code dot}. */
  public record Dot() implements Format {
    private static final Pattern MARK =
        Pattern.compile(
            "(?im)(?:^|\\*/)[ \\t]*+(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{\\[]++)?\\s*+(?://.*+\\s*+)?\\{(?!['}])");

    @Override
    public String label() {
      return "dot";
    }

    @Override
    public List<String> otherNames() {
      return List.of("gv");
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().holds(MARK);
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new DotReader(input.lines(), input.options()).read();
    }
  }

  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{]+)?\\s*(\\{|$|/[/*])|strict\\s*$");

  /** The edges between two ends of a chain. They wait for its attributes. */
  private record Link(Set<Integer> tails, Set<Integer> heads, boolean directed) {}

  private final Lines lines;
  private final Tokens tokens;
  private final PendingGraph pending;
  private final Names names = new Names();
  private Map<String, String> edgeDefaults = Map.of();
  private Map<String, String> nodeDefaults = Map.of();

  DotReader(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    tokens = new Tokens(lines, OPENING, true);
    pending = new PendingGraph(lines, options);
  }

  Loaded read() throws IOException {
    if (tokens.isWord("strict")) {
      tokens.advance();
    }
    if (!tokens.isWord("graph") && !tokens.isWord("digraph")) {
      throw tokens.unexpected("'graph' or 'digraph'");
    }
    tokens.advance();
    block(1);
    tokens.take(";");
    if (tokens.kind != Tokens.Kind.END) {
      throw tokens.unexpected("the end of the file after one graph");
    }
    return pending.finish(new Dot(), names.size(), names.lookup());
  }

  /** Reads an optional name and a block in braces, and returns the vertices in it. */
  private Set<Integer> block(int depth) throws IOException {
    tokens.checkDepth(depth);
    if (!tokens.is("{")) {
      id();
    }
    tokens.expect("{");
    Set<Integer> members = new LinkedHashSet<>();
    Map<String, String> outerEdges = edgeDefaults;
    Map<String, String> outerNodes = nodeDefaults;
    while (!tokens.take("}")) {
      if (tokens.isWord("graph") || tokens.isWord("node") || tokens.isWord("edge")) {
        switch (tokens.value("a keyword").toLowerCase(Locale.ROOT)) {
          case "edge" -> edgeDefaults = attributes(edgeDefaults);
          case "node" -> nodeDefaults = attributes(nodeDefaults);
          default -> attributes(Map.of());
        }
      } else if (!tokens.take(";")) {
        chain(depth, members);
      }
    }
    edgeDefaults = outerEdges;
    nodeDefaults = outerNodes;
    return members;
  }

  private void chain(int depth, Set<Integer> members) throws IOException {
    long line = lines.number();
    List<Link> links = new ArrayList<>();
    Set<Integer> tails = end(depth);
    while (true) {
      if (depth > 1) {
        members.addAll(tails);
      }
      boolean directed = tokens.take("->");
      if (!directed && !tokens.take("--")) {
        break;
      }
      Set<Integer> heads = end(depth);
      links.add(new Link(tails, heads, directed));
      tails = heads;
    }
    Map<String, String> fields = attributes(links.isEmpty() ? Map.of() : edgeDefaults);
    for (int vertex : links.isEmpty() ? tails : Set.<Integer>of()) {
      pending.describe(vertex, fields, line);
    }
    for (Link link : links) {
      add(link, pending.values().of(fields, line));
    }
  }

  private void add(Link link, double value) throws InputException {
    for (int tail : link.tails()) {
      for (int head : link.heads()) {
        if (link.directed()) {
          pending.arc(tail, head, value);
        } else {
          pending.edge(tail, head, value);
        }
      }
    }
  }

  /** One end of an edge: a subgraph, or vertices between commas. A setting has no vertices. */
  private Set<Integer> end(int depth) throws IOException {
    if (tokens.isWord("subgraph")) {
      tokens.advance();
      return block(depth + 1);
    }
    if (tokens.is("{")) {
      return block(depth + 1);
    }
    Set<Integer> vertices = new LinkedHashSet<>();
    do {
      String name = id();
      if (tokens.take("=")) {
        id();
        return vertices;
      }
      if (!names.contains(name)) {
        pending.describe(names.number(name), nodeDefaults, lines.number());
      }
      vertices.add(names.number(name));
      while (tokens.take(":")) {
        id();
      }
    } while (tokens.take(","));
    return vertices;
  }

  private String id() throws IOException {
    StringBuilder id = new StringBuilder(tokens.value("a name"));
    while (tokens.take("+")) {
      id.append(tokens.value("a string"));
    }
    return id.toString();
  }

  /** Reads any lists of attributes, and lays them over the defaults. */
  private Map<String, String> attributes(Map<String, String> defaults) throws IOException {
    Map<String, String> fields = tokens.is("[") ? new HashMap<>(defaults) : defaults;
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        if (!tokens.take(",") && !tokens.take(";")) {
          String key = Headings.keyword(tokens.value("an attribute or ']'"));
          String value = tokens.take("=") ? id() : "";
          String[] place = key.equals("pos") ? value.split("[,!]", -1) : new String[0];
          fields.putAll(
              place.length > 1 ? Map.of("x", place[0], "y", place[1]) : Map.of(key, value));
        }
      }
    }
    return fields;
  }
}
