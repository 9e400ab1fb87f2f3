package domset.search;

/**
 * What is known about one component.
 *
 * @param lower no cover has fewer sets
 * @param cover the incumbent; shared, so never written to
 */
public record Bounds(int lower, int[] cover) {
  public int upper() {
    return cover.length;
  }

  public boolean closed() {
    return lower >= cover.length;
  }
}
