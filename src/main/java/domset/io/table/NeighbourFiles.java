package domset.io.table;

import domset.io.cells.Cells;
import domset.io.cells.Vertices;
import domset.io.input.Declared;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.util.IntList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The spatial weights of GeoDa, PySAL and spdep. Both kinds open with {@code 0 n layer key}, or of
 * old with just {@code n}. GAL then has for each area a line with its id and its number of
 * neighbours, and a line of those; GWT has a line for each pair.
 */
public final class NeighbourFiles {
  // With fewer whole records, a file that ends early may be an edge list that fits by chance.
  private static final int SURE_RECORDS = 5;

  private final Cells cells;
  private final Lines lines;
  private final int header;

  NeighbourFiles(Cells cells, Lines lines) {
    this.cells = cells;
    this.lines = lines;
    header = cells.rows() > 1 && !cells.isNumeric(cells.at(0, 0)) ? 1 : 0;
  }

  private boolean hasLongHeader() {
    return header < cells.rows()
        && cells.width(header) >= 3
        && cells.at(header, 0) == 0
        && cells.at(header, 1) > 0
        && !cells.isNumeric(cells.at(header, cells.width(header) - 1));
  }

  /** The number of areas, or -1 with no such header. */
  private int areas() {
    if (header >= cells.rows()) {
      return -1;
    }
    boolean counted = hasLongHeader() || (cells.width(header) > 1 && cells.at(header, 0) == 0);
    return counted
        ? cells.at(header, 1)
        : cells.width(header) == 1 ? Math.max(-1, cells.at(header, 0)) : -1;
  }

  /** The one of the two that the table plainly is, or null. */
  public @Nullable TableFormat kind(@Nullable TableFormat hint) {
    if (areas() <= 0 || header + 1 == cells.rows()) {
      return null;
    }
    boolean triples = cells.width(header + 1) == 3 && cells.isNumeric(cells.at(header + 1, 2));
    boolean announced =
        hasLongHeader()
            && cells.isNumeric(cells.at(header + 1, triples ? 2 : 1))
            && cells.width(header) > cells.width(header + 1);
    if (triples) {
      return announced || hint == TableFormat.GWT ? TableFormat.GWT : null;
    }
    IntList heads = new IntList();
    int row = header + 1;
    for (; row < cells.rows() && isRecord(row); row += cells.at(row, 1) == 0 ? 1 : 2) {
      heads.add(cells.name(row, 0));
    }
    Vertices ids = new Vertices(heads);
    boolean fits =
        ids.count() == heads.size()
            && (row >= cells.rows() - 2)
            && (heads.size() == areas()
                ? row == cells.rows() && neighboursAreAmong(ids)
                : heads.size() >= SURE_RECORDS && cells.rows() > header + 1 + heads.size());
    return fits
            || hint == TableFormat.GAL
            || (announced && (heads.size() > 1 || cells.width(header) > 3))
        ? TableFormat.GAL
        : null;
  }

  private boolean isRecord(int row) {
    int count = cells.at(row, 1);
    return cells.width(row) == 2
        && (count == 0 || (row + 1 < cells.rows() && cells.width(row + 1) == count));
  }

  private boolean neighboursAreAmong(Vertices ids) {
    for (int row = header + 1; row < cells.rows(); row += cells.at(row, 1) == 0 ? 1 : 2) {
      if (cells.at(row, 1) > 0 && !cells.allCells(row + 1, 0, ids::contains)) {
        return false;
      }
    }
    return true;
  }

  private int claimedAreas() throws InputException {
    if (areas() < 0 || areas() > Limits.VERTICES) {
      throw lines.error(
          cells.line(header),
          "expected a header such as '0 100 counties FIPS', with at most "
              + Limits.VERTICES
              + " areas");
    }
    return areas();
  }

  Loaded readGwt(ReadOptions options) throws InputException {
    return new EdgeListReader(cells, lines, options).weights(header, claimedAreas());
  }

  Loaded readGal(ReadOptions options) throws InputException {
    int claimed = claimedAreas();
    PendingGraph pending = new PendingGraph(lines, options);
    Declared areas = new Declared(lines);
    int records = 0;
    for (int row = header + 1;
        row < cells.rows();
        row += cells.at(row, 1) == 0 ? 1 : 2, records++) {
      if (!isRecord(row)) {
        throw lines.error(
            cells.line(row),
            "expected an id and a count, then a line of that many neighbours, at "
                + cells.quote(row));
      }
      int area = areas.declare(cells.text(row, 0), cells.line(row));
      for (int i = 0; i < cells.at(row, 1); i++) {
        int neighbour = areas.use(cells.text(row + 1, i), cells.line(row + 1));
        pending.arc(
            area,
            neighbour,
            pending.needsValues() ? pending.values().of(Map.of(), cells.line(row + 1)) : 1);
      }
    }
    String counts = "the header claims " + claimed + " areas and the file has " + records;
    if (records < claimed) {
      pending.cutShort(cells.line(header), counts);
    } else if (records > claimed) {
      pending.warn(counts);
    }
    Names names = areas.complete();
    return pending.finish(TableFormat.GAL, names.size(), names.lookup());
  }
}
