package domset;

import domset.solve.NoSet;

/**
 * The solve ended before it had any set. One may still exist. Only independent sets can cause this.
 */
public final class NotFoundException extends RuntimeException {
  NotFoundException(NoSet cause) {
    super(cause.getMessage());
  }
}
