package domset.search;

import domset.cover.SetCover;

/** What kind of component it is, as far as that predicts the winner. */
public enum Shape {
  /** A small, dense vertex-cover instance. */
  VERTEX_COVER,
  /** Few sets suffice, so enumeration is short and clause learning has little to hold on to. */
  SHALLOW,
  /** Too deep for sure enumeration, and too tangled for elimination. */
  MIDDLE,
  /** Many sets of few elements. */
  SPARSE;

  // About the deepest search that ends without the help of prices.
  private static final int SHALLOW_DEPTH = 15;
  // About the deepest that ends with them.
  private static final int MIDDLE_DEPTH = 130;
  // Roads and meshes have fewer sets to an element, and narrow separators with that.
  static final double MIDDLE_FREQUENCY = 4.5;

  /** The shape of a component that is no dense vertex cover, with an incumbent of this size. */
  public static Shape of(SetCover problem, int size) {
    if (size <= SHALLOW_DEPTH) {
      return SHALLOW;
    }
    boolean frequent = problem.incidences() >= MIDDLE_FREQUENCY * problem.elementCount();
    return size <= MIDDLE_DEPTH && frequent ? MIDDLE : SPARSE;
  }
}
