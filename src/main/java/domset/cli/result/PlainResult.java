package domset.cli.result;

import domset.Result;
import domset.cli.terminal.Text;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The PACE 2025 solution format: the size, then one vertex per line. */
public final class PlainResult {
  private PlainResult() {}

  static void write(Result result, Writer out) throws IOException {
    List<int[]> solutions = result.solutions();
    for (int[] set : solutions.isEmpty() ? List.of(result.vertices()) : solutions) {
      out.write(set.length + "\n");
      for (int vertex : set) {
        out.write(Text.printable(result.graph().name(vertex)));
        out.write('\n');
      }
    }
  }

  public static String listSummary(Result result) {
    if (!result.isOptimal()) {
      return "no minimum sets are listed, as the minimum is not proven";
    }
    return "minimum sets listed: "
        + result.solutions().size()
        + (result.solutionsComplete()
            ? "; the list is complete"
            : "; the list is not complete, or not proven to be");
  }

  public static Optional<String> roleSummary(Result result) {
    return result
        .roles()
        .map(
            roles ->
                VertexTable.byRole(result).entrySet().stream()
                    .map(role -> role.getValue().length + " " + role.getKey())
                    .collect(
                        Collectors.joining(", ", "roles: ", "; JSON and CSV output name them")));
  }

  public static Optional<String> certificateSummary(Result result) {
    return result.certifiedBound().map(bound -> certified(result, bound));
  }

  private static String certified(Result result, BigDecimal bound) {
    return "certified: lower bound "
        + bound.toPlainString()
        + (bound.compareTo(result.cost()) == 0
            ? ", which is the optimum"
            : result.isOptimal()
                ? ", below the optimum of " + result.cost().toPlainString()
                : ", not shown to be the optimum")
        + (result.certifiesAllTargets()
            ? ""
            : "; only some targets are stated, so check the set with verify");
  }

  /** The closing line for standard error. */
  public static String summary(Result result, double offset) {
    String time =
        Text.seconds(offset + result.seconds())
            + (result.earlierRuns() == 0
                ? ""
                : "; resumed, "
                    + Text.seconds(offset + result.totalSeconds())
                    + " in "
                    + (result.earlierRuns() + 1)
                    + " runs");
    Score score = Score.of(result.last());
    String value =
        (score.word().equals("size") ? "" : "size " + result.size() + ", ")
            + score.valueInWords()
            + (result.radius().isPresent() ? RadiusUnit.of(result.graph()).suffix : "")
            + result
                .covered()
                .filter(part -> result.coveredBound().isEmpty())
                .map(part -> ", covered " + part.toPlainString())
                .orElse("");
    if (result.isOptimal()) {
      return "optimal: "
          + value
          + ", "
          + score.boundInWords()
          + ", found by "
          + result.foundBy()
          + ", proved by "
          + result.provedBy()
          + ", "
          + time;
    }
    return "not proven: "
        + value
        + " by "
        + result.foundBy()
        + ", "
        + score.boundInWords()
        + " by "
        + result.provedBy()
        + ", gap "
        + score.gap().toPlainString()
        + ", stopped by "
        + JsonResult.stoppedBy(result)
        + ", "
        + time;
  }
}
