package domset.io.format;

import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.NumberRows;
import domset.io.text.Numbers;
import domset.io.text.Sample;
import domset.io.text.Words;
import domset.util.Cores;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Matrix Market, also as Network Repository alters it: a banner with one percent sign, and a size
 * line that is missing or commented out. A stored zero is no edge.
 */
public final class MatrixMarketReader {
  /** The format {@code matrix-market}. */
  public record MatrixMarket() implements Format {

    @Override
    public String label() {
      return "matrix-market";
    }

    @Override
    public List<String> otherNames() {
      return List.of("mtx", "mm");
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().lines().stream()
          .filter(line -> !line.isBlank())
          .limit(Sample.HEAD_LINES)
          .anyMatch(line -> Sample.plain(line).matches("%+ ?matrixmarket.*"));
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new MatrixMarketReader(input.lines(), input.options()).read();
    }
  }

  private static final Pattern COMMENTED_SIZE =
      Pattern.compile("\\W*(\\d{1,9})\\W+\\1\\W+(\\d{1,9})\\W*");

  private final Lines lines;
  private final Cores cores;
  private final Words words;
  private final PendingGraph pending;
  private String banner = "";
  private long[] size = new long[0];
  private long sizeLine;
  private boolean pattern;
  private boolean symmetric;
  private int highest;
  private int highestColumn;
  private int highestRow;
  private long entries;

  MatrixMarketReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    cores = options.cores();
    words = new Words(lines);
    pending = new PendingGraph(lines, options);
  }

  Loaded read() throws IOException {
    if (!skipPreamble()) {
      throw lines.error("the file ends before the size of the matrix");
    }
    pattern = banner.contains("pattern");
    symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    if (banner.contains("complex") && pending.needsValues()) {
      throw lines.error(1, "complex numbers are no lengths or scores");
    }
    if (banner.contains("array")) {
      return readArray();
    }
    long firstLine = lines.number();
    int row = words.number("the number of rows", 0, Limits.VERTICES);
    int column = words.number("the number of columns", 0, Limits.VERTICES);
    String firstValue = words.value();
    long third =
        firstValue != null && firstValue.matches("\\d{1,18}")
            ? Long.parseLong(firstValue)
            : Words.NO_NUMBER;
    if (third != Words.NO_NUMBER && row == column) {
      size = new long[] {row, third};
      sizeLine = firstLine;
      readEntries();
    } else {
      readEntries();
      if (third >= entries
          && (pattern
              || (highestRow <= row
                  && highestColumn <= column
                  && (entries > 0 || size.length == 0)))) {
        throw lines.error(
            firstLine,
            "the matrix is " + row + " by " + column + ", and a graph needs a square one");
      }
      if (Math.min(row, column) == 0) {
        throw lines.error(firstLine, "rows and columns are counted from 1");
      }
      add(row - 1, column - 1, firstValue, firstLine);
    }
    if (size.length == 0) {
      pending.warn(
          "the size line is missing, so the highest index, "
              + highest
              + ", is taken for the number of vertices");
      return pending.finish(new MatrixMarket(), highest);
    }
    pending.expectEdges(size[1], entries, sizeLine);
    return pending.finish(new MatrixMarket(), Math.max(highest, (int) size[0]));
  }

  private boolean skipPreamble() throws IOException {
    while (words.nextLine()) {
      String text = lines.text().toLowerCase(Locale.ROOT);
      if (banner.isEmpty() && text.contains("matrixmarket")) {
        banner = text;
      } else if (words.peek() == '%') {
        Matcher commented = COMMENTED_SIZE.matcher(text);
        if (commented.matches()) {
          size =
              new long[] {Long.parseLong(commented.group(1)), Long.parseLong(commented.group(2))};
          sizeLine = lines.number();
        }
      } else if (!banner.isEmpty() || text.matches("[\\d\\s.,;\"eE+-]+")) {
        return true;
      }
    }
    return false;
  }

  private void readEntries() throws IOException {
    if (size.length > 0 && (size[0] > Limits.VERTICES || size[1] > 2L * Limits.EDGES)) {
      throw lines.error(
          sizeLine,
          "the size is over the limit of "
              + Limits.VERTICES
              + " vertices and "
              + Limits.EDGES
              + " edges");
    }
    int most = size.length > 0 ? (int) size[0] : Limits.VERTICES;
    NumberRows.Shape entry = new NumberRows.Shape(' ', '\0', 2, 1, most);
    NumberRows.Sink unvalued =
        (rows, firstLine) -> {
          for (int i = 0; i < rows.numbers.size(); i += 2) {
            add(rows.numbers.get(i) - 1, rows.numbers.get(i + 1) - 1, true);
          }
        };
    for (; words.nextLine(); lines.skim(entry, cores, unvalued)) {
      if (words.peek() != '%') {
        int row = words.vertex(most);
        int column = words.vertex(most);
        if (pending.needsValues()) {
          add(row, column, words.value(), lines.number());
          continue;
        }
        // Every part is read: the imaginary one, and what follows a decimal comma.
        boolean nonZero = pattern || !words.hasWord();
        while (words.hasWord()) {
          nonZero |= words.nonZero();
          pending.values().weighted();
        }
        add(row, column, nonZero);
      }
    }
  }

  /** Under a radius or a least score, a stored zero is a value like any other. */
  private void add(int row, int column, @Nullable String text, long line) throws InputException {
    if (text != null
        && !Numbers.isNumber(text)
        && !(pending.needsValues() && Numbers.isGap(text))) {
      throw lines.error(line, "expected a number, found " + Lines.quote(text));
    }
    boolean isEdge =
        text == null
            || Numbers.isGap(text)
            || !Numbers.isZero(text)
            || (pending.needsValues() && !banner.contains("array"));
    add(
        row,
        column,
        isEdge,
        pending.needsValues() && row != column ? pending.values().of(text, line) : 1);
  }

  private void add(int row, int column, boolean nonZero) throws InputException {
    add(row, column, nonZero, 1);
  }

  private void add(int row, int column, boolean nonZero, double value) throws InputException {
    entries++;
    highestRow = Math.max(highestRow, row + 1);
    highestColumn = Math.max(highestColumn, column + 1);
    highest = Math.max(highestRow, highestColumn);
    if (!nonZero) {
      if (row != column && !banner.contains("array")) {
        pending.warn("a stored zero is taken for no edge");
      }
    } else if (symmetric) {
      pending.edge(row, column, value);
    } else {
      pending.arc(row, column, value);
    }
  }

  private Loaded readArray() throws IOException {
    int n = words.number("the number of rows", 0, Limits.VERTICES);
    words.number("the number of columns of a square matrix", n, n);
    int below = banner.contains("skew") ? 1 : 0;
    for (int column = 0; column < n; column++) {
      for (int row = symmetric ? column + below : 0; row < n; row++) {
        while (!words.hasWord() || words.peek() == '%') {
          if (!words.nextLine()) {
            pending.cutShort(
                lines.number(), "the matrix ends in column " + (column + 1) + " of " + n);
            return pending.finish(new MatrixMarket(), n);
          }
        }
        if (banner.contains("complex")) {
          add(row, column, Boolean.logicalOr(words.nonZero(), words.nonZero()));
        } else if (pending.needsValues()) {
          add(row, column, words.value(), lines.number());
        } else {
          add(row, column, words.nonZero());
        }
      }
    }
    if (words.hasWord() || words.nextLine()) {
      throw lines.error("there are more entries than the matrix has room for");
    }
    return pending.finish(new MatrixMarket(), n);
  }
}
