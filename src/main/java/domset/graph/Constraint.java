package domset.graph;

/**
 * What a question may ask beyond covering each element once. Nothing is sound for one until it says
 * so.
 */
public enum Constraint {
  /** The chosen vertices induce a connected graph. */
  CONNECTED,
  /** No two of them are neighbours. */
  INDEPENDENT,
  /** Some elements need several. */
  MULTIPLE,
  /** They may cost only so much, and need not cover everything. */
  BUDGET,
  /** Its rows are too many to list, so only some elements are watched at a time. */
  WATCHED,
  /** There may be only so many, and their radius is to be least. */
  CENTRES,
  /** They need cover only a share of the targets. */
  SHARE
}
