package domset.io.input;

import domset.graph.Reach;
import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.NumberColumn;
import domset.io.text.Numbers;
import domset.io.text.ValueChoice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the lengths or scores of edges, and tests their conditions. */
public final class EdgeValues {
  /** The value of a pair that is listed, and does not cover. */
  public static final double OUT = Double.NaN;

  /** The warning for a file whose values were not asked for. */
  public static final String IGNORED =
      "weights are ignored, and every edge counts; --radius takes them for lengths, and --min-score for scores";

  private final Lines lines;
  private final Reach reach;
  private final Selection selection;
  private final Notes notes;
  private final NumberColumn numbers;
  private final List<NumberColumn> tested = new ArrayList<>();
  private final BitSet everTested = new BitSet();
  private @Nullable String attribute;
  private boolean weighted;
  private boolean given;
  private long gaps;
  private long firstGap;

  EdgeValues(Lines lines, ReadOptions options, Notes notes) {
    this.lines = lines;
    this.notes = notes;
    reach = options.reach();
    selection = options.selection();
    numbers = new NumberColumn(lines);
    selection.conditions().forEach(condition -> tested.add(new NumberColumn(lines)));
  }

  /** What reads the values. */
  public NumberColumn numbers() {
    return numbers;
  }

  /** What reads the column of a condition. */
  public NumberColumn tested(int condition) {
    return tested.get(condition);
  }

  /** Notes that the values have a heading, so that even all of them may be blank. */
  public void haveAColumn() {
    given = true;
  }

  /** Notes that the file has weights. */
  public void weighted() {
    weighted = true;
  }

  /** From what the file gives: null if it has no place for one, and blank if that is empty. */
  public double of(@Nullable String text, long line) throws InputException {
    if (!reach.needsValues()) {
      weighted |= text != null && !Numbers.isGap(text);
      return 1;
    }
    given |= text != null && !text.isEmpty();
    if (text != null && !Numbers.isNumber(text) && Numbers.isGap(text)) {
      if (reach.hasMinScore() && Numbers.isInfinite(text)) {
        return Double.POSITIVE_INFINITY;
      }
      firstGap = gaps++ == 0 ? line : firstGap;
      return OUT;
    }
    double value = reach.comparable(numbers.read(text, reach.valueWord(), line));
    if (value < 0 && reach.hasRadius()) {
      throw lines.error(line, "the length is negative: " + text);
    }
    return value;
  }

  /** The same from an edge's attributes by keyword. The first edge decides which one counts. */
  public double of(Map<String, String> fields, long line) throws InputException {
    if (selection.columns().size() == 2) {
      throw lines.error(
          0,
          "this format names its own ends; --columns takes the attribute of the lengths or scores");
    }
    if (attribute == null && (!fields.isEmpty() || selection.value() != null)) {
      attribute = pick(fields, line);
    }
    double value = of(attribute == null ? null : fields.get(attribute), line);
    for (int i = 0; i < tested.size(); i++) {
      String name = selection.conditions().get(i).column();
      notes.column(name);
      value = passes(i, fields.getOrDefault(Headings.keyword(name), ""), line) ? value : OUT;
    }
    return value;
  }

  private @Nullable String pick(Map<String, String> fields, long line) throws InputException {
    String wanted = selection.value();
    if (wanted != null && !fields.containsKey(Headings.keyword(wanted))) {
      throw lines.error(
          line,
          "this edge has no attribute "
              + Lines.quote(wanted)
              + "; it has "
              + Lines.quote(new TreeSet<>(fields.keySet())));
    }
    if (wanted == null) {
      List<String> names = List.copyOf(new TreeSet<>(fields.keySet()));
      int[] all = IntStream.range(0, names.size()).toArray();
      ValueChoice choice = ValueChoice.of(names, all, names.size(), !reach.hasMinScore());
      Optional<String> numeric =
          names.stream()
              .filter(
                  name ->
                      !List.of("id", "key", "source", "target").contains(name)
                          && Numbers.isNumber(fields.getOrDefault(name, "")))
              .findFirst();
      if (choice.equals().isEmpty() && reach.sought() && numeric.isPresent()) {
        throw lines.error(
            line,
            "no attribute is named like a length; --columns picks one, such as "
                + Lines.quote(numeric.get()));
      }
      if (choice.equals().isEmpty() || !reach.needsValues()) {
        return choice.equals().isEmpty() ? null : names.get(choice.equals().get(0));
      }
      wanted =
          names.get(notes.settle(choice, names::get, reach.valueWord() + "s", "--columns", line));
    }
    notes.column(wanted);
    notes.used(reach.valueWord() + "s from " + Lines.quote(wanted));
    return Headings.keyword(wanted);
  }

  /** Whether a pair with this cell meets a condition. With no number, it does not. */
  public boolean passes(int condition, String text, long line) throws InputException {
    Condition test = selection.conditions().get(condition);
    everTested.set(condition, everTested.get(condition) || !text.isEmpty());
    if (!Numbers.isNumber(text) && Numbers.isGap(text)) {
      return test.atLeast() && Numbers.isInfinite(text);
    }
    try {
      return test.holds(
          new BigDecimal(tested.get(condition).read(text, "condition " + test, line)));
    } catch (NumberFormatException e) {
      throw lines.error(line, Lines.quote(text) + " has more digits than fit");
    }
  }

  /** After the last edge. */
  void finish(long edges) throws InputException {
    if (gaps > 0 && !given) {
      throw lines.error(firstGap, "the " + reach.valueWord() + " is missing");
    }
    if (everTested.cardinality() < tested.size() && edges > 0) {
      String name = selection.conditions().get(everTested.nextClearBit(0)).column();
      throw lines.error(0, "no edge has a value of " + Lines.quote(name) + " for --where");
    }
    if (gaps > 0) {
      notes.warn(
          (gaps == 1
                  ? "1 pair has no " + reach.valueWord() + " and does"
                  : gaps + " pairs have no " + reach.valueWord() + " and do")
              + " not cover, first on line "
              + firstGap);
    }
    if (weighted && !reach.needsValues() && tested.isEmpty()) {
      notes.warn(IGNORED);
    }
    numbers.doubt().ifPresent(notes::warn);
    for (int i = 0; i < tested.size(); i++) {
      tested.get(i).doubt().ifPresent(notes::warn);
      notes.used("where " + selection.conditions().get(i));
    }
  }
}
