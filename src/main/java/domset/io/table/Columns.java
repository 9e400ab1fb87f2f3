package domset.io.table;

import domset.graph.Reach;
import domset.io.cells.Cells;
import domset.io.cells.Ends;
import domset.io.cells.Header;
import domset.io.draft.ReadOptions;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an edge list.
 *
 * @param value that of the lengths or scores, or -1 where none are needed or none found
 * @param type that in which Gephi says "Directed" or "Undirected", or -1
 * @param sure whether the user or the headings have named the ends
 * @param doubt a warning, when a column was passed over on weak evidence
 */
public record Columns(Ends ends, int value, int type, boolean sure, @Nullable String doubt) {
  private static final Ends FIRST_TWO = new Ends(0, 1);
  private static final Ends AFTER_INDEX = new Ends(1, 2);
  private static final Pattern INDEX =
      Pattern.compile(
          "|index|idx|no|nr|num|number|row(id|number|names?)?|unnamed0|x|fid|objectid|line|(edge|link|arc|interaction|road|segment)(id|no)?");
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  // In fewer rows, the columns of a weighted path overlap by chance.
  private static final int MANY_ROWS = 8;

  /** The first two, and the third for values. */
  static final Columns PLAIN = new Columns(FIRST_TWO, 2, -1, true, null);

  static Columns of(Cells cells, Header header, ReadOptions options, Lines lines)
      throws InputException {
    List<String> words = header.keywords();
    List<String> picked = options.selection().columns();
    Ends ends = options.reach().sides() ? Ends.ofSitesAndCustomers(words) : Ends.named(words);
    if (!picked.isEmpty()) {
      ends =
          new Ends(
              pick(picked.get(0), cells, header, lines), pick(picked.get(1), cells, header, lines));
      if (ends.source() == ends.target()) {
        throw lines.error(0, "--columns names one column for both ends");
      }
    }
    boolean sure = ends != null;
    String doubt = null;
    if (ends == null) {
      ends = hasIndex(cells, header, options, lines) ? AFTER_INDEX : FIRST_TWO;
      if (ends.equals(PointsReader.bareXy(words))) {
        doubt =
            "columns x and y were taken for the ends of edges; if they are points, give --radius";
      } else if (words.isEmpty() && ends.source() == AFTER_INDEX.source()) {
        doubt =
            "the first column was taken for a running number; --columns 1,2 takes it for vertices";
      }
    }
    int value =
        picked.size() == 3
            ? pick(picked.get(2), cells, header, lines)
            : valueColumn(cells, header, ends, options.reach());
    return new Columns(ends, value, words.indexOf("type"), sure, doubt);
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
                  : "the headings are "
                      + header.headings().stream()
                          .limit(30)
                          .map(Lines::quote)
                          .collect(Collectors.joining(", ")))
              + ", and the numbers run from 1 to "
              + width);
    }
    return column;
  }

  /** The one that is named like a value; else the first of numbers after the ends. */
  private static int valueColumn(Cells cells, Header header, Ends ends, Reach reach) {
    if (!reach.needsValues()) {
      return -1;
    }
    List<String> words = header.keywords();
    int named =
        Headings.findValue(
            reach.hasRadius(),
            IntStream.range(0, words.size())
                .mapToObj(i -> ends.includes(i) ? "" : words.get(i))
                .toList());
    if (named < 0) {
      named = mentioningValue(header, ends, reach);
    }
    int next = Math.max(ends.source(), ends.target()) + 1;
    int first = header.firstRow();
    return named >= 0
        ? named
        : IntStream.range(next, first < cells.rows() ? cells.width(first) : 0)
            .filter(
                i ->
                    (i >= words.size() || !words.get(i).equals("id"))
                        && cells.isNumeric(cells.at(first, i)))
            .findFirst()
            .orElse(next);
  }

  /** The column with a word for the value in a longer heading, such as {@code road_km}; or -1. */
  private static int mentioningValue(Header header, Ends ends, Reach reach) {
    List<String> words = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < header.keywords().size(); column++) {
      for (String word : WORD_BREAK.split(header.headings().get(column), -1)) {
        words.add(ends.includes(column) ? "" : Headings.keyword(word));
        columns.add(column);
      }
    }
    // A p-value or a start time is not what "value" or "time" alone would be.
    words.replaceAll(word -> word.equals("value") || word.equals("time") ? "" : word);
    int found = Headings.findValue(reach.hasRadius(), words);
    return found < 0 ? -1 : columns.get(found);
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

  /** As the user would name a column. */
  static String name(Header header, int column) {
    return column < header.headings().size() && !header.headings().get(column).isEmpty()
        ? Lines.quote(header.headings().get(column))
        : String.valueOf(column + 1);
  }

  String inWords(Header header, Reach reach) {
    return "columns "
        + name(header, ends.source())
        + " and "
        + name(header, ends.target())
        + (reach.needsValues()
            ? ", " + reach.valueWord() + "s from column " + name(header, value)
            : "");
  }
}
