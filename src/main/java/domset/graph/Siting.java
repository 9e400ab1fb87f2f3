package domset.graph;

/** Which vertices are sites, and which customers. Internal. */
public enum Siting {
  /** Each is both. */
  NONE,
  /** Each edge leads from a site to a customer. */
  BY_PAIRS,
  /** Each kind has a file of points. */
  BY_FILES
}
