package domset.graph;

import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The connected parts that some vertices of an undirected graph induce. Internal. */
public final class Parts {
  /** For each vertex its part, or -1. */
  public final int[] of;

  /** The vertices part by part, each part breadth first; part p starts at {@code start[p]}. */
  private final IntList members = new IntList();

  private final IntList start = new IntList();

  public Parts(Graph graph, IntPredicate inside) {
    of = new int[graph.vertexCount()];
    Arrays.fill(of, -1);
    for (int root = 0; root < of.length; root++) {
      if (of[root] < 0 && inside.test(root)) {
        of[root] = start.size();
        start.add(members.size());
        members.add(root);
        for (int head = members.size() - 1; head < members.size(); head++) {
          spread(graph, members.get(head), inside);
        }
      }
    }
    start.add(members.size());
  }

  public static Parts of(Graph graph, int[] vertices) {
    BitSet inside = new BitSet();
    Arrays.stream(vertices).forEach(inside::set);
    return new Parts(graph, inside::get);
  }

  private void spread(Graph graph, int v, IntPredicate inside) {
    for (int i = 0; i < graph.degree(v); i++) {
      int w = graph.neighbor(v, i);
      if (of[w] < 0 && inside.test(w)) {
        of[w] = of[v];
        members.add(w);
      }
    }
  }

  public int count() {
    return start.size() - 1;
  }

  public int[] members(int part) {
    return IntStream.range(start.get(part), start.get(part + 1)).map(members::get).toArray();
  }
}
