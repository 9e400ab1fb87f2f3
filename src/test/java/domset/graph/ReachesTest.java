package domset.graph;

import static org.assertj.core.api.Assertions.assertThat;

import domset.generate.Generators;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachesTest {
  private static List<Integer> sorted(int[] vertices) {
    return Arrays.stream(vertices).sorted().boxed().toList();
  }

  @Test
  void unlistedPairsAreTheListedOnes() {
    for (int seed = 0; seed < 400; seed++) {
      WideGraphs graphs = WideGraphs.random(seed, seed % 2 == 0 ? 12 : 90);
      Graph listed = graphs.listed();
      Reaches reaches = Reaches.of(graphs.unlisted(), 1);
      int n = listed.vertexCount();
      assertThat(Attributes.pairs(graphs.unlisted()))
          .as("seed %d", seed)
          .isEqualTo(listed.edgeCount());
      for (int v = 0; v < n; v++) {
        int centre = v;
        assertThat(reaches.from(v).get(0)).isEqualTo(v);
        assertThat(sorted(reaches.from(v).toArray()))
            .isEqualTo(
                IntStream.range(0, n)
                    .filter(w -> w == centre || Subgraphs.hasEdge(listed, centre, w))
                    .boxed()
                    .toList());
        assertThat(sorted(reaches.to(v).toArray()))
            .isEqualTo(
                IntStream.range(0, n)
                    .filter(w -> w == centre || Subgraphs.hasEdge(listed, w, centre))
                    .boxed()
                    .toList());
        assertThat(graphs.unlisted().degree(v)).isEqualTo(listed.degree(v));
      }
    }
  }

  @Test
  void whatLiesBeyondSomeSitesIsWhatTheyLeaveUndominated() {
    for (int seed = 0; seed < 600; seed++) {
      WideGraphs graphs = WideGraphs.random(seed, 90);
      int steps = seed % 3 == 0 ? 2 : 1;
      Question listed = Question.plain(graphs.listed()).withDistance(steps);
      Question unlisted = Question.plain(graphs.unlisted()).withDistance(steps);
      int[] sites =
          new SplittableRandom(seed)
              .ints(seed % 7, 0, graphs.listed().vertexCount())
              .filter(listed::allows)
              .distinct()
              .toArray();
      int[] missed = Domination.undominated(listed, sites);
      assertThat(Domination.undominated(unlisted, sites)).as("seed %d", seed).isEqualTo(missed);
      for (Graph graph : List.of(graphs.listed(), graphs.unlisted())) {
        assertThat(sorted(Reaches.of(graph, steps).beyond(sites, listed::needs)))
            .as("seed %d", seed)
            .isEqualTo(sorted(missed));
      }
    }
  }

  @Test
  void theFarthestComeFirst() {
    Graph path = Generators.grid(1, 9);
    assertThat(Reaches.of(path, 2).beyond(new int[] {1}, v -> v != 7)).containsExactly(8, 6, 5, 4);
    Points line = new Points(new double[] {0, 9, 1, 4, 20}, new double[5], false);
    Reaches reaches = new PointPairs(line, -1, 1, EdgeBuffer.NUMBERS, false).reaches();
    assertThat(reaches.beyond(new int[] {0}, v -> true)).containsExactly(4, 1, 3);
  }
}
