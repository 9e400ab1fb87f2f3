package domset.cover;

import domset.util.Packer;
import java.util.stream.IntStream;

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
  }

  public static SetCover unpack(Packer in) {
    SetCover problem = SetCover.ofRows(in.in().getInt(), in.ints(), in.ints());
    long[] costs = in.longs();
    return costs.length == 0 ? problem : problem.withCosts(costs);
  }
}
