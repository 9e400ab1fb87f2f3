package domset.search;

import domset.cover.presolve.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Knows which sets of a component are ruled out once its cover is good enough. Any thread may ask.
 */
public interface Narrower {
  /** Much smaller components with the same optimum, or null. */
  @Nullable Kernel narrow(Bounds bounds);
}
