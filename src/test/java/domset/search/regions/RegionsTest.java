package domset.search.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.generate.Generators;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Shape;
import domset.search.Shared;
import domset.search.Situation;
import domset.search.SoloSearch;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegionsTest {
  private static final double UNKNOWN = Double.POSITIVE_INFINITY;

  /**
   * Checks every bound and cover on the way, and returns how many bounds were short of the optimum.
   */
  private static int prove(SetCover problem, int firstSize, long seed) {
    long optimum = BruteForce.leastCost(problem);
    Decomposition decomposition =
        new Decomposition(
            problem,
            IntStream.range(0, problem.setCount()).toArray(),
            new Regions(firstSize, 1000),
            seed,
            new Shared());
    Set<Long> bounds = new HashSet<>();
    while (decomposition.pool.size() > 0) {
      decomposition.pool.work(() -> true);
      assertThat(decomposition.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(problem.isCover(decomposition.incumbent.cover())).as("seed %d", seed).isTrue();
      bounds.add(decomposition.bound());
    }
    assertThat(List.of(decomposition.bound(), problem.cost(decomposition.incumbent.cover())))
        .as("seed %d", seed)
        .containsOnly(optimum);
    return bounds.size() - 1;
  }

  @Test
  void regionsOfAFewElementsNeverPassTheOptimumAndEndAtIt() {
    int climbs = 0;
    for (int seed = 0; seed < 400; seed++) {
      SetCover problem =
          seed % 2 == 0
              ? Instances.randomCover(seed, 20)
              : Instances.vertexCover(Instances.gnp(14, 0.3, seed));
      climbs += prove(problem, 1 + seed % 4, seed) > 1 ? 1 : 0;
    }
    assertThat(climbs).isGreaterThan(40);
  }

  @Test
  void shiftingAloneRaisesTheBoundAndStaysSound() {
    int raised = 0;
    for (int seed = 0; seed < 60; seed++) {
      SetCover plain = SetCover.dominating(Instances.gnp(16, 0.2, seed));
      SetCover problem = seed % 2 == 0 ? plain : Instances.withRandomCosts(plain, seed);
      Decomposition decomposition =
          new Decomposition(
              problem, IntStream.range(0, 16).toArray(), new Regions(4, 0), seed, new Shared());
      SplittableRandom random = new SplittableRandom(seed);
      while (decomposition.regions().isEmpty()) {
        decomposition.pool.work(() -> true);
      }
      decomposition
          .regions()
          .forEach(region -> Arrays.setAll(region.shares, set -> random.nextDouble()));
      for (int task = 0; task < 400 && decomposition.pool.size() > 0; task++) {
        decomposition.pool.work(() -> true);
      }
      long optimum = BruteForce.leastCost(problem);
      assertThat(decomposition.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(problem.isCover(decomposition.incumbent.cover())).as("seed %d", seed).isTrue();
      raised += decomposition.bound() >= 0.95 * optimum ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(45);
  }

  @Test
  void theMovesBetweenTwoCoversCanBeMadeInAnyCombination() {
    int several = 0;
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = SetCover.dominating(Instances.gnp(40, 0.04, seed));
      SplittableRandom random = new SplittableRandom(seed);
      int[] from = Greedy.complete(problem, random.ints(9, 0, 40).distinct().toArray());
      int[] to = Greedy.complete(problem, random.ints(9, 0, 40).distinct().toArray());
      boolean[] chosen = new boolean[40];
      Arrays.stream(from).forEach(set -> chosen[set] = true);
      List<Move> moves = new ArrayList<>(Move.between(problem, set -> set, chosen, to));
      Collections.shuffle(moves, new Random(seed));
      for (Move move : moves) {
        assertThat(move.suits(problem, chosen, e -> true)).as("seed %d", seed).isTrue();
        move.flip(chosen);
        assertThat(problem.isCover(IntStream.range(0, 40).filter(set -> chosen[set]).toArray()))
            .isTrue();
        assertThat(move.suits(problem, chosen, e -> true)).isFalse();
      }
      assertThat(IntStream.range(0, 40).filter(set -> chosen[set]).toArray())
          .containsExactlyInAnyOrder(to);
      several += moves.size() > 1 ? 1 : 0;
    }
    assertThat(several).isGreaterThan(100);
  }

  @Test
  void withCostsTheyEndAtTheOptimumToo() {
    for (int seed = 0; seed < 300; seed++) {
      prove(Instances.withRandomCosts(Instances.randomCover(seed, 13), seed), 1 + seed % 3, seed);
    }
  }

  @Test
  void anySharesOfAnyOverlappingRegionsGiveALowerBound() {
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, -3, 0, 1e300};
    for (int seed = 0; seed < 600; seed++) {
      SetCover plain = Instances.randomCover(seed, 13);
      SetCover problem = seed % 2 == 0 ? plain : Instances.withRandomCosts(plain, seed);
      SplittableRandom random = new SplittableRandom(seed);
      List<Region> regions = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        int[] elements =
            random
                .ints(problem.elementCount(), 0, problem.elementCount())
                .distinct()
                .sorted()
                .toArray();
        Region region = new Region(problem, new Part(elements), elements);
        Arrays.setAll(
            region.shares,
            set -> random.nextInt(9) == 0 ? odd[random.nextInt(odd.length)] : random.nextDouble());
        regions.add(region);
      }
      Shares shares = new Shares(problem);
      long[][] costs = shares.round(regions);
      long[] dealt = new long[problem.setCount()];
      long sum = 0;
      for (int r = 0; r < costs.length; r++) {
        Region region = regions.get(r);
        region.costs = costs[r];
        for (int i = 0; i < region.sets.length; i++) {
          assertThat(costs[r][i]).isNotNegative();
          dealt[region.sets[i]] += costs[r][i];
          assertThat(dealt[region.sets[i]])
              .isLessThanOrEqualTo(shares.factor * problem.cost(region.sets[i]));
        }
        assertThat(new Solving(problem, region, 1e3, random).run(() -> false)).isTrue();
        assertThat(region.least)
            .as("seed %d", seed)
            .isEqualTo(BruteForce.leastCost(region.instance.withCosts(costs[r])));
        sum += region.least;
      }
      assertThat(shares.bound(sum))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(BruteForce.leastCost(problem));
    }
  }

  @Test
  void aBisectionFindsTheWaistOfAStrip() {
    SetCover strip = SetCover.dominating(Generators.grid(80, 6));
    for (int seed = 0; seed < 5; seed++) {
      Part part = new Part(IntStream.range(0, 480).toArray());
      Bisection bisection = new Bisection(strip, new SplittableRandom(seed));
      boolean[] sides = null;
      int slices = 0;
      for (; sides == null; slices++) {
        sides = bisection.run(() -> true);
      }
      assertThat(slices).as("it can be cut short").isGreaterThan(3);
      assertThat(part.halve(strip, sides)).isLessThanOrEqualTo(13);
      assertThat(part.halves).allMatch(half -> half.size() >= 130);
    }
  }

  @Test
  void threadsThatShareTheWorkProveAMap() throws Exception {
    SetCover problem = SetCover.dominating(Generators.grid(40, 7));
    Shared shared = new Shared();
    List<Rig> rigs = List.of(new Rig(problem), new Rig(problem), new Rig(problem));
    List<CompletableFuture<Bounds>> ends =
        rigs.stream()
            .map(
                rig ->
                    CompletableFuture.supplyAsync(
                        () ->
                            rig.run(
                                (SoloSearch)
                                    new Regions(30, 1000)
                                        .start(
                                            new Assignment(
                                                Model.of(problem),
                                                rig.bounds(),
                                                rig,
                                                0,
                                                1,
                                                shared)),
                                20,
                                Integer.MAX_VALUE),
                        task -> new Thread(task).start()))
            .toList();
    for (CompletableFuture<Bounds> end : ends) {
      // A grid of 7 by n needs floor((5n + 3) / 3).
      assertThat(List.of(end.get().lower(), end.get().upper())).containsOnly(67L);
    }
  }

  @Test
  void itLeavesARandomGraphAlone() {
    Rig rig = new Rig(SetCover.dominating(Instances.gnp(1500, 0.004, 1)));
    assertThat(((SoloSearch) rig.start(new Regions(), 1)).run(() -> false).finished()).isTrue();
    assertThat(rig.bounds().lower()).isZero();
  }

  @Test
  void oneFailureIsThrownOnceAndTheOthersStartAfresh() {
    SetCover problem = SetCover.dominating(Generators.grid(12, 7));
    Rig rig = new Rig(problem);
    Shared shared = new Shared();
    Assignment assignment = new Assignment(Model.of(problem), rig.bounds(), rig, 0, 1, shared);
    SoloSearch first = (SoloSearch) new Regions(20, 1000).start(assignment);
    first.run(() -> true);
    Decomposition decomposition =
        shared
            .get(Lease.class, Lease::new)
            .get(
                () -> {
                  throw new AssertionError("it has one");
                });
    decomposition.pool.add(
        slice -> {
          throw new OutOfMemoryError("on purpose");
        });
    assertThatThrownBy(() -> first.run(() -> false)).isInstanceOf(OutOfMemoryError.class);
    assertThat(
            rig.run((SoloSearch) new Regions(20, 1000).start(assignment), 20, Integer.MAX_VALUE)
                .lower())
        .isEqualTo(21);
  }

  @Test
  void aSmallComponentIsLeftToEliminationAtFirst() {
    assertThat(weight(20, 0, UNKNOWN))
        .isLessThan(weight(20, 5, UNKNOWN))
        .isLessThan(weight(60, 0, UNKNOWN));
  }

  @Test
  void aQuickProofGoesFirstUntilItIsOverdue() {
    assertThat(weight(60, 5, 1)).isLessThan(weight(60, 5, 20)).isLessThan(weight(60, 20, 1));
  }

  /** On a grid with a wide gap. */
  private static double weight(int side, double componentSeconds, double leastSecondsLeft) {
    Model model = Model.of(SetCover.dominating(Generators.grid(side, side)));
    Bounds bounds = Bounds.of(model, 1, Greedy.quickCover(model.cover()));

    return new Regions()
        .weight(
            new Situation(
                model,
                Shape.SPARSE,
                bounds,
                0,
                componentSeconds,
                0,
                UNKNOWN,
                UNKNOWN,
                0,
                leastSecondsLeft,
                false,
                false));
  }
}
