package domset.cli.report;

import domset.Role;
import domset.cli.result.JsonWriter;
import domset.cli.terminal.Text;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Points;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The drawing: its frame and legend, and as JSON what {@code paint.js} paints. Vertices go by their
 * places in the {@link Excerpt}, and a list of lines has two for each.
 */
final class Scene {
  private static final int MOST_LINES = 200_000;
  // Coordinates are whole numbers up to this, which leaves room to zoom far in.
  private static final double EXTENT = 1e6;

  private final Findings findings;
  private final Graph graph;
  private final Excerpt excerpt;
  private final int[] chosen;
  private final List<Role> roles;
  private final boolean hasCircles;
  private final IntList edges = new IntList();
  private final IntList serving = new IntList();
  private final IntList backbone = new IntList();
  private boolean tooManyLines;

  Scene(Findings findings) {
    this.findings = findings;
    graph = findings.graph();
    chosen = findings.result().vertices();
    Graph links = Attributes.drawable(graph);
    excerpt = Excerpt.of(links, chosen);
    roles = findings.result().roles().orElse(List.of());
    hasCircles = Attributes.of(graph).hasRadius() && Attributes.of(graph).lengths() == null;
    sortLines(links);
  }

  private void sortLines(Graph links) {
    int[] dominators = findings.result().dominators();
    Graph spine =
        Subgraphs.onJust(graph, findings.term("connected").isPresent() ? chosen : new int[0]);
    for (int v : excerpt.vertices()) {
      for (int i = 0; i < spine.degree(v); i++) {
        addLine(spine.neighbor(v, i) > v ? backbone : null, v, spine.neighbor(v, i));
      }
      int by = dominators[v];
      boolean isLinked =
          by >= 0
              && by != v
              && (Attributes.isUnlisted(graph)
                  || (Attributes.of(graph).hasRadius() && findings.result().radius().isPresent())
                  || Subgraphs.hasEdge(graph, by, v));
      if (isLinked
          && !Subgraphs.hasEdge(spine, by, v)
          && (dominators[by] != v || by < v || graph.isDirected())) {
        addLine(serving, by, v);
      }
      for (int i = 0; i < links.degree(v) && !hasCircles; i++) {
        int w = links.neighbor(v, i);
        boolean serves = dominators[w] == v || (by == w && !graph.isDirected());
        addLine(
            serves || (w < v && !graph.isDirected()) || Subgraphs.hasEdge(spine, v, w)
                ? null
                : edges,
            v,
            w);
      }
    }
    tooManyLines = edges.size() > 2 * MOST_LINES;
    edges.truncate(tooManyLines ? 0 : edges.size());
  }

  private void addLine(@Nullable IntList lines, int v, int w) {
    if (lines != null
        && lines.size() <= 2 * MOST_LINES
        && excerpt.number()[v] >= 0
        && excerpt.number()[w] >= 0) {
      lines.add(excerpt.number()[v]);
      lines.add(excerpt.number()[w]);
    }
  }

  void write(Words words, Writer out) throws IOException {
    out.write(
        """
        <div id="tools"><input id="search" type="search" placeholder="Find by name" aria-label="Find by name">
        <button id="closer" aria-label="Zoom in">+</button><button id="further" aria-label="Zoom out">&minus;</button>
        <button id="whole">Show all</button><span id="found" class="note" role="status"></span></div>
        <div id="frame"><canvas id="map" role="img" aria-label="The graph, with the chosen picked out">The drawing needs JavaScript.</canvas>
        <div id="tip" role="status" hidden></div></div>
        """);
    out.write(
        "<ul id=\"legend\">" + legend() + "</ul>\n" + Html.text("p", "note", note(words)) + "\n");
    StringWriter json = new StringWriter();
    writeData(new JsonWriter(json));
    // No name can end the element, or open a comment in it.
    out.write(
        "<script id=\"scene\" type=\"application/json\">"
            + json.toString().replace("<", "\\u003C")
            + "</script>\n");
  }

