package domset.cli.report.layout;

import domset.graph.Graph;
import domset.graph.Parts;
import domset.graph.Points;
import domset.graph.Subgraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a graph in the plane, within a fixed time. Each part is laid out on its own and turned to
 * fill the least box, and the boxes are packed in rows. An edge is about one long.
 */
public final class Layout {
  private static final long NANOS = 2_500_000_000L;
  private static final int ANGLES = 180;
  private static final double ASPECT = 1.6;
  private static final double GAP = 1;

  private Layout() {}

  /** The graph must be undirected. */
  public static Points of(Graph graph) {
    long deadline = System.nanoTime() + NANOS;
    Parts parts = new Parts(graph, v -> true);
    List<int[]> members =
        IntStream.range(0, parts.count())
            .mapToObj(parts::members)
            .sorted(Comparator.comparingInt(part -> -part.length))
            .toList();
    int[] local = new int[graph.vertexCount()];
    List<Points> boxes = new ArrayList<>();
    int left = graph.vertexCount();
    for (int[] part : members) {
      IntStream.range(0, part.length).forEach(i -> local[part[i]] = i);
      long now = System.nanoTime();
      Points box =
          Multilevel.place(
              Subgraphs.induced(graph, part.length, part, v -> local[v]),
              now + (deadline - now) / left * part.length);
      boxes.add(upright(box));
      left -= part.length;
    }
    return pack(members, boxes, graph.vertexCount());
  }

  /** Turned to the least box, wider than high, with its corner at the origin. */
  private static Points upright(Points box) {
    Points best = turned(box, 0);
    for (int i = 1; i < ANGLES && box.x().length > 1; i++) {
      Points other = turned(box, Math.PI * i / ANGLES);
      best = badness(other) < badness(best) ? other : best;
    }
    return best;
  }

  private static double badness(Points box) {
    // A thin box has hardly any area at any angle; and of two equal ones, the flat one wins.
    return (span(box.x()) + GAP)
        * (span(box.y()) + 1.05 * GAP)
        * (span(box.y()) > span(box.x()) ? 1.01 : 1);
  }

  private static double span(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }

  private static Points turned(Points box, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double[] x = new double[box.x().length];
    double[] y = new double[x.length];
    Arrays.setAll(x, v -> cos * box.x()[v] - sin * box.y()[v]);
    Arrays.setAll(y, v -> sin * box.x()[v] + cos * box.y()[v]);
    for (double[] values : List.of(x, y)) {
      double least = Arrays.stream(values).min().orElse(0);
      Arrays.setAll(values, v -> values[v] - least);
    }
    return new Points(x, y, false);
  }

  private static Points pack(List<int[]> members, List<Points> boxes, int n) {
    double area =
        boxes.stream().mapToDouble(box -> (span(box.x()) + GAP) * (span(box.y()) + GAP)).sum();
    double width = Math.max(Math.sqrt(ASPECT * area), boxes.isEmpty() ? 0 : span(boxes.get(0).x()));
    Points all = new Points(new double[n], new double[n], false);
    double x = 0;
    double y = 0;
    double rowHeight = 0;
    for (int p = 0; p < boxes.size(); p++) {
      Points box = boxes.get(p);
      if (x > 0 && x + span(box.x()) > width) {
        x = 0;
        y += rowHeight + GAP;
        rowHeight = 0;
      }
      for (int i = 0; i < box.x().length; i++) {
        all.x()[members.get(p)[i]] = x + box.x()[i];
        all.y()[members.get(p)[i]] = -y - box.y()[i];
      }
      x += span(box.x()) + GAP;
      rowHeight = Math.max(rowHeight, span(box.y()));
    }
    return all;
  }
}
