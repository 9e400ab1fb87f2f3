package domset.cover;

import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Subgraphs;
import domset.util.Packer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model as bytes, for another machine or a checkpoint. A change here changes both formats. */
public final class Packing {
  private Packing() {}

  public static void pack(Model model, Packer out) {
    SetCover cover = model.cover();
    packPattern(cover, out);
    out.putLongs(
        IntStream.range(0, cover.isUnicost() ? 0 : cover.setCount())
            .mapToLong(cover::cost)
            .toArray());
    model.covering().pack(out);
    packPattern(model.packing().pattern, out);
    Graph links = model.links();
    out.putInts(links == null ? null : Subgraphs.edges(links).toArray());
    MaximumCoverage coverage = model.coverage();
    out.putFlag(coverage != null);
    if (coverage != null) {
      out.putLongs(coverage.weights());
      out.room(8).putLong(coverage.budget());
      out.putLongs(coverage.values());
      out.putInts(coverage.forced());
    }
  }

  private static void packPattern(SetCover pattern, Packer out) {
    out.room(4).putInt(pattern.elementCount());
    out.putInts(pattern.setStart());
    out.putInts(pattern.setElements());
  }

  public static Model unpack(Packer in) {
    SetCover cover = unpackCover(in);
    Rows covering = Rows.unpack(cover, in);
    return unpackRest(
        new Model(cover, covering, Rows.atMostOne(unpackPattern(in)), Objective.MINIMUM_COST, null),
        in);
  }

  /**
   * As checkpoints of version 1 hold it: a need and an owner for each element, and a graph of
   * conflicts.
   */
  public static Model unpackVersion1(Packer in) {
    Model model = Model.of(unpackCover(in));
    model =
        in.flag() ? model.withCovering(Rows.atLeast(model.cover(), in.ints(), in.ints())) : model;
    Graph conflicts = unpackGraph(model, in);
    return unpackRest(conflicts == null ? model : model.withConflicts(conflicts), in);
  }

  private static SetCover unpackPattern(Packer in) {
    return SetCover.ofRows(in.in().getInt(), in.ints(), in.ints());
  }

  private static SetCover unpackCover(Packer in) {
    SetCover cover = unpackPattern(in);
    long[] costs = in.longs();
    return costs.length == 0 ? cover : cover.withCosts(costs);
  }

  private static Model unpackRest(Model model, Packer in) {
    Graph links = unpackGraph(model, in);
    return model
        .withGenerator(links == null ? null : new Connectivity(links))
        .withObjective(
            in.flag()
                ? new MaximumCoverage(in.longs(), in.in().getLong(), in.longs(), in.ints())
                : Objective.MINIMUM_COST);
  }

  private static @Nullable Graph unpackGraph(Model model, Packer in) {
    int[] ends = in.intsOrNull();
    if (ends == null) {
      return null;
    }
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(ends[i], ends[i + 1]);
    }
    return edges.build(model.cover().setCount());
  }
}
