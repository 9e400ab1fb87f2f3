package domset.cli.report;

import domset.Result;
import domset.cli.result.Answer;
import domset.cli.result.Asked;
import domset.graph.Attributes;
import domset.graph.Graph;
import domset.graph.Reaches;
import domset.util.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * All that a report tells.
 *
 * @param covers for each chosen vertex in their order, the targets that it dominates
 * @param coverers for each vertex, how many of those lists it is in
 * @param missed the targets that are left out, as they may be under a budget or a share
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
    if (result().covered().isPresent()
        || result().radius().isPresent()
        || !term("distance").equals(Optional.of(1))) {
      return new int[0];
    }
    Graph graph = graph();
    Reaches reaches = Reaches.of(graph, 1);
    boolean total = String.valueOf(term("variant")).contains("total");
    IntPredicate allowed =
        v -> Attributes.of(graph).isSite(v) && Arrays.binarySearch(asked.excluded(), v) < 0;
    int[] chosen = result().vertices();
    // A target that is allowed and not chosen has itself for a second, which spares most searches.
    IntPredicate hasOnlyOne =
        v ->
            coverers[v] == 1
                && (total || !allowed.test(v) || Arrays.binarySearch(chosen, v) >= 0)
                && hasOneOf(reaches.to(v), total ? 1 : 0, allowed);
    return IntStream.range(0, chosen.length)
        .filter(i -> Arrays.stream(covers[i]).anyMatch(hasOnlyOne))
        .map(i -> chosen[i])
        .toArray();
  }

  /** Whether exactly one from this place on passes. */
  private static boolean hasOneOf(IntList vertices, int first, IntPredicate passes) {
    return IntStream.range(first, vertices.size())
            .map(vertices::get)
            .filter(passes)
            .limit(2)
            .count()
        == 1;
  }

  /** The value of an option that shaped the question, if it was given. */
  Optional<Object> term(String option) {
    return Optional.ofNullable(asked.question().terms().get(option))
        .filter(value -> !value.equals(false));
  }
}
