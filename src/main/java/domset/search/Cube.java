package domset.search;

/**
 * A part of a search tree: the covers that hold every taken set and no excluded one. The arrays are
 * shared, so never written to.
 *
 * @param share the estimated part of the whole proof's work that lies in this cube
 */
public record Cube(int[] taken, int[] excluded, double share) {
  public static final Cube ROOT = new Cube(new int[0], new int[0], 1);
}
