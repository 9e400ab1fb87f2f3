package domset.cli.result;

import domset.cli.terminal.Destination;
import domset.graph.Attributes;
import domset.graph.Graph;

/** How a result is written. */
public enum OutputFormat {
  PLAIN,
  JSON,
  CSV,
  GEOJSON;

  /** Whether it has a row for each vertex, and so holds one set of one graph. */
  public boolean isTable() {
    return this == CSV || this == GEOJSON;
  }

  /** Refuses a graph that it cannot hold, before any time is spent on it. */
  public void check(Graph graph) {
    if (this == GEOJSON && Attributes.of(graph).points() == null) {
      throw new IllegalArgumentException("GeoJSON output needs an input of points");
    }
  }

  public static OutputFormat named(String name) {
    for (OutputFormat format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "--output-format must be plain, json, csv or geojson, not '" + name + "'");
  }

  public Destination.Content of(Answer answer) {
    return switch (this) {
      case PLAIN -> out -> PlainResult.write(answer.result(), out);
      case JSON -> out -> JsonResult.write(answer, out);
      case CSV -> out -> CsvResult.write(answer.result(), out);
      case GEOJSON -> out -> GeoJsonResult.write(answer.result(), out);
    };
  }
}
