package domset.io.table;

import domset.graph.Reach;
import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.cells.PairedHeadings;
import domset.io.input.Notes;
import domset.io.input.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.ValueChoice;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of an edge list.
 *
 * @param value that of the lengths or scores, or -1 where none are needed or none found
 * @param type that in which Gephi says "Directed" or "Undirected", or -1
 * @param sure whether the user or the headings have named the ends
 * @param doubts warnings, where columns were picked among several or on weak evidence
 */
public record Columns(Ends ends, int value, int type, boolean sure, List<String> doubts) {
  private static final Ends FIRST_TWO = new Ends(0, 1);
  private static final Ends AFTER_INDEX = new Ends(1, 2);
  private static final Pattern INDEX =
      Pattern.compile(
          "|index|idx|no|nr|num|number|row(id|number|names?)?|unnamed0|x|[fgo]id|ogcfid|objectid|line|(edge|link|arc|interaction|road|segment)(id|no)?");

  // In fewer rows, the columns of a weighted path overlap by chance.
  private static final int MANY_ROWS = 8;

  /** The first two, and the third for values. */
  static final Columns PLAIN = new Columns(FIRST_TWO, 2, -1, true, List.of());

  static Columns of(Cells cells, Header header, ReadOptions options, Lines lines)
      throws InputException {
    Notes notes = new Notes(lines);
    List<String> picked = options.selection().ends();
    EndColumns found =
        picked.isEmpty()
            ? guessEnds(cells, header, options, lines, notes)
            : new EndColumns(
                new Ends(
                    pick(picked.get(0), cells, header, lines),
                    pick(picked.get(1), cells, header, lines)),
                true,
                List.of());
    Ends ends = found.ends();
    if (ends.source() == ends.target()) {
      throw lines.error(0, "--columns names one column for both ends");
    }
    String wanted = options.selection().value();
    int value = -1;
    if (wanted != null) {
      // Of NetworkX's attributes, the wanted one is the third cell.
      value = cells.attributed.isEmpty() ? pick(wanted, cells, header, lines) : 2;
    } else if (options.reach().needsValues()) {
      value = guessValue(cells, header, ends, options, notes);
    }
    return new Columns(
        ends, value, header.keywords().indexOf("type"), found.named(), notes.warnings());
  }

  private static EndColumns guessEnds(
      Cells cells, Header header, ReadOptions options, Lines lines, Notes notes)
      throws InputException {
    List<String> words = header.keywords();
    boolean headed = !PairedHeadings.pairs(words, options.reach().sides()).isEmpty();
    boolean indexed =
        headed
            ? words.size() > 2 && INDEX.matcher(words.get(0)).matches()
            : hasIndex(cells, header, options, lines);
    EndColumns found =
        EndColumns.of(
            cells, header, indexed ? AFTER_INDEX : FIRST_TWO, options.reach().sides(), lines);
    if (!found.others().isEmpty()) {
      notes.warn(
          "the ends are columns "
              + name(header, found.ends().source())
              + " and "
              + name(header, found.ends().target())
              + "; others would be "
              + found.others().stream()
                  .map(ends -> option(header, ends))
                  .collect(Collectors.joining(" or ")));
    }
    List<String> names =
        IntStream.range(
                indexed ? 1 : 0, found.named() || !found.others().isEmpty() ? 0 : words.size())
            .filter(i -> !found.ends().includes(i) && header.firstRow() < cells.rows())
            .filter(
                i ->
                    words.get(i).endsWith("id")
                        || !(cells.isNumeric(cells.at(header.firstRow(), i))
                            || cells.isGap(cells.at(header.firstRow(), i))))
            .mapToObj(i -> heading(header, i))
            .toList();
    if (!names.isEmpty()) {
      notes.warn("the ends are not from " + Lines.quote(names) + "; pick others with --columns");
    }
    if (found.ends().equals(PointsReader.bareXy(words))) {
      notes.warn(
          "columns x and y were taken for the ends of edges; if they are points, give --radius");
    } else if (words.isEmpty() && indexed) {
      notes.warn(
          "the first column was taken for a running number; --columns 1,2 takes it for vertices");
    }
    return found;
  }

  /** The column of this heading, or else of this number from 1. */
  public static int pick(String wanted, Cells cells, Header header, Lines lines)
      throws InputException {
    int width = IntStream.range(0, cells.rows()).map(cells::width).max().orElse(0);
    if (wanted.matches("[1-9]\\d{0,8}")
        && Integer.parseInt(wanted) <= Math.max(width, header.headings().size())) {
      return Integer.parseInt(wanted) - 1;
    }
    int column = header.headings().indexOf(wanted);
    column =
        column >= 0 || Headings.keyword(wanted).isEmpty()
            ? column
            : header.keywords().indexOf(Headings.keyword(wanted));
    if (column < 0) {
      throw lines.error(
          cells.line(Math.max(0, header.firstRow() - 1)),
          "there is no column "
              + Lines.quote(wanted)
              + "; "
              + (header.headings().isEmpty()
                  ? "the table has no header"
                  : "the headings are " + Lines.quote(header.headings()))
              + ", and the numbers run from 1 to "
              + width);
    }
    return column;
  }

