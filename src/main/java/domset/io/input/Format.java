package domset.io.input;

import domset.io.text.InputException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph format. A new one implements this beside its reader, and gets a line in {@code Formats}.
 */
public interface Format {
  /** The name that {@code --format} takes. */
  String label();

  /** Other names for it, and its usual extensions. */
  List<String> otherNames();

  /**
   * Whether the first lines say that they are of this format.
   *
   * @throws InputException if they are nearly so, and any other reading would be wrong
   */
  default boolean announcedBy(Input input) throws InputException {
    return false;
  }

  /** Reads the first graph, or returns null if there is none. */
  @Nullable Loaded read(Input input) throws IOException;

  /** Reads one more graph, or returns null. Few formats hold several. */
  default @Nullable Loaded readNext(Input input) throws IOException {
    return null;
  }
}
