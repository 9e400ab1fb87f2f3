package domset.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The graph formats, by the names that {@code --format} takes. */
public enum Format {
  PACE("gr"),
  DIMACS("col", "clq", "dimacs"),
  MATRIX_MARKET("mtx", "mm"),
  METIS("graph", "metis", "mgraph"),
  EDGE_LIST("edges", "edgelist", "el", "snap", "konect"),
  COUNTED_EDGE_LIST("nm"),
  MATRIX("adjacency-matrix"),
  ADJACENCY_LIST("adjlist", "adj", "lst"),
  CSV,
  TSV,
  SIF,
  PAJEK("net", "paj"),
  GML,
  GRAPHML,
  DOT("gv"),
  GRAPH6("g6", "d6", "digraph6"),
  SPARSE6("s6");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> otherNames;

  Format(String... otherNames) {
    this.otherNames = List.of(otherNames);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The format of this name or usual extension. */
  public static Format named(String name) {
    Format format = find(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "the format must be one of "
              + Arrays.stream(values()).map(Format::label).collect(Collectors.joining(", "))
              + ", not '"
              + name
              + "'");
    }
    return format;
  }

  static @Nullable Format find(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.label().equals(wanted) || format.otherNames.contains(wanted)) {
        return format;
      }
    }
    return null;
  }
}
