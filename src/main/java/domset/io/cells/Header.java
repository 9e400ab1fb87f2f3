package domset.io.cells;

import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data starts, and what its columns are called.
 *
 * @param firstRow the first row below any title and header
 * @param headings from the header row or a comment; none if there are none
 * @param named whether a header row was found
 * @param doubt a warning, when rows were skipped or kept on weak evidence
 */
public record Header(int firstRow, List<String> headings, boolean named, @Nullable String doubt) {
  public static final int MOST_TITLE_ROWS = 6;
  public static final Header NONE = new Header(0, List.of(), false, null);

  private static final int MOST_HEADINGS = 500;

  /** What heads a column of names, and is hardly ever a name itself. */
  private static final Pattern KIND_OF_THING =
      Pattern.compile(
          "(node|vertex|person|user|friend|follower|followee|neighbou?r|partner|gene|protein|bait|prey|author|city|site|customer|facility|name|id|query|subject|ref|reference|target|qseq|sseq)(id|name)?");

  private static final Pattern KIND_OF_SIDE =
      Pattern.compile(
          "(site|depot|facility|store|station|sensor|camera|clinic|hospital|test|testcase|set|drug|probe|primer|tag|worker|employee|supplier"
              + "|customer|client|village|town|zone|area|region|line|requirement|branch|mutant|element|item|target|disease|skill|task|feature|gene"
              + "|covers?|covered)s?(id|name)?");

  public List<String> keywords() {
    return headings.stream().limit(MOST_HEADINGS).map(Headings::keyword).toList();
  }

  /** Refuses a row whose number in this column may have been cut at a comma. */
  public void requireWidth(Cells cells, int row, int column, Lines lines) throws InputException {
    if (named && headings.size() > column && cells.width(row) > headings.size()) {
      throw lines.error(
          cells.line(row),
          "expected "
              + headings.size()
              + " cells as in the header, found "
              + cells.width(row)
              + "; between commas, a number with a comma needs quotes");
    }
  }

  /**
   * Whether a line that starts with a comment mark is the header of a data set such as STRING's.
   */
  static boolean looksLikeColumn(String plainLine) {
    List<String> words = List.of(plainLine.replaceAll("[^\\p{L}\\d ]", "").split(" ", -1));
    return Ends.isSource(words.get(0))
        || (words.size() > 1 && Ends.paired(words.subList(0, 2)) != null)
        || plainLine.contains("id");
  }

  /**
   * {@code wanted} are the names of columns that the user has picked, which mark the header row.
   */
  public static Header of(
      Cells cells, @Nullable Boolean stated, List<String> wanted, boolean sides) {
    if (stated == null ? cells.attributed.get(0) : !stated) {
      return NONE;
    }
    List<String> picked =
        wanted.stream().filter(name -> !Numbers.isWhole(name)).map(Headings::keyword).toList();
    for (int row = 0; row < Math.min(MOST_TITLE_ROWS, cells.rows()) && !picked.isEmpty(); row++) {
      if (at(cells, row, null).keywords().containsAll(picked)) {
        return at(cells, row, null);
      }
    }
    for (int row = 0; row < Math.min(MOST_TITLE_ROWS, cells.rows()); row++) {
      Header header = heading(cells, row, stated != null);
      if (header != null || (sides && headsSites(cells, row))) {
        return header != null ? header : at(cells, row, skipped(cells, row));
      }
      if (isData(cells, row)) {
        break;
      }
    }
    int titles = 0;
    while (titles < Math.min(MOST_TITLE_ROWS, cells.rows() - 1) && isTitle(cells, titles)) {
      titles++;
    }
    boolean commented = cells.rows() > 0 && cells.commentedHeadings.size() == cells.width(0);
    return new Header(
        titles,
        commented ? cells.commentedHeadings : List.of(),
        false,
        titles > 0 ? skipped(cells, titles - 1) : null);
  }

