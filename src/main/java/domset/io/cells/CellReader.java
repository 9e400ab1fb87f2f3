package domset.io.cells;

import domset.io.text.Headings;
import domset.io.text.InputException;
import domset.io.text.Limits;
import domset.io.text.Lines;
import domset.io.text.NumberRows;
import domset.io.text.Sample;
import domset.util.Cores;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a table into {@link Cells}. A plain number is read without any allocation. */
public final class CellReader {
  private static final int MOST_PREAMBLE_LINES = 100;
  private static final int MOST_LINES_IN_A_CELL = 100;

  private static final int LONGEST_GROUP = 200;

  /** A mark, and three words before any delimiter. */
  static final Pattern SENTENCE = Pattern.compile("[#%]\\p{L}+ [^,;\\t| ]+ [^,;\\t| ]");

  private static final Pattern ATTRIBUTE =
      Pattern.compile("['\"](\\w++)['\"]:\\s*+(?:np\\.\\w++\\()?([^,})]++)");

  private final Lines lines;
  private final @Nullable ToIntFunction<List<String>> attribute;
  private final Dialect dialect;
  private final boolean spaced;
  private final Cells table;
  private final Comments comments;

  /** Where the present line goes. */
  private Cells cells;

  private int at;

  /** Of the attributes that NetworkX writes, one may be picked by their keywords for a cell. */
  public CellReader(
      Lines lines,
      Dialect dialect,
      boolean keepReals,
      @Nullable ToIntFunction<List<String>> attribute) {
    this.attribute = attribute;
    table = new Cells(keepReals);
    cells = table;
    this.lines = lines;
    this.dialect = dialect;
    spaced = dialect.delimiter() == ' ';
    comments = new Comments(table, spaced);
  }

  /** For a list about the vertices of these names. Its second column may be an amount. */
  public Cells readList(Predicate<String> names) throws IOException {
    table.namesBefore = 1;
    readLines(Cores.ONE);
    comments.settle(names);
    return table;
  }

  public Cells read(Cores cores) throws IOException {
    readLines(cores);
    comments.settle(null);
    return table;
  }

  private void readLines(Cores cores) throws IOException {
    // In an adjacency list, a line without its colon is an error; so no number is in range.
    NumberRows.Shape plain =
        new NumberRows.Shape(
            dialect.delimiter(), '\0', 0, 0, dialect.colons() ? -1 : Integer.MAX_VALUE);
    NumberRows.Sink sink = this::addAll;
    for (; lines.next(); lines.skim(plain, cores, sink)) {
      long line = lines.number();
      at = lines.start;
      skipBlanks();
      if (!dialect.isSheet() && isComment()) {
        readComment();
        continue;
      }
      if (cells.rows() <= Header.MOST_TITLE_ROWS) {
        cells.quoted.set(cells.rows(), lines.text().stripLeading().startsWith("\""));
        cells.indents[cells.rows()] = at - lines.start;
      }
      readLine(line);
    }
  }

  private void readLine(long line) throws IOException {
    ArrowNotation links = dialect.links();
    if (links == null) {
      readRow();
      endRow(line);
    } else {
      for (List<String> row : links.split(lines.text())) {
        row.forEach(cells::add);
        endRow(line);
      }
    }
  }

  private void readComment() throws IOException {
    String text = lines.text();
    if (table.rows() < Header.MOST_TITLE_ROWS && table.preamble.size() < MOST_PREAMBLE_LINES) {
      table.preamble.add(Sample.plain(text));
    }
    if (table.rows() == 0) {
      String delimiter = spaced ? "\\s+" : Pattern.quote("" + dialect.delimiter());
      table.commentedHeadings = List.of(text.replaceFirst("^[#%\\s]+", "").split(delimiter, -1));
    }
    table.afterComment.set(table.rows());
    if ("\"#%/".indexOf(lines.bytes[at]) >= 0) {
      cells = comments.rows;
      try {
        readLine(lines.number());
      } catch (InputException noRow) {
        cells.dropPending();
      }
      cells = table;
    }
  }

  private void addAll(NumberRows rows, long firstLine) throws InputException {
    for (int row = 0, i = 0; row < rows.ends.size(); row++) {
      while (i < rows.ends.get(row)) {
        cells.add(rows.numbers.get(i++));
      }
      endRow(firstLine + row);
    }
  }

  private void endRow(long line) throws InputException {
    cells.endRow(line);
    if (cells.total() > 8L * Limits.EDGES) {
      throw lines.error(line, "the table is over the limit of " + 8L * Limits.EDGES + " cells");
    }
  }

  private boolean isComment() {
    int from = at + 2 < lines.end && lines.bytes[at] == '"' && cells.rows() == 0 ? at + 1 : at;
    int first = from < lines.end ? lines.bytes[from] : 0;
    int second = from + 1 < lines.end ? lines.bytes[from + 1] : ' ';
    if (first == '#' || first == '%') {
      // Between delimiters, #tag is a name; above the first row, #node1 starts a header.
      boolean named =
          (second >= 'A' || second < 0)
              && !SENTENCE.matcher(lines.text()).lookingAt()
              && lines.text().indexOf(dialect.delimiter()) >= 0;
      return (spaced && from == at)
          || !named
          || (cells.rows() == 0 && Header.looksLikeColumn(Sample.plain(lines.text())));
    }
    // The rule below the header of a printed table.
    if (cells.rows() == 1 && lines.text().matches("[-=+|:\\s]*[-=]{3}[-=+|:\\s]*")) {
      return true;
    }
    return ((first == '/' || first == '`') && second == first)
        || (cells.rows() == 0 && Sample.plain(lines.text()).matches("sep=\\|?"));
  }

