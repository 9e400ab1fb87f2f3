package domset;

/** Which kind of domination is asked for. */
public enum Variant {
  /** Every vertex is chosen or has a chosen neighbour. */
  PLAIN,
  /** Every vertex, chosen or not, has a chosen neighbour. */
  TOTAL,
  /** The set dominates both the graph and its complement. */
  GLOBAL,
  /** The set totally dominates both the graph and its complement. */
  GLOBAL_TOTAL
}
