package domset;

/** Follows a solve. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called on the thread that called {@code solve}: once when the first set exists, then about ten
   * times a second. An exception thrown here ends the solve and reaches that caller.
   */
  void onProgress(Progress progress);
}
