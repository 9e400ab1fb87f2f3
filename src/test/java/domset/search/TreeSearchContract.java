package domset.search;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every tree search must do; each one's test extends this. */
public abstract class TreeSearchContract {
  protected abstract Algorithm algorithm();

  @ParameterizedTest
  @ValueSource(ints = {0, 3, Integer.MAX_VALUE})
  void provesTheOptimumHoweverOftenItIsCut(int pollsPerSlice) {
    for (int seed = 0; seed < 600; seed++) {
      SetCover problem = Instances.randomCover(seed, 24);
      Rig rig = new Rig(problem);
      Bounds bounds =
          rig.exhaust((TreeSearch) rig.start(algorithm(), seed), List.of(Cube.ROOT), pollsPerSlice);
      int optimum = BruteForce.optimum(problem);
      assertThat(bounds.upper()).as("seed %d", seed).isEqualTo(optimum);
      assertThat(bounds.lower()).as("seed %d", seed).isEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, Integer.MAX_VALUE})
  void provesTheLeastCostToo(int pollsPerSlice) {
    for (int seed = 0; seed < 400; seed++) {
      SetCover problem = Instances.withRandomCosts(Instances.randomCover(seed, 22), seed);
      Rig rig = new Rig(problem);
      Bounds bounds =
          rig.exhaust((TreeSearch) rig.start(algorithm(), seed), List.of(Cube.ROOT), pollsPerSlice);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("seed %d", seed)
          .containsOnly(BruteForce.leastCost(problem));
    }
  }

  @Test
  void findsACoverOfExactlyTheLimitAndRefutesOneLess() {
    for (int seed = 0; seed < 60; seed++) {
      SetCover problem =
          SetCover.dominating(Instances.gnp(40 + seed, 0.25 + seed % 4 * 0.08, seed));
      int optimum = BruteForce.optimum(problem);
      Rig rig = new Rig(problem);
      TreeSearch search = (TreeSearch) rig.start(algorithm(), seed);
      assertThat(search.explore(Cube.ROOT, optimum - 1, () -> false))
          .as("seed %d", seed)
          .isEqualTo(new Explored(optimum - 1, List.of()));
      assertThat(search.explore(Cube.ROOT, optimum, () -> false).limit()).isEqualTo(optimum - 1);
      assertThat(rig.bounds().upper()).as("seed %d", seed).isEqualTo(optimum);
    }
  }

  @Test
  void aBoundHeardMidSearchCutsTheNodeCount() {
    long deaf = 0;
    long hearing = 0;
    for (int seed = 0; seed < 5; seed++) {
      SetCover problem = SetCover.dominating(Instances.gnp(60, 0.13, seed));
      Rig alone = new Rig(problem);
      TreeSearch first = (TreeSearch) alone.start(algorithm(), seed);
      int[] best = alone.exhaust(first, List.of(Cube.ROOT), Integer.MAX_VALUE).cover();
      deaf += nodesAfterFirstSlice(problem, null);
      hearing += nodesAfterFirstSlice(problem, best);
    }
    assertThat(hearing).isLessThan(deaf);
  }

  // The limit passed stays loose, so only hearing can make the difference.
  private long nodesAfterFirstSlice(SetCover problem, int @Nullable [] heard) {
    TreeSearch search = (TreeSearch) new Rig(problem).start(algorithm(), 1);
    Explored explored = search.explore(Cube.ROOT, problem.setCount() - 1, Rig.polls(0));
    if (heard != null) {
      search.hear(Bounds.of(Model.of(problem), 0, heard));
    }
    Deque<Cube> open = new ArrayDeque<>(explored.rest());
    while (!open.isEmpty()) {
      explored = search.explore(open.removeLast(), explored.limit(), () -> false);
      open.addAll(explored.rest());
    }
    return search.nodes();
  }
}
