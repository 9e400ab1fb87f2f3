package domset.io.cells;

import domset.io.text.Numbers;
import domset.io.text.Numeral;
import domset.io.text.Sample;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a table that open like a comment. {@code #2 Pump} is a name and {@code #2,3} may be
 * an edge that was switched off, so only the finished table can tell which they are.
 */
final class Comments {
  private static final Pattern MARK = Pattern.compile("^(?:[#%]+|//)\\s*");
  private static final Pattern TIGHT = Pattern.compile("(?:[#%]|//)[^\\s#%/].*");

  /** The lines as rows. */
  final Cells rows = new Cells(true);

  private final Cells table;
  private final boolean spaced;

  Comments(Cells table, boolean spaced) {
    this.table = table;
    this.spaced = spaced;
  }

  /**
   * Adds to the table those that are rows of it, and warns of those that might be.
   *
   * @param names all that there are, where the table is about a graph that is known
   */
  void settle(@Nullable Predicate<String> names) {
    int usual = table.rows() > 0 ? table.rows() / 2 : -1;
    Predicate<String> known = names != null ? names : text -> table.find(text) != Cells.EMPTY;
    IntList kept = new IntList();
    IntList dropped = new IntList();
    for (int row = 0; row < rows.rows(); row++) {
      List<String> bare = bare(row);
      if (!fits(bare, usual)) {
        continue;
      }
      boolean tight = TIGHT.matcher(rows.text(row, 0)).matches();
      boolean linked = bare.stream().anyMatch(known) || known.test(rows.text(row, 0));
      boolean measured = bare.stream().skip(1).anyMatch(Numbers::isNumber);
      boolean above = usual >= 0 && rows.line(row) < table.line(0);
      if (above
          && !measured
          && !linked
          && (!tight || spaced || Header.looksLikeColumn(Sample.plain(String.join(" ", bare))))) {
        continue; // A title, or the headings.
      }
      boolean numbered = Numbers.isNumber(bare.get(0));
      boolean likeName =
          !rows.text(row, 0).startsWith("/")
              && !(numbered && usual >= 0 && table.isNumeric(table.at(usual, 0)))
              && (linked
                  || !CellReader.SENTENCE.matcher(rows.text(row, 0)).lookingAt()
                  || (usual >= 0 && bare.size() > 2))
              && (!spaced || (numbered && measured));
      if (tight && (known.test(rows.text(row, 0)) || (names == null && likeName))) {
        kept.add(row);
      } else if (tight || ((linked || measured) && !(above && rows.text(row, 0).startsWith("%")))) {
        dropped.add(row);
      }
    }
    table.insert(rows, kept);
    if (!dropped.isEmpty()) {
      table.doubts.add(
          "line "
              + rows.line(dropped.get(0))
              + (dropped.size() > 1 ? " and " + (dropped.size() - 1) + " more have" : " has")
              + " the shape of a row, and was taken for a comment: "
              + rows.quote(dropped.get(0)));
    }
  }

  /** A row without its mark. */
  private List<String> bare(int row) {
    List<String> cells = new ArrayList<>(rows.texts(row));
    cells.set(0, MARK.matcher(cells.get(0)).replaceFirst(""));
    return spaced && cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells;
  }

  /** Whether a row is as wide as a usual one, and has numbers where that has. */
  private boolean fits(List<String> cells, int usual) {
    if (cells.size() < 2 || cells.get(0).isEmpty() || usual < 0) {
      return cells.size() > 1 && usual < 0;
    }
    int widest = Math.max(table.width(usual), spaced ? 0 : table.width(0));
    return cells.size() <= widest
        && (!spaced || cells.size() == widest)
        && IntStream.range(1, cells.size())
            .allMatch(
                i ->
                    !table.isNumeric(table.at(usual, i))
                        || Numeral.of(cells.get(i)) != null
                        || Numbers.isGap(cells.get(i))
                        || (i == 1 && !spaced));
  }
}
