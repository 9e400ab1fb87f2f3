package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Checks a set against the graph itself, with no help from the set-cover model. Internal.
 *
 * <p>One breadth-first search from all chosen vertices at once lets each vertex remember the two
 * nearest. Two are enough to find one other than the vertex itself, as total domination asks.
 */
public final class Domination {
  /** Stands for no vertex. */
  public static final int NONE = -1;

  private Domination() {}

  /** The vertices that need dominating and are not. */
  public static int[] undominated(Demand demand, int[] chosen) {
    BitSet missed = new BitSet();
    for (Graph layer : demand.layers()) {
      int[] dominators = dominators(layer, demand, chosen);
      for (int v = 0; v < dominators.length; v++) {
        if (dominators[v] == NONE && demand.needs(v)) {
          missed.set(v);
        }
      }
    }
    return missed.stream().toArray();
  }

  /** For each vertex, a nearest chosen one that dominates it in this layer, or none. */
  public static int[] dominators(Graph layer, Demand demand, int[] chosen) {
    int[] nearest = new int[layer.vertexCount()];
    Arrays.fill(nearest, NONE);
    int[] second = demand.total() ? nearest.clone() : nearest;
    // Pairs of a vertex and the chosen one that has reached it.
    IntList frontier = new IntList(2 * chosen.length);
    for (int v : chosen) {
      nearest[v] = v;
      frontier.add(v);
      frontier.add(v);
    }
    for (int step = 1, head = 0; step <= demand.distance() && head < frontier.size(); step++) {
      for (int end = frontier.size(); head < end; head += 2) {
        int v = frontier.get(head);
        int source = frontier.get(head + 1);
        for (int i = layer.degree(v) - 1; i >= 0; i--) {
          int w = layer.neighbor(v, i);
          if (nearest[w] != source && second[w] == NONE) {
            (nearest[w] == NONE ? nearest : second)[w] = source;
            if (step < demand.distance()) {
              frontier.add(w);
              frontier.add(source);
            }
          }
        }
      }
    }
    for (int v : chosen) {
      nearest[v] = second[v];
    }
    return nearest;
  }

  /** The included vertices that are not chosen, and the excluded ones that are. */
  public static int[] misplaced(Demand demand, int[] chosen) {
    BitSet wrong = (BitSet) demand.included().clone();
    for (int v : chosen) {
      wrong.set(v, !demand.allows(v));
    }
    return wrong.stream().toArray();
  }

  /** The dominators in the graph itself, where under a radius the nearest is so by distance. */
  public static int[] nearestDominators(Demand demand, int[] chosen) {
    Graph graph = demand.graph();
    int[] nearest = dominators(graph, demand, chosen);
    if (!graph.attributes.hasRadius()) {
      return nearest;
    }
    Lengths lengths = graph.attributes.lengths();
    Points points = graph.attributes.points();
    int[] byPath = lengths == null ? null : lengths.nearest(chosen).source();
    for (int source : chosen) {
      for (int i = 0; i < graph.degree(source); i++) {
        int v = graph.neighbor(source, i);
        boolean nearer =
            byPath != null
                ? byPath[v] == source
                : points != null && points.distance(source, v) < points.distance(nearest[v], v);
        nearest[v] = nearer ? source : nearest[v];
      }
    }
    return nearest;
  }
}