  private void readRow() throws IOException {
    if (dialect.colons()) {
      String text = lines.text();
      int colon = text.indexOf(':');
      if (colon < 0 && cells.rows() == 0) {
        return;
      }
      if (colon < 0 && !Sample.plain(text).isEmpty()) {
        throw lines.error("expected a vertex and a colon");
      }
      cells.add(text.substring(0, Math.max(0, colon)).replace("\"", "").strip());
      at = lines.start + text.substring(0, colon + 1).getBytes(StandardCharsets.UTF_8).length;
      at +=
          at < lines.end && lines.bytes[at] == '"' && text.stripLeading().startsWith("\"") ? 1 : 0;
    }
    for (skipBlanks(); at < lines.end; skipBlanks()) {
      byte first = lines.bytes[at];
      if (spaced && (first == '#' || first == '{') && cells.pending() >= 2) {
        // A comment, or the attributes that NetworkX writes.
        if (first == '{') {
          addAttribute(lines.text(at, lines.end));
        }
        return;
      }
      if (first == '"') {
        cells.add(quoted());
      } else {
        plainCell();
      }
      at += spaced ? 0 : 1;
    }
    if (!spaced
        && at == lines.end
        && at > lines.start
        && lines.bytes[at - 1] == dialect.delimiter()) {
      cells.add("");
    }
  }

  private void addAttribute(String attributes) {
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (Matcher field = ATTRIBUTE.matcher(attributes); field.find(); ) {
      names.add(Headings.keyword(field.group(1)));
      values.add(field.group(2));
    }
    cells.attributed.set(
        cells.rows(), cells.pending() == 2 && (!names.isEmpty() || attributes.startsWith("{}")));
    cells.hasWeights |= names.stream().anyMatch(Headings::isValue);
    if (attribute != null) {
      int value = attribute.applyAsInt(names);
      cells.add(value < 0 ? attributes : values.get(value));
    }
  }

  /** Passes over a tuple, or a name in single quotes, which is one cell whatever is in it. */
  private void skipGroup() {
    byte[] bytes = lines.bytes;
    boolean tuple = bytes[at] == '(';
    for (int i = at + 1, depth = 1; i < Math.min(lines.end, at + LONGEST_GROUP); i++) {
      depth += bytes[i] == (tuple ? ')' : '\'') ? -1 : tuple && bytes[i] == '(' ? 1 : 0;
      if (depth == 0) {
        at = tuple || i + 1 == lines.end || bytes[i + 1] == dialect.delimiter() ? i : at;
        return;
      }
    }
  }

  private void skipBlanks() {
    while (at < lines.end && isBlank(lines.bytes[at])) {
      at++;
    }
  }

  private boolean isBlank(byte b) {
    if (b >= '0' && b != ';' && b != '[' && b != ']') {
      return false;
    }
    return b == ' '
        || (b >= '\t' && b <= '\f' && b != dialect.delimiter())
        || (b == '"' && dialect.bare())
        || (dialect.colons() && (b == '[' || b == ']'));
  }

  private void plainCell() {
    byte[] bytes = lines.bytes;
    int from = at;
    if ((bytes[at] == '(' || bytes[at] == '\'') && !dialect.isSheet()) {
      skipGroup();
    }
    while (at < lines.end && bytes[at] != dialect.delimiter() && !(spaced && isBlank(bytes[at]))) {
      at++;
    }
    int to = at;
    // Also the empty columns that a spreadsheet adds to a line with no delimiter of its own.
    while (to > from
        && (isBlank(bytes[to - 1])
            || (spaced && at == lines.end && (bytes[to - 1] == ';' || bytes[to - 1] == ',')))) {
      to--;
    }
    int value = 0;
    int i = from;
    for (; i < to && i < from + 9 && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
      value = 10 * value + (bytes[i] - '0');
    }
    if (i == to && to > from && (bytes[from] != '0' || to == from + 1)) {
      cells.add(value);
    } else {
      cells.add(lines.text(from, to));
    }
  }

  private String quoted() throws IOException {
    long firstLine = lines.number();
    StringBuilder text = new StringBuilder();
    int from = ++at;
    while (true) {
      if (at == lines.end) {
        text.append(lines.text(from, at)).append('\n');
        if (cells != table || lines.number() - firstLine >= MOST_LINES_IN_A_CELL || !lines.next()) {
          throw lines.error(firstLine, "this quote is never closed");
        }
        at = lines.start;
        from = at;
      } else if (lines.bytes[at++] == '"') {
        text.append(lines.text(from, at - 1));
        if (at == lines.end || lines.bytes[at] != '"') {
          break;
        }
        from = at++;
      }
    }
    int closed = at;
    skipBlanks();
    if (at < lines.end
        && lines.bytes[at] != dialect.delimiter()
        && (!spaced || (at == closed && !Sample.plain(lines.text(at, lines.end)).isEmpty()))) {
      throw lines.error("text follows a closing quote: " + Lines.quote(lines.text(at, lines.end)));
    }
    return text.toString().strip();
  }
}
