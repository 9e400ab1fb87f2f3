package domset.search.msc;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CliquePartition;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexCoverTest {
  private static SetCover instance(int seed) {
    return Instances.vertexCover(Instances.gnp(4 + seed % 13, 0.25 + seed % 7 * 0.1, seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Integer.MAX_VALUE})
  void theCliqueSearchProvesTheOptimum(int polls) {
    for (int seed = 0; seed < 600; seed++) {
      SetCover problem = instance(seed);
      Rig rig = new Rig(problem);
      Bounds bounds =
          rig.exhaust(
              new IndependentSetSearch(
                  new Assignment(Model.of(problem), rig.bounds(), rig, 0, seed)),
              List.of(Cube.ROOT),
              polls);
      assertThat(List.of(bounds.lower(), bounds.upper()))
          .as("seed %d", seed)
          .containsOnly((long) BruteForce.optimum(problem));
    }
  }

  @Test
  void itAgreesWithBranchAndReduceBeyondOneWord() {
    for (int seed = 0; seed < 6; seed++) {
      SetCover problem = Instances.vertexCover(Instances.gnp(60 + 3 * seed, 0.35, seed));
      Rig cliques = new Rig(problem);
      Rig general = new Rig(problem);
      TreeSearch search = (TreeSearch) cliques.start(new Msc(false, 0), seed);
      assertThat(search).isInstanceOf(IndependentSetSearch.class);
      assertThat(cliques.exhaust(search, List.of(Cube.ROOT), 1).lower())
          .isEqualTo(
              general
                  .exhaust(
                      new MscSearch(
                          new Msc(false, 0),
                          new Assignment(Model.of(problem), general.bounds(), general, 0, seed)),
                      List.of(Cube.ROOT),
                      999)
                  .upper());
    }
  }

  @Test
  void theCliqueBoundIsValidAndOftenTight() {
    int tight = 0;
    for (int seed = 0; seed < 1200; seed++) {
      SetCover problem = seed % 2 == 0 ? instance(seed) : Instances.randomCover(seed, 20);
      int bound = CliquePartition.of(problem).lowerBound();
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(BruteForce.optimum(problem));
      tight += bound == BruteForce.optimum(problem) ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(400);
  }
}
