package domset.cli.report;

import domset.Problem;
import domset.Result;
import domset.cli.result.Answer;
import domset.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * All that a report tells.
 *
 * @param costs of each vertex; none without costs
 * @param covers for each chosen vertex in their order, the targets that it dominates
 * @param coverers for each vertex, how many of those lists it is in
 * @param missed the targets that are left out, as they may be under a budget
 */
public record Findings(
    Answer answer, List<BigDecimal> costs, int[][] covers, int[] coverers, int[] missed) {
  public static Findings of(Answer answer, Problem problem, List<BigDecimal> costs) {
    Result result = answer.result();
    int[][] covers = problem.dominatedBy(result.vertices());
    int[] coverers = new int[result.graph().vertexCount()];
    Arrays.stream(covers).flatMapToInt(Arrays::stream).forEach(v -> coverers[v]++);
    return new Findings(
        answer,
        costs,
        covers,
        coverers,
        result.covered().isEmpty() ? new int[0] : problem.check(result.vertices()).undominated());
  }

  Result result() {
    return answer.result();
  }

  Graph graph() {
    return result().graph();
  }

  /** The value of an option that shaped the question, if it was given. */
  Optional<Object> term(String option) {
    return Optional.ofNullable(answer.question().terms().get(option))
        .filter(value -> !value.equals(false));
  }
}
