package domset;

/** Why a solve ended. */
public enum StopReason {
  /** The bounds met. */
  PROOF,
  /** The time limit passed. */
  TIME_LIMIT,
  /** It was cancelled, or its thread was interrupted. */
  CANCELLED,
  /** Every worker gave up or was dropped. */
  WORKERS_ENDED,
  /** It has not: this result is the best so far of a solve that goes on. */
  RUNNING
}
