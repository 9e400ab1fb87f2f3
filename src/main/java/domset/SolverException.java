package domset;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An internal failure, such as a lower bound above a verified set. No bound of that solve holds.
 */
public final class SolverException extends RuntimeException {
  private final transient @Nullable Result best;

  SolverException(Throwable cause, @Nullable Result best) {
    super(cause.getMessage(), cause);
    this.best = best;
  }

  /** Returns the best verified set before the failure, with a lower bound of zero. */
  public Optional<Result> best() {
    return Optional.ofNullable(best);
  }
}
