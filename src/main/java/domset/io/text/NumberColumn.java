package domset.io.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, since 1,200 is a thousand times more in some than in others. */
public final class NumberColumn {
  private final Lines lines;
  private char mark;
  private String currency = "";
  private boolean grouped;
  private boolean hasWholes;

  /** The first number whose own mark was taken for the decimal one, with nothing to go by. */
  private @Nullable Numeral assumed;

  private long assumedLine;
  private @Nullable String inferred;

  public NumberColumn(Lines lines) {
    this.lines = lines;
  }

  /**
   * Learns from a cell before any is read, so that later rows can settle an earlier one. Says
   * whether more is to be learnt.
   */
  public boolean survey(String text) {
    Numeral numeral = mark == 0 ? Numeral.of(text) : null;
    mark = numeral == null ? mark : numeral.mark();
    return mark == 0;
  }

  /** A number as Java's parsers take it. Anything else is refused, with what it stands for. */
  public String read(@Nullable String text, String what, long line) throws InputException {
    if (text == null || text.isEmpty()) {
      throw lines.error(line, "the " + what + " is missing");
    }
    Numeral numeral = Numeral.of(text);
    if (numeral == null) {
      throw lines.error(line, "expected a number for the " + what + ", found " + Lines.quote(text));
    }
    requireOneConvention(numeral, text, line);
    char doubtful = numeral.doubtfulMark();
    hasWholes |= doubtful == 0 && numeral.mark() == 0 && numeral.text().length() > 1;
    if (doubtful != 0 && mark != 0 && doubtful != mark) {
      if (doubtful == '.' && lines.isSheet()) {
        throw lines.error(
            line,
            "the column mixes true numbers with text that has a decimal comma; make them all numbers");
      }
      inferred = inferred != null ? inferred : Lines.quote(text) + " on line " + line;
      return numeral.text().replace(String.valueOf(doubtful), "");
    }
    if (doubtful != 0 && mark == 0 && assumed == null) {
      assumed = numeral;
      assumedLine = line;
    }
    return Numeral.standard(numeral.text());
  }

  private void requireOneConvention(Numeral numeral, String text, long line) throws InputException {
    char expected = mark == 0 && assumed != null ? assumed.doubtfulMark() : mark;
    char own = numeral.mark() == 0 && mark == 0 ? numeral.doubtfulMark() : numeral.mark();
    if (own != 0 && expected != 0 && own != expected) {
      throw lines.error(
          line,
          "some numbers have a point for their decimal mark and others a comma, as "
              + Lines.quote(text)
              + " shows; write them all alike");
    }
    if (!currency.isEmpty()
        && !numeral.currency().isEmpty()
        && !currency.equals(numeral.currency())) {
      throw lines.error(
          line, Lines.quote(text) + " is in another currency than the amounts above it");
    }
    mark = mark == 0 ? numeral.mark() : mark;
    grouped |= numeral.grouped();
    currency = currency.isEmpty() ? numeral.currency() : currency;
  }

  /** After the last number: refuses marks that probably part thousands, or gives a warning. */
  public Optional<String> doubt() throws InputException {
    if (inferred != null && !grouped) {
      return Optional.of(
          "the mark in "
              + inferred
              + " was taken to part thousands, as the decimal mark is '"
              + mark
              + "'");
    }
    // A point is the decimal mark of programs, so it is only doubted beside whole numbers.
    boolean usual = assumed != null && assumed.doubtfulMark() == '.' && !currency.equals("€");
    if (assumed == null || mark != 0 || (usual && (!hasWholes || lines.isSheet()))) {
      return Optional.empty();
    }
    String subject =
        (assumed.doubtfulMark() == ',' ? "the comma in " : "the point in ")
            + Lines.quote(assumed.text());
    if (hasWholes && !usual) {
      throw lines.error(
          assumedLine,
          subject + " may mark thousands or decimals; leave it out, or write more decimals");
    }
    return Optional.of(subject + " on line " + assumedLine + " was taken for a decimal mark");
  }
}
