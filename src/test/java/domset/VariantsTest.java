package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.generate.Generators;
import domset.graph.EdgeBuffer;
import domset.testing.Instances;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each variant and combination against brute force, written here from the definitions. */
@Timeout(200)
class VariantsTest {
  private static final Solver SOLVER = new Solver();

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  /** A random question on at most ten vertices; the three lists are bit masks. */
  private record QuestionRecord(
      boolean[][] arc,
      boolean directed,
      Variant variant,
      int distance,
      int included,
      int excluded,
      int targets) {
    static QuestionRecord of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = 1 + Math.max(random.nextInt(10), random.nextInt(10));
      boolean directed = random.nextInt(3) == 0;
      double density = random.nextDouble(0.15, 0.6);
      boolean[][] arc = new boolean[n][n];
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < u; v++) {
          arc[u][v] = random.nextDouble() < density;
          arc[v][u] = directed ? random.nextDouble() < density : arc[u][v];
        }
      }
      int all = (1 << n) - 1;
      int included = random.nextInt(3) == 0 ? Instances.sparseBits(random) & all : 0;
      int excluded = random.nextInt(3) == 0 ? Instances.sparseBits(random) & all & ~included : 0;
      return new QuestionRecord(
          arc,
          directed,
          List.of(Variant.values()).get(random.nextInt(4)),
          Math.max(1, random.nextInt(4)),
          included,
          excluded,
          random.nextInt(3) == 0 ? random.nextInt() & all : all);
    }

    Problem problem() {
      GraphBuilder builder = directed ? GraphBuilder.directed() : GraphBuilder.undirected();
      int n = arc.length;
      IntStream.range(0, n).forEach(v -> builder.vertex("v" + v));
      IntStream.range(0, n * n)
          .filter(i -> arc[i / n][i % n])
          .forEach(i -> builder.edge("v" + i / n, "v" + i % n));
      Problem problem =
          Problem.of(builder.build())
              .withVariant(variant)
              .withDistance(distance)
              .withIncluded(members(included))
              .withExcluded(members(excluded));
      return targets == (1 << n) - 1 ? problem : problem.withTargets(members(targets));
    }

    boolean solvedBy(int set) {
      boolean global = variant == Variant.GLOBAL || variant == Variant.GLOBAL_TOTAL;
      return (set & included) == included
          && (set & excluded) == 0
          && Arrays.stream(members(targets))
              .allMatch(v -> dominated(v, set, false) && (!global || dominated(v, set, true)));
    }

    boolean dominated(int v, int set, boolean complement) {
      boolean total = variant == Variant.TOTAL || variant == Variant.GLOBAL_TOTAL;
      return Arrays.stream(members(set))
          .anyMatch(u -> u == v ? !total : reaches(u, v, distance, complement));
    }

    private boolean reaches(int from, int to, int steps, boolean complement) {
      return from == to
          || (steps > 0
              && IntStream.range(0, arc.length)
                  .anyMatch(
                      next ->
                          next != from
                              && arc[from][next] != complement
                              && reaches(next, to, steps - 1, complement)));
    }

    List<Integer> minimumSets() {
      List<Integer> sets = List.of();
      for (int size = 0; size <= arc.length && sets.isEmpty(); size++) {
        int wanted = size;
        sets =
            IntStream.range(0, 1 << arc.length)
                .filter(set -> Integer.bitCount(set) == wanted && solvedBy(set))
                .boxed()
                .toList();
      }
      return sets;
    }
  }

  private static int[] members(int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }

  private static int mask(int[] vertices) {
    return Arrays.stream(vertices).map(v -> 1 << v).sum();
  }

  @Test
  void everyCombinationHasTheMinimumSetsOfItsDefinition() {
    int solvable = 0;
    for (int seed = 0; seed < 2500; seed++) {
      QuestionRecord question = QuestionRecord.of(seed);
      List<Integer> expected = question.minimumSets();
      Options options =
          Options.defaults()
              .withSolutions(Integer.MAX_VALUE)
              .withSetting("presolve", String.valueOf(seed % 3 > 0))
              .withWorkers(List.of("ilp", "bds", "msc", "dp", "regions").get(seed % 5));
      if (expected.isEmpty()) {
        int allowed = ~question.excluded() & ((1 << question.arc().length) - 1);
        assertThatThrownBy(() -> SOLVER.solve(question.problem(), options))
            .as("seed %d", seed)
            .isInstanceOfSatisfying(
                NoSolutionException.class,
                e ->
                    assertThat(
                            question.dominated(e.vertex(), allowed, false)
                                && question.dominated(e.vertex(), allowed, true))
                        .isFalse());
        continue;
      }
      Result result = SOLVER.solve(question.problem(), options);
      assertThat(result.isOptimal() && result.solutionsComplete()).as("seed %d", seed).isTrue();
      assertThat(result.solutions().stream().map(VariantsTest::mask))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(expected)
          .startsWith(mask(result.vertices()));
      solvable++;
    }
    assertThat(solvable).isBetween(1000, 2400);
  }

  @Test
  void theCheckAgreesWithTheDefinitionOnAnySet() {
    for (int seed = 0; seed < 4000; seed++) {
      QuestionRecord question = QuestionRecord.of(seed);
      SplittableRandom random = new SplittableRandom(-seed);
      int set = ~Instances.sparseBits(random) & ((1 << question.arc().length) - 1);
      Verdict verdict = question.problem().check(members(set));
      assertThat(verdict.isValid()).as("seed %d", seed).isEqualTo(question.solvedBy(set));
      if (verdict.isValid()) {
        assertThat(verdict.redundant())
            .as("seed %d", seed)
            .isEqualTo(
                Arrays.stream(members(set))
                    .filter(v -> question.solvedBy(set & ~(1 << v)))
                    .toArray());
      }
    }
  }

  /** The classical bounds are for plain domination, and would overshoot on these. */
  @Test
  void classicalBoundsStayOffTheVariants() {
    Problem path = Problem.of(Generators.grid(1, 30));
    assertThat(SOLVER.solve(path.withDistance(7), Options.defaults()).lowerBound()).isEqualTo(2);
    assertThat(SOLVER.solve(path.withTargets(3), Options.defaults()).lowerBound()).isEqualTo(1);
  }

  /** Square grids, whose numbers of minimum dominating sets are known. */
  @ParameterizedTest
  @CsvSource({
    "5,22,22,true",
    "5,21,21,false",
    "6,1000,288,true",
    "7,9,2,true",
    "8,1000,52,true",
    "8,1,1,false"
  })
  void aListSaysWhetherItIsComplete(int side, int wanted, int listed, boolean complete) {
    Result result =
        SOLVER.solve(Generators.grid(side, side), Options.defaults().withSolutions(wanted));
    assertThat(result.solutions().stream().map(Arrays::toString).distinct()).hasSize(listed);
    assertThat(result.solutionsComplete()).isEqualTo(complete);
  }

  @Test
  void aModelTooLargeIsRefusedBeforeItIsBuilt() {
    Problem huge = Problem.of(Generators.grid(500, 500));
    assertThatThrownBy(() -> SOLVER.solve(huge.withVariant(Variant.GLOBAL), Options.defaults()))
        .hasMessageContaining("complement");
    assertThatThrownBy(
            () -> SOLVER.solve(huge.withDistance(400).withConnected(), Options.defaults()))
        .hasMessageContaining("distance 400");
  }

  @Test
  void theTimeLimitCutsALongListOfALargeGraphShort() {
    EdgeBuffer edges = new EdgeBuffer();
    IntStream.range(2, 200_000).forEach(v -> List.of(0, 1).forEach(hub -> edges.add(hub, v)));
    Result result =
        SOLVER.solve(
            edges.build(200_000),
            Options.defaults()
                .withSolutions(Integer.MAX_VALUE)
                .withTimeLimit(Duration.ofSeconds(2)));
    assertThat(result.solutions().size()).isLessThan(200_000);
    assertThat(result.solutionsComplete()).isFalse();
  }
}
