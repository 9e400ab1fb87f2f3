package domset.search.dp.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.search.dp.order.TreeDecomposition;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparseEliminationTest {
  private static final Grain FINE = new Grain(0, 2, 7, 2_000);

  private static TreeDecomposition shuffled(SetCover problem, long seed) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, problem.elementCount()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return TreeDecomposition.of(problem.transposed(), order.stream().mapToInt(e -> e).toArray());
  }

  private static TreeDecomposition inOrder(SetCover problem) {
    return TreeDecomposition.of(
        problem.transposed(), IntStream.range(0, problem.elementCount()).toArray());
  }

  private static void finish(SparseElimination elimination) {
    while (!elimination.work(() -> true)) {
      Thread.onSpinWait();
    }
  }

  private static SparseElimination finishedInAnyOrder(SetCover problem, int seed) {
    SparseElimination elimination =
        new SparseElimination(
            problem,
            shuffled(problem, seed),
            new boolean[problem.elementCount()],
            seed % 3 == 0 ? Grain.DEFAULT : FINE);
    finish(elimination);
    return elimination;
  }

  @Test
  void anyOrderAndAnyGrainGiveAMinimumCover() {
    for (int seed = 0; seed < 1500; seed++) {
      SetCover problem = Instances.randomCover(seed, 20);
      SparseElimination elimination = finishedInAnyOrder(problem, seed);
      assertThat(elimination.optimum()).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
      assertThat(elimination.sets())
          .as("seed %d", seed)
          .hasSize((int) elimination.optimum())
          .matches(problem::isCover);
    }
  }

  @Test
  void anyCostsGiveACheapestCover() {
    for (int seed = 0; seed < 2500; seed++) {
      SetCover problem = Instances.withRandomCosts(Instances.randomCover(seed, 14), seed);
      SparseElimination elimination = finishedInAnyOrder(problem, seed);
      assertThat(List.of(elimination.optimum(), problem.cost(elimination.sets())))
          .as("seed %d", seed)
          .containsOnly(BruteForce.leastCost(problem));
      assertThat(elimination.sets()).as("seed %d", seed).matches(problem::isCover);
    }
  }

  /** Beyond brute force, with all 64 bits in use and many words of rows. */
  @Test
  void wideScopesAgreeWithBranching() {
    int widest = 0;
    for (int seed = 0; seed < 12; seed++) {
      SetCover problem =
          SetCover.dominating(
              Instances.gnp(seed % 2 == 0 ? 64 : 36, seed % 2 == 0 ? 0.45 : 0.1, seed));
      TreeDecomposition tree = shuffled(problem, seed);
      widest = Math.max(widest, tree.width);
      SparseElimination elimination =
          new SparseElimination(
              problem, tree, new boolean[problem.elementCount()], new Grain(0, 100, 500, 2_000));
      finish(elimination);
      Rig rig = new Rig(problem);
      int optimum =
          rig.exhaust((TreeSearch) rig.start(new Bds(), 1), List.of(Cube.ROOT), 1000).size();
      assertThat(elimination.sets()).as("seed %d", seed).hasSize(optimum).matches(problem::isCover);
    }
    assertThat(widest).isEqualTo(63);
  }

  @Test
  void threadsThatShareTheJobsFindTheKnownOptimumOfAGrid() throws Exception {
    SetCover problem = SetCover.dominating(Generators.grid(12, 12));
    SparseElimination elimination =
        new SparseElimination(
            problem, inOrder(problem), new boolean[144], new Grain(20, 64, 1000, 2_000));
    List<CompletableFuture<Void>> threads =
        Stream.generate(
                () ->
                    CompletableFuture.runAsync(
                        () -> finish(elimination), task -> new Thread(task).start()))
            .limit(3)
            .toList();
    for (CompletableFuture<Void> thread : threads) {
      thread.get();
    }
    assertThat(elimination.sets()).hasSize(35).matches(problem::isCover);
  }

  @Test
  void whatIsLeftAfterForgettingIsPartOfAMinimumCover() {
    int partial = 0;
    for (int seed = 0; seed < 600; seed++) {
      SetCover problem = Instances.randomCover(seed, 22);
      TreeDecomposition tree = shuffled(problem, seed);
      boolean[] covered = new boolean[problem.elementCount()];
      SparseElimination first = new SparseElimination(problem, tree, covered, FINE);
      finish(first);
      for (int times = seed % 3; times >= 0; times--) {
        first.forget();
      }
      int[] sets = first.sets();
      partial += sets.length > 0 && sets.length < first.optimum() ? 1 : 0;
      Arrays.stream(sets).forEach(set -> problem.markElements(set, covered));
      SparseElimination rest = new SparseElimination(problem, tree, covered, FINE);
      finish(rest);
      assertThat(IntStream.concat(Arrays.stream(sets), Arrays.stream(rest.sets())).toArray())
          .as("seed %d", seed)
          .hasSize(BruteForce.optimum(problem))
          .matches(problem::isCover);
    }
    assertThat(partial).isGreaterThan(50);
  }

  /**
   * With single elements as the only sets, a repair is a count of bits, and no cut of a chunk
   * matters.
   */
  @Test
  void theSieveStrikesJustTheDominatedRows() {
    Choices[] singles =
        IntStream.range(0, 64)
            .mapToObj(bit -> new Choices(new long[] {1L << bit}, new long[] {1}))
            .toArray(Choices[]::new);
    CostLevels scale = new CostLevels(0);
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long scope = (random.nextLong() & (random.nextLong() >>> seed % 30)) | Long.MIN_VALUE | 7;
      long[][] levels = new long[4][];
      Arrays.setAll(
          levels, level -> random.longs(1 + random.nextInt(400)).map(row -> row & scope).toArray());
      Repairs repairs = new Repairs(scope, singles);
      PartialCovers rows = new PartialCovers(5, levels);
      PartialCovers sifted =
          Sieve.sift(
                  rows,
                  PartialCovers.START,
                  new Chunks(repairs, scale, 200L * seed, random),
                  Runnable::run,
                  new Grain(0, 50, 99, 2_000))
              .join();
      PartialCovers plain = Sieve.sift(new Product(rows, PartialCovers.START, scale), repairs);
      for (int size = 5; size < 9; size++) {
        assertThat(Arrays.stream(sifted.ofUnits(size)).sorted().toArray())
            .as("seed %d", seed)
            .isEqualTo(plain.ofUnits(size));
      }
    }
  }
}
