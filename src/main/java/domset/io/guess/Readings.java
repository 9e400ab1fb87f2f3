package domset.io.guess;

import static domset.io.table.TableFormat.ADJACENCY_LIST;
import static domset.io.table.TableFormat.COUNTED_EDGE_LIST;
import static domset.io.table.TableFormat.EDGE_LIST;
import static domset.io.table.TableFormat.MATRIX;
import static domset.io.table.TableFormat.METIS;
import static domset.io.table.TableFormat.SIF;

import domset.io.cells.Cells;
import domset.io.cells.Counts;
import domset.io.cells.Vertices;
import domset.io.input.PendingGraph;
import domset.io.table.MatrixReader;
import domset.io.table.MetisReader;
import domset.io.table.TableFormat;
import domset.io.table.TextTable;
import domset.io.text.InputException;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The formats that a table may be of. The first rule that applies decides. */
final class Readings {
  static final List<Rule<Readings, List<TableFormat>>> RULES =
      List.of(
          new Rule<>("evident", "its marks leave no doubt", "a: b¦b: c", Readings::evident),
          new Rule<>("named ends", "it says what it is", "from,to¦a,b", Readings::namedEnds),
          new Rule<>("matrix", "its rows are a square of entries", "0 0¦0 0", Readings::matrix),
          new Rule<>("declared", "its comments say so", "# Nodes: 2¦1 2", Readings::declared),
          new Rule<>("metis", "its lists fit its first row", "3 1¦2¦1", Readings::metis),
          new Rule<>("counts", "its first row may be counts", "5 2¦1 2¦3 4", Readings::counted),
          new Rule<>("pairs", "its rows are pairs", "a b¦b c", Readings::pairs),
          new Rule<>("links", "column 2 may be a kind of link", "a pp b¦b pp c", Readings::links),
          new Rule<>("closed", "each name has its row", "a b c¦b a¦c a", Readings::closed),
          new Rule<>("lists", "its rows may list neighbours", "1 2 3¦2 3", Readings::lists),
          new Rule<>("edges", "its rows are edges", "a b 1¦b c 2", all -> List.of(EDGE_LIST)));

  /** Up to this size, a first edge may well equal the counts of the rest by chance. */
  private static final int SMALL = 12;

  private final TextTable table;
  private final @Nullable TableFormat hint;
  private final Cells cells;
  private final int first;

  Readings(TextTable table, @Nullable TableFormat hint) {
    this.table = table;
    this.hint = hint;
    cells = table.cells;
    first = table.header.firstRow();
  }

  private static @Nullable List<TableFormat> when(boolean applies, TableFormat... formats) {
    return applies ? List.of(formats) : null;
  }

  private boolean every(IntPredicate test) {
    return cells.allRows(first, test);
  }

  private @Nullable List<TableFormat> evident() throws InputException {
    TableFormat evident = table.evident(hint);
    return evident == null ? null : List.of(evident);
  }

  private @Nullable List<TableFormat> namedEnds() throws InputException {
    return when(table.header.named() && table.columns().sure(), EDGE_LIST);
  }

  private @Nullable List<TableFormat> matrix() throws InputException {
    MatrixReader.Layout layout = table.matrix.find(first);
    if (layout == null) {
      table.matrix.refuseNearMiss();
      return null;
    }
    boolean likePairs = layout.size() == 2 && layout.firstRow() == first && layout.labelRow() < 0;
    return likePairs ? List.of(EDGE_LIST, MATRIX) : List.of(MATRIX);
  }

  private @Nullable List<TableFormat> declared() {
    return when(
        first >= cells.rows()
            || cells.preamble.stream().anyMatch(c -> c.matches("% ?(a?sym|bip) .*|# ?nodes: .*")),
        EDGE_LIST);
  }

  private @Nullable List<TableFormat> metis() {
    MetisReader metis = table.metis;
    if (!metis.resembles()) {
      return null;
    }
    boolean pairs = cells.allRows(first + 1, row -> cells.width(row) == 2);
    if (metis.objection() != null
        || !(metis.exact() || (cells.rows() - first > 3 && !every(row -> cells.width(row) <= 2)))) {
      return when(hint == METIS && !pairs, METIS);
    }
    // A cycle in METIS has n lines of two numbers, just as n edges have.
    boolean cycle = pairs && cells.width(first) == 2 && cells.rows() > first + 1;
    return cycle && cells.at(first, 0) <= SMALL
        ? List.of(METIS, counted() != null ? COUNTED_EDGE_LIST : EDGE_LIST)
        : List.of(METIS);
  }

