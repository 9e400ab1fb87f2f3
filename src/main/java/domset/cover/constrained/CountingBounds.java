package domset.cover.constrained;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.cover.bounds.Lagrangian;
import domset.cover.bounds.PrimalDual;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** First lower bounds under needs and links, from counting what a cover's sets must hold. */
public final class CountingBounds {
  private CountingBounds() {}

  public static long of(Model model) {
    Graph links = model.links();
    Program program = model.program();
    long byShares = new Lagrangian(program, PrimalDual.firstMultipliers(program)).lower();
    return Math.max(byShares, links == null ? 0 : spanningTree(model.cover(), links));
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
