package domset.io.format;

import static java.util.Objects.requireNonNull;

import domset.io.input.Declared;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Names;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * GraphML and GEXF, which differ little, on the JDK's parser with DTDs and entities off. Vertices
 * go by their ids, and in GEXF by their labels when those are distinct.
 */
public final class GraphMlReader {
  /** The format {@code graphml}. */
  public record GraphMl() implements Format {

    @Override
    public String label() {
      return "graphml";
    }

    @Override
    public List<String> otherNames() {
      return List.of();
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().head().stream()
          .limit(3)
          .anyMatch(line -> line.matches("<(\\?xml|!--|!doctype|html|gexf|(\\w+:)?graphml).*"));
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new GraphMlReader(input.lines(), input.options()).read();
    }
  }

  /** The format {@code gexf}. */
  public record Gexf() implements Format {
    @Override
    public String label() {
      return "gexf";
    }

    @Override
    public List<String> otherNames() {
      return List.of();
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new GraphMl().read(input);
    }
  }

  /**
   * A node or an edge whose end tag is still to come.
   *
   * @param to -1 for a node
   */
  private record Item(int from, int to, boolean directed, long line, Map<String, String> fields) {}

  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  // Only numbers are of use.
  private static final int LONGEST_VALUE = 1000;

  private final Lines lines;
  private final PendingGraph pending;
  private final Declared vertices;
  private final Deque<Boolean> directedByDefault = new ArrayDeque<>();
  private final Deque<Item> items = new ArrayDeque<>();
  private final Map<Integer, String> labels = new HashMap<>();

  /** The keywords of the attributes, by "node" or "edge" and their ids. */
  private final Map<String, String> keys = new HashMap<>();

  private final Map<String, Map<String, String>> defaults =
      Map.of("node", new HashMap<>(), "edge", new HashMap<>());
  private final StringBuilder content = new StringBuilder();
  private List<String> owners = List.of();
  private String key = "";
  private boolean gexf;
  private long linesSkipped;
  private int graphs;

  GraphMlReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    pending = new PendingGraph(lines, options);
    vertices = new Declared(lines);
  }

  Loaded read() throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new Text());
      for (int depth = 0; xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > Limits.NESTING) {
            throw lines.error(
                lineOf(xml), "the nesting is deeper than the limit of " + Limits.NESTING);
          }
          open(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          close(xml.getLocalName().toLowerCase(Locale.ROOT));
        } else if (xml.isCharacters() && content.length() < LONGEST_VALUE) {
          content.append(xml.getText());
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      if (e instanceof XMLStreamException broken
          && broken.getNestedException() instanceof InputException cause) {
        throw cause;
      }
      throw lines.error(
          "bad XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    if (graphs == 0) {
      throw lines.error("the file has no <graph> element");
    }
    Names ids = vertices.complete();
    return pending.finish(
        gexf ? new Gexf() : new GraphMl(),
        ids.size(),
        pending.labelled(labels, ids.size(), ids.lookup()));
  }

  private long lineOf(XMLStreamReader xml) {
    return linesSkipped + xml.getLocation().getLineNumber();
  }

  private void open(XMLStreamReader xml) throws InputException {
    long line = lineOf(xml);
    content.setLength(0);
    switch (xml.getLocalName().toLowerCase(Locale.ROOT)) {
      case "gexf" -> gexf = true;
      case "graph" -> {
        if (directedByDefault.isEmpty() && ++graphs > 1) {
          throw lines.error(line, "a second graph; give one at a time");
        }
        directedByDefault.push(
            "directed".equalsIgnoreCase(attribute(xml, gexf ? "defaultedgetype" : "edgedefault")));
      }
      case "node" -> openNode(xml, line);
      case "edge" -> openEdge(xml, line);
      case "key" -> {
        setOwners(attribute(xml, "for"));
        declareKey(xml, "attr.name");
      }
      case "attributes" -> setOwners(attribute(xml, "class"));
      case "attribute" -> declareKey(xml, "title");
      case "data" -> key = keywordOf(attribute(xml, "key"));
      case "attvalue" ->
          put(
              keywordOf(attribute(xml, attribute(xml, "for") == null ? "id" : "for")),
              attribute(xml, "value"));
      case "position", "geometry" -> {
        put("x", attribute(xml, "x"));
        put("y", attribute(xml, "y"));
      }
      case "hyperedge" -> throw lines.error(line, "a hyperedge has no meaning here");
      default -> {
        /* Data and drawing. */
      }
    }
  }

  private void openNode(XMLStreamReader xml, long line) throws InputException {
    int vertex = vertices.declare(required(xml, "id"), line);
    String label = gexf ? attribute(xml, "label") : null;
    if (label != null && !label.isEmpty()) {
      labels.put(vertex, label);
    }
    items.push(new Item(vertex, -1, false, line, new HashMap<>(defaults.get("node"))));
  }

  private void openEdge(XMLStreamReader xml, long line) throws InputException {
    int from = vertices.use(required(xml, "source"), line);
    int to = vertices.use(required(xml, "target"), line);
    String own = attribute(xml, gexf ? "type" : "directed");
    boolean directed =
        own == null
            ? Objects.requireNonNullElse(directedByDefault.peek(), false)
            : List.of("true", "1", "directed").contains(own.toLowerCase(Locale.ROOT));
    items.push(new Item(from, to, directed, line, new HashMap<>(defaults.get("edge"))));
    put("weight", attribute(xml, "weight"));
  }

  private void setOwners(@Nullable String kind) {
    owners =
        Stream.of("node", "edge")
            .filter(owner -> kind == null || kind.equals("all") || kind.equalsIgnoreCase(owner))
            .toList();
  }

  private void declareKey(XMLStreamReader xml, String nameAttribute) {
    String id = String.valueOf(attribute(xml, "id"));
    key = Headings.keyword(Objects.requireNonNullElse(attribute(xml, nameAttribute), id));
    owners.forEach(owner -> keys.put(owner + id, key));
  }

  private String keywordOf(@Nullable String id) {
    Item item = items.peek();
    return keys.getOrDefault(
        (item == null || item.to() < 0 ? "node" : "edge") + id,
        Headings.keyword(String.valueOf(id)));
  }

  private void put(String keyword, @Nullable String value) {
    Item item = items.peek();
    if (item != null && value != null) {
      item.fields().put(keyword, value);
    }
  }

  private void close(String element) throws InputException {
    switch (element) {
      case "graph" -> directedByDefault.pop();
      case "data" -> put(key, content.toString().strip());
      case "default" ->
          owners.forEach(
              owner -> requireNonNull(defaults.get(owner)).put(key, content.toString().strip()));
      case "node" -> {
        Item node = items.pop();
        pending.describe(node.from(), node.fields(), node.line());
      }
      case "edge" -> {
        Item edge = items.pop();
        double value = pending.values().of(edge.fields(), edge.line());
        if (edge.directed()) {
          pending.arc(edge.from(), edge.to(), value);
        } else {
          pending.edge(edge.from(), edge.to(), value);
        }
      }
      default -> {
        /* Nothing waits for its end. */
      }
    }
  }

  private static @Nullable String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) {
        return Names.composed(xml.getAttributeValue(i).strip());
      }
    }
    return null;
  }

  private String required(XMLStreamReader xml, String name) throws InputException {
    String value = attribute(xml, name);
    if (value == null) {
      throw lines.error(lineOf(xml), "<" + xml.getLocalName() + "> has no " + name);
    }
    return value;
  }

  /** The decoded lines from the first tag on. */
  private final class Text extends Reader {
    private String line = "";
    private int at;

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (at == line.length()) {
        if (!lines.next()) {
          return -1;
        }
        at = 0;
        line = line.isEmpty() ? opening(lines.text().stripLeading()) : lines.text() + "\n";
      }
      int count = Math.min(length, line.length() - at);
      line.getChars(at, at + count, into, offset);
      at += count;
      return count;
    }

    private String opening(String text) {
      if (!text.startsWith("<")) {
        linesSkipped++;
        return "";
      }
      Matcher declared = ENCODING.matcher(text);
      if (declared.lookingAt()
          && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
          && Charset.isSupported(declared.group(1))) {
        lines.declare(Charset.forName(declared.group(1)));
      }
      return text + "\n";
    }

    @Override
    public void close() {}
  }
}
