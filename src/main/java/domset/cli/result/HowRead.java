package domset.cli.result;

import domset.io.input.Loaded;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the input was read, as a result records it.
 *
 * @param details the sheet, the columns and the like, in words
 * @param warnings all that were given, of the costs and values too
 */
public record HowRead(
    String format, List<String> columns, List<String> details, List<String> warnings) {
  public static HowRead of(Loaded loaded, List<String> more) {
    return new HowRead(
        loaded.format().label(),
        loaded.columns(),
        loaded.parts(),
        Stream.concat(loaded.warnings().stream(), more.stream()).toList());
  }
}
