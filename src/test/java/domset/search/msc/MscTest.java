package domset.search.msc;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.SetCover;
import domset.generate.Generators;
import domset.graph.Graph;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.TreeSearch;
import domset.search.TreeSearchContract;
import domset.search.bds.Bds;
import domset.testing.BruteForce;
import domset.testing.Instances;
import domset.testing.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MscTest extends TreeSearchContract {
  @Override
  protected Algorithm algorithm() {
    return new Msc(false, 0);
  }

  /** Random graphs as edge-cover instances, which have odd cycles and so blossoms. */
  @Test
  void theBaseCaseFindsAMinimumEdgeCover() {
    for (int seed = 0; seed < 500; seed++) {
      Graph graph = Instances.randomGraph(seed, 13);
      List<int[]> sets = new ArrayList<>();
      for (int v = 0; v < graph.vertexCount(); v++) {
        for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
          sets.add(new int[] {graph.neighbor(v, i), v});
        }
        if (graph.degree(v) == 0 || v % 5 == 0) {
          sets.add(new int[] {v});
        }
      }
      SetCover problem = Instances.cover(graph.vertexCount(), sets.toArray(int[][]::new));
      DancingLinks links = new DancingLinks(problem);
      new EdgeCover(links, new Scope(links)).take(0, problem.elementCount());
      assertThat(problem.isCover(links.liftSince(0))).as("seed %d", seed).isTrue();
      assertThat(links.cost()).as("seed %d", seed).isEqualTo(BruteForce.optimum(problem));
    }
  }

  /** Sparse and beyond brute force, so that components, folds and the table all come into play. */
  @ParameterizedTest
  @ValueSource(ints = {5, Integer.MAX_VALUE})
  void bothVariantsAgreeWithBdsOnSparseGraphs(int polls) {
    for (int seed = 0; seed < 40; seed++) {
      SetCover problem = SetCover.dominating(Generators.gnm(56, 85 + seed, seed));
      int expected = optimum(new Bds(), problem, Integer.MAX_VALUE);
      assertThat(optimum(algorithm(), problem, polls)).as("seed %d", seed).isEqualTo(expected);
      assertThat(optimum(new Msc(true, 2000 + seed * 9000L), problem, polls))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
  }

  private static int optimum(Algorithm algorithm, SetCover problem, int polls) {
    Rig rig = new Rig(problem);
    Bounds bounds = rig.exhaust((TreeSearch) rig.start(algorithm, 1), List.of(Cube.ROOT), polls);
    assertThat(bounds.lower()).isEqualTo(bounds.upper());
    return bounds.size();
  }
}
