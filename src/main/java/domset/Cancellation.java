package domset;

/** Ends solves early, from any thread. Each returns its best set, as at a time limit. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates one that is not yet cancelled. */
  public Cancellation() {}

  /** Ends every solve that was or will be given this object. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} was called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