  private static int guessValue(
      Cells cells, Header header, Ends ends, ReadOptions options, Notes notes)
      throws InputException {
    Reach reach = options.reach();
    int first = header.firstRow();
    int next = Math.max(ends.source(), ends.target()) + 1;
    int width = Math.max(header.keywords().size(), first < cells.rows() ? cells.width(first) : 0);
    // A column of gaps alone may be meant too, and must not give way to another.
    IntPredicate numbers =
        column ->
            !cells.allRows(first, row -> !cells.isNumeric(cells.at(row, column)))
                || (column < header.keywords().size()
                    && (Headings.isValue(header.keywords().get(column))
                        || (ValueChoice.isNamed(header.headings().get(column), reach.hasRadius())
                            && cells.allRows(first, row -> cells.isGap(cells.at(row, column))))));
    int[] candidates =
        IntStream.range(0, width).filter(i -> !ends.includes(i) && numbers.test(i)).toArray();
    ValueChoice choice = ValueChoice.of(header.headings(), candidates, next, reach.hasRadius());
    if (choice.equals().isEmpty()) {
      return next;
    }
    int one = choice.equals().get(0);
    boolean copies =
        choice.equals().stream()
            .allMatch(
                i ->
                    i == one
                        || cells.allRows(
                            first, row -> cells.text(row, i).equals(cells.text(row, one))));
    // A column that the user tests has its use already.
    List<Integer> others =
        choice.others().stream()
            .filter(i -> !options.selection().named().contains(heading(header, i)))
            .toList();
    choice = new ValueChoice(copies ? List.of(one) : choice.equals(), others);
    return notes.settle(
        choice,
        i -> heading(header, i),
        reach.valueWord() + "s",
        "--columns",
        cells.line(Math.max(0, first - 1)));
  }

  /** Whether the first column only counts the rows. */
  private static boolean hasIndex(Cells cells, Header header, ReadOptions options, Lines lines)
      throws InputException {
    int first = header.firstRow();
    List<String> words = header.keywords();
    if (first >= cells.rows()
        || cells.width(first) < 3
        || (words.isEmpty() && first + 1 == cells.rows())
        || FIRST_TWO.equals(PointsReader.bareXy(words))) {
      return false;
    }
    if (words.isEmpty() && cells.width(first) == 3 && options.reach().needsValues()) {
      return false; // All three columns are needed.
    }
    if (words.size() > 2
        && INDEX.matcher(words.get(0)).matches()
        && !Headings.isValue(words.get(2))) {
      return words.get(0).isEmpty() || cells.isKey(first, 0);
    }
    boolean id =
        words.size() > 2
            && words.get(0).equals("id")
            && !Headings.isValue(words.get(2))
            && cells.isKey(first, 0);
    boolean running =
        cells.at(first, 0) >= 0
            && cells.allRows(first + 1, row -> cells.at(row, 0) == cells.at(row - 1, 0) + 1);
    if (!id
        && (!running
            || options.format() == TableFormat.EDGE_LIST
            || (words.size() > 2 && Headings.isValue(words.get(2))))) {
      return false;
    }
    boolean numbers = cells.isNumericColumn(first, 1);
    // Lists of neighbours and of parents also count up, but are ragged or start further on.
    if (!id
        && (!cells.allRows(first, row -> cells.width(row) > 2)
            || (words.isEmpty()
                && ((numbers && cells.at(first, 0) > 1)
                    || !cells.allRows(first, row -> cells.width(row) == cells.width(first)))))) {
      return false;
    }
    boolean alike =
        numbers
            ? cells.allRows(first, row -> cells.at(row, 2) >= Cells.EMPTY)
            : !cells.isNumericColumn(first, 2);
    double later = overlap(cells, first, 1, 2);
    boolean earlier = overlap(cells, first, 1, 0) > 0;
    if (!alike || !earlier) {
      // Sites and customers share no names, so there the heading must do.
      return alike
          && (later > 0
              || (id && !numbers && options.reach().sides())
              || (id && cells.distinct(first, 1, 2).count() < cells.rows() - first));
    }
    if (id && later > 0 && cells.at(first, 0) == cells.at(first, 1)) {
      return true;
    }
    boolean likeEnds =
        later > 0.5
            && cells.rows() - first >= MANY_ROWS
            && cells.width(first) > 3
            && cells.at(first, 3) < 0;
    if (id ? later > 0 : likeEnds) {
      throw lines.error(
          cells.line(first),
          "the first column may count the rows or name a vertex; choose --columns 2,3 or --columns 1,2");
    }
    return false;
  }

  /** The share of a column's distinct cells that another has too. */
  private static double overlap(Cells cells, int first, int column, int other) {
    int own = cells.distinct(first, column, column + 1).count();
    int both = cells.distinct(first, Math.min(column, other), Math.max(column, other) + 1).count();
    return (own + cells.distinct(first, other, other + 1).count() - both) / Math.max(1.0, own);
  }

  /** As the user would name a column: by its heading, or else by its number. */
  static String heading(Header header, int column) {
    return isHeaded(header, column) ? header.headings().get(column) : String.valueOf(column + 1);
  }

  private static boolean isHeaded(Header header, int column) {
    return column < header.headings().size() && !header.headings().get(column).isEmpty();
  }

  /** The same for a sentence. */
  static String name(Header header, int column) {
    return isHeaded(header, column)
        ? Lines.quote(heading(header, column))
        : heading(header, column);
  }

  static String option(Header header, Ends ends) {
    String both = heading(header, ends.source()) + "," + heading(header, ends.target());
    return "--columns " + (both.matches("[\\w,.]+") ? both : "'" + both + "'");
  }

  void describe(Header header, Reach reach, Notes notes) {
    notes.used(
        "columns "
            + name(header, ends.source())
            + " and "
            + name(header, ends.target())
            + (reach.needsValues()
                ? ", " + reach.valueWord() + "s from column " + name(header, value)
                : ""));
    IntStream.of(ends.source(), ends.target(), reach.needsValues() ? value : -1)
        .filter(column -> column >= 0)
        .forEach(column -> notes.column(heading(header, column)));
  }
}
