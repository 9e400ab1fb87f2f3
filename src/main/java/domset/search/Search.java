package domset.search;

/** One algorithm at work on one component. All calls come from one thread at a time. */
public sealed interface Search extends AutoCloseable permits SoloSearch, TreeSearch {
  /** Delivers the component's bounds between slices. They may lag behind the search's own finds. */
  void hear(Bounds bounds);

  /** Frees what the garbage collector cannot: native solves and reserved memory. */
  @Override
  default void close() {}
}
