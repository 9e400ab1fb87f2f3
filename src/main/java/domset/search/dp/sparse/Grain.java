package domset.search.dp.sparse;

/**
 * How the work on a table is cut up. Tests make it fine, so that small tables meet all of it.
 *
 * @param fewRows up to this many rows, it is quickest to compare each with each
 * @param range the rows that are sorted and searched together; they stay in a core's cache
 * @param batch the pairs of a product that are made at once
 * @param pairsPerJob of a row and one that may dominate it: about a millisecond
 */
public record Grain(int fewRows, int range, int batch, long pairsPerJob) {
  public static final Grain DEFAULT = new Grain(150, 1 << 15, 1 << 18, 20_000_000);
}
