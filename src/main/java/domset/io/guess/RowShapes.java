package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.cells.Header;
import domset.io.cells.Vertices;
import domset.io.text.Numbers;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Objections to an edge list whose rows are not of one kind. */
final class RowShapes {
  static final List<Rule<Evidence, Integer>> RULES =
      List.of(
          new Rule<>("list", "this opens a list of vertices", "1 a¦2 b¦1 2", RowShapes::list),
          new Rule<>(
              "words", "these are words among rows of numbers", "1 2¦2 3¦END", RowShapes::words),
          new Rule<>("end", "this marks an end", "1 2¦2 3¦-1 -1", RowShapes::end),
          new Rule<>(
              "measurements",
              "a column holds measurements (--columns picks others; points need the headings x and y, and --radius)",
              "0.5 1.5¦2.25 3.5",
              RowShapes::measurements),
          new Rule<>(
              "uneven",
              "the rows differ in their number of words (a name with blanks needs quotes or a delimiter)",
              "Quay Inn¦Old mill School",
              RowShapes::uneven));

  // More different widths than this are free text.
  static final int MOST_WIDTHS = 2;
  private static final Pattern OUTLINE_NUMBER = Pattern.compile("([1-9]\\d*\\.)([1-9]\\d{0,2})");

  private RowShapes() {}

  /** Many formats list the vertices, with labels or places, and then the edges between them. */
  private static @Nullable Integer list(Evidence it) {
    Cells cells = it.cells;
    boolean counted =
        it.isNumber(it.first, 0)
            && it.first < it.last
            && cells.width(it.first) < cells.width(it.first + 1);
    int top = counted ? it.first + 1 : it.first;
    boolean labelled = it.isNumber(top, 0) && it.isWord(top, 1);
    int end = top + 1;
    while (end <= it.last
        && !cells.afterComment.get(end)
        && (labelled ? !it.isNumber(end, 1) : cells.width(end) == cells.width(top))) {
      end++;
    }
    if (end > it.last || end - top < 2 || cells.width(top) < 2 || cells.width(it.last) < 2) {
      return null;
    }
    IntList heads = new IntList();
    IntStream.range(top, end).forEach(row -> heads.add(cells.name(row, 0)));
    Vertices listed = new Vertices(heads);
    IntPredicate linked =
        r -> listed.contains(cells.name(r, 0)) && listed.contains(cells.name(r, 1));
    return listed.count() == end - top
            && cells.allRows(end, row -> cells.width(row) == 1 || linked.test(row))
            && 2 * IntStream.range(top, end).filter(linked).count() < end - top
        ? top
        : null;
  }

  private static @Nullable Integer words(Evidence it) {
    int most = Math.min(2 * Header.MOST_TITLE_ROWS, (it.last + 1 - it.first) / 2);
    IntPredicate hasWord = row -> it.isWord(row, it.source) || it.isWord(row, it.target);
    int[] worded =
        it.cells.hasText() ? it.rows().filter(hasWord).limit(most + 1L).toArray() : new int[0];
    IntPredicate mixed = row -> it.isWord(row, it.source) != it.isWord(row, it.target);
    return Arrays.stream(worded)
        .filter(
            row ->
                worded.length <= most && it.isWord(row, it.source) && !it.isNumber(row, it.target))
        .filter(row -> row < it.last || !it.cells.keyword(row, it.source).contains("total"))
        .filter(row -> Arrays.stream(worded).noneMatch(other -> other != row && mixed.test(other)))
        .boxed()
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Integer end(Evidence it) {
    boolean marked =
        it.cells.text(it.last, it.source).equals("-1") && it.cells.at(it.last, it.target) < 0;
    return marked
            && it.last > it.first
            && it.every(r -> r == it.last || it.cells.at(r, it.source) >= 0)
        ? it.last
        : null;
  }

  /** Fractions are names only if they recur, or are written all alike beside other such names. */
  private static @Nullable Integer measurements(Evidence it) {
    Cells cells = it.cells;
    for (int column :
        it.sides || !it.isEdgeList() ? List.of(it.source) : List.of(it.source, it.target)) {
      IntPredicate isFraction =
          r ->
              cells.at(r, column) < 0
                  && it.isNumber(r, column)
                  && Math.abs(Numbers.valueOf(cells.text(r, column)) % 1) > 0;
      int[] rows = cells.hasText() ? it.rows().filter(isFraction).toArray() : new int[0];
      if (rows.length > 0 && !isOutline(it)) {
        int other = it.source + it.target - column;
        Vertices beside = cells.distinct(it.first, other, other + 1);
        int[] names = Arrays.stream(rows).map(row -> cells.name(row, column)).toArray();
        if (2 * Arrays.stream(names).distinct().count() > rows.length
            && 4 * Arrays.stream(names).filter(beside::contains).count() < rows.length) {
          return rows[0];
        }
      }
    }
    return null;
  }

  /** Ids such as 1.1, 1.2 and 2.1 mostly count up from 1 after the point; measurements do not. */
  private static boolean isOutline(Evidence it) {
    int balance = 0;
    for (int row = it.first; row <= it.last; row++) {
      for (int column : new int[] {it.source, it.target}) {
        Matcher id = OUTLINE_NUMBER.matcher(it.cells.text(row, column));
        if (id.matches()) {
          int before = Integer.parseInt(id.group(2)) - 1;
          balance += before == 0 || it.cells.find(id.group(1) + before) != Cells.EMPTY ? 1 : -1;
        } else if (it.cells.at(row, column) != Cells.EMPTY) {
          return false;
        }
      }
    }
    return balance > 0;
  }

  /** How many widths the rows of a table without a header have, lone names aside. */
  static long widths(Evidence it) {
    return it.table.header.named()
        ? 1
        : it.rows().map(it.cells::width).filter(w -> w > 1).distinct().count();
  }

  /** Without a header or a delimiter, rows of uneven words are sentences, or names with blanks. */
  private static @Nullable Integer uneven(Evidence it) {
    Cells cells = it.cells;
    long widths = it.spaced && cells.hasText() ? widths(it) : 1;
    if (widths < 2) {
      return null;
    }
    int next = it.target + 1;
    Vertices names = cells.distinct(it.first, it.source, next);
    // Words after two numbers, or one word again and again, label the edges.
    boolean labels =
        it.every(row -> !it.isWord(row, it.source) && !it.isWord(row, it.target))
            || (cells.distinct(it.first, next, Integer.MAX_VALUE).count() == 1
                && it.rows().filter(row -> it.isWord(row, next)).count() > 1);
    boolean unrelated = !labels && names.count() > 2 * (it.last - it.first);
    IntPredicate stray = code -> unrelated || widths > MOST_WIDTHS || names.contains(code);
    return it.find(
        r ->
            IntStream.range(next, cells.width(r))
                .anyMatch(i -> it.isWord(r, i) && stray.test(cells.at(r, i))));
  }

  /** Numbers beside words, none of them twice. */
  static @Nullable Integer lookup(Evidence it) {
    return it.when(
        it.isEdgeList()
            && !it.sides
            && it.last > it.first
            && it.every(row -> it.isWord(row, it.source) == it.isWord(it.first, it.source))
            && it.every(row -> it.isWord(row, it.source) != it.isWord(row, it.target))
            && it.cells.isKey(it.first, it.source)
            && it.cells.isKey(it.first, it.target));
  }
}
