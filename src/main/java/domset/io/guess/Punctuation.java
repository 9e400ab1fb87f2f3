package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.cells.Header;
import domset.io.cells.Vertices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Objections to the syntax of other formats. A name may hold any mark, as those of molecules do, so
 * a mark counts only where it breaks the table's shape or stands in every row.
 */
final class Punctuation {
  static final List<Rule<Evidence, Integer>> RULES =
      List.of(
          new Rule<>("setting", "this is a setting", "n=3¦1 2¦2 3", Punctuation::setting),
          new Rule<>("section", "this marks a section", "[edges]¦a b¦b c", Punctuation::section),
          new Rule<>(
              "keys", "each cell opens with a key", "from=a to=b¦from=b to=c", Punctuation::keys),
          new Rule<>("settings", "these are settings", "host: a¦port: b", Punctuation::settings),
          new Rule<>(
              "stray mark",
              "this has a stray mark where a name should be (--format edge-list takes any name)",
              "e(a b).¦e(b c).",
              Punctuation::stray),
          new Rule<>(
              "title",
              "this looks like a title",
              "A grid¦(0, 0) (1, 0)¦(0, 0) (0, 1)",
              Punctuation::title));

  private static final Pattern SETTING = Pattern.compile("[\\p{L}_][\\w .-]*?\\s*(?:=| :) ?\\S.*");
  private static final Pattern KEYED = Pattern.compile("[\\p{Ll}_][\\w.-]+=.+");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\[+[^\\]]*\\]+|<\\w+ [^>]*>.*|</.*|\\*\\p{L}.*|@(start|node|edge|arc|relation|attribute|data|prefix).*|\\w+def>.*"
              + "|(graph|flowchart) (td|tb|lr|rl|bt)|(begin|section) \\p{L}+|\\w+_section");
  private static final Pattern SECTION_WORD =
      Pattern.compile(
          "(?i)[\\p{L} ]+:|nodes|vertices|edges|arcs|links|eof|(nodes|vertices|edges) \\d+");
  private static final Pattern STARRED_SECTION = Pattern.compile("(?i)\\*(node|tie|edge|arc)s? .*");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "[-=<>:;,.|~!()\\[\\]{}\\\\]+|>\\p{L}.*|.*[:=]|\"?\\w+\":.*|.+(--?>|--).+|\\w+\\([^()]*,[^()]*\\)\\.");
  private static final Pattern TUPLE = Pattern.compile("\\(.*,.*\\)");

  private Punctuation() {}

  /** Whether a row has the shape of the others. */
  private static boolean fits(Evidence it, int row) {
    int usual = it.cells.width((it.first + it.last + 1) / 2);
    return row >= it.first && usual > 1 && it.cells.width(row) == usual;
  }

  /** The first row, titles included, that is none of the many alike and passes with its text. */
  private static @Nullable Integer outstanding(Evidence it, BiPredicate<Integer, String> test) {
    for (int row = 0; row <= it.last; row++) {
      if ((row == it.first || !fits(it, row)) && it.isWord(row, 0)) {
        List<String> start = it.cells.texts(row).subList(0, Math.min(8, it.cells.width(row)));
        if (test.test(row, String.join(" ", start))) {
          return row;
        }
      }
    }
    return null;
  }

  private static @Nullable Integer setting(Evidence it) {
    Cells cells = it.cells;
    Integer row =
        outstanding(
            it,
            (at, text) ->
                SETTING.matcher(text).matches()
                    && !text.contains("://")
                    && (at < it.first
                        || cells.text(at, 1).matches("[=:]")
                        || (fits(it, at)
                            ? it.last > at && text.matches(".*=\\d+")
                            : cells.width(at) < 4)));
    // Where an edge further down has the sign in a name, it is no syntax.
    IntPredicate named =
        at ->
            fits(it, at)
                && !Objects.equals(at, row)
                && Stream.of(it.source, it.target)
                    .anyMatch(end -> cells.text(at, end).matches(".+=.+"));
    return row == null || it.rows().anyMatch(named) ? null : row;
  }

  private static @Nullable Integer section(Evidence it) {
    Cells cells = it.cells;
    // A lone title may end in a colon.
    boolean titles = it.first > 1 && !it.table.header.named();
    return outstanding(
        it,
        (row, text) ->
            ((row >= it.first || titles)
                    && SECTION_WORD
                        .matcher(it.table.dialect.colons() ? cells.text(row, 0) : text)
                        .matches())
                || STARRED_SECTION.matcher(text).matches()
                || (SECTION.matcher(text).matches()
                    && (cells.width(row) != 2 || !cells.occurs(cells.at(row, 1), row + 1))));
  }

  private static @Nullable Integer keys(Evidence it) {
    IntPredicate keyed = row -> it.matches(KEYED, row, 0) && it.matches(KEYED, row, 1);
    IntFunction<String> keys = row -> it.cells.texts(row).toString().replaceAll("=[^,]*", "");
    return it.when(
        it.spaced
            && it.last > it.first
            && it.every(row -> keyed.test(row) && keys.apply(row).equals(keys.apply(it.first)))
            && !keys.apply(it.first).matches("\\[(.*), \\1(,.*)?"));
  }

  private static @Nullable Integer settings(Evidence it) {
    Cells cells = it.cells;
    boolean shaped =
        it.table.dialect.colons()
            ? !cells.isNumericColumn(0, 0) && !it.every(row -> cells.text(row, 0).length() < 3)
            : it.spaced
                && it.every(r -> it.matches(KEYED, r, 0) && !cells.text(r, 1).contains("="));
    int uses = shaped && !it.sides ? it.rows().map(cells::width).sum() : 0;
    return it.when(
        it.last > it.first
            && uses > cells.rows()
            && cells.distinct(it.first, 0, uses).count() == uses);
  }

  /** By how many brackets a name opens more than it closes; or -1 from a first that closes none. */
  private static int depth(String name) {
    int depth = 0;
    for (int i = 0; i < name.length() && depth >= 0; i++) {
      depth += "([{".indexOf(name.charAt(i)) >= 0 ? 1 : ")]}".indexOf(name.charAt(i)) >= 0 ? -1 : 0;
    }
    return depth;
  }

  static @Nullable Integer bracket(Evidence it) {
    IntPredicate open = code -> code < Cells.EMPTY && depth(it.cells.text(code)) != 0;
    return it.find(
        r -> open.test(it.cells.at(r, it.source)) || open.test(it.cells.at(r, it.target)));
  }

  private static @Nullable Integer stray(Evidence it) {
    Cells cells = it.cells;
    Map<Integer, Boolean> known = new HashMap<>();
    Predicate<String> marked = name -> depth(name) != 0 || SYNTAX.matcher(name).matches();
    IntPredicate odd =
        code -> code < Cells.EMPTY && known.computeIfAbsent(code, c -> marked.test(cells.text(c)));
    for (int end : new int[] {it.source, it.target}) {
      // One odd name may be a hub. Many that are odd in the same way are syntax.
      IntFunction<String> marks = row -> cells.text(row, end).replaceAll("[\\p{L}\\d_ ]", "");
      if (it.every(r -> odd.test(cells.at(r, end)) && marks.apply(r).equals(marks.apply(it.first)))
          && (cells.distinct(it.first, end, end + 1).count() > 1
              || cells.keyword(it.first, end).isEmpty())) {
        return it.first;
      }
    }
    if (it.every(r -> fits(it, r) || (cells.width(r) == 1 && !odd.test(cells.at(r, 0))))
        && !it.every(r -> !fits(it, r) || cells.text(r, 0).startsWith(">"))) {
      return null;
    }
    Vertices heads = cells.distinct(it.first, it.source, it.source + 1);
    Vertices tails =
        cells.distinct(it.first, it.target, it.hasPairs() ? it.target + 1 : Integer.MAX_VALUE);
    IntPredicate stray = code -> odd.test(code) && heads.contains(code) != tails.contains(code);
    return it.find(row -> !cells.allCells(row, 0, stray.negate()));
  }

  /**
   * A title above tuples would become vertices, and hide that lone tuples are pairs rather than
   * names.
   */
  private static @Nullable Integer title(Evidence it) {
    int top = it.first;
    while (top < Math.min(it.last, it.first + Header.MOST_TITLE_ROWS)
        && !it.matches(TUPLE, top, it.source)
        && !it.matches(TUPLE, top, it.target)) {
      top++;
    }
    IntPredicate tuples =
        r ->
            it.matches(TUPLE, r, it.source)
                && (!it.isWord(r, it.target) || it.matches(TUPLE, r, it.target));
    return it.when(
        top > it.first && it.last - top >= top - it.first && it.cells.allRows(top, tuples));
  }
}
