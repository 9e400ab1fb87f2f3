package domset;

/** In how many of the minimum sets a vertex is. */
public enum Role {
  /** In every one. */
  ALWAYS,
  /** In some, and not in all. */
  SOMETIMES,
  /** In none. */
  NEVER,
  /** The solve ended before that was settled. */
  UNKNOWN
}
