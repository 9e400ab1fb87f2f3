package domset.search;

import domset.util.Packer;
import java.util.List;

/**
 * A part of a search tree: the covers that hold every taken set and no excluded one. The arrays are
 * shared, so never written to.
 *
 * @param share the estimated part of the whole proof's work that lies in this cube
 */
public record Cube(int[] taken, int[] excluded, double share) {
  public static final Cube ROOT = new Cube(new int[0], new int[0], 1);

  public static void pack(List<Cube> cubes, Packer out) {
    out.putList(
        cubes,
        cube -> {
          out.putInts(cube.taken);
          out.putInts(cube.excluded);
          out.room(8).putDouble(cube.share);
        });
  }

  public static Cube unpack(Packer in) {
    return new Cube(in.ints(), in.ints(), in.in().getDouble());
  }
}