  private String legend() {
    String size = findings.costs().isEmpty() ? "" : ", larger if dearer";
    boolean sides = Attributes.of(graph).hasSides();
    String shape = sides ? "box" : "";
    return (roles.isEmpty()
            ? key(shape, "set", "chosen" + size)
                + key(sides ? "box ring" : "", "soft", sides ? "site, not chosen" : "not chosen")
            : key("", "set", "in every best set")
                + key("", "some", "in some")
                + key("", "soft", "in none")
                + (roles.contains(Role.UNKNOWN) ? key("", "c", "unknown") : "")
                + "<li>large: chosen here"
                + size
                + "</li>")
        + (sides ? key("", "soft", Attributes.of(graph).isSetCover() ? "element" : "customer") : "")
        + (findings.missed().length > 0 ? key("", "missed", "not covered") : "")
        + (hasCircles ? key("ring", "set", "the radius") : "")
        + (serving.isEmpty() ? "" : key("line", "set", "to the nearest chosen"))
        + (backbone.isEmpty() ? "" : key("line thick", "set", "the backbone"))
        + (edges.isEmpty() ? "" : key("line", "soft", "other links"));
  }

  private static String key(String shape, String colour, String meaning) {
    return "<li>"
        + Html.shape("i", shape, "style", colour.equals("c") ? "" : "--c:var(--" + colour + ")")
        + meaning
        + "</li>";
  }

  private String note(Words words) {
    return (excerpt.vertices().length < graph.vertexCount()
            ? "Only a part is drawn: "
                + Html.grouped(excerpt.vertices().length)
                + " of "
                + Html.grouped(graph.vertexCount())
                + ", around one of the chosen "
                + words.many()
                + ". "
            : "")
        + (tooManyLines ? "There are too many links to draw the others. " : "")
        + (Attributes.of(graph).points() == null
            ? "The input has no coordinates, so places only reflect the links. "
            : "")
        + "Drag to move, scroll to zoom, and point at a dot to see who covers it.";
  }

  private void writeData(JsonWriter json) throws IOException {
    Points places = excerpt.places();
    double span = Math.max(Excerpt.span(places.x()), Excerpt.span(places.y()));
    double scale = span > 0 ? EXTENT / span : 1;
    double left = Arrays.stream(places.x()).min().orElse(0);
    double top = Arrays.stream(places.y()).max().orElse(0);
    json.open('{');
    json.field(
        "x", Arrays.stream(places.x()).mapToObj(x -> Math.round((x - left) * scale)).toList());
    json.field(
        "y", Arrays.stream(places.y()).mapToObj(y -> Math.round((top - y) * scale)).toList());
    json.field(
        "radius",
        hasCircles
            ? Math.min(
                10 * EXTENT,
                findings.result().radius().orElse(Attributes.of(graph).radius()) * scale)
            : 0);
    json.field(
        "stretch",
        Arrays.stream(excerpt.stretch())
            .mapToObj(ratio -> Math.round(1000 * ratio) / 1000.0)
            .toList());
    Points given = Attributes.of(graph).points();
    json.field("unit", given == null || span == 0 ? 0 : 1 / scale);
    json.field("inMetres", given != null && given.onGlobe());
    int[] sites = IntStream.range(0, Attributes.of(graph).sites()).toArray();
    json.field("sites", excerpt.drawn(sites).boxed().toList());
    json.field("directed", graph.isDirected());
    json.field("names", each(v -> Text.printable(graph.name(v))));
    json.field(
        "costs",
        findings.costs().isEmpty()
            ? List.of()
            : each(
                v ->
                    Attributes.of(graph).isSite(v) ? findings.costs().get(v).toPlainString() : ""));
    json.field(
        "roles",
        roles.isEmpty() ? "" : String.join("", each(v -> roles.get(v).name().substring(0, 1))));
    json.field("chosen", excerpt.drawn(chosen).boxed().toList());
    json.field(
        "covers",
        IntStream.range(0, chosen.length)
            .filter(i -> excerpt.number()[chosen[i]] >= 0)
            .mapToObj(i -> excerpt.drawn(findings.covers()[i]).boxed().toList())
            .toList());
    json.field("missed", excerpt.drawn(findings.missed()).boxed().toList());
    json.field("edges", Arrays.stream(edges.toArray()).boxed().toList());
    json.field("serving", Arrays.stream(serving.toArray()).boxed().toList());
    json.field("backbone", Arrays.stream(backbone.toArray()).boxed().toList());
    json.close('}');
  }

  private List<String> each(IntFunction<String> text) {
    return Arrays.stream(excerpt.vertices()).mapToObj(text).toList();
  }

  /** A vertex's place in the drawing, or -1. */
  int placeOf(int vertex) {
    return excerpt.number()[vertex];
  }
}
