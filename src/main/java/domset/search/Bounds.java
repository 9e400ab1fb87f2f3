package domset.search;

import domset.cover.Model;

/**
 * What is known about one component. Without costs, a cover costs its size.
 *
 * @param lower no cover costs less
 * @param cover the incumbent; shared, so never written to
 * @param upper what that costs; more than any cover, while none is known
 */
public record Bounds(long lower, int[] cover, long upper) {
  public static Bounds of(Model model, long lower, int[] cover) {
    return new Bounds(lower, cover, model.valueOrAbove(cover));
  }

  public Bounds withLower(long bound) {
    return new Bounds(bound, cover, upper);
  }

  /** The number of sets in the incumbent. */
  public int size() {
    return cover.length;
  }

  /** What a set of the incumbent costs on average. */
  public double meanCost() {
    return Math.max(1, (double) upper / Math.max(1, cover.length));
  }

  public boolean closed() {
    return lower >= upper;
  }
}
