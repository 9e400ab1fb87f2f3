package domset.cover.relaxation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.Lagrangian;
import domset.graph.Graph;
import domset.testing.Models;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each kind of row by itself, and the whole relaxation, against all solutions. */
class RelaxationTest {
  private static final int MODELS = Integer.getInteger("models", 900);

  /** Fractional solutions of all kinds: sparse ones, halves, and any at all. */
  private static double[] fractions(int variables, SplittableRandom random) {
    int kind = random.nextInt(3);
    return random
        .doubles(variables)
        .map(u -> kind == 0 ? u * u * u : kind == 1 ? Math.floor(2.2 * u) / 2 : u)
        .toArray();
  }

  /** Checks the rows that a source adds to a pool, and returns how many there were. */
  private static int rowsOf(Predicate<Model> suits, Source source) {
    int[] count = {0};
    Models.forEach(
        MODELS,
        11,
        (model, seed) -> {
          if (model.coverage() != null || !suits.test(model) || !hasSetsEverywhere(model)) {
            return;
          }
          Graph links = model.links();
          Arborescence tree = links == null ? null : new Arborescence(model.cover(), links);
          int variables = tree == null ? model.cover().setCount() : tree.variables;
          CutPool cuts = new CutPool();
          cuts.allow(Integer.MAX_VALUE);
          SplittableRandom random = new SplittableRandom(seed);
          for (int round = 0; round < 5; round++) {
            source.add(model, fractions(variables, random), cuts);
          }
          Rows rows = cuts.rows(variables);
          count[0] += rows.count();
          for (int[] solution : Models.solutions(model)) {
            int[] point = tree == null ? solution : withArcs(solution, tree);
            assertThat(rows.areMetBy(point)).isTrue();
            assertThat(tree == null || tree.rows().areMetBy(point)).isTrue();
          }
        });
    return count[0];
  }

  private interface Source {
    void add(Model model, double[] x, CutPool cuts);
  }

  private static boolean hasSetsEverywhere(Model model) {
    SetCover cover = model.cover();
    return cover.elementCount() > 0
        && IntStream.range(0, cover.elementCount()).allMatch(e -> cover.frequency(e) > 0);
  }

  /** The variables of a connected solution: its sets, and the arcs of a tree from a root. */
  private static int[] withArcs(int[] solution, Arborescence tree) {
    Map<Integer, Integer> arcInto = new HashMap<>();
    for (int set : solution) {
      int arc = tree.arc(Arborescence.NOWHERE, set);
      if (arc >= 0 && (arcInto.isEmpty() || tree.variable[arc] == set)) {
        arcInto.put(set, arc);
      }
    }
    for (int round = 0; round < solution.length; round++) {
      for (int set : solution) {
        List.copyOf(arcInto.keySet()).stream()
            .map(tail -> tree.arc(tail, set))
            .filter(arc -> arc >= 0)
            .forEach(arc -> arcInto.putIfAbsent(set, arc));
      }
    }
    return IntStream.concat(
            Arrays.stream(solution), arcInto.values().stream().mapToInt(arc -> tree.variable[arc]))
        .distinct()
        .toArray();
  }

  private static Arborescence treeOf(Model model) {
    return new Arborescence(model.cover(), requireNonNull(model.links()));
  }

  @Test
  void knapsackCoversCutOffNoSolution() {
    assertThat(
            rowsOf(
                model -> !model.covering().arePlain(),
                (model, x, cuts) -> new KnapsackCovers(model.covering()).separate(x, cuts)))
        .isGreaterThan(1000);
  }

  @Test
  void cliquesAndBlockersCutOffNoSolution() {
    assertThat(
            rowsOf(
                model -> model.packing().count() > 0,
                (model, x, cuts) -> new ConflictCuts(model).separate(x, cuts)))
        .isGreaterThan(1000);
  }

  @Test
  void directedCutsCutOffNoSolution() {
    assertThat(
            rowsOf(
                model -> model.links() != null,
                (model, x, cuts) ->
                    new DirectedCuts(model.cover(), treeOf(model)).separate(x, cuts)))
        .isGreaterThan(1000);
  }

  @Test
  void theCutsOfDualAscentCutOffNoSolution() {
    assertThat(
            rowsOf(
                model -> model.links() != null,
                (model, x, cuts) -> new DualAscent(model.cover(), treeOf(model)).addCuts(cuts)))
        .isGreaterThan(500);
  }

  @Test
  void itsBoundsHoldItsRoundingsAreSolutionsAndItIsMostlyTight() {
    int[] tight = {0, 0};
    Models.forEach(
        MODELS,
        12,
        (model, seed) -> {
          List<int[]> solutions = Models.solutions(model);
          if (solutions.isEmpty() || !hasSetsEverywhere(model)) {
            return;
          }
          Relaxation relaxation = new Relaxation(model);
          while (!relaxation.hasConverged() && relaxation.steps() < 50 * (seed % 20)) {
            relaxation.step(Cores.ONE);
          }
          Lagrangian bound = relaxation.bound();
          for (int[] solution : solutions) {
            for (int set = 0; set < model.cover().setCount(); set++) {
              boolean in = Arrays.binarySearch(solution, set) >= 0;
              if ((in ? bound.lowerWith(set) : bound.lowerWithout(set)) > model.value(solution)) {
                throw new AssertionError("a false bound for set " + set);
              }
            }
          }
          int[] rounded = relaxation.rounded();
          assertThat(rounded == null ? model.packing().count() > 0 : model.isSolution(rounded))
              .isTrue();
          tight[solutions.stream().anyMatch(sets -> model.value(sets) == bound.lower()) ? 1 : 0]++;
        });
    assertThat(tight[1]).isGreaterThan(3 * tight[0]);
  }

  @Test
  void theRowsOfHubsJoinWhenTheyAreNeeded() {
    // Sixty elements in two sets each, which two long ones avoid and share.
    List<int[]> elements = new ArrayList<>();
    IntStream.range(0, 60).forEach(i -> elements.add(new int[] {2 * i, 2 * i + 1}));
    elements.add(IntStream.range(120, 160).toArray());
    elements.add(IntStream.range(0, 40).toArray());
    Relaxation relaxation = new Relaxation(Model.of(SetCover.ofElements(160, elements)));
    while (!relaxation.hasConverged()) {
      relaxation.step(Cores.ONE);
    }
    assertThat(relaxation.bound().lower()).isEqualTo(61);
    assertThat(relaxation.prices()[60]).isCloseTo(1, within(0.05));
    assertThat(relaxation.prices()[61]).isCloseTo(0, within(0.05));
  }
}
