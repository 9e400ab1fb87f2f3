package domset.cover;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.bounds.DualBound;
import domset.cover.bounds.Lagrangian;
import domset.cover.bounds.PrimalDual;
import domset.cover.constrained.CountingBounds;
import domset.cover.constrained.Reformulation;
import domset.generate.Generators;
import domset.graph.Question;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.testing.Models;
import domset.testing.Rig;
import domset.util.Cores;
import domset.util.Packer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each operation, bound and reduction under constraints by itself, against all subsets. */
class ModelTest {
  private static void forModels(int count, int most, ObjIntConsumer<Model> check) {
    for (int seed = 0; seed < count; seed++) {
      try {
        check.accept(Models.random(seed, most), seed);
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  @Test
  void aRestrictionKeepsJustTheSolutionsWithinIt() {
    forModels(
        700,
        10,
        (model, seed) -> {
          SplittableRandom random = new SplittableRandom(seed);
          int n = model.cover().setCount();
          int[] forced = model.coverage() == null ? new int[0] : model.coverage().forced();
          int[] taken =
              model.coverage() != null || model.generator() != null
                  ? forced
                  : random.ints(random.nextInt(2), 0, n).toArray();
          int[] sets =
              IntStream.range(0, n)
                  .filter(
                      set ->
                          random.nextInt(5) > 0
                              && Arrays.stream(taken)
                                  .allMatch(
                                      other ->
                                          other != set
                                              && model.packing().areMetBy(new int[] {set, other})))
                  .toArray();
          Model part = model.restrict(sets, IntStream.range(0, n).toArray(), taken);
          long offset = model.value(taken) - part.value(new int[0]);
          Models.subsets(part)
              .forEach(
                  own -> {
                    int[] whole =
                        IntStream.concat(Arrays.stream(taken), Arrays.stream(own).map(i -> sets[i]))
                            .toArray();
                    assertThat(part.isSolution(own)).isEqualTo(model.isSolution(whole));
                    assertThat(part.value(own) + offset).isEqualTo(model.value(whole));
                  });
        });
  }

  @Test
  void anyMultipliersGiveBoundsThatHold() {
    forModels(
        1400,
        11,
        (model, seed) -> {
          SplittableRandom random = new SplittableRandom(seed);
          Program program = model.relaxedProgram();
          PrimalDual method = new PrimalDual(program);
          IntStream.range(0, seed % 90).forEach(step -> method.step(Cores.ONE));
          double[] odd = {Double.NaN, -1, 1e300, Double.POSITIVE_INFINITY, 1e-9, 0x1p55};
          double[][] multipliers = method.multipliers();
          for (double[] block : multipliers) {
            Arrays.setAll(
                block,
                row ->
                    seed % 5 == 0 && random.nextInt(9) == 0
                        ? odd[random.nextInt(odd.length)]
                        : block[row]);
          }
          Lagrangian bound = new Lagrangian(program, multipliers);
          for (int[] solution : Models.solutions(model)) {
            long most =
                IntStream.range(0, model.cover().setCount())
                    .mapToLong(
                        set ->
                            Arrays.binarySearch(solution, set) >= 0
                                ? bound.lowerWith(set)
                                : bound.lowerWithout(set))
                    .max()
                    .orElseThrow();
            assertThat(most).isBetween(bound.lower(), model.value(solution));
          }
        });
  }

  @Test
  void theFirstBoundsHoldAndTheRelaxationIsOftenTight() {
    int[] tight = {0};
    forModels(
        700,
        14,
        (model, seed) -> {
          long optimum = Models.optimum(model);
          long relaxed = DualBound.of(model, optimum, Cores.ONE, () -> false);
          assertThat(relaxed).isLessThanOrEqualTo(optimum);
          tight[0] += relaxed == optimum ? 1 : 0;
          if (model.coverage() == null && optimum < Long.MAX_VALUE) {
            assertThat(CountingBounds.of(model)).isLessThanOrEqualTo(optimum);
          }
        });
    assertThat(tight[0]).isGreaterThan(250);
  }

  @Test
  void theFirstBoundOfABudgetIsCloseAlsoWhereSetsAreLarge() {
    // Forty of these sets, of up to 85 elements, fit side by side.
    Question question = Question.plain(Generators.grid(80, 80)).withDistance(6);
    Model model = ModelBuilder.of(question.withBudget(BigDecimal.valueOf(40)));
    long uncovered = 6400 - 40 * 85;
    assertThat(DualBound.of(model, uncovered, Cores.ONE, () -> false))
        .isBetween(uncovered * 97 / 100, uncovered);
  }

  @Test
  void aReformulationAndAPackingKeepEverySolution() {
    forModels(
        700,
        12,
        (model, seed) -> {
          Packer out = new Packer();
          Packing.pack(model, out);
          for (Model other :
              List.of(
                  Reformulation.needsAsElements(model, Reformulation.MOST_GROWTH),
                  Reformulation.neighboursOfTheChosen(model),
                  Packing.unpack(new Packer(ByteBuffer.wrap(out.bytes()))))) {
            assertThat(Models.subsets(model))
                .allMatch(
                    sets ->
                        other.isSolution(sets) == model.isSolution(sets)
                            && other.value(sets) == model.value(sets));
          }
        });
  }

  @Test
  void generatedRowsCutOffTheCandidateAndNoSolution() {
    int[] rows = {0};
    forModels(
        700,
        10,
        (model, seed) -> {
          Connectivity generator = model.connectivity();
          if (generator == null) {
            return;
          }
          List<int[]> solutions = Models.solutions(model);
          Models.subsets(model)
              .filter(sets -> model.covering().areMetBy(sets) && !generator.accepts(sets))
              .limit(30)
              .forEach(
                  candidate -> {
                    generator.separate(
                        model,
                        candidate,
                        row -> {
                          rows[0]++;
                          assertThat(shared(row, candidate)).isZero();
                          assertThat(solutions).allMatch(solution -> shared(row, solution) > 0);
                        });
                    int[] next = generator.extensions(candidate, set -> true);
                    assertThat(solutions)
                        .allMatch(
                            solution ->
                                shared(candidate, solution) < candidate.length
                                    || shared(next, solution) > 0);
                  });
        });
    assertThat(rows[0]).isGreaterThan(500);
  }

  private static long shared(int[] some, int[] ascending) {
    return Arrays.stream(some).filter(set -> Arrays.binarySearch(ascending, set) >= 0).count();
  }

  @Test
  void branchAndBoundFindsTheOptimumFromTheWorstSolution() {
    forModels(
        700,
        15,
        (whole, seed) -> {
          // Presolve takes the forced sets of a budget.
          MaximumCoverage coverage = whole.coverage();
          Model model =
              coverage == null
                  ? whole
                  : whole.withObjective(
                      new MaximumCoverage(
                          coverage.weights(), coverage.budget(), coverage.values(), new int[0]));
          List<int[]> solutions = Models.solutions(model);
          if (!solutions.isEmpty()) {
            Rig rig =
                new Rig(model, Collections.max(solutions, Comparator.comparingLong(model::value)));
            Bounds bounds =
                rig.exhaust((TreeSearch) rig.start(new Bds(), seed), List.of(Cube.ROOT), seed % 4);
            assertThat(List.of(bounds.lower(), bounds.upper()))
                .containsOnly(solutions.stream().mapToLong(model::value).min().orElseThrow());
          }
        });
  }
}