  private static @Nullable Header heading(Cells cells, int row, boolean stated) {
    List<String> words =
        IntStream.range(0, Math.min(cells.width(row), MOST_HEADINGS))
            .mapToObj(column -> cells.keyword(row, column))
            .toList();
    Ends ends = Ends.named(words);
    // Names such as n1 and n2 pair up too, but stand beside numbers, which a heading is only if it
    // is a year.
    boolean data =
        ends != null
            && ends.equals(Ends.paired(words))
            && (!cells.allCells(
                    row, 0, code -> !cells.isNumeric(code) || (code >= 1900 && code <= 2100))
                || !cells.text(row, ends.source()).matches("[#\\p{L}\\d _.()-]+"));
    if (ends != null && (stated || (!data && onlyHere(cells, row, ends.source(), ends.target())))) {
      return at(
          cells,
          row,
          words.size() > 2 || row > 0 || Ends.paired(words) == null || stated
              ? null
              : skipped(cells, row));
    }
    // Data frames are saved with their row numbers in a first column that has no name.
    int first = cells.at(row, 0) == Cells.EMPTY && words.size() > 2 ? 1 : 0;
    boolean numbered =
        words.size() > 1
            && IntStream.range(first, words.size())
                .allMatch(column -> cells.at(row, column) == column - first);
    if (hasRowNames(cells, row) || (first == 1 && numbered && cells.isKey(row + 1, 0))) {
      return at(cells, row, null);
    }
    boolean likely =
        headsNumbers(cells, row)
            || headsLongerNames(cells, row)
            || (first == 0 && namesCoordinates(cells, row, words))
            || (words.size() > 2 && words.get(0).matches("id|index"))
            || (numbered
                && row + 1 < cells.rows()
                && cells.allRows(
                    row + 1,
                    below ->
                        cells.at(below, 0) < 0
                            && cells.at(below, 1) < 0
                            && !cells.isNumeric(cells.at(below, 0))))
            || (words.size() > 1
                && words.stream()
                    .skip(first)
                    .limit(2)
                    .allMatch(word -> KIND_OF_THING.matcher(word).matches()));
    if (words.size() > 1
        && (stated || (likely && (numbered || onlyHere(cells, row, first, first + 1))))) {
      return at(cells, row, stated || row > 0 || words.size() > 2 ? null : skipped(cells, row));
    }
    return null;
  }

  /**
   * Whether they are headed like coordinates, and the last row has a number there if there is one.
   */
  private static boolean namesCoordinates(Cells cells, int row, List<String> words) {
    int x = Math.max(Headings.find(Headings.XS, words), Headings.find(Headings.LONGITUDES, words));
    int y = Math.max(Headings.find(Headings.YS, words), Headings.find(Headings.LATITUDES, words));
    return words.size() > 2
        && Math.min(x, y) >= 0
        && cells.allCells(row, 0, code -> !cells.isNumeric(code))
        && (row + 1 == cells.rows() || cells.isNumeric(cells.at(cells.rows() - 1, x)));
  }

  private static Header at(Cells cells, int row, @Nullable String doubt) {
    List<String> headings = new ArrayList<>(hasRowNames(cells, row) ? List.of("") : List.of());
    headings.addAll(cells.texts(row));
    // A title is shorter than the header, so a row above that is as long may have been data.
    boolean lost =
        IntStream.range(0, row).anyMatch(above -> cells.width(above) == cells.width(row));
    return new Header(
        row + 1, headings, true, doubt == null && lost ? skipped(cells, row - 1) : doubt);
  }

  /** R gives the column of row names no heading, so that its header is one cell short. */
  private static boolean hasRowNames(Cells cells, int row) {
    int width = cells.width(row);
    if (width < 2
        || row + 1 == cells.rows()
        || !cells.allCells(row, 0, code -> code != Cells.EMPTY && !cells.isNumeric(code))
        || !cells.allRows(row + 1, below -> cells.width(below) == width + 1)
        || !onlyHere(cells, row, 0, 1)) {
      return false;
    }
    boolean counting = cells.allRows(row + 1, below -> cells.at(below, 0) == below - row);
    // A printed data frame leaves the space above its row names blank.
    boolean indented =
        cells.indents[row] > cells.indents[row + 1] + cells.text(row + 1, 0).length();
    return ((indented || (cells.quoted.get(row) && cells.quoted.get(row + 1)))
            && cells.isKey(row + 1, 0))
        || (counting
            && (cells.keyword(row, 0).matches("[vx]1")
                || cells.at(row + 1, 1) == 1
                || (!cells.isNumericColumn(row + 1, 1) && !cells.isNumericColumn(row + 1, 2))));
  }

  private static String skipped(Cells cells, int row) {
    return "line "
        + cells.line(row)
        + " was taken for a title or header; --no-header makes it part of the graph";
  }

