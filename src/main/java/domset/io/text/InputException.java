package domset.io.text;

import java.io.IOException;

/** A file that cannot be read as a graph. The message names the file, the line and the cause. */
public final class InputException extends IOException {
  /** The same fault, with advice after it. */
  public InputException(InputException fault, String advice) {
    super(fault.getMessage() + advice, fault);
  }

  /** A line of zero stands for the file as a whole. */
  public InputException(String file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }
}
