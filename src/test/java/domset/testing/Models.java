package domset.testing;

import domset.cover.Connectivity;
import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random models of every kind, and all their solutions. */
public final class Models {
  private Models() {}

  /**
   * By the seed's remainder: needs, needs with owners, conflicts, links, a budget, or needs with
   * conflicts or links.
   */
  public static Model random(int seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = Instances.randomGraph(seed, most);
    int n = graph.vertexCount();
    int kind = seed % 7;
    SetCover cover = SetCover.dominating(graph);
    if (kind == 4) {
      long[] weights = random.longs(n, 0, random.nextBoolean() ? 4 : 1L << 45).toArray();
      long[] values = random.longs(n, 0, random.nextBoolean() ? 5 : 1L << 50).toArray();
      int[] forced = random.ints(random.nextInt(2), 0, n).toArray();
      long budget =
          Arrays.stream(forced).mapToLong(set -> weights[set]).sum()
              + random.nextLong(1 + Arrays.stream(weights).sum() / 3);
      return Model.of(cover).withObjective(new MaximumCoverage(weights, budget, values, forced));
    }
    Model model = Model.of(random.nextBoolean() ? cover : Instances.withRandomCosts(cover, seed));
    if (kind < 2 || kind > 4) {
      int[] need =
          IntStream.range(0, n)
              .map(e -> Math.min(cover.frequency(e), random.nextInt(1, 4)))
              .toArray();
      model =
          model.withCovering(
              Rows.atLeast(
                  cover, need, IntStream.range(0, n).map(e -> kind == 0 ? -1 : e).toArray()));
    }
    return kind == 2 || kind == 5
        ? model.withConflicts(graph)
        : kind == 3 || kind == 6 ? model.withGenerator(new Connectivity(graph)) : model;
  }

  public static Stream<int[]> subsets(Model model) {
    return IntStream.range(0, 1 << model.cover().setCount())
        .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray());
  }

  public static List<int[]> solutions(Model model) {
    return subsets(model).filter(model::isSolution).toList();
  }

  /** The greatest long if there is no solution. */
  public static long optimum(Model model) {
    return subsets(model)
        .filter(model::isSolution)
        .mapToLong(model::value)
        .min()
        .orElse(Long.MAX_VALUE);
  }
}
