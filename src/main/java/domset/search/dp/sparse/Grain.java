package domset.search.dp.sparse;

/**
 * How the work on a table is cut up. Tests make it fine, so that small tables meet all of it.
 *
 * @param fewRows up to this many rows, it is quickest to compare each with each
 * @param leastRange the fewest rows that are worth a job, which reads all rows that may dominate
 *     them
 * @param batch the pairs of a product that are made at once
 */
public record Grain(int fewRows, int leastRange, int batch) {
  public static final Grain DEFAULT = new Grain(150, 2048, 1 << 18);
}
