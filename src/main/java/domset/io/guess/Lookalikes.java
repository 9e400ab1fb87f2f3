package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.table.TableFormat;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Objections that know other things with the shape of a graph's table. */
final class Lookalikes {
  static final List<Rule<Evidence, Integer>> RULES =
      List.of(
          new Rule<>(
              "lengths", "each row opens with its length", "3¦1 1¦2 0 2¦1 1", Lookalikes::lengths),
          new Rule<>(
              "blocks",
              "this counts the lines of neighbours below it",
              "a 2¦b¦c¦b 1¦c¦c 0",
              Lookalikes::blocks),
          new Rule<>(
              "comments",
              "the comments name vertices",
              "# 1¦2 5¦3 4¦# 2¦3 7",
              Lookalikes::comments),
          new Rule<>(
              "format", "this names a format or a section", "graph¦a b¦b c", Lookalikes::format),
          new Rule<>(
              "one line", "these are edges side by side", "1-2 2-3 3-4", Lookalikes::oneLine),
          new Rule<>(
              "valued",
              "the neighbours have values in brackets",
              "a: b(3)¦b: a(3)",
              Lookalikes::valued),
          new Rule<>(
              "kinds", "each row opens with its kind", "edge a b¦edge b c", Lookalikes::kinds),
          new Rule<>(
              "prose", "these are sentences or lists of words", "a b c d e", Lookalikes::prose),
          new Rule<>("things", "this is a list of things", "Id,Label¦a,Ash", Lookalikes::things),
          new Rule<>("dates", "the rows open with a date", "2024-01-01,5", Lookalikes::dates),
          new Rule<>("loci", "these are positions on chromosomes", "chr1 10 20", Lookalikes::loci),
          new Rule<>(
              "entries", "this is a pair in brackets and a value", "(0, 1) 1", Lookalikes::entries),
          new Rule<>(
              "records",
              "the rows are of several kinds",
              "s t 2 2 3¦b 1 1 2¦b 2 2¦1 2",
              Lookalikes::records));

  private static final Pattern NODE_HEADINGS =
      Pattern.compile("(id|name|node|nodeid) (label|name|title|age|degree|count|value|population)");
  private static final Pattern DATE = Pattern.compile("\\d{4}[-/]\\d\\d[-/]\\d\\d([T ]\\d.*)?");
  private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d.*");
  private static final Pattern CHROMOSOME = Pattern.compile("(?i)chr(\\d+|[XYMIV]+T?|Un)(_.*)?");
  private static final Pattern INDEX_PAIR = Pattern.compile("\\(\\d+, ?\\d+\\)");
  private static final Pattern WITH_VALUE =
      Pattern.compile("\\([^,]+, ?[\\d.]+\\)|[^(]+\\([\\d.]+\\)");
  private static final Pattern KIND = Pattern.compile("(?i)[*+•]|node|vertex|edge|arc|link");
  private static final Pattern SHORT_KIND =
      Pattern.compile("(?i)[vneatfl]|node|vertex|edge|arc|link");
  private static final Pattern KIND_AND_NAME = Pattern.compile("(?i)(node|vertex|edge) \\S+");
  private static final Pattern FORMAT_NAME =
      Pattern.compile("(?i)(\\w+[._-])?(di)?graph|\\w*diagram\\S*|network|adjacency\\S*");
  private static final Pattern WHOLE_EDGE = Pattern.compile("\\w+-\\w+");
  private static final int PHRASE_WORDS = 3;

  private Lookalikes() {}

  /** A count of rows, and then rows of a degree and that many neighbours. */
  private static @Nullable Integer lengths(Evidence it) {
    Cells cells = it.cells;
    return it.when(
        cells.width(it.first) == 1
            && it.last - it.first > 2
            && cells.at(it.first, 0) == it.last - it.first
            && cells.allRows(it.first + 1, row -> cells.at(row, 0) == cells.width(row) - 1));
  }

  /** Rows of a vertex and its degree, each with a line for every neighbour below it. */
  private static @Nullable Integer blocks(Evidence it) {
    Cells cells = it.cells;
    int row = it.first;
    int blocks = 0;
    for (; row <= it.last; row += cells.at(row, 1) + 1, blocks++) {
      int degree = cells.at(row, 1);
      if (it.table.header.named()
          || cells.width(row) != 2
          || degree < 0
          || degree > it.last - row
          || IntStream.rangeClosed(row + 1, row + degree).anyMatch(r -> cells.width(r) > 1)) {
        return null;
      }
    }
    return it.when(
        blocks > 1 && blocks < row - it.first && cells.distinct(it.first, 0, 1).count() == blocks);
  }

