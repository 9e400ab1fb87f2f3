package domset.graph;

import domset.util.Cores;
import domset.util.IntList;
import java.util.function.IntFunction;

/** Collects the pairs within a radius from several threads, and refuses more than fit. */
final class Pairs {
  interface Source {
    void addPairs(int index, IntList ends);
  }

  private static final int BATCH = 1 << 14;

  private final EdgeBuffer edges = new EdgeBuffer();
  private final boolean directed;
  private long count;

  Pairs(boolean directed) {
    this.directed = directed;
  }

  /** Asks each of so many for its pairs, on all cores. */
  void collect(int count, Cores cores, Source source) {
    cores.forRanges(
        count,
        Math.max(64, Math.min(BATCH, count / (4 * cores.count()))),
        (from, to) -> {
          IntList ends = new IntList();
          for (int i = from; i < to; i++) {
            source.addPairs(i, ends);
            offer(ends);
          }
          take(ends);
        });
  }

  /** Empties a thread's list of ends, if it is long enough to be worth the lock. */
  void offer(IntList ends) {
    if (ends.size() >= BATCH) {
      take(ends);
    }
  }

  synchronized void take(IntList ends) {
    count += ends.size() / (directed ? 2 : 1);
    Question.requireRoom((double) count, "this radius");
    for (int i = 0; i < ends.size(); i += 2) {
      edges.add(ends.get(i), ends.get(i + 1));
    }
    ends.clear();
  }

  synchronized Graph build(int vertexCount, IntFunction<String> names, Cores cores) {
    return edges.build(vertexCount, names, directed, cores);
  }
}
