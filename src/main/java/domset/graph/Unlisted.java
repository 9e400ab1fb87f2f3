package domset.graph;

import domset.util.Cores;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The pairs within a wide radius. They are listed only if somebody asks for them one by one. */
final class Unlisted {
  // Below either of these, listing them takes less time than a solve would gain.
  private static final double LEAST_REACH = 50;
  private static final double LEAST_PAIRS = 50_000;

  /** The points or lengths, with the radius. */
  interface Source {
    Reaches reaches();

    Graph list(Cores cores);

    /** How many pairs there are, given about how many. */
    long count(double estimate);
  }

  final double estimate;
  private final Source source;
  private final Cores cores;
  private final Object counting = new Object();
  private volatile @Nullable Graph listed;
  private long pairs = -1;

  Unlisted(Source source, double estimate, Cores cores) {
    this.source = source;
    this.estimate = estimate;
    this.cores = cores;
  }

  /** The graph of a source, with its pairs listed if they are few. The first so many are sites. */
  static Graph graph(
      Source source,
      int vertices,
      int sites,
      IntFunction<String> names,
      boolean directed,
      Cores cores) {
    double reach =
        (double) sites * vertices < LEAST_PAIRS
            ? 0
            : source.reaches().meanReach(sites, v -> true, v -> true) - 1;
    double estimate = reach * sites / (directed ? 1 : 2);
    return reach < LEAST_REACH || estimate < LEAST_PAIRS
        ? source.list(cores)
        : new Graph(vertices, new Unlisted(source, estimate, cores), names, directed);
  }

  Reaches reaches() {
    return source.reaches();
  }

  /** Throws an {@link IllegalArgumentException} if they do not fit. */
  Graph listed() {
    Graph known = listed;
    return known != null ? known : list();
  }

  private synchronized Graph list() {
    Graph graph = listed;
    if (graph == null) {
      Question.requireRoom(estimate, "this radius");
      graph = source.list(cores);
      listed = graph;
    }
    return graph;
  }

  long pairs() {
    Graph known = listed;
    synchronized (counting) {
      pairs = known != null ? known.edgeCount() : pairs < 0 ? source.count(estimate) : pairs;
      return pairs;
    }
  }
}
