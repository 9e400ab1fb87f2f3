package domset.cli.report;

import domset.Result;
import domset.graph.Graph;
import java.util.Arrays;

/** A small graph with its chosen vertices, and the edges along which they dominate, picked out. */
final class Drawing {
  static final int MOST_VERTICES = 500;
  static final int MOST_EDGES = 5_000;
  private static final int MOST_LABELS = 40;
  private static final double WIDTH = 900;
  private static final double HEIGHT = 440;
  private static final double MARGIN = 30;

  private Drawing() {}

  static boolean fits(Graph graph) {
    return graph.vertexCount() > 0
        && graph.vertexCount() <= MOST_VERTICES
        && graph.edgeCount() <= MOST_EDGES;
  }

  static String svg(Result result) {
    Graph graph = result.graph();
    Layout layout = new Layout(graph);
    double[] x = scaled(layout.x, 2 * MARGIN, WIDTH - 2 * MARGIN);
    double[] y = scaled(layout.y, MARGIN, HEIGHT - MARGIN);
    int[] dominators = result.dominators();
    int[] chosen = result.vertices();
    StringBuilder svg =
        new StringBuilder(
            "<svg viewBox=\"0 0 900 440\" role=\"img\" aria-label=\"The graph, with the set highlighted\">\n");
    for (int v = 0; v < x.length; v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbor(v, i);
        if (u > v || graph.isDirected()) {
          svg.append(
              Html.shape(
                  "line",
                  dominators[u] == v || dominators[v] == u ? "serving" : "edge",
                  "x1",
                  x[v],
                  "y1",
                  y[v],
                  "x2",
                  x[u],
                  "y2",
                  y[u]));
        }
      }
    }
    for (int v = 0; v < x.length; v++) {
      if (Arrays.binarySearch(chosen, v) < 0) {
        svg.append(
            Html.dot(
                "vertex",
                x[v],
                y[v],
                3,
                graph.name(v)
                    + (dominators[v] < 0 ? "" : ", dominated by " + graph.name(dominators[v]))));
      }
    }
    for (int v : chosen) {
      svg.append(Html.dot("chosen", x[v], y[v], 6, graph.name(v)));
      svg.append(
          chosen.length <= MOST_LABELS
              ? Html.label("name middle", x[v], y[v] - 10, graph.name(v))
              : "");
    }
    return svg.append("</svg>\n").toString();
  }

  private static double[] scaled(double[] values, double from, double to) {
    double least = Arrays.stream(values).min().orElse(0);
    double span = Arrays.stream(values).max().orElse(0) - least;
    return Arrays.stream(values)
        .map(value -> from + (to - from) * (span < 1e-6 ? 0.5 : (value - least) / span))
        .toArray();
  }
}
