package domset.io.input;

import domset.io.text.Lines;
import domset.io.text.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A text about to be read, and all that is known of it.
 *
 * @param hint the format that the file's extension suggests
 * @param isSheet whether it is the rows of a workbook, between tabs
 */
public record Input(
    Lines lines, Sample sample, @Nullable Format hint, boolean isSheet, ReadOptions options) {
  public boolean hints(String label) {
    return hint != null && hint.label().equals(label);
  }
}