  private static boolean onlyHere(Cells cells, int row, int first, int second) {
    return !cells.occurs(cells.at(row, first), row + 1)
        && !cells.occurs(cells.at(row, second), row + 1);
  }

  /**
   * The letters u and v, or x and y, are vertices among other letters, and headings above longer
   * names.
   */
  private static boolean headsLongerNames(Cells cells, int row) {
    return row + 1 < cells.rows()
        && List.of("u v", "x y").contains(cells.text(row, 0) + " " + cells.text(row, 1))
        && cells.allRows(row + 1, below -> cells.text(below, 0).length() > 1);
  }

  /** Whether a row has only words, and one of them stands above a column of numbers. */
  private static boolean headsNumbers(Cells cells, int row) {
    return row + 1 < cells.rows()
        && cells.width(row) == cells.width(row + 1)
        && cells.allCells(row, 0, code -> !cells.isNumeric(code))
        && IntStream.range(0, cells.width(row))
            .anyMatch(column -> headsNumbers(cells, row, column));
  }

  private static boolean headsNumbers(Cells cells, int row, int column) {
    // Among the ends, NA may be a name.
    IntPredicate gap = code -> code == Cells.EMPTY || (column > 1 && cells.isGap(code));
    return !(column > 1 && cells.isGap(cells.at(row, column)))
        && cells.allRows(
            row + 1,
            below -> cells.isNumeric(cells.at(below, column)) || gap.test(cells.at(below, column)))
        && (cells.isNumeric(cells.at(row + 1, column))
            || (column > 1 && !cells.allRows(row + 1, below -> gap.test(cells.at(below, column)))));
  }

  /** Whether a first pair of a site and a customer is of plain words, unlike all below it. */
  private static boolean headsSites(Cells cells, int row) {
    if (row + 1 == cells.rows()
        || cells.width(row) < 2
        || !cells.texts(row).stream().allMatch(text -> text.matches("\\p{L}[\\p{Ll} _]*\\p{Ll}"))
        || !onlyHere(cells, row, 0, 1)) {
      return false;
    }
    IntPredicate usual = column -> KIND_OF_SIDE.matcher(cells.keyword(row, column)).matches();
    IntPredicate unlike =
        column -> {
          boolean capital = Character.isUpperCase(cells.text(row, column).charAt(0));
          String others = capital ? "\\p{Ll}.*|.*\\d.*" : "\\p{Lu}.*|.*\\d.*";
          return cells.allRows(row + 1, below -> cells.text(below, column).matches(others));
        };
    return IntStream.of(0, 1).allMatch(usual.or(unlike))
        || (IntStream.of(0, 1).anyMatch(usual) && IntStream.of(0, 1).anyMatch(unlike));
  }

  /** Whether a row is clearly an edge, so that no header can come below it. */
  private static boolean isData(Cells cells, int row) {
    return cells.width(row) > 1
        && cells.occurs(cells.at(row, 0), row + 1)
        && cells.width(row) <= cells.width(cells.rows() - 1);
  }

  private static boolean isTitle(Cells cells, int row) {
    int first = cells.at(row, 0);
    if (cells.isNumeric(first) || cells.occurs(first, row + 1)) {
      return false;
    }
    int body = row + 1;
    while (body < Math.min(MOST_TITLE_ROWS, cells.rows() - 1)
        && !cells.isNumeric(cells.at(body, 0))
        && !cells.occurs(cells.at(body, 0), body + 1)) {
      body++;
    }
    boolean aboveNumbers =
        cells.allRows(
            body,
            below ->
                cells.isNumeric(cells.at(below, 0))
                    && (cells.width(below) < 2 || cells.isNumeric(cells.at(below, 1))));
    boolean linked =
        cells.width(row) > 1
            && cells.width(row) <= 3
            && cells.occurs(cells.at(row, 1), row + 1)
            && cells.allCells(row, 1, cells::isNumeric);
    if (aboveNumbers) {
      return !linked;
    }
    // Among names, a sentence stands out by its length, or as a lone cell of several words.
    boolean wider =
        cells.width(row) > 2
            && cells.allRows(row + 1, below -> cells.width(below) < cells.width(row))
            && !cells.isNumeric(cells.at(row, 2))
            && !cells.occurs(cells.at(row, 1), row + 1);
    return wider
        || (cells.width(row) == 1
            && cells.text(first).contains(" ")
            && cells.allRows(row + 1, below -> cells.width(below) > 1));
  }
}
