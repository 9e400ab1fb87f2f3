package domset.search;

import domset.util.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A part of a search tree: the covers that hold every taken set and no excluded one. The arrays are
 * shared, so never written to.
 *
 * @param share the estimated part of the whole proof's work that lies in this cube
 * @param guide advice on how to search it, such as an order of the sets; it changes no answer
 */
public record Cube(int[] taken, int[] excluded, double share, int[] guide) {
  private static final int[] NO_GUIDE = new int[0];

  public static final Cube ROOT = new Cube(new int[0], new int[0], 1);

  public Cube(int[] taken, int[] excluded, double share) {
    this(taken, excluded, share, NO_GUIDE);
  }

  public Cube withShare(double left) {
    return new Cube(taken, excluded, left, guide);
  }

  public static void pack(List<Cube> cubes, Packer out) {
    out.room(4).putInt(cubes.size());
    int[] guide = null;
    for (Cube cube : cubes) {
      out.putInts(cube.taken);
      out.putInts(cube.excluded);
      out.room(8).putDouble(cube.share);
      // The cubes of a split all have the same.
      out.putInts(Arrays.equals(guide, cube.guide) ? null : cube.guide);
      guide = cube.guide;
    }
  }

  public static List<Cube> unpack(Packer in) {
    List<Cube> cubes = new ArrayList<>();
    int[] guide = NO_GUIDE;
    for (int left = in.in().getInt(); left > 0; left--) {
      int[] taken = in.ints();
      int[] excluded = in.ints();
      double share = in.in().getDouble();
      guide = Objects.requireNonNullElse(in.intsOrNull(), guide);
      cubes.add(new Cube(taken, excluded, share, guide));
    }
    return cubes;
  }
}
