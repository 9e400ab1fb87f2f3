package domset.cover;

/**
 * Covering rows that are too many to list, and are found as they are needed (row generation). Any
 * thread may use it.
 */
public sealed interface RowGenerator permits Connectivity, ReachRows {
  /** Whether these sets meet all of its rows. */
  boolean accepts(int[] sets);
}
