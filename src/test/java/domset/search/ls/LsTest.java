package domset.search.ls;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.cover.constrained.FirstCover;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.search.Bounds;
import domset.search.SoloSearch;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Models;
import domset.testing.Rig;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LsTest {
  @Test
  void reachesTheOptimumOfSmallInstancesAndProvesNothing() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = Instances.randomCover(seed, 24);
      Rig rig = new Rig(problem);
      Bounds bounds = rig.run((SoloSearch) rig.start(new Ls(), seed), 0, 2);
      assertThat(bounds.upper()).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
      assertThat(bounds.lower()).isZero();
    }
  }

  @Test
  void eachWalkKeepsItsWordAboutItsBestSize() {
    for (int seed = 0; seed < 20; seed++) {
      SetCover problem = SetCover.dominating(Generators.gnm(400, 400 + 300 * seed, seed));
      int[] greedy = Greedy.quickCover(problem);
      for (Walk walk :
          List.of(
              new Weighting(problem, new Dice(seed), seed),
              new Annealing(problem, new Dice(seed)))) {
        walk.begin(greedy, 3_000_000);
        while (walk.advance()) {
          assertThat(Greedy.complete(problem, walk.selection().best()).length)
              .isLessThanOrEqualTo((int) walk.bestCost());
        }
        assertThat(problem.isCover(Greedy.complete(problem, walk.selection().best()))).isTrue();
        assertThat((int) walk.bestCost()).as("seed %d, %s", seed, walk).isLessThan(greedy.length);
      }
    }
  }

  @Test
  void crossoverIsACoverNoLargerThanEitherParentAndOftenSmaller() {
    int smaller = 0;
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = SetCover.dominating(Generators.geometric(150, 300, seed));
      int[] first = shuffledCover(problem, seed);
      int[] second = shuffledCover(problem, ~seed);
      int[] child = Crossover.of(Model.of(problem), first, second);
      assertThat(problem.isCover(child)).as("seed %d", seed).isTrue();
      assertThat(child.length).isLessThanOrEqualTo(Math.min(first.length, second.length));
      smaller += child.length < Math.min(first.length, second.length) ? 1 : 0;
    }
    assertThat(smaller).isGreaterThan(100);
  }

  private static int[] shuffledCover(SetCover problem, long seed) {
    List<Integer> sets = new ArrayList<>(IntStream.range(0, problem.setCount()).boxed().toList());
    Collections.shuffle(sets, new Random(seed));
    return Greedy.purify(problem, sets.stream().mapToInt(set -> set).toArray());
  }

  @Test
  void reportsOnceASliceAndOnlyBelowWhatItHeard() {
    SetCover problem = SetCover.dominating(Generators.gnm(3000, 12_000, 1));
    Rig leader = new Rig(problem);
    Bounds good = leader.run((SoloSearch) leader.start(new Ls(), 1), 200, 5);
    assertThat(leader.reports()).isBetween(1, 5);
    Rig follower = new Rig(problem);
    SoloSearch search = (SoloSearch) follower.start(new Ls(), 2);
    search.hear(good);
    search.run(Rig.polls(0));
    assertThat(follower.reports() == 0 || follower.bounds().upper() < good.upper()).isTrue();
  }

  @Test
  void searchesOfAMapShareOneCoverAndTheirGainsAddUp() {
    SetCover problem = SetCover.dominating(Generators.geometric(40_000, 200_000, 1));
    assertThat(Locality.holds(problem)).isTrue();
    assertThat(Locality.holds(SetCover.dominating(Generators.gnm(40_000, 200_000, 1)))).isFalse();
    int[] greedy = Greedy.cover(problem);
    Patchwork patchwork = new Patchwork(problem, greedy);
    List<Patchwork.Region> regions =
        Stream.generate(() -> patchwork.claim(3_000, new Dice(1))).limit(8).toList();
    int gains = 0;
    for (Patchwork.Region region : regions) {
      Rig rig = new Rig(region.problem());
      rig.cover(region.cover());
      int[] better = rig.run((SoloSearch) rig.start(new Ls(), 1), 30, 1).cover();
      gains += region.cover().length - better.length;
      patchwork.release(region, better);
    }
    int[] cover = patchwork.news(true);
    assertThat(problem.isCover(cover)).isTrue();
    assertThat(greedy.length - cover.length).isEqualTo(gains).isGreaterThan(100);
  }

  @Test
  void aPatchworkStaysACoverWhateverIsHeardWhileRegionsAreOut() {
    int reports = 0;
    for (int seed = 0; seed < 200; seed++) {
      SetCover problem = SetCover.dominating(Generators.geometric(150, 400, seed));
      Rig rig = new Rig(problem);
      Patchwork patchwork = new Patchwork(problem, rig.bounds().cover());
      Dice dice = new Dice(seed);
      Deque<Patchwork.Region> out = new ArrayDeque<>();
      for (int step = 0; step < 60; step++) {
        out.add(patchwork.claim(1 + dice.below(40), dice));
        if (step % 7 == 3) {
          patchwork.hear(shuffledCover(problem, step));
        }
        if (out.size() > 3) {
          Patchwork.Region region = out.remove();
          patchwork.release(region, shuffledCover(region.problem(), step));
        }
        Optional.ofNullable(patchwork.news(true)).ifPresent(rig::cover);
      }
      reports += rig.reports();
    }
    assertThat(reports).isGreaterThan(200);
  }

  @Test
  void underAnyConstraintsAChildIsASolutionAndNoDearerThanItsParents() {
    Models.forEach(
        600,
        11,
        (model, seed) -> {
          List<int[]> solutions = Models.solutions(model);
          SplittableRandom random = new SplittableRandom(seed);
          for (int pair = 0; pair < 20 && !solutions.isEmpty(); pair++) {
            int[] first = solutions.get(random.nextInt(solutions.size()));
            int[] second = solutions.get(random.nextInt(solutions.size()));
            int[] child = Crossover.of(model, first, second);
            assertThat(model.isSolution(child)).isTrue();
            assertThat(model.value(child))
                .isLessThanOrEqualTo(Math.min(model.value(first), model.value(second)));
          }
        });
  }

  @Test
  void annealingWithPenaltiesKeepsTheConflictsAndBeatsTheGreedyChoice() {
    Graph graph = Instances.gnp(600, 0.015, 1);
    SetCover cover = SetCover.dominating(graph);
    for (Model model :
        List.of(
            Model.of(cover).withConflicts(graph),
            Model.of(cover.withCosts(new SplittableRandom(1).longs(600, 1, 200).toArray())))) {
      Bounds greedy = Bounds.of(model, 0, requireNonNull(FirstCover.of(model, new int[0])));
      Walk walk = Walks.of(model, greedy, null, new Dice(1), 0).annealing();
      walk.begin(greedy.cover(), 10_000_000);
      while (walk.advance()) {
        assertThat(model.packing().areMetBy(walk.selection().present())).isTrue();
      }
      int[] cooled = requireNonNull(FirstCover.of(model, walk.selection().present()));
      assertThat(model.value(cooled)).isLessThan(greedy.upper() * 97 / 100);
    }
  }
}
