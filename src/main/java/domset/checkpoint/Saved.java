package domset.checkpoint;

import domset.cover.Model;
import domset.cover.Packing;
import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.race.proof.RaceState;
import domset.util.Packer;
import org.jspecify.annotations.Nullable;

/**
 * What a checkpoint holds. The kernel is stored, since presolve differs between runs and releases
 * and a cube means nothing without it.
 *
 * @param runs how many have gone into it
 * @param seconds their time together
 * @param cover the best set of vertices; none at all where no set is known
 * @param watched the vertices that were found hard, where the pairs are not listed
 * @param kernel with the bounds of the race; null if no presolve has ended
 */
public record Saved(
    int runs,
    double seconds,
    long lower,
    int[] cover,
    int[] watched,
    @Nullable Kernel kernel,
    RaceState race) {
  void pack(Packer out) {
    out.room(20).putInt(runs).putDouble(seconds).putLong(lower);
    out.putInts(cover);
    out.putInts(watched);
    out.putFlag(kernel != null);
    if (kernel != null) {
      kernel.pack(out);
      race.pack(out);
    }
  }

  static Saved unpack(Packer in, int version) {
    int runs = in.in().getInt();
    double seconds = in.in().getDouble();
    long lower = in.in().getLong();
    int[] cover = in.ints();
    int[] watched = version == 1 ? new int[0] : in.ints();
    if (!in.flag()) {
      return new Saved(runs, seconds, lower, cover, watched, null, RaceState.FRESH);
    }
    Kernel kernel = Kernel.unpack(in, version == 1 ? Packing::unpackVersion1 : Packing::unpack);
    RaceState race = RaceState.unpack(in, version);
    return new Saved(runs, seconds, lower, cover, watched, race.on(kernel), race);
  }

  /** Whether its sets are solutions of this model, at the values that it states. */
  boolean fits(Model model) {
    if (!(model.isUnknown(cover) || model.isSolution(cover)) || lower > model.valueOrAbove(cover)) {
      return false;
    }
    // Where there may be no set, a kernel has none to lift, even once it has settled that.
    if (kernel == null
        || model.isUnknown(cover)
        || kernel.components().stream().anyMatch(part -> part.model().isUnknown(part.cover()))) {
      return true;
    }
    int[] lifted = kernel.lift(kernel.components().stream().map(Component::cover).toList());
    return model.isSolution(lifted)
        && model.value(lifted)
            == kernel.offset() + kernel.components().stream().mapToLong(Component::upper).sum();
  }
}
