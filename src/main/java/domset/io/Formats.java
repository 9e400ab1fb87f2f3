package domset.io;

import domset.io.format.DimacsReader;
import domset.io.format.DotReader;
import domset.io.format.GmlReader;
import domset.io.format.Graph6Reader;
import domset.io.format.GraphMlReader;
import domset.io.format.MatpowerReader;
import domset.io.format.MatrixMarketReader;
import domset.io.format.PajekReader;
import domset.io.format.SetCoverReader;
import domset.io.format.TsplibReader;
import domset.io.guess.Detector;
import domset.io.input.Format;
import domset.io.literal.LiteralFormat;
import domset.io.table.TableFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The register of graph formats. */
public final class Formats {
  /** They are asked in this order whether a text announces them, so the surest marks come first. */
  public static final List<Format> ALL =
      List.of(
          new MatrixMarketReader.MatrixMarket(),
          SetCoverReader.Layout.HITTING_SET,
          SetCoverReader.Layout.OR_LIBRARY,
          SetCoverReader.Layout.OR_LIBRARY_RAIL,
          new DimacsReader.Pace(),
          new DimacsReader.Dimacs(),
          new TsplibReader.Tsplib(),
          new PajekReader.Pajek(),
          new GraphMlReader.GraphMl(),
          new GraphMlReader.Gexf(),
          new DotReader.Dot(),
          new GmlReader.Gml(),
          new MatpowerReader.Matpower(),
          new Graph6Reader.Graph6(),
          new Graph6Reader.Sparse6(),
          LiteralFormat.JSON,
          LiteralFormat.PYTHON,
          LiteralFormat.NODE_LINK,
          LiteralFormat.CYTOSCAPE,
          LiteralFormat.GEOJSON,
          TableFormat.METIS,
          TableFormat.EDGE_LIST,
          TableFormat.COUNTED_EDGE_LIST,
          TableFormat.MATRIX,
          TableFormat.ADJACENCY_LIST,
          TableFormat.CSV,
          TableFormat.TSV,
          TableFormat.SIF,
          TableFormat.GAL,
          TableFormat.GWT,
          TableFormat.PHYLIP,
          TableFormat.POINTS,
          Detector.XLSX);

  private Formats() {}

  public static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Format format : ALL) {
      labels.add(format.label());
    }
    Collections.sort(labels);
    return labels;
  }

  /** The format of this name or usual extension. */
  public static Format named(String name) {
    Format format = find(name);
    if (format == null) {
      throw new IllegalArgumentException(
          "the format must be one of " + String.join(", ", labels()) + ", not '" + name + "'");
    }
    return format;
  }

  static @Nullable Format find(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    for (Format format : ALL) {
      if (format.label().equals(wanted) || format.otherNames().contains(wanted)) {
        return format;
      }
    }
    return null;
  }
}
