package domset.io.guess;

import domset.io.cells.Cells;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.table.TableFormat;
import domset.io.table.TextTable;
import domset.io.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nearly any text can be cut into rows of names, so a guess must stand against objections: rules
 * that know what else has that shape. Each finds the row that gives the table away.
 */
final class Evidence {
  /** These hold even where the header names the ends. */
  static final List<Rule<Evidence, Integer>> ALWAYS =
      List.of(
          new Rule<>("no edge", "the table has no edge at all", "a¦b¦c", Evidence::noEdge),
          new Rule<>("remark", "this is no row of the table", "a,b¦b,c¦(2 rows)", Evidence::remark),
          new Rule<>("totals", "these are totals", "a,b,3¦Total,,3¦Mean,,3", Evidence::totals));

  /** These get a warning only, as graphs look like that too. */
  static final List<Rule<Evidence, Integer>> DOUBTS =
      List.of(
          new Rule<>(
              "bracket", "a name has an unbalanced bracket", "a,b :)¦a,c", Punctuation::bracket),
          new Rule<>("lookup", "this may be a list of things", "1 ash¦2 elm", RowShapes::lookup));

  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[(\\[]\\d+ rows?\\b.*|\\d+ rows? in set.*|(source|note)s?: .*|<(chr|int|dbl|fct)> <.*"
              + "|\\.{2,3}( \\.{3})+|<\\S+> <\\S+> .* \\.");
  // Remarks stand this near the top or the bottom of a printed table.
  private static final int MARGIN_ROWS = 8;

  final TextTable table;
  final Cells cells;
  final TableFormat format;
  final int first;
  final int last;
  final int source;
  final int target;
  final boolean sides;
  final boolean spaced;

  Evidence(TextTable table, TableFormat format, boolean sides) throws InputException {
    this.table = table;
    this.format = format;
    this.sides = sides;
    cells = table.cells;
    first = table.header.firstRow();
    last = cells.rows() - 1;
    source = isEdgeList() ? table.columns().ends().source() : 0;
    target = isEdgeList() ? table.columns().ends().target() : format == TableFormat.SIF ? 2 : 1;
    spaced = table.dialect.delimiter() == ' ';
  }

  static Loaded read(TextTable table, TableFormat format, Input input) throws InputException {
    Evidence evidence = new Evidence(table, format, input.options().reach().sides());
    // The other formats count their parts, and so vouch for themselves.
    if (evidence.first > evidence.last
        || !(evidence.hasPairs()
            || format == TableFormat.ADJACENCY_LIST
            || format == TableFormat.SIF)) {
      return table.readAs(format);
    }
    boolean guessed = !evidence.isEdgeList() || !table.columns().sure();
    List<Rule<Evidence, Integer>> rules = new ArrayList<>(ALWAYS);
    rules.addAll(guessed && table.cells.hasText() ? Punctuation.RULES : List.of());
    rules.addAll(guessed && evidence.hasPairs() ? RowShapes.RULES : List.of());
    rules.addAll(guessed && !evidence.sides ? Lookalikes.RULES : List.of());
    Rule.Finding<Evidence, Integer> found = Rule.first(rules, evidence);
    if (found != null) {
      String expected = "; expected rows of two names, one edge each, or --columns or --format";
      String cause = found.rule().reason() + ": " + table.cells.quote(found.value()) + expected;
      throw input.lines().error(table.cells.line(found.value()), cause);
    }
    found = guessed && table.cells.hasText() ? Rule.first(DOUBTS, evidence) : null;
    Loaded loaded = table.readAs(format);
    return found == null
        ? loaded
        : loaded.withWarning(
            "line " + table.cells.line(found.value()) + ": " + found.rule().reason());
  }

  boolean isEdgeList() {
    return format == TableFormat.EDGE_LIST;
  }

  boolean hasPairs() {
    return isEdgeList() || format == TableFormat.COUNTED_EDGE_LIST;
  }

  IntStream rows() {
    return IntStream.rangeClosed(first, last);
  }

  boolean every(IntPredicate test) {
    return cells.allRows(first, test);
  }

  /** The first row that passes. */
  @Nullable Integer find(IntPredicate test) {
    return rows().filter(test).boxed().findFirst().orElse(null);
  }

  /** The top row, for what is so of the whole table. */
  @Nullable Integer when(boolean found) {
    return found ? first : null;
  }

  boolean isNumber(int row, int column) {
    return cells.isNumeric(cells.at(row, column));
  }

  boolean isWord(int row, int column) {
    return cells.at(row, column) != Cells.EMPTY && !isNumber(row, column);
  }

  boolean matches(Pattern pattern, int row, int column) {
    return cells.at(row, column) < 0 && pattern.matcher(cells.text(row, column)).matches();
  }

  private @Nullable Integer noEdge() {
    return when(
        format != TableFormat.COUNTED_EDGE_LIST
            && !table.dialect.colons()
            && cells.preamble.stream().noneMatch(line -> line.matches("# ?nodes: .*"))
            && every(
                r -> cells.at(r, source) == Cells.EMPTY || cells.at(r, target) == Cells.EMPTY));
  }

  private @Nullable Integer inMargin(IntPredicate test) {
    return (isEdgeList() || format == TableFormat.SIF) && cells.hasText()
        ? find(row -> (row < first + MARGIN_ROWS || row >= last - MARGIN_ROWS) && test.test(row))
        : null;
  }

  private @Nullable Integer remark() {
    return inMargin(
        row ->
            !(isNumber(row, 0) && cells.width(row) < 3)
                && !(cells.text(row, 0).contains(": ") && cells.width(row) > 1)
                && REMARK.matcher(String.join(" ", cells.texts(row))).matches());
  }

  private @Nullable Integer totals() {
    return inMargin(
        row ->
            row > first
                && row < last
                && cells.keyword(row, 0).matches("(grand|sub)?total")
                && cells.width(row) > 2
                && cells.at(row, target) == Cells.EMPTY);
  }
}
