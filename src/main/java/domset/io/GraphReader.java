package domset.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of one input: unpacks it, decodes it, tells its format and hands it to a reader.
 */
public final class GraphReader {
  private final Lines lines;
  private final ReadOptions options;
  private final List<String> sample;
  private final @Nullable Format hint;
  private final @Nullable Format format;
  private final Graph6Reader graph6;
  private boolean read;

  /** The name is for messages, and its extension is a hint. The caller closes the stream. */
  public GraphReader(InputStream in, String name, ReadOptions options) throws IOException {
    this.options = options;
    Unpacker unpacker = new Unpacker(name);
    lines = new Lines(Decoding.toUtf8(unpacker.open(in), options.encoding()), name);
    hint = Format.find(unpacker.name().substring(unpacker.name().lastIndexOf('.') + 1));
    sample = Detector.sample(lines);
    format = options.format() != null ? options.format() : Detector.detect(sample, hint, lines);
    graph6 = new Graph6Reader(lines, options);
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
    if (format == Format.GRAPH6 || format == Format.SPARSE6) {
      return graph6.next();
    }
    if (read) {
      return null;
    }
    read = true;
    return switch (format == null ? Format.EDGE_LIST : format) {
      case PACE, DIMACS -> DimacsReader.read(lines, options);
      case MATRIX_MARKET -> new MatrixMarketReader(lines, options).read();
      case PAJEK -> new PajekReader(lines, options).read();
      case GML -> new GmlReader(lines, options).read();
      case GRAPHML -> new GraphMlReader(lines, options).read();
      case DOT -> new DotReader(lines, options).read();
      default -> table();
    };
  }

  private Loaded table() throws IOException {
    Loaded loaded = new TableReader(lines, sample, options, hint).read();
    if (loaded.graph().vertexCount() > 0 || !loaded.warnings().isEmpty()) {
      return loaded;
    }
    return new Loaded(loaded.graph(), loaded.format(), List.of("the file has no vertices"));
  }
}
