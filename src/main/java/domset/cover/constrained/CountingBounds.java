package domset.cover.constrained;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** First lower bounds under needs and links, from counting what a cover's sets must hold. */
public final class CountingBounds {
  private CountingBounds() {}

  public static long of(SetCover problem) {
    Graph links = problem.constraints().links();
    return Math.max(efficiency(problem), links == null ? 0 : spanningTree(problem, links));
  }

  /** The plain instance, with an element for each set without which some need cannot be met. */
  public static SetCover plainWithForced(SetCover problem) {
    Constraints constraints = problem.constraints();
    if (constraints.needs() == null) {
      return problem.relaxed();
    }
    List<int[]> elements = new ArrayList<>();
    for (int e = 0; e < problem.elementCount(); e++) {
      int element = e;
      int[] sets = problem.setsOf(e);
      int spare =
          Arrays.stream(sets).map(set -> constraints.share(set, element)).sum()
              - constraints.need(e);
      elements.add(sets);
      Arrays.stream(sets)
          .filter(set -> constraints.share(set, element) > spare)
          .forEach(set -> elements.add(new int[] {set}));
    }
    return problem.over(elements);
  }

  /** Each need pays the least that a set of its element costs for each need that it meets. */
  private static long efficiency(SetCover problem) {
    Constraints constraints = problem.constraints();
    double[] rate =
        IntStream.range(0, problem.setCount())
            .mapToDouble(
                set ->
                    (double) problem.cost(set)
                        / Math.max(
                            1,
                            problem
                                .elementsOf(set)
                                .mapToLong(e -> constraints.share(set, e))
                                .sum()))
            .toArray();
    return CheapBounds.roundUp(
        IntStream.range(0, problem.elementCount())
            .mapToDouble(
                e ->
                    constraints.need(e)
                        * Arrays.stream(problem.setsOf(e))
                            .mapToDouble(set -> rate[set])
                            .min()
                            .orElse(0))
            .sum());
  }

  /**
   * Where each set's neighbours all hold the element of its number, k connected sets hold their own
   * k elements 2(k - 1) times. So their sizes, less one each, add up to at least n - 2. The
   * cheapest way to that sum is a fractional knapsack.
   */
  private static long spanningTree(SetCover problem, Graph links) {
    if (problem.elementCount() < problem.setCount()
        || !IntStream.range(0, problem.setCount())
            .allMatch(set -> isHeldByNeighbours(problem, links, set))) {
      return 0;
    }
    int[] byRate =
        IntStream.range(0, problem.setCount())
            .filter(set -> problem.size(set) > 1)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    set -> (double) problem.cost(set) / (problem.size(set) - 1)))
            .mapToInt(set -> set)
            .toArray();
    double cost = 0;
    for (int i = 0, lack = problem.elementCount() - 2; i < byRate.length && lack > 0; i++) {
      int gain = problem.size(byRate[i]) - 1;
      cost += problem.cost(byRate[i]) * Math.min(1, (double) lack / gain);
      lack -= gain;
    }
    return CheapBounds.roundUp(cost);
  }

  private static boolean isHeldByNeighbours(SetCover problem, Graph links, int set) {
    int[] holders = problem.setsOf(set);
    return IntStream.range(0, links.degree(set))
        .allMatch(i -> Arrays.binarySearch(holders, links.neighbor(set, i)) >= 0);
  }
}
