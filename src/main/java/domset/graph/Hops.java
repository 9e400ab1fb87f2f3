package domset.graph;

import domset.util.IntList;
import domset.util.Marks;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reach within some steps, by breadth-first search. */
final class Hops implements Reaches {
  private final Graph graph;
  private final int steps;
  private final Marks seen;
  private final IntList found = new IntList();
  private @Nullable Graph reversed;

  Hops(Graph graph, int steps) {
    this.graph = graph;
    this.steps = steps;
    seen = new Marks(graph.vertexCount());
  }

  @Override
  public IntList from(int site) {
    begin(site);
    spread(graph, 0, steps);
    return found;
  }

  @Override
  public IntList to(int vertex) {
    if (reversed == null) {
      reversed = Subgraphs.reversed(graph);
    }
    begin(vertex);
    spread(reversed, 0, steps);
    return found;
  }

  @Override
  public int[] beyond(int[] sites, IntPredicate wanted) {
    begin(sites);
    int lastLevel = spread(graph, 0, steps);
    int within = found.size();
    spread(graph, lastLevel, Integer.MAX_VALUE);
    IntList holes = new IntList();
    for (int v = 0; v < graph.vertexCount() && found.size() < graph.vertexCount(); v++) {
      if (!seen.contains(v) && wanted.test(v)) {
        holes.add(v);
      }
    }
    for (int i = found.size() - 1; i >= within; i--) {
      if (wanted.test(found.get(i))) {
        holes.add(found.get(i));
      }
    }
    return holes.toArray();
  }

  private void begin(int... vertices) {
    seen.clear();
    found.clear();
    for (int v : vertices) {
      if (seen.add(v)) {
        found.add(v);
      }
    }
  }

  /** Goes on from a place in the list for so many levels, and returns where the last one begins. */
  private int spread(Graph arcs, int first, int levels) {
    int head = first;
    int all = arcs.vertexCount();
    for (int level = 0; level < levels && head < found.size() && found.size() < all; level++) {
      for (int end = found.size(); head < end && found.size() < all; head++) {
        int v = found.get(head);
        for (int i = 0, degree = arcs.degree(v); i < degree; i++) {
          if (seen.add(arcs.neighbor(v, i))) {
            found.add(arcs.neighbor(v, i));
          }
        }
      }
    }
    return head;
  }
}
