package domset.io.table;

import domset.io.cells.CellReader;
import domset.io.cells.Cells;
import domset.io.cells.Dialect;
import domset.io.cells.Header;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import domset.io.text.ValueChoice;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text cut into cells, ready to be read as any {@link TableFormat}. */
public final class TextTable {
  public final Dialect dialect;
  public final Cells cells;
  public final Header header;
  public final MatrixReader matrix;
  public final MetisReader metis;
  private final Lines lines;
  private final ReadOptions options;
  private final Margins.@Nullable Trimmed trimmed;
  private @Nullable Columns columns;

  /** A format that the user has named narrows the choice of delimiters. */
  public static TextTable of(Input input, @Nullable TableFormat named) throws IOException {
    ReadOptions options = input.options();
    Dialect dialect =
        input.isSheet()
            ? Dialect.SHEET
            : Dialect.of(
                input.sample().lines(),
                named == TableFormat.TSV ? '\t' : named == TableFormat.CSV ? ',' : ' ',
                named == null || named == TableFormat.ADJACENCY_LIST);
    boolean keepReals = options.reach().needsValues() || !options.selection().named().isEmpty();
    ToIntFunction<List<String>> attribute =
        options.reach().needsValues() ? names -> attribute(names, options) : null;
    Cells cells =
        new CellReader(input.lines(), dialect, keepReals, attribute).read(options.cores());
    return new TextTable(cells, dialect, input.lines(), options);
  }

  private static int attribute(List<String> names, ReadOptions options) {
    String wanted = options.selection().value();
    if (wanted != null && !Numbers.isWhole(wanted)) {
      return names.indexOf(Headings.keyword(wanted));
    }
    int[] all = IntStream.range(0, names.size()).toArray();
    List<Integer> best =
        ValueChoice.of(names, all, names.size(), options.reach().hasRadius()).equals();
    return best.size() == 1 ? best.get(0) : -1;
  }

  public TextTable(Cells cells, Dialect dialect, Lines lines, ReadOptions options) {
    this.cells = cells;
    this.dialect = dialect;
    this.lines = lines;
    this.options = options;
    header =
        dialect.colons()
            ? Header.NONE
            : Header.of(
                cells, options.header(), options.selection().named(), options.reach().sides());
    matrix = new MatrixReader(cells, lines, options);
    metis = new MetisReader(cells, lines, header.firstRow());
    trimmed = dialect.colons() ? null : Margins.trim(cells);
  }

  /** The columns that it has as an edge list. */
  public Columns columns() throws InputException {
    if (columns == null) {
      columns = Columns.of(cells, header, options, lines);
    }
    return columns;
  }

  /** The format that its header or the options leave no doubt of, or null. */
  public @Nullable TableFormat evident(@Nullable TableFormat hint) throws InputException {
    if (options.selection().transposed()) {
      return TableFormat.MATRIX;
    }
    if (new PointsReader(cells, header, lines, options).fits()) {
      return TableFormat.POINTS;
    }
    if (new PhylipReader(cells, lines, options).fits()) {
      return TableFormat.PHYLIP;
    }
    if (!options.selection().named().isEmpty()
        || dialect.links() != null
        || (!cells.attributed.isEmpty() && !dialect.colons())) {
      return TableFormat.EDGE_LIST;
    }
    if (dialect.colons()) {
      return TableFormat.ADJACENCY_LIST;
    }
    if (options.reach().sides()) {
      return new SitingMatrix(cells, header, lines, options).fits()
          ? TableFormat.MATRIX
          : TableFormat.EDGE_LIST;
    }
    return trimmed != null ? TableFormat.MATRIX : new NeighbourFiles(cells, lines).kind(hint);
  }

  public Loaded readAs(TableFormat format) throws InputException {
    Loaded loaded = read(format);
    for (String doubt : cells.doubts) {
      loaded = loaded.withWarning(doubt);
    }
    return loaded.graph().vertexCount() > 0 || !loaded.warnings().isEmpty()
        ? loaded
        : loaded.withWarning("the file has no vertices");
  }

  private Loaded read(TableFormat format) throws InputException {
    int first = header.firstRow();
    EdgeListReader named = new EdgeListReader(cells, lines, options);
    return switch (format) {
      case MATRIX -> readMatrix();
      case METIS -> metis.read(options);
      case COUNTED_EDGE_LIST -> named.counted(first);
      case ADJACENCY_LIST, SIF -> named.lists(first, format);
      case EDGE_LIST, CSV, TSV -> named.edges(header, columns(), byDelimiter());
      case GAL -> new NeighbourFiles(cells, lines).readGal(options);
      case GWT -> new NeighbourFiles(cells, lines).readGwt(options);
      case PHYLIP -> new PhylipReader(cells, lines, options).read();
      case POINTS -> new PointsReader(cells, header, lines, options).read();
    };
  }

  private Loaded readMatrix() throws InputException {
    if (options.reach().sides()) {
      return new SitingMatrix(cells, header, lines, options).read();
    }
    if (trimmed == null) {
      return matrix.read(
          Objects.requireNonNullElse(
              matrix.find(header.firstRow()), matrix.bare(header.firstRow())));
    }
    Loaded loaded =
        new MatrixReader(trimmed.cells(), lines, options)
            .read(new MatrixReader.Layout(trimmed.cells().rows() - 1, 1, 1, 0, -1));
    String warning = trimmed.warning();
    return warning == null ? loaded : loaded.withWarning(warning);
  }

  private TableFormat byDelimiter() {
    if (dialect.delimiter() == ' ' || dialect.links() != null) {
      return TableFormat.EDGE_LIST;
    }
    return dialect.delimiter() == '\t' ? TableFormat.TSV : TableFormat.CSV;
  }

  boolean isLabelledMatrix() {
    MatrixReader.Layout layout = matrix.find(header.firstRow());
    return layout != null && layout.labelRow() >= 0;
  }
}
