package domset.io.format;

import domset.io.input.Declared;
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
import domset.util.DoubleList;
import domset.util.IntList;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GML. Vertices go by their labels when those are distinct, and otherwise by their ids. */
public final class GmlReader {
  /** The format {@code gml}. */
  public record Gml() implements Format {
    private static final Pattern MARK = Pattern.compile("(?i)(?:^|\\s)graph\\s*+\\[");

    @Override
    public String label() {
      return "gml";
    }

    @Override
    public List<String> otherNames() {
      return List.of();
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().holds(MARK);
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new GmlReader(input.lines(), input.options()).read();
    }
  }

  private static final Pattern OPENING =
      Pattern.compile("(?i)((creator|version)\\s.*\\s)?graph\\s*(\\[|$)");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|quot|amp|lt|gt|apos);");
  private static final Map<String, String> NAMED =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");

  private final Lines lines;
  private final Tokens tokens;
  private final PendingGraph pending;
  private final Declared vertices;
  private final Map<Integer, String> labels = new HashMap<>();

  /** Kept until the end, since {@code directed} may come after the edges. */
  private final IntList ends = new IntList();

  private final DoubleList values = new DoubleList();
  private boolean directed;

  GmlReader(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    tokens = new Tokens(lines, OPENING, false);
    pending = new PendingGraph(lines, options);
    vertices = new Declared(lines);
  }

  Loaded read() throws IOException {
    while (!tokens.isWord("graph")) {
      tokens.value("'graph'");
    }
    tokens.advance();
    tokens.expect("[");
    while (!tokens.take("]")) {
      readEntry();
    }
    while (tokens.kind != Tokens.Kind.END) {
      if (tokens.isWord("graph") || tokens.isWord("node") || tokens.isWord("edge")) {
        throw tokens.unexpected("the end of the file after one graph");
      }
      tokens.advance();
    }
    for (int i = 0; i < ends.size(); i += 2) {
      if (directed) {
        pending.arc(ends.get(i), ends.get(i + 1), values.get(i / 2));
      } else {
        pending.edge(ends.get(i), ends.get(i + 1), values.get(i / 2));
      }
    }
    Names ids = vertices.complete();
    return pending.finish(
        new Gml(), ids.size(), pending.labelled(labels, ids.size(), ids.lookup()));
  }

  private void readEntry() throws IOException {
    long line = lines.number();
    String key = tokens.value("a key or ']'").toLowerCase(Locale.ROOT);
    if (!tokens.take("[")) {
      String value = tokens.value("a value");
      directed = key.equals("directed") ? !value.equals("0") : directed;
      return;
    }
    Map<String, String> fields = fields(2);
    if (key.equals("node")) {
      int vertex = vertices.declare(required(fields, "id", line), line);
      pending.describe(vertex, fields, line);
      String label = fields.getOrDefault("label", fields.getOrDefault("name", ""));
      if (!label.isBlank()) {
        labels.put(vertex, Names.composed(unescape(label)));
      }
    } else if (key.equals("edge")) {
      ends.add(vertices.use(required(fields, "source", line), line));
      ends.add(vertices.use(required(fields, "target", line), line));
      values.add(pending.values().of(fields, line));
    }
  }

  /** The plain fields of a list whose bracket has been read; of lists within it, only a place. */
  private Map<String, String> fields(int depth) throws IOException {
    tokens.checkDepth(depth);
    Map<String, String> fields = new HashMap<>();
    while (!tokens.take("]")) {
      String key = Headings.keyword(tokens.value("a key or ']'"));
      if (tokens.take("[")) {
        Map<String, String> inner = fields(depth + 1);
        if (key.equals("graphics")) {
          inner.keySet().retainAll(List.of("x", "y"));
          inner.forEach(fields::putIfAbsent);
        }
      } else {
        fields.put(key, tokens.value("a value"));
      }
    }
    return fields;
  }

  private String required(Map<String, String> fields, String key, long line) throws InputException {
    String value = fields.get(key);
    if (value == null) {
      throw lines.error(line, "this entry has no " + key);
    }
    return value;
  }

  private static String unescape(String label) {
    return ENTITY
        .matcher(label)
        .replaceAll(
            match -> {
              String name = match.group(1);
              return Matcher.quoteReplacement(
                  name.startsWith("#x")
                      ? Character.toString(Integer.parseInt(name.substring(2), 16))
                      : name.startsWith("#")
                          ? Character.toString(Integer.parseInt(name.substring(1)))
                          : NAMED.getOrDefault(name, ""));
            });
  }
}