  /** A vertex stands in a comment, and its neighbours below it. */
  private static @Nullable Integer comments(Evidence it) {
    Cells cells = it.cells;
    List<String> comments = cells.preamble;
    return it.when(
        comments.size() > 1
            && cells.afterComment.get(0)
            && cells.afterComment.cardinality() > 1
            && comments.stream().allMatch(comment -> comment.matches("# \\S+"))
            && !comments.get(0).equalsIgnoreCase("# " + cells.text(0, 0))
            && IntStream.range(0, cells.afterComment.nextSetBit(1))
                .anyMatch(row -> comments.get(1).equalsIgnoreCase("# " + cells.text(row, 0))));
  }

  private static @Nullable Integer format(Evidence it) {
    return it.when(
        it.cells.width(it.first) == 1
            && it.matches(FORMAT_NAME, it.first, 0)
            && !it.cells.occurs(it.cells.at(it.first, 0), it.first + 1));
  }

  private static @Nullable Integer oneLine(Evidence it) {
    return it.when(it.last == 0 && it.cells.width(0) > 2 && all(it, 0, 0, WHOLE_EDGE, true));
  }

  private static boolean all(Evidence it, int row, int from, Pattern pattern, boolean matching) {
    return IntStream.range(from, it.cells.width(row))
        .allMatch(i -> it.matches(pattern, row, i) == matching);
  }

  /** Whether the heads of an adjacency list are as given, and none of their neighbours is. */
  private static boolean headsAlone(Evidence it, Pattern pattern, boolean matching) {
    return it.table.dialect.colons()
        && !it.every(row -> it.cells.width(row) == 1)
        && it.every(
            r -> it.matches(pattern, r, 0) == matching && all(it, r, 1, pattern, !matching));
  }

  private static @Nullable Integer valued(Evidence it) {
    return it.when(headsAlone(it, WITH_VALUE, false));
  }

  private static @Nullable Integer kinds(Evidence it) {
    // After a word, a number can only be a weight, so that the first two are the ends.
    IntPredicate spelt =
        r ->
            it.cells.width(r) > 2
                && it.matches(KIND, r, 0)
                && (it.isNumber(r, 1) || !it.isNumber(r, 2));
    boolean lettered =
        it.hasPairs()
            && it.source == 0
            && it.cells.width((it.first + it.last + 1) / 2) > 2
            && it.every(row -> it.matches(SHORT_KIND, row, 0))
            && it.isNumber(it.last, 1)
            && it.cells.isNumericColumn(it.first + 1, 1);
    return it.when(lettered || headsAlone(it, KIND_AND_NAME, true) || it.every(spelt));
  }

  /** Long rows of words, which either share a phrase or share nothing. */
  private static @Nullable Integer prose(Evidence it) {
    Cells cells = it.cells;
    IntPredicate wordy =
        r ->
            cells.width(r) > PHRASE_WORDS
                && IntStream.range(0, PHRASE_WORDS).noneMatch(i -> it.isNumber(r, i));
    if (it.table.header.named() || it.table.dialect.colons() || !it.every(wordy)) {
      return null;
    }
    IntPredicate phrase =
        from ->
            IntStream.range(from, from + PHRASE_WORDS)
                .allMatch(i -> it.every(row -> cells.at(row, i) == cells.at(it.first, i)));
    boolean several = it.last > it.first;
    int words = it.rows().map(cells::width).sum();
    return it.when(
        (several
                && it.spaced
                && (phrase.test(0) || (it.format == TableFormat.SIF && phrase.test(1))))
            || (it.isEdgeList()
                && (!several || it.spaced)
                && cells.distinct(it.first, 0, words).count() == words));
  }

  private static @Nullable Integer things(Evidence it) {
    int top = it.table.header.named() ? it.first - 1 : it.first;
    String headings = it.cells.keyword(top, 0) + " " + it.cells.keyword(top, 1);
    return it.isEdgeList() && NODE_HEADINGS.matcher(headings).matches() && it.cells.isKey(top, 0)
        ? top
        : null;
  }

  private static @Nullable Integer dates(Evidence it) {
    IntPredicate dated =
        r -> it.matches(DATE, r, 0) && (it.isNumber(r, 1) || it.matches(TIME, r, 1));
    return it.when(it.isEdgeList() && it.every(dated));
  }

  private static @Nullable Integer loci(Evidence it) {
    return it.when(
        it.every(r -> it.matches(CHROMOSOME, r, it.source) && it.isNumber(r, it.target)));
  }

  private static @Nullable Integer entries(Evidence it) {
    return it.when(
        it.isEdgeList() && it.every(r -> it.matches(INDEX_PAIR, r, 0) && it.isNumber(r, 1)));
  }

  /** Rows of many widths, whose second cell is now a number and now a word. */
  private static @Nullable Integer records(Evidence it) {
    return it.when(
        it.isEdgeList()
            && it.find(row -> it.cells.width(row) > 1 && !it.isNumber(row, 1)) != null
            && it.find(row -> it.isNumber(row, 1)) != null
            && RowShapes.widths(it) > RowShapes.MOST_WIDTHS);
  }
}
