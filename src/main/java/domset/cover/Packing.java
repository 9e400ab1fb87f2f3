package domset.cover;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.util.IntList;
import domset.util.Packer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as bytes, for another machine or a checkpoint. A change here changes both formats.
 */
public final class Packing {
  private Packing() {}

  public static void pack(SetCover problem, Packer out) {
    out.room(4).putInt(problem.elementCount());
    out.putInts(problem.setStart());
    out.putInts(problem.setElements());
    out.putLongs(
        IntStream.range(0, problem.isUnicost() ? 0 : problem.setCount())
            .mapToLong(problem::cost)
            .toArray());
    Constraints constraints = problem.constraints();
    Constraints.Needs needs = constraints.needs();
    out.putFlag(needs != null);
    if (needs != null) {
      out.putInts(needs.need());
      out.putInts(needs.owner());
    }
    packGraph(constraints.conflicts(), out);
    packGraph(constraints.links(), out);
    Constraints.Budget budget = constraints.budget();
    out.putFlag(budget != null);
    if (budget != null) {
      out.putLongs(budget.weights());
      out.room(8).putLong(budget.limit());
      out.putLongs(budget.values());
      out.putInts(budget.forced());
    }
  }

  private static void packGraph(@Nullable Graph graph, Packer out) {
    IntList ends = new IntList();
    for (int v = 0; graph != null && v < graph.vertexCount(); v++) {
      for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
        ends.add(v);
        ends.add(graph.neighbor(v, i));
      }
    }
    out.putInts(graph == null ? null : ends.toArray());
  }

  private static @Nullable Graph unpackGraph(int vertexCount, Packer in) {
    int[] ends = in.intsOrNull();
    if (ends == null) {
      return null;
    }
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(ends[i], ends[i + 1]);
    }
    return edges.build(vertexCount);
  }

  public static SetCover unpack(Packer in) {
    SetCover problem = SetCover.ofRows(in.in().getInt(), in.ints(), in.ints());
    long[] costs = in.longs();
    return new Constraints(
            in.flag() ? new Constraints.Needs(in.ints(), in.ints()) : null,
            unpackGraph(problem.setCount(), in),
            unpackGraph(problem.setCount(), in),
            in.flag()
                ? new Constraints.Budget(in.longs(), in.in().getLong(), in.longs(), in.ints())
                : null)
        .on(costs.length == 0 ? problem : problem.withCosts(costs));
  }
}
