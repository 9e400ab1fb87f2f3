package domset.util;

import org.jspecify.annotations.Nullable;

/** Passes on what one thread threw to the others that share its work. */
public final class Failures {
  private Failures() {}

  /** Does nothing without a failure. A full heap stays what it is, since the race outlasts that. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof OutOfMemoryError error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("shared work failed: " + failure, failure);
    }
  }
}
