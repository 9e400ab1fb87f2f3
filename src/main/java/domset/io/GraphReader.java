package domset.io;

import static java.util.Objects.requireNonNull;

import domset.graph.Reach;
import domset.io.guess.Detector;
import domset.io.input.EdgeValues;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.input.Selection;
import domset.io.text.Decoding;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Sample;
import domset.io.text.Unpacker;
import domset.io.text.Workbook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of one input: unpacks it, decodes it, tells its format and hands it to a reader.
 */
public final class GraphReader {
  private final Lines lines;
  private final Input input;
  private final Format format;
  private final @Nullable Workbook workbook;
  private boolean begun;

  /** The first graph, if it has been read already. */
  private @Nullable Loaded ahead;

  /**
   * As the constructor; but where the radius is sought, a file without lengths is read as a graph
   * of steps.
   */
  public static GraphReader of(InputStream in, String name, ReadOptions options)
      throws IOException {
    if (!options.reach().sought()) {
      return new GraphReader(in, name, options);
    }
    byte[] bytes = in.readAllBytes();
    try {
      return readingAhead(bytes, name, options);
    } catch (InputException noLengths) {
      boolean missing = String.valueOf(noLengths.getMessage()).endsWith("the length is missing");
      GraphReader plain;
      try {
        plain = readingAhead(bytes, name, options.with(options.reach().withRadiusSought(false)));
      } catch (InputException noGraph) {
        throw missing && !options.reach().direct() ? noGraph : noLengths;
      }
      Loaded steps = requireNonNull(plain.ahead);
      if (steps.warnings().contains(EdgeValues.IGNORED)) {
        throw new InputException(noLengths, "; --steps does without lengths");
      }
      plain.ahead =
          missing
              ? steps
              : steps.withWarning(
                  "the radius counts steps, as no lengths could be read: "
                      + noLengths.getMessage());
      return plain;
    }
  }

  private static GraphReader readingAhead(byte[] bytes, String name, ReadOptions options)
      throws IOException {
    GraphReader reader = new GraphReader(new ByteArrayInputStream(bytes), name, options);
    reader.ahead = reader.first();
    return reader;
  }

  /** The name is for messages, and its extension is a hint. The caller closes the stream. */
  public GraphReader(InputStream in, String name, ReadOptions options) throws IOException {

    Unpacker unpacker = new Unpacker(name, options.selection().sheet());
    InputStream unpacked = unpacker.open(in);
    workbook = unpacker.workbook();
    if (workbook == null
        && (options.selection().sheet() != null || options.format() == Detector.XLSX)) {
      throw new InputException(name, 0, "this is no Excel workbook, and has no sheets");
    }
    lines =
        new Lines(workbook != null ? unpacked : Decoding.toUtf8(unpacked, options.encoding()), name)
            .of(workbook);
    Format hint = Formats.find(unpacker.name().substring(unpacker.name().lastIndexOf('.') + 1));
    input =
        new Input(
            lines,
            Sample.of(lines),
            hint,
            workbook != null,
            options.format() == Detector.XLSX ? options.withFormat(null) : options);
    format =
        input.options().format() != null
            ? requireNonNull(options.format())
            : Detector.detect(input, Formats.ALL);
  }

  /** The first graph; there is always one. */
  public Loaded first() throws IOException {
    Loaded loaded = next();
    if (loaded == null) {
      throw lines.error("the file holds no graph");
    }
    return loaded;
  }

  /** The only graph. */
  public Loaded only() throws IOException {
    Loaded loaded = first();
    if (next() != null) {
      throw lines.error("a second graph; give one at a time");
    }
    return loaded;
  }

  /** The next graph, or null. Only graph6 and its kin hold more than one. */
  public @Nullable Loaded next() throws IOException {
    Loaded read = ahead;
    if (read != null) {
      ahead = null;
      return read;
    }
    if (begun) {
      return format.readNext(input);
    }
    begun = true;
    Loaded loaded = read();
    if (loaded != null) {
      requireAllUsed(loaded);
    }
    if (loaded == null || workbook == null) {
      return loaded;
    }
    loaded = loaded.within(Detector.XLSX, "sheet " + workbook.sheetName());
    return workbook.others().isEmpty()
        ? loaded
        : loaded.withWarning(
            "only the first sheet was read; --sheet picks "
                + String.join(" or ", workbook.others()));
  }

  /**
   * Readers that pick columns check those. A formula with no value is the likeliest cause of any
   * fault.
   */
  private @Nullable Loaded read() throws IOException {
    Loaded loaded;
    try {
      loaded = format.read(input);
    } catch (InputException fault) {
      lines.requireCalculated(column -> true, 0);
      throw fault;
    }
    lines.requireCalculated(column -> loaded == null || loaded.columns().isEmpty(), 0);
    return loaded;
  }

  /** An option that the format has no use for would be ignored in silence. */
  private void requireAllUsed(Loaded loaded) throws InputException {
    Selection selection = input.options().selection();
    Reach reach = input.options().reach();

    if (!selection.named().isEmpty() && loaded.columns().isEmpty()) {
      throw lines.error(
          0,
          (selection.columns().isEmpty() ? "--where tests" : "--columns picks from")
              + " a table or the attributes of edges, and this "
              + loaded.format().label()
              + " has none");
    }
    if (selection.columns().size() == 1 && !reach.needsValues()) {
      throw lines.error(
          0,
          "one name in --columns is that of the lengths or scores, and needs --radius or --min-score");
    }
    if (reach.direct() && !reach.hasRadius()) {
      throw lines.error(0, "--direct is about distances, and needs --radius or --centres");
    }
    if (selection.transposed()
        && !loaded.format().label().startsWith("matrix")
        && !loaded.parts().contains("a matrix")) {
      throw lines.error(0, "--transpose takes a matrix, and this is " + loaded.format().label());
    }
    String attribute = selection.costAttribute();
    if (attribute != null && loaded.costs() == null) {
      throw lines.error(
          0,
          "no vertex has the attribute "
              + Lines.quote(attribute)
              + "; --costs takes them from a file of their own");
    }
  }
}
