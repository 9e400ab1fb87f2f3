package domset.cli.report;

import domset.Result;
import domset.cli.result.Answer;
import domset.cli.result.Asked;
import domset.graph.Attributes;
import domset.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that a report tells.
 *
 * @param covers for each chosen vertex in their order, the targets that it dominates
 * @param coverers for each vertex, how many of those lists it is in
 * @param missed the targets that are left out, as they may be under a budget
 */
public record Findings(Asked asked, Answer answer, int[][] covers, int[] coverers, int[] missed) {
  public static Findings of(Asked asked, Result result, double offset) {
    int[][] covers = asked.problem().dominatedBy(result.vertices());
    int[] coverers = new int[result.graph().vertexCount()];
    Arrays.stream(covers).flatMapToInt(Arrays::stream).forEach(v -> coverers[v]++);
    int[] missed =
        result.covered().isEmpty()
            ? new int[0]
            : asked.problem().check(result.vertices()).undominated();
    return new Findings(asked, asked.answer(result, offset), covers, coverers, missed);
  }

  Result result() {
    return answer.result();
  }

  Graph graph() {
    return result().graph();
  }

  List<BigDecimal> costs() {
    return asked.costs();
  }

  /** What these targets are worth together; without values, their number. */
  BigDecimal worth(int[] targets) {
    return asked.values().isEmpty()
        ? BigDecimal.valueOf(targets.length)
        : Arrays.stream(targets)
            .mapToObj(asked.values()::get)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .stripTrailingZeros();
  }

  /** The chosen that are the only ones in reach of some target, where each must be covered. */
  int[] irreplaceable() {
    if (result().covered().isPresent() || !term("distance").equals(Optional.of(1))) {
      return new int[0];
    }
    Graph graph = graph();
    int[] inReach = new int[graph.vertexCount()];
    boolean total = String.valueOf(term("variant")).contains("total");
    for (int v = 0; v < inReach.length; v++) {
      if (Attributes.of(graph).isSite(v) && Arrays.binarySearch(asked.excluded(), v) < 0) {
        inReach[v] += total ? 0 : 1;
        for (int i = 0; i < graph.degree(v); i++) {
          inReach[graph.neighbor(v, i)]++;
        }
      }
    }
    int[] chosen = result().vertices();
    return IntStream.range(0, chosen.length)
        .filter(i -> Arrays.stream(covers[i]).anyMatch(v -> inReach[v] == 1))
        .map(i -> chosen[i])
        .toArray();
  }

  /** The value of an option that shaped the question, if it was given. */
  Optional<Object> term(String option) {
    return Optional.ofNullable(asked.question().terms().get(option))
        .filter(value -> !value.equals(false));
  }
}
