package domset.graph;

import static org.assertj.core.api.Assertions.assertThat;

import domset.generate.Generators;
import domset.testing.BruteForce;
import domset.testing.Instances;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassicalBoundsTest {
  @Test
  void neverExceedTheOptimum() {
    for (int seed = 0; seed < 3000; seed++) {
      Graph graph = Instances.randomGraph(seed, 13);
      assertThat(ClassicalBounds.of(graph))
          .as("seed %d", seed)
          .isBetween(1, BruteForce.dominationNumber(graph));
    }
  }

  @Test
  void areTightWhereEachIsMeantToBe() {
    assertThat(ClassicalBounds.of(Instances.graph(2, 0, 1))).as("a single edge").isEqualTo(1);
    assertThat(ClassicalBounds.of(Generators.grid(1, 30_001))).as("a long path").isEqualTo(10_001);
    assertThat(ClassicalBounds.of(Generators.pendant(12, 21, 6, 1))).as("a corona").isEqualTo(6);
    assertThat(ClassicalBounds.of(Instances.graph(5))).as("isolated vertices").isEqualTo(5);
  }

  @Test
  void graphsDropLoopsAndRepeatsAndSortNeighbors() {
    Graph graph = Instances.graph(4, 2, 0, 0, 2, 1, 1, 2, 1, 3, 2);
    assertThat(graph.edgeCount()).isEqualTo(3);
    assertThat(IntStream.range(0, graph.degree(2)).map(i -> graph.neighbor(2, i)))
        .containsExactly(0, 1, 3);
    assertThat(Domination.undominated(Question.plain(graph), new int[] {0})).containsExactly(1, 3);
  }
}
