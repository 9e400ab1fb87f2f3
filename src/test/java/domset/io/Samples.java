package domset.io;

import domset.graph.Graph;
import domset.io.input.Format;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.text.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One graph in every format: a triangle with a tail, a lone edge, and a vertex with no edge. */
final class Samples {
  static final int VERTICES = 7;
  static final int EDGES = 5;

  /** {@code tabular} formats are those that a spreadsheet might save. */
  record Sample(Format format, boolean tabular, String text) {
    @Override
    public String toString() {
      return format + " " + text.lines().findFirst().orElse("");
    }
  }

  private static final String MATRIX =
      "0 1 1 0 0 0 0/1 0 1 0 0 0 0/1 1 0 1 0 0 0/0 0 1 0 0 0 0/0 0 0 0 0 0 0/0 0 0 0 0 0 1/0 0 0 0 0 1 0";

  private Samples() {}

  static String lines(String slashed) {
    return slashed.replace('/', '\n') + "\n";
  }

  private static Sample table(String format, String slashed) {
    return new Sample(Formats.named(format), true, lines(slashed));
  }

  private static Sample text(String format, String text) {
    return new Sample(Formats.named(format), false, text);
  }

  static List<Sample> all() {
    return List.of(
        table("pace", "c a comment/p ds 7 5/1 2/1 3/2 3/3 4/6 7"),
        table("dimacs", "p edge 7 5/e 1 2/e 1 3/e 2 3/e 3 4/e 6 7"),
        table(
            "matrix-market",
            "%%MatrixMarket matrix coordinate pattern symmetric/7 7 5/2 1/3 1/3 2/4 3/7 6"),
        table("metis", "7 5/2 3/1 3/1 2 4/3//7/6"),
        table("metis", "7 5 10/9 2 3/9 1 3/9 1 2 4/9 3/9/9 7/9 6"),
        table("edge-list", "# Nodes: 7 Edges: 5/1 2/1 3/2 3/3 4/6 7"),
        table("edge-list", "% sym unweighted/% 5 7 7/1 2/1 3/2 3/3 4/6 7"),
        table("edge-list", "Zoë Bea/Zoë Cy/Bea Cy/Cy Di/Ed/Flo Gus"),
        text("counted-edge-list", lines("7 5/0 1/0 2/1 2/2 3/5 6")),
        table("matrix", "7/5/" + MATRIX),
        table("matrix", MATRIX),
        text(
            "matrix",
            lines(
                ",Zoë,b,c,d,e,f,g/Zoë,0,1,1,0,0,0,0/b,1,0,1,0,0,0,0/c,1,1,0,1,0,0,0/d,0,0,1,0,0,0,0/e,0,0,0,0,0,0,0/g,0,0,0,0,0,1,0/f,0,0,0,0,0,0,1")),
        text("adjacency-list", lines("1: 2 3/2: 1 3/3: 1 2 4/4: 3/5:/6: 7/7: 6")),
        text(
            "csv",
            lines(
                "Weight,Source,Target/1,Zoë,Bea Lee/1,Zoë,\"Cy, Jr\"/2,Bea Lee,\"Cy, Jr\"/1,\"Cy, Jr\",Di/,Ed,/1,Flo,Gus")),
        text("tsv", lines("from\tto/Zoë\tBea Lee/Zoë\tCy/Bea Lee\tCy/Cy\tDi/Ed/Flo\tGus")),
        table("sif", "Zoë pp Bea Cy/Bea pd Cy/Cy pp Di/Ed/Flo pp Gus"),
        table("pajek", "*Vertices 7/1 Zoë/2 Bea/*Edges/1 2/1 3/2 3/*Edgeslist/3 4/6 7"),
        text(
            "gml",
            "graph [\n"
                + IntStream.rangeClosed(1, 7)
                    .mapToObj(
                        v ->
                            "node [ id "
                                + v
                                + " label \""
                                + (v == 1 ? "Zoë" : "v" + v)
                                + "\" graphics [ x 1 ] ]\n")
                    .collect(Collectors.joining())
                + edges("edge [ source %d target %d ]\n")
                + "]\n"),
        text(
            "graphml",
            "<?xml version=\"1.0\"?>\n<graphml>\n<graph edgedefault=\"undirected\">\n"
                + edges("<edge source=\"%d\" target=\"%d\"></edge>\n").replace("\"1\"", "\"Zoë\"")
                + Stream.of("Zoë", 2, 3, 4, 5, 6, 7)
                    .map(v -> "<node id=\"" + v + "\"/>\n")
                    .collect(Collectors.joining())
                + "</graph>\n</graphml>\n"),
        text(
            "dot",
            "graph {\nrankdir=LR; node [shape=box]\n\"Zoë\" -- {2 3} /* 8 -- 9 */\n2:n -- 3 -- 4 [label=<<b>x</b>>]\nsubgraph s { 5 }\n6--7 // 9\n}\n"),
        table("graph6", "Fx??G"),
        table("sparse6", ":Fa@jd"));
  }

  private static String edges(String pattern) {
    int[] ends = {1, 2, 1, 3, 2, 3, 3, 4, 6, 7};
    return IntStream.range(0, EDGES)
        .mapToObj(i -> String.format(Locale.ROOT, pattern, ends[2 * i], ends[2 * i + 1]))
        .collect(Collectors.joining());
  }

  static Loaded read(byte[] bytes, String name, ReadOptions options) throws IOException {
    return new GraphReader(new ByteArrayInputStream(bytes), name, options).only();
  }

  static Loaded read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), "g.txt", ReadOptions.DEFAULT);
  }

  /** The names, and the edges by name, in lower case and in order. */
  static List<String> describe(Graph graph) {
    Set<String> facts = new TreeSet<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      facts.add(graph.name(v).toLowerCase(Locale.ROOT));
      for (int i = 0; i < graph.degree(v); i++) {
        facts.add(
            (graph.name(v) + ">" + graph.name(graph.neighbor(v, i))).toLowerCase(Locale.ROOT));
      }
    }
    return List.copyOf(facts);
  }
}
