package domset.cover.presolve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.bounds.TinySolver;
import domset.cover.constrained.FirstCover;
import domset.testing.Models;
import domset.util.Cores;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each reduction under constraints by itself, and all together, against all subsets. */
class ConstrainedPresolveTest {
  private static final int MODELS = Integer.getInteger("models", 900);

  /**
   * Checks that some reductions keep an optimum, and returns for how many models they did anything.
   */
  private static int reducing(Consumer<ConstrainedWorkspace> reduce, Set<Rule> linkRules) {
    int[] reduced = {0};
    Models.forEach(
        MODELS,
        11,
        (model, seed) -> {
          List<int[]> solutions = model.coverage() == null ? Models.solutions(model) : List.of();
          if (solutions.isEmpty() || model.cover().elementCount() == 0) {
            return;
          }
          ConstrainedWorkspace work =
              new ConstrainedWorkspace(model, solutions.get(seed % solutions.size()));
          new ConstrainedReducer(work, Set.of()).run(() -> false);
          int before = size(work);
          reduce.accept(work);
          Backbone backbone = work.links == null ? null : new Backbone(work, work.links, linkRules);
          reduced[0] += size(work) < before ? 1 : 0;
          List<Component> parts = ConstrainedSplitter.split(work, backbone);
          assertThat(parts)
              .allMatch(part -> work.links != null || part.model().isSolution(part.cover()));
          Models.assertLiftsToAnOptimum(model, solutions, new Kernel(parts, work.lifting));
        });
    return reduced[0];
  }

  private static int size(ConstrainedWorkspace work) {
    return (int)
        (IntStream.range(0, work.sets.count()).filter(set -> work.sets.alive[set]).count()
            + IntStream.range(0, work.elements.count())
                .filter(e -> work.elements.alive[e])
                .count());
  }

  @Test
  void forcingBlockersAndTheBackboneKeepAnOptimum() {
    assertThat(reducing(work -> {}, Set.of())).isGreaterThan(20);
  }

  @Test
  void chainsKeepAnOptimum() {
    assertThat(reducing(work -> {}, Set.of(Rule.FOLD)))
        .isGreaterThan(reducing(work -> {}, Set.of()));
  }

  @ParameterizedTest
  @EnumSource(names = {"SET_DOMINANCE", "ELEMENT_DOMINANCE", "FOLD"})
  void eachRuleKeepsAnOptimum(Rule rule) {
    assertThat(
            reducing(work -> new ConstrainedReducer(work, Set.of(rule)).run(() -> false), Set.of()))
        .isGreaterThan(60);
  }

  @Test
  void allTogetherKeepAnOptimumWheneverTheyAreStopped() {
    Models.forEach(
        2 * MODELS,
        12,
        (model, seed) -> {
          List<int[]> solutions = Models.solutions(model);
          int[] first = FirstCover.of(model, new int[0]);
          if (first == null) {
            assertThat(solutions.isEmpty() || model.packing().count() > 0).isTrue();
            return;
          }
          Set<Rule> rules = seed % 11 == 0 ? null : EnumSet.allOf(Rule.class);
          Kernel kernel = Presolve.reduce(model, first, rules, Cores.ONE, () -> seed % 13 == 0);
          assertThat(kernel.components()).allMatch(part -> part.model().isSolution(part.cover()));
          Models.assertLiftsToAnOptimum(model, solutions, kernel);
        });
  }

  @Test
  void tinyComponentsAreSolved() {
    Models.forEach(
        MODELS,
        11,
        (model, seed) -> {
          List<int[]> solutions = model.coverage() == null ? Models.solutions(model) : List.of();
          if (!solutions.isEmpty() && model.cover().elementCount() > 0) {
            int[] best =
                requireNonNull(TinySolver.solve(model, solutions.get(solutions.size() - 1)));
            assertThat(model.isSolution(best)).isTrue();
            assertThat(solutions).allMatch(other -> model.value(other) >= model.value(best));
          }
        });
  }
}