  private @Nullable List<TableFormat> counted() {
    Counts counts = Counts.of(cells, first);
    return switch (counts == null ? Counts.Fit.NO : counts.fit(cells, first, SMALL)) {
      case SURE -> List.of(COUNTED_EDGE_LIST);
      case PERHAPS -> List.of(COUNTED_EDGE_LIST, EDGE_LIST);
      case NO -> null;
    };
  }

  private @Nullable List<TableFormat> pairs() throws InputException {
    return when(
        every(row -> cells.width(row) <= 2)
            || table.header.named()
            || table.columns().sure()
            || table.columns().ends().source() > 0,
        EDGE_LIST);
  }

  private boolean endsInWeights() {
    return every(row -> cells.allCells(row, 2, c -> cells.isNumeric(c) || c == Cells.EMPTY));
  }

  private @Nullable List<TableFormat> links() {
    Vertices heads = cells.distinct(first, 0, 1);
    Vertices links = cells.distinct(first, 1, 2);
    Vertices others = cells.distinct(first, 2, Integer.MAX_VALUE);
    IntPredicate isLink = code -> !heads.contains(code) && !others.contains(code);
    if (!every(r -> cells.width(r) == 1 || (cells.width(r) > 2 && isLink.test(cells.at(r, 1))))) {
      return null;
    }
    // Cytoscape's own kinds of link tell SIF between numbers from a weighted list.
    IntPredicate proteins = row -> cells.width(row) == 1 || cells.text(row, 1).matches("p[pd]");
    if (hint == SIF || (heads.allNumeric() && every(proteins) && cells.isNumericColumn(first, 2))) {
      return List.of(SIF);
    }
    boolean weights = endsInWeights();
    boolean chained = !every(row -> cells.allCells(row, 2, code -> !heads.contains(code)));
    if (links.highest() >= 0 || (weights && !(heads.allNumeric() && chained))) {
      return null;
    }
    boolean fewLinks =
        links.count() <= others.count()
            && (links.count() < cells.rows() - first || cells.text(first, 1).matches("p[pd]"));
    return chained && !weights
        ? List.of(SIF)
        : fewLinks ? List.of(SIF, EDGE_LIST) : List.of(EDGE_LIST);
  }

  private boolean isRagged() {
    return !every(row -> cells.width(row) == cells.width(first) || cells.width(row) == 1);
  }

  private @Nullable List<TableFormat> closed() {
    Vertices heads = cells.distinct(first, 0, 1);
    if (heads.count() < cells.rows() - first
        || !every(row -> cells.allCells(row, 1, heads::contains))
        || !(isSymmetric() || (isRagged() && !every(row -> cells.width(row) > 1)))) {
      return null;
    }
    return isRagged() || cells.rows() > SMALL || cells.width(first) > 3
        ? List.of(ADJACENCY_LIST)
        : List.of(ADJACENCY_LIST, EDGE_LIST);
  }

  private boolean isSymmetric() {
    long sum = 0;
    for (int row = first; row < cells.rows(); row++) {
      for (int column = 1; column < cells.width(row); column++) {
        sum += PendingGraph.fingerprint(cells.at(row, 0), cells.at(row, column));
        sum -= PendingGraph.fingerprint(cells.at(row, column), cells.at(row, 0));
      }
    }
    return sum == 0;
  }

  private @Nullable List<TableFormat> lists() {
    Vertices heads = cells.distinct(first, 0, 1);
    boolean weights = endsInWeights();
    boolean ragged = isRagged();
    if (weights) {
      if (!ragged
          || !heads.allNumeric()
          || !cells.distinct(first, 2, Integer.MAX_VALUE).allNumeric()) {
        return null;
      }
    } else {
      Vertices ends = cells.distinct(first, 0, 2);
      if (every(row -> cells.allCells(row, 2, code -> !ends.contains(code)))) {
        return null;
      }
    }
    boolean listed = heads.count() == cells.rows() - first;
    return ragged && table.metis.resembles() && (!listed || cells.rows() > SMALL)
        ? List.of(METIS, EDGE_LIST)
        : when(listed || (weights && !every(r -> cells.width(r) <= 3)), ADJACENCY_LIST, EDGE_LIST);
  }
}
