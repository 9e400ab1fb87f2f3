package domset.io.cells;

import domset.io.text.Headings;
import domset.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edges as people type them: {@code 1-2}, {@code a -> b}, or {@code Old mill - School: 5}. */
public final class ArrowNotation {
  private static final String NAME = "(?!-)[^,;:|\\t\"<>=\\[\\]{}]+";

  /** Marks that no name holds. */
  private static final Pattern PLAIN = Pattern.compile("\\s*(?:<?--?>|--+|[→↔—])\\s*|\\s+[-–]\\s+");

  /** A dash with no blanks, which may also be part of a name. */
  private static final Pattern TIGHT = Pattern.compile("[-–]");

  /** A row with one of these is neither a title nor a lone name. */
  private static final Pattern ARROW = Pattern.compile("->|→");

  private static final Pattern ONE_NAME = Pattern.compile(NAME);
  private static final Pattern VALUE =
      Pattern.compile("(?:\\s*[,;:\\t]\\s*|\\s+)(-?\\d+(?:[.,]\\d+)?)$");

  private final Pattern mark;
  private final boolean valued;

  private ArrowNotation(Pattern mark, boolean valued) {
    this.mark = mark;
    this.valued = valued;
  }

  /** How these rows are linked, or null if they are not. The first may be a title. */
  static @Nullable ArrowNotation of(List<String> rows) {
    if (rows.stream()
        .limit(5)
        .noneMatch(row -> row.chars().anyMatch(c -> "-–→↔—".indexOf(c) >= 0))) {
      return null;
    }
    for (Pattern mark : List.of(PLAIN, TIGHT)) {
      for (boolean valued : new boolean[] {false, true}) {
        ArrowNotation links = new ArrowNotation(mark, valued);
        if (links.fit(rows)) {
          return links;
        }
      }
    }
    return null;
  }

  private boolean fit(List<String> rows) {
    List<List<String>> pairs = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<List<String>> found = split(rows.get(i));
      if (found.get(0).size() > 1) {
        pairs.addAll(found);
      } else if (mark == PLAIN && ARROW.matcher(rows.get(i)).find()) {
        return false;
      } else if (i > 0 && rows.get(i).matches(".*[,;\\t].*|" + (mark == TIGHT ? ".* .*" : ""))) {
        return false;
      }
    }
    List<String> names = pairs.stream().flatMap(pair -> pair.stream().limit(2)).toList();
    if (pairs.isEmpty()
        || 2 * pairs.size() < rows.size()
        || !names.stream().allMatch(name -> ONE_NAME.matcher(name).matches())
        || names.stream().allMatch(name -> Headings.keyword(name).isEmpty())
        || (valued && !pairs.stream().allMatch(pair -> pair.size() == 3))) {
      return false;
    }
    boolean blanksLeft = pairs.stream().anyMatch(pair -> pair.get(0).contains(" "));
    boolean blanksRight = pairs.stream().anyMatch(pair -> pair.get(1).contains(" "));
    if (mark == PLAIN) {
      // Where only the right has several words, they are a list of neighbours or a value.
      return blanksLeft
          || !blanksRight
          || pairs.stream()
              .allMatch(
                  pair ->
                      !pair.get(1).contains(" ")
                          || Stream.of(pair.get(1).split(" ", -1))
                              .noneMatch(word -> names.contains(word) || Numbers.isNumber(word)));
    }
    // Where rows of several items keep repeating them, the items are names such as 0-1.
    if (pairs.size() > rows.size() && 2 * pairs.stream().distinct().count() <= pairs.size()) {
      return false;
    }
    // Hyphenated names in a list are told from edges by this: an edge's ends occur on both sides.
    return !blanksLeft
        && !blanksRight
        && (names.stream().allMatch(name -> name.matches(valued ? "." : "\\d+|."))
            || pairs.stream()
                .anyMatch(
                    pair -> pairs.stream().anyMatch(other -> other.get(0).equals(pair.get(1)))));
  }

  /** The rows of cells in a line: several for a chain, or for a list of edges. */
  List<List<String>> split(String line) {
    String text = line.strip().replaceFirst("[,;\\s]++$", "");
    Matcher value = VALUE.matcher(text);
    boolean hasValue = valued && value.find();
    String[] items = (hasValue ? text.substring(0, value.start()) : text).split("[,;]\\s*", -1);
    // Two items a line are rather the cells of a table.
    List<String> chains =
        items.length > 2 || (mark == PLAIN && items.length > 1)
            ? List.of(items)
            : List.of(String.join(",", items));
    List<List<String>> rows = new ArrayList<>();
    for (String chain : chains) {
      String[] names = mark.split(chain, -1);
      if (names.length == 1 || (mark == TIGHT && names.length > 2)) {
        return List.of(List.of(text));
      }
      for (int i = 1; i < names.length; i++) {
        rows.add(
            hasValue
                ? List.of(names[i - 1], names[i], value.group(1))
                : List.of(names[i - 1], names[i]));
      }
    }
    return rows;
  }
}
