package domset.graph;

import domset.util.Cores;
import domset.util.DoubleList;
import domset.util.IntList;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * Collects edges with a length or a score each, and makes the graph of who covers whom. Internal.
 */
public final class ValuedEdges {
  private final IntList ends = new IntList();
  private final DoubleList values = new DoubleList();

  /** A value that is NaN is never within a radius, and reaches no score. */
  public void add(int from, int to, double value) {
    ends.add(from);
    ends.add(to);
    values.add(value);
  }

  /** Renumbers the two ends of every edge, each in its own way. */
  public void renumber(IntUnaryOperator from, IntUnaryOperator to) {
    for (int i = 0; i < ends.size(); i++) {
      ends.set(i, (i % 2 == 0 ? from : to).applyAsInt(ends.get(i)));
    }
  }

  public Graph build(
      int vertexCount, IntFunction<String> names, boolean directed, Reach reach, Cores cores) {
    if (reach.hasRadius()) {
      return new Lengths(vertexCount, ends, values, directed, reach.direct())
          .within(reach.radius(), names, cores);
    }
    EdgeBuffer kept = new EdgeBuffer();
    double least = reach.hasMinScore() ? reach.minScore() : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < ends.size(); i += 2) {
      if (values.get(i / 2) >= least) {
        kept.add(ends.get(i), ends.get(i + 1));
      }
    }
    return kept.build(vertexCount, names, directed, cores);
  }
}
