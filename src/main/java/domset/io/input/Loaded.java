package domset.io.input;

import domset.graph.Graph;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph as read: how, and with what left out or doubtful.
 *
 * @param parts the sheet, the columns or the attribute that were used, in words
 * @param columns those columns or attributes, each by its heading or else its number from 1
 * @param costs those that the file gives, if they were asked for or belong to its format
 */
public record Loaded(
    Graph graph,
    Format format,
    List<String> warnings,
    List<String> parts,
    List<String> columns,
    @Nullable VertexAmounts costs) {
  public Loaded {
    warnings = List.copyOf(warnings);
    parts = List.copyOf(parts);
    columns = List.copyOf(columns);
  }

  public Loaded(Graph graph, Format format, List<String> warnings) {
    this(graph, format, warnings, List.of(), List.of(), null);
  }

  public Loaded withGraph(Graph other) {
    return new Loaded(other, format, warnings, parts, columns, costs);
  }

  public Loaded withWarning(String warning) {
    return new Loaded(
        graph,
        format,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        parts,
        columns,
        costs);
  }

  /** The same as a part of something larger. */
  public Loaded within(Format outer, String part) {
    return new Loaded(
        graph,
        outer,
        warnings,
        Stream.concat(Stream.of(part), parts.stream()).toList(),
        columns,
        costs);
  }
}
