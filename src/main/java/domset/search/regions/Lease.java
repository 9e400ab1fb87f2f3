package domset.search.regions;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decomposition that a component's searches share. It is let go when it fails, so that the next
 * search starts afresh.
 */
final class Lease {
  private @Nullable Decomposition decomposition;

  synchronized Decomposition get(Supplier<Decomposition> fresh) {
    if (decomposition == null) {
      decomposition = fresh.get();
    }
    return decomposition;
  }

  /** Says whether this thread is the first to know. */
  synchronized boolean failed(Decomposition broken) {
    boolean first = broken == decomposition;
    decomposition = first ? null : decomposition;
    return first;
  }
}
