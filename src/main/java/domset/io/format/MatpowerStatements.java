package domset.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Judges the statements of a case other than its two matrices. MATLAB and Python have too many ways
 * to change a matrix for all to be known, so one that names {@code bus} or {@code branch} passes
 * only if it is known to be harmless.
 */
final class MatpowerStatements {
  private static final Pattern NAMES_MATRIX = Pattern.compile("(?i)\\b(bus|branch)\\b");
  private static final Pattern DECLARATION =
      Pattern.compile("(?s)(function|def|return|from|import)\\b.*");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?s)(.*?[^=~!<>*/+-])[*/+-]?=(?!=)(.*)");
  private static final Pattern INDEXED =
      Pattern.compile(
          "(?is)(?:\\w+\\.|\\w+\\[[\"'])?(bus|branch)(?:[\"']])?\\s*([(\\[])(.*),\\s*(\\[[^\\]]*]|[\\w:]+)\\s*[)\\]]\\s*");
  private static final Pattern RUNS_CODE =
      Pattern.compile(
          "(?s).*(\\b(eval|evalc|evalin|exec|run|load|setfield|rmfield)\\(|\\.\\().*|(load|run) +[^= ].*");

  /** The columns that hold neither a bus's number nor a branch's ends or status. */
  private static final Pattern ELECTRICAL =
      Pattern.compile(
          "BUS_TYPE|[PQ]D|[GB]S|BUS_AREA|V[MA]|BASE_KV|ZONE|VM(AX|IN)|LAM_[PQ]|MU_\\w+|BR_[RXB]|RATE_[ABC]|TAP|SHIFT|ANGM(AX|IN)|[PQ][FT]");

  private static final Pattern KEEPS_NETWORK =
      Pattern.compile("(?s)\\s*(scale_load|toggle_\\w+|struct|dict)\\b.*");

  private MatpowerStatements() {}

  /** {@code begun} says that a matrix has been read, so that the case as a whole must stay. */
  static boolean isHarmless(String statement, boolean begun) {
    // Of strings, only the keys of the two matrices matter.
    String code =
        statement.replaceAll("(?<![\\w)\\]}.])(['\"])(?!(bus|branch)\\1).*?\\1", "''").strip();
    if (DECLARATION.matcher(code).matches()) {
      return true;
    }
    if (RUNS_CODE.matcher(code).matches()) {
      return false;
    }
    Matcher assignment = ASSIGNMENT.matcher(code);
    if (!assignment.matches()) {
      boolean script =
          begun && code.matches("(?!(end\\w*|else|try|catch|pass|clc|define_constants)$)\\w+");
      return !script && !NAMES_MATRIX.matcher(code).find();
    }
    String target = assignment.group(1).strip();
    String value = assignment.group(2);
    if (!NAMES_MATRIX.matcher(target).find()) {
      // In Python, a plain copy, a row or a slice is the matrix itself under another name.
      boolean alias =
          value.matches(
              "\\s*\\w+(\\[|\\.get\\()[\"'](bus|branch)[\"'][\\])](\\[([^\\],]*|[^\\]]*:[^\\]]*)])?\\s*");
      // The header of a loop is an assignment too, and another may follow it.
      return !alias
          && (!ASSIGNMENT.matcher(value).matches() || !NAMES_MATRIX.matcher(value).find())
          && (!begun
              || !target.matches(".*\\b[mp]pc\\s*([,\\]].*)?")
              || KEEPS_NETWORK.matcher(value).matches());
    }
    Matcher indexed = INDEXED.matcher(target);
    return indexed.matches()
        && !value.matches("\\s*(\\[\\s*]|'')\\s*")
        && !indexed.group(3).matches(".*end\\s*\\+.*")
        && Stream.of(indexed.group(4).split("[\\s,\\[\\]]+", -1))
            .allMatch(
                column ->
                    column.isEmpty()
                        || isElectrical(column, indexed.group(1), indexed.group(2).equals("[")));
  }

  private static boolean isElectrical(String column, String matrix, boolean fromZero) {
    if (!column.matches("\\d{1,2}(:\\d{1,2})?")) {
      return ELECTRICAL.matcher(column).matches();
    }
    String[] range = column.split(":", -1);
    int from = Integer.parseInt(range[0]) + (fromZero ? 1 : 0);
    int to = range.length == 1 ? from : Integer.parseInt(range[1]);
    return matrix.equalsIgnoreCase("bus") ? from > 1 : from > 2 && (to < 11 || from > 11);
  }
}
