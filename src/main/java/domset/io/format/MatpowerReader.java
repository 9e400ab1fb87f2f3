package domset.io.format;

import domset.io.input.Declared;
import domset.io.input.Format;
import domset.io.input.Input;
import domset.io.input.Loaded;
import domset.io.input.PendingGraph;
import domset.io.input.ReadOptions;
import domset.io.text.InputException;
import domset.io.text.Lines;
import domset.io.text.Names;
import domset.io.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A MATPOWER or PYPOWER case, which is parsed and never run. Buses are vertices, and branches in
 * service are edges. A statement that might change either is refused.
 */
public final class MatpowerReader {
  /** The format {@code matpower}. */
  public record Matpower() implements Format {
    private static final Pattern MARK =
        Pattern.compile(
            "(?im)^\\s*+(?:function\\s++(?:mpc\\s*+=|\\[\\s*+baseMVA)|\\w++(?:\\.|\\[[\"'])(?:baseMVA|bus|branch)(?:[\"']])?\\s*+=)");

    @Override
    public String label() {
      return "matpower";
    }

    @Override
    public List<String> otherNames() {
      return List.of("m");
    }

    @Override
    public boolean announcedBy(Input input) {
      return input.sample().holds(MARK);
    }

    @Override
    public Loaded read(Input input) throws IOException {
      return new MatpowerReader(input.lines(), input.options()).read();
    }
  }

  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)\\s*+(?:\\w++\\.|\\w++\\[[\"'])?(bus|branch|dcline)(?:[\"']])?\\s*+=\\s*+(?:(?:np\\.|numpy\\.)?array\\()?\\[");
  private static final Pattern BLOCK = Pattern.compile("(?s)\\s*(if|for|while|switch|try)\\b.*");
  // Enough to judge by; the rest of a longer statement is numbers.
  private static final int LONGEST_STATEMENT = 10_000;

  private static final int TYPE_COLUMN = 1;
  private static final String ISOLATED = "4";
  private static final int STATUS_COLUMN = 10;

  private final Lines lines;
  private final PendingGraph pending;
  private final Declared buses;
  private final Set<String> seen = new HashSet<>();
  private final List<String> row = new ArrayList<>();
  private String matrix = "";
  private int depth;
  private int outOfService;

  /** The statement so far, the brackets open in it, and whether it is what follows a matrix. */
  private final StringBuilder statement = new StringBuilder();

  private int brackets;
  private boolean afterMatrix;
  private int blocks;

  private MatpowerReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    pending = new PendingGraph(lines, options);
    buses = new Declared(lines);
  }

  private Loaded read() throws IOException {
    boolean commented = false;
    boolean quoted = false;
    while (lines.next()) {
      String text = lines.text().strip();
      quoted ^= text.split("\"\"\"", -1).length % 2 == 0;
      commented = text.equals("%{") || (commented && !text.equals("%}"));
      if (!commented && !quoted && !text.contains("\"\"\"")) {
        readLine(text);
      }
    }
    if (depth > 0) {
      throw lines.error("the file ends within the " + matrix + " matrix, so it is cut short");
    }
    if (!seen.containsAll(List.of("bus", "branch"))) {
      throw lines.error("the case has no " + (seen.contains("bus") ? "branch" : "bus") + " matrix");
    }
    if (outOfService > 0) {
      pending.notes().used(outOfService + " of its branches out of service");
    }
    Names names = buses.complete();
    return pending.finish(new Matpower(), names.size(), names.lookup());
  }

  private void readLine(String text) throws InputException {
    int at = 0;
    do {
      Matcher opening = OPENING.matcher(text).region(at, text.length());
      if (depth > 0) {
        at = readCells(text, at);
        afterMatrix = depth == 0;
      } else if (statement.isEmpty()
          && !afterMatrix
          && opening.lookingAt()
          && open(opening.group(1), text)) {
        at = opening.end();
      } else {
        at = readStatement(text, at);
      }
    } while (at < text.length() || (afterMatrix && brackets == 0 && statement.isEmpty()));
  }

  /** Reads to the end of a statement or of the line, and returns where that is. */
  private int readStatement(String text, int from) throws InputException {
    char quote = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"'
          || (c == '\'' && (at == 0 || !text.substring(at - 1, at).matches("[\\w)\\]}.']")))) {
        quote = c;
      } else if (c == '%' || c == '#') {
        break;
      } else if (text.startsWith("...", at)) {
        statement.append(' ');
        return text.length();
      } else if (brackets == 0
          && (c == ';'
              || (c == ',' && !statement.toString().matches("\\s*(return|from|import)\\b.*")))) {
        endStatement();
        return at + 1;
      } else {
        brackets =
            Math.max(0, brackets + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
      }
      if (statement.length() < LONGEST_STATEMENT) {
        statement.append(c);
      }
    }
    if (brackets == 0) {
      endStatement();
    }
    return text.length();
  }

  private void endStatement() throws InputException {
    String text = statement.toString();
    if (afterMatrix
        ? !text.matches("[\\s)]*|\\s*dtype.*")
        : !MatpowerStatements.isHarmless(text, !seen.isEmpty())) {
      throw refusal(lines.text().strip());
    }
    blocks +=
        BLOCK.matcher(text).matches()
            ? 1
            : blocks > 0 && text.strip().matches("end(if|for|while)?") ? -1 : 0;
    statement.setLength(0);
    afterMatrix = false;
  }

  private InputException refusal(String text) {
    return lines.error(
        "this statement may change the network, and a case is never run: "
            + Lines.quote(text)
            + "; write the result with savecase");
  }

  /** Says whether the rows of this matrix are to be read. */
  private boolean open(String name, String text) throws InputException {
    matrix = name.toLowerCase(Locale.ROOT);
    if (matrix.equals("dcline")) {
      pending.warn("DC lines are no branches, and were left out");
      return false;
    }
    if (blocks > 0 || !seen.add(matrix)) {
      throw refusal(text);
    }
    depth = 1;
    return true;
  }

  /** Returns where the matrix or the line ends. */
  private int readCells(String text, int from) throws InputException {
    int at = from;
    while (at < text.length() && depth > 0) {
      if (text.startsWith("...", at)) {
        return text.length();
      }
      if (text.charAt(at) == '%' || text.charAt(at) == '#') {
        at = text.length();
        break;
      }
      int start = at;
      while (at < text.length()
          && " \t,;[]%#".indexOf(text.charAt(at)) < 0
          && !text.startsWith("...", at)) {
        at++;
      }
      if (at > start) {
        row.add(text.substring(start, at));
        continue;
      }
      char mark = text.charAt(at++);
      depth += mark == '[' ? 1 : mark == ']' ? -1 : 0;
      if (mark == ';' || mark == ']') {
        endRow();
      }
    }
    if (depth == 1) {
      endRow();
    }
    return at;
  }

  private void endRow() throws InputException {
    if (row.isEmpty()) {
      return;
    }
    if (matrix.equals("bus")) {
      buses.declare(whole(0, "a bus number"), lines.number());
      if (whole(TYPE_COLUMN, "a bus type").equals(ISOLATED)) {
        pending.warn("buses of type 4, isolated, are vertices like the others");
      }
    } else {
      int from = buses.use(whole(0, "a bus number"), lines.number());
      int to = buses.use(whole(1, "a bus number"), lines.number());
      if (whole(STATUS_COLUMN, "a branch's status").equals("0")) {
        outOfService++;
      } else {
        pending.edge(from, to);
      }
    }
    row.clear();
  }

  private String whole(int column, String what) throws InputException {
    double value = column < row.size() ? Numbers.valueOf(row.get(column)) : Double.NaN;
    if (!(value >= 0 && value < 1e15 && value == Math.rint(value))) {
      throw lines.error(
          "expected "
              + what
              + " in column "
              + (column + 1)
              + " of "
              + Lines.quote(String.join(" ", row)));
    }
    return String.valueOf((long) value);
  }
}
