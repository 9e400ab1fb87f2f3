package domset.cover.presolve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.cover.bounds.DualBound;
import domset.cover.bounds.Greedy;
import domset.cover.bounds.TinySolver;
import domset.generate.Generators;
import domset.graph.EdgeBuffer;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.search.bds.Bds;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import domset.util.Cores;
import domset.util.IntList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresolveTest {
  private static final Set<Rule> ALL = EnumSet.allOf(Rule.class);

  static Stream<Set<Rule>> ruleSets() {
    return Stream.concat(
        Stream.of(Set.of(), ALL),
        ALL.stream()
            .flatMap(
                rule ->
                    Stream.of(
                        EnumSet.of(rule),
                        EnumSet.of(rule, Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE))));
  }

  /** Without the tiny solver, which would hide a wrong kernel behind a right answer. */
  @ParameterizedTest
  @MethodSource("ruleSets")
  void reductionsKeepTheOptimumAndLiftToACover(Set<Rule> rules) {
    for (int seed = 0; seed < 6000; seed++) {
      SetCover problem = Instances.randomCover(seed, 22);
      // Every other one is first reduced in blocks, of every size.
      Workspace work =
          seed % 2 == 0
              ? new Workspace(problem)
              : Blocks.reduce(
                  problem, 1 + seed / 2 % 16, rules, new Cores(1 + seed % 3), () -> false);
      work.budget = seed % 10 == 0 ? seed / 10 : work.budget;
      new Reducer(work, rules).run(() -> false);
      IntList reduced = new IntList();
      Splitter.split(
          work,
          (part, original) -> {
            for (int set : requireNonNull(TinySolver.solve(Model.of(part), Greedy.cover(part)))) {
              reduced.add(original[set]);
            }
          });
      int[] cover = work.lifting.lift(reduced);
      assertThat(problem.isCover(cover)).as("seed %d", seed).isTrue();
      assertThat(cover)
          .as("seed %d", seed)
          .hasSize(BruteForce.optimum(problem))
          .hasSize(reduced.size() + (int) work.lifting.offset());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COUNTING", "FOLD", "UNCONFINED"})
  void eachRuleGoesBeyondDominance(Rule rule) {
    SetCover problem = SetCover.dominating(Generators.geometric(3000, 9000, 1));
    assertThat(setsLeft(problem, Set.of(Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE, rule)))
        .isLessThan(setsLeft(problem, Set.of(Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE)));
  }

  private static long setsLeft(SetCover problem, Set<Rule> rules) {
    Workspace work = new Workspace(problem);
    new Reducer(work, rules).run(() -> false);
    return IntStream.range(0, problem.setCount()).filter(set -> work.sets.alive[set]).count();
  }

  @Test
  void boundsAndGreedyCoversEncloseTheOptimum() {
    for (int seed = 0; seed < 2000; seed++) {
      SetCover problem = Instances.randomCover(seed, 22);
      int optimum = BruteForce.optimum(problem);
      assertThat(
              List.of(
                  CheapBounds.efficiency(problem),
                  CheapBounds.packing(problem),
                  DualBound.of(Model.of(problem), 99, Cores.ONE, () -> false)))
          .as("seed %d", seed)
          .allMatch(bound -> bound >= 1 && bound <= optimum);
      for (int[] cover : List.of(Greedy.cover(problem), Greedy.quickCover(problem))) {
        assertThat(problem.isCover(cover)).as("seed %d", seed).isTrue();
        for (int dropped : cover) {
          assertThat(problem.isCover(Arrays.stream(cover).filter(set -> set != dropped).toArray()))
              .as("seed %d is minimal", seed)
              .isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8_000, 40_000})
  void theDualBoundNearsTheRelaxation(int edges) {
    SetCover problem = SetCover.dominating(Generators.gnm(2000, edges, 1));
    assertThat(DualBound.of(Model.of(problem), 2000, Cores.ONE, () -> false))
        .isGreaterThan(CheapBounds.of(problem) * 11 / 10);
  }

  @Test
  void aStopAtAnyPointLeavesAValidKernel() {
    SetCover problem = SetCover.dominating(Generators.geometric(5000, 15_000, 2));
    Kernel full = Presolve.reduce(problem, ALL, Cores.ONE, () -> false);
    for (int polls = 0; polls < 30; polls += 3) {
      Kernel kernel = Presolve.reduce(problem, ALL, Cores.ONE, Rig.polls(polls)::over);
      assertThat(problem.isCover(firstCover(kernel))).isTrue();
      assertThat(kernel.offset() + kernel.components().stream().mapToLong(Component::lower).sum())
          .isLessThanOrEqualTo(firstCover(full).length);
    }
  }

  private static int[] firstCover(Kernel kernel) {
    return kernel.lift(kernel.components().stream().map(Component::cover).toList());
  }

  /**
   * Counts steps, not seconds. A hub next to a long path is the case that invites quadratic work.
   */
  @Test
  void hubsAndLongPathsCostLinearWork() {
    int n = 200_000;
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 2; v < n; v++) {
      edges.add(v, v - 1);
      edges.add(0, v % 7 == 0 ? v : 0);
    }
    SetCover problem = SetCover.dominating(edges.build(n));
    Workspace work = new Workspace(problem);
    long budget = work.budget;
    new Reducer(work, ALL).run(() -> false);
    assertThat(budget - work.budget).isLessThan(60L * problem.incidences());
    assertThat(work.lifting.offset()).isPositive();
  }

  /** Maps have the locality that lets rules fire next to a block's edge. */
  @Test
  void blocksOfAMapKeepItsOptimum() {
    for (int seed = 0; seed < 1500; seed++) {
      SetCover problem = SetCover.dominating(Generators.geometric(60, 70 + seed % 90, seed));
      Workspace work = Blocks.reduce(problem, 5 + seed % 30, ALL, Cores.ONE, () -> false);
      int[] cover = solved(work);
      assertThat(problem.isCover(cover)).as("seed %d", seed).isTrue();
      Workspace whole = new Workspace(problem);
      new Reducer(whole, Set.of(Rule.SET_DOMINANCE, Rule.ELEMENT_DOMINANCE)).run(() -> false);
      assertThat(cover).as("seed %d", seed).hasSameSizeAs(solved(whole));
    }
  }

  private static int[] solved(Workspace work) {
    IntList reduced = new IntList();
    Splitter.split(
        work,
        (part, original) -> {
          Rig rig = new Rig(part);
          for (int set :
              rig.exhaust((TreeSearch) rig.start(new Bds(), 1), List.of(Cube.ROOT), 99).cover()) {
            reduced.add(original[set]);
          }
        });
    return work.lifting.lift(reduced);
  }

  @Test
  void theKernelDoesNotDependOnTheCores() {
    SetCover problem =
        SetCover.dominating(Generators.geometric(3 * Blocks.SETS, 12 * Blocks.SETS, 1));
    assertThat(Blocks.pay(problem)).isTrue();
    assertThat(Presolve.reduce(problem, ALL, new Cores(5), () -> false).components())
        .usingRecursiveFieldByFieldElementComparatorOnFields("original", "lower", "cover")
        .isEqualTo(Presolve.reduce(problem, ALL, Cores.ONE, () -> false).components());
  }
}
