package domset;

import static java.util.Objects.requireNonNull;

import domset.graph.Graph;
import domset.io.Costs;
import domset.io.Customers;
import domset.io.GraphReader;
import domset.io.ListFile;
import domset.io.input.Loaded;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a graph in any format that the command line reads. Warnings go to SLF4J. */
public final class GraphFiles {
  private static final Logger LOG = LoggerFactory.getLogger(GraphFiles.class);

  private GraphFiles() {}

  /**
   * Reads an undirected graph, telling the format by content.
   *
   * @throws IOException naming the file, the line and the cause, if it is no graph
   */
  public static Graph read(Path file) throws IOException {
    return read(file, null, false);
  }

  /**
   * Reads a graph.
   *
   * @param format a name that {@code --format} takes, or null to tell by content
   * @param directed whether to keep the direction of arcs
   * @throws IOException naming the file, the line and the cause, if it is no graph
   */
  public static Graph read(Path file, @Nullable String format, boolean directed)
      throws IOException {
    Reading reading = Reading.defaults().withDirected(directed);
    return read(file, format == null ? reading : reading.withFormat(format)).graph();
  }

  /**
   * Reads a graph, and returns the question that the file and the reading ask of it.
   *
   * @throws IOException naming the file, the line and the cause, if it is no graph
   */
  public static Problem read(Path file, Reading reading) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Loaded loaded = GraphReader.of(in, file.toString(), reading.options).only();
      if (reading.customers != null) {
        try (InputStream points = Files.newInputStream(reading.customers)) {
          loaded = Customers.join(loaded, points, reading.customers.toString(), reading.options);
        }
      }
      loaded.warnings().forEach(warning -> LOG.warn("{}: {}", file, warning));
      BigDecimal[] costs = Costs.of(loaded, table(reading.costs), reading.defaultCost, LOG::warn);
      return costs == null
          ? Problem.of(loaded.graph())
          : Problem.of(loaded.graph()).withCosts(costs);
    }
  }

  private static @Nullable ListFile table(@Nullable Path file) throws IOException {
    if (file == null) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new ListFile(in, file.toString(), null);
    }
  }

  /**
   * Returns the problem with what each target is worth under a budget or a share, from a table of
   * names and values.
   *
   * @throws IOException naming the file, the line and the cause, if it is no such table
   */
  public static Problem readValues(Path table, Problem problem) throws IOException {
    return problem.withValues(
        Costs.values(
                problem.graph(), problem.question::needs, requireNonNull(table(table)), LOG::warn)
            .amounts());
  }
}
