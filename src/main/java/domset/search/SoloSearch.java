package domset.search;

/** A search that keeps its own state from slice to slice. */
public non-sealed interface SoloSearch extends Search {
  /** Works until the slice is over, and makes some progress even if it is over at once. */
  Outlook run(Slice slice);

  /** Tells a search that works between slices, as a native solve does, to give up its core. */
  default void pause() {}
}
