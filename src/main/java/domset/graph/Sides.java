package domset.graph;

import domset.util.Cores;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Sorts vertices into sites and customers. A name that is both becomes two vertices, since site 1
 * need not be anywhere near customer 1. Internal.
 */
public final class Sides {
  private final BitSet sites = new BitSet();
  private final BitSet customers = new BitSet();

  public void site(int vertex) {
    sites.set(vertex);
  }

  public void customer(int vertex) {
    customers.set(vertex);
  }

  /** For each vertex of the graph to be built, its number here. What is no site is a customer. */
  public int[] order(int vertexCount) {
    return IntStream.concat(
            sites.stream(),
            IntStream.range(0, vertexCount).filter(v -> customers.get(v) || !sites.get(v)))
        .toArray();
  }

  /** Uses up the edges, each of which leads from a site to a customer. */
  public Graph build(
      ValuedEdges edges, int vertexCount, IntFunction<String> names, Reach reach, Cores cores) {
    int[] order = order(vertexCount);
    int siteCount = sites.cardinality();
    int[] asSite = new int[vertexCount];
    int[] asCustomer = new int[vertexCount];
    for (int v = 0; v < order.length; v++) {
      (v < siteCount ? asSite : asCustomer)[order[v]] = v;
    }
    edges.renumber(v -> asSite[v], v -> asCustomer[v]);
    Graph graph = edges.build(order.length, v -> names.apply(order[v]), true, reach, cores);
    return graph.attributes.withSites(siteCount).on(graph);
  }
}
