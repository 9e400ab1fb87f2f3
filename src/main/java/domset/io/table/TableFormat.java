package domset.io.table;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The formats that are rows of cells. None announces itself, so they are told apart by guessing.
 */
public enum TableFormat implements Format {
  METIS("graph", "mgraph"),
  EDGE_LIST("edges", "edgelist", "el", "snap", "konect"),
  COUNTED_EDGE_LIST("nm"),
  MATRIX("adjacency-matrix"),
  ADJACENCY_LIST("adjlist", "adj", "lst"),
  CSV,
  TSV,
  SIF,
  GAL,
  GWT,
  PHYLIP("phy"),
  POINTS;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> otherNames;

  TableFormat(String... otherNames) {
    this.otherNames = List.of(otherNames);
  }

  @Override
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public List<String> otherNames() {
    return otherNames;
  }

  @Override
  public Loaded read(Input input) throws IOException {
    TextTable table = TextTable.of(input, this);
    TableFormat plain = this == CSV || this == TSV ? table.evident(null) : null;
    if (plain == null && (this == CSV || this == TSV) && table.isLabelledMatrix()) {
      plain = MATRIX;
    }
    return table.readAs(plain == null ? this : plain);
  }
}
