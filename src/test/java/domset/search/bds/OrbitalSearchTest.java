package domset.search.bds;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.TreeSearch;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitalSearchTest {
  /**
   * The first cover found has the size asked for, so a branch that lost the last one would show.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, Integer.MAX_VALUE})
  void symmetricGraphsKeepAMinimumCoverHoweverOftenTheSearchIsCut(int polls) {
    int deep = 0;
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = SetCover.dominating(Instances.symmetricGraph(seed, 30));
      int optimum = BruteForce.optimum(problem);
      deep += optimum > 5 ? 1 : 0;
      assertThat(smallest(problem, Cube.ROOT, optimum + seed % 2, polls))
          .as("seed %d", seed)
          .isEqualTo(optimum);
    }
    assertThat(deep).isGreaterThan(150);
  }

  private static int smallest(SetCover problem, Cube cube, int size, int polls) {
    Rig rig = new Rig(problem);
    TreeSearch search = (TreeSearch) rig.start(new Bds(), 1);
    Deque<Cube> open = new ArrayDeque<>(List.of(cube));
    for (long limit = size; !open.isEmpty(); ) {
      Explored explored = search.explore(open.removeLast(), limit, Rig.polls(polls));
      limit = explored.limit();
      open.addAll(explored.rest());
    }
    return rig.bounds().size();
  }

  @Test
  void aCubeThatBreaksTheSymmetryKeepsItsOwnMinimumCover() {
    for (int seed = 0; seed < 300; seed++) {
      SetCover problem = SetCover.dominating(Instances.symmetricGraph(seed, 24));
      int[] picks =
          new SplittableRandom(seed).ints(0, problem.setCount()).distinct().limit(2).toArray();
      long[] costs = new long[problem.setCount()];
      Arrays.setAll(costs, set -> set == picks[0] ? 0 : set == picks[1] ? 1000 : 1);
      long optimum = 1 + BruteForce.leastCost(problem.withCosts(costs));
      if (optimum < problem.setCount()) {
        assertThat(
                smallest(
                    problem,
                    new Cube(new int[] {picks[0]}, new int[] {picks[1]}, 1),
                    (int) optimum,
                    seed % 4))
            .as("seed %d", seed)
            .isLessThanOrEqualTo((int) optimum);
      }
    }
  }

  /** The sizes of the best covering codes of radius one. */
  @ParameterizedTest
  @CsvSource({"6,2,12", "7,2,16", "8,2,32", "4,3,9", "5,3,27", "4,4,24", "3,5,13"})
  void itFindsAndProvesTheKnownCodes(int length, int letters, int optimum) {
    SetCover problem = SetCover.dominating(Instances.hamming(length, letters));
    assertThat(smallest(problem, Cube.ROOT, optimum, 20)).isEqualTo(optimum);
  }

  @Test
  void listingKeepsEveryImage() {
    int[] everyThird = IntStream.range(0, 7).map(i -> 3 * i).toArray();
    int[] ends = IntStream.range(0, 42).map(i -> (i + 1) / 2 % 21).toArray();
    List<int[]> covers = new ArrayList<>();
    assertThat(
            Bds.listAll(
                SetCover.dominating(Instances.graph(21, ends)),
                everyThird,
                covers::add,
                () -> false))
        .isTrue();
    assertThat(covers).hasSize(3);
  }
}
