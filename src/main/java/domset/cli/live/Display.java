package domset.cli.live;

import domset.ProgressListener;
import domset.Result;

/** Progress on standard error. */
public interface Display extends ProgressListener {
  /** Leaves behind what is worth keeping, once the result has been printed. */
  default void end(Result result) {}
}
