package domset.io.format;

import domset.io.draft.Declared;
import domset.io.draft.Draft;
import domset.io.draft.Format;
import domset.io.draft.Input;
import domset.io.draft.Loaded;
import domset.io.draft.ReadOptions;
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

  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?i)(?:^|;)\\s*+(?:\\w++\\.|\\w++\\[[\"'])?(bus|branch|dcline)(?:[\"']])?\\s*+([(\\[][^=]*+)?=(?!=)\\s*+((?:array\\()?\\[)?");

  /** An index that picks columns by name or number, none of them a bus's number or a status. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)[(\\[][^,]*+,[\\s\\[]*+(?:(?!(?:BUS_I|F_BUS|T_BUS|BR_STATUS|[012]|1[01])\\b)\\w++[\\s,\\]]*+)++\\)?\\s*+");

  private static final int TYPE_COLUMN = 1;
  private static final String ISOLATED = "4";
  private static final int STATUS_COLUMN = 10;

  private final Lines lines;
  private final Draft draft;
  private final Declared buses;
  private final Set<String> seen = new HashSet<>();
  private final List<String> row = new ArrayList<>();
  private String matrix = "";
  private int depth;
  private int outOfService;

  private MatpowerReader(Lines lines, ReadOptions options) {
    this.lines = lines;
    draft = new Draft(lines, options);
    buses = new Declared(lines);
  }

  private Loaded read() throws IOException {
    boolean commented = false;
    while (lines.next()) {
      String text = lines.text().strip();
      commented = text.equals("%{") || (commented && !text.equals("%}"));
      if (!commented) {
        readLine(text.replaceFirst("[%#].*", ""));
      }
    }
    if (depth > 0) {
      throw lines.error("the file ends within the " + matrix + " matrix, so it is cut short");
    }
    if (!seen.containsAll(List.of("bus", "branch"))) {
      throw lines.error("the case has no " + (seen.contains("bus") ? "branch" : "bus") + " matrix");
    }
    if (outOfService > 0) {
      draft.notes().used(outOfService + " of its branches out of service");
    }
    Names names = buses.complete();
    return draft.finish(new Matpower(), names.size(), names.lookup());
  }

  private void readLine(String text) throws InputException {
    int at = 0;
    while (at < text.length() || depth > 0) {
      if (depth == 0) {
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (!assignment.find(at)) {
          return;
        }
        open(assignment, text);
        at = assignment.end();
      } else {
        at = readCells(text, at);
        if (depth > 0) {
          return;
        }
      }
    }
  }

  private void open(Matcher assignment, String text) throws InputException {
    matrix = assignment.group(1).toLowerCase(Locale.ROOT);
    String index = assignment.group(2);
    if (matrix.equals("dcline")) {
      draft.warn("DC lines are no branches, and were left out");
    } else if (index == null && assignment.group(3) != null && seen.add(matrix)) {
      depth = 1;
    } else if (index == null || !HARMLESS.matcher(index).matches()) {
      throw lines.error(
          "this statement may change the network, and a case is never run: "
              + Lines.quote(text)
              + "; write the result with savecase");
    }
  }

  /** Returns where the matrix or the line ends. */
  private int readCells(String text, int from) throws InputException {
    int at = from;
    while (at < text.length() && depth > 0) {
      if (text.startsWith("...", at)) {
        return text.length();
      }
      int start = at;
      while (at < text.length()
          && " \t,;[]".indexOf(text.charAt(at)) < 0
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
        draft.warn("buses of type 4, isolated, are vertices like the others");
      }
    } else {
      int from = buses.use(whole(0, "a bus number"), lines.number());
      int to = buses.use(whole(1, "a bus number"), lines.number());
      if (whole(STATUS_COLUMN, "a branch's status").equals("0")) {
        outOfService++;
      } else {
        draft.edge(from, to);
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
