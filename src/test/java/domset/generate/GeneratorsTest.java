package domset.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "30,435", "30,200", "500,3000"})
  void gnmHasExactlyTheCountsAskedFor(int vertices, int edges) {
    Graph graph = Generators.gnm(vertices, edges, 7);
    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(vertices, edges);
  }

  @Test
  void theSeedDecidesTheGraph() {
    assertThat(degrees(Generators.gnm(99, 200, 1)))
        .isEqualTo(degrees(Generators.gnm(99, 200, 1)))
        .isNotEqualTo(degrees(Generators.gnm(99, 200, 2)));
  }

  @Test
  void eachKindHasItsShape() {
    assertThat(degrees(Generators.pendant(40, 400, 3, 1)))
        .filteredOn(degree -> degree == 1)
        .hasSize(3);
    assertThat(Generators.grid(4, 7).edgeCount()).isEqualTo(4 * 6 + 3 * 7);
    assertThat(Generators.geometric(20_000, 60_000, 1).edgeCount()).isBetween(58_000, 62_000);
    assertThatThrownBy(() -> Generators.gnm(4, 7, 1)).hasMessageContaining("room for 6");
  }

  private static List<Integer> degrees(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::degree).toList();
  }
}
