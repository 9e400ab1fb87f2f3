package domset.io.cells;

import domset.io.text.Sample;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a table separates its cells.
 *
 * @param delimiter a tab, semicolon, comma or bar; or a space, for any run of blanks
 * @param colons each row starts with a vertex and a colon, as in an adjacency list
 * @param bare quotes only wrap numbers or whole lines, and count as blanks
 * @param links how the rows are linked by dashes or arrows, if they are
 * @param isSheet each cell is as a workbook has it, so that nothing is a comment
 */
public record Dialect(
    char delimiter, boolean colons, boolean bare, @Nullable ArrowNotation links, boolean isSheet) {
  public static final Dialect SHEET = new Dialect('\t', false, false, null, true);

  private static final int SAMPLE_ROWS = 300;
  private static final int SAMPLE_CHARACTERS = 400;
  private static final Pattern COLON =
      Pattern.compile("\\s*+(?:\"?\\d++\"?\\s*+:[^:]*+|[^:\\t{]++:\"?(?:[\\s,;][^:]*+)?)");
  private static final Pattern NUMBERS =
      Pattern.compile(
          "[\\d\\s\"]*+[\\s,;]*+|[\\s\"]*+\\d++\"?[ \\t]++\"?\\d++\"?[ \\t][\\d\\s\".,eE+-]*+");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile(
          "[^\\s,]++ ++[^\\s,]++(?: ++[-−]?\\p{Sc}?\\d++(?:\\.\\d{3})*+(?:,\\d++)?(?:(?:,\\d{3})*+\\.\\d++)?)++");
  private static final Pattern WRAPPED = Pattern.compile("\\s*+\"[^\"]*+\"[\\s,;]*+");

  public Dialect(char delimiter, boolean colons, boolean bare, @Nullable ArrowNotation links) {
    this(delimiter, colons, bare, links, false);
  }

  /**
   * Tells the dialect from the first lines.
   *
   * @param expected a tab or a comma if the format says so, and otherwise a space
   * @param freeForm whether it may be an adjacency list, or typed with dashes
   */
  public static Dialect of(List<String> sample, char expected, boolean freeForm) {
    // Where every line opens with a mark, those such as #1,#2 are the table.
    boolean marked =
        sample.stream().map(String::strip).allMatch(row -> row.isEmpty() || isComment(row));
    List<String> rows =
        sample.stream()
            .map(String::strip)
            .filter(
                row ->
                    !Sample.plain(row).isEmpty()
                        && (!isComment(row) || (marked && row.matches("#\\w.*"))))
            .limit(SAMPLE_ROWS)
            .map(row -> row.substring(0, Math.min(row.length(), SAMPLE_CHARACTERS)))
            .toList();
    if (!rows.isEmpty() && rows.get(0).matches("(?i)\"?sep=[,;|]\"?")) {
      return new Dialect(rows.get(0).replace("\"", "").charAt(4), false, false, null);
    }
    ArrowNotation links = freeForm ? ArrowNotation.of(rows) : null;
    if (links != null) {
      return new Dialect('\t', false, false, links);
    }
    boolean colons = freeForm && most(rows, row -> COLON.matcher(row).matches());
    // A title or a header may come first, so it is the later half that must be all numbers.
    List<String> later = rows.subList(rows.size() / 2, rows.size());
    boolean numbers =
        most(rows, row -> NUMBERS.matcher(row).matches())
            && later.stream().allMatch(row -> NUMBERS.matcher(row).matches())
            && rows.stream()
                .noneMatch(row -> row.contains("\t") && !NUMBERS.matcher(row).matches());
    char best = ' ';
    long most = 0;
    for (char delimiter :
        (expected == '\t' ? "\t" : expected == ',' ? ";," : "\t;,|").toCharArray()) {
      // Above an adjacency list, the commas of a title say nothing.
      long having =
          rows.stream()
              .filter(row -> separates(row, delimiter) && (!colons || row.contains(":")))
              .count();
      long blank =
          rows.stream().filter(row -> !separates(row, delimiter) && separates(row, ' ')).count();
      boolean padding =
          numbers && (delimiter == '\t' || later.stream().anyMatch(row -> separates(row, ' ')));
      padding |=
          delimiter == ','
              && expected == ' '
              && later.stream().allMatch(row -> DECIMAL_COMMAS.matcher(row).matches());
      // On a tie the earlier wins, as commas also occur in names and numbers.
      if (having > most && (having >= blank || colons) && !padding) {
        best = delimiter;
        most = having;
      }
    }
    if (most > 0) {
      return new Dialect(best, colons, false, null);
    }
    boolean wrapped =
        !rows.isEmpty() && rows.stream().allMatch(row -> WRAPPED.matcher(row).matches());
    return new Dialect(expected, colons, numbers || wrapped, null);
  }

  private static boolean isComment(String row) {
    int from = row.startsWith("\"") && row.startsWith(" ", 2) ? 1 : 0;
    return row.startsWith("#", from)
        || row.startsWith("%", from)
        || row.startsWith("//")
        || row.startsWith("```");
  }

  private static boolean most(List<String> rows, Predicate<String> test) {
    long passing = rows.stream().filter(test).count();
    return passing > 0 && 2 * passing >= rows.size();
  }

  /** Whether it stands between two cells, outside quotes and brackets. */
  private static boolean separates(String row, char delimiter) {
    boolean quoted = false;
    boolean seen = false;
    int depth = 0;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      if (seen && c > ' ' && c != ',' && c != ';') {
        return true;
      }
      quoted ^= c == '"';
      depth += c == '(' || c == '{' ? 1 : (c == ')' || c == '}') && depth > 0 ? -1 : 0;
      seen |= c == delimiter && !quoted && depth == 0;
    }
    return false;
  }
}
