package domset.cli.report.layout;

import static org.assertj.core.api.Assertions.assertThat;

import domset.generate.Generators;
import domset.graph.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static double distance(Points places, int u, int v) {
    return Math.hypot(places.x()[u] - places.x()[v], places.y()[u] - places.y()[v]);
  }

  @ParameterizedTest
  @CsvSource({"6,6", "12,12", "30,30", "15,45"})
  void aGridKeepsItsProportions(int rows, int columns) {
    Points places = Layout.of(Generators.grid(rows, columns));
    int last = rows * columns - 1;
    double width = distance(places, 0, columns - 1);
    double height = distance(places, 0, last - columns + 1);
    assertThat(width / height * (rows - 1) / (columns - 1)).isBetween(0.75, 1.33);
    assertThat(distance(places, 0, last) / distance(places, columns - 1, last - columns + 1))
        .isBetween(0.85, 1.18);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,1", "9,0", "40,25", "60,1770", "3000,2500"})
  void everyVertexGetsAPlaceOfItsOwn(int vertices, int edges) {
    Points places = Layout.of(Generators.gnm(vertices, edges, 1));
    assertThat(
            Arrays.stream(places.x()).allMatch(Double::isFinite)
                && Arrays.stream(places.y()).allMatch(Double::isFinite))
        .isTrue();
    assertThat(
            IntStream.range(0, vertices)
                .mapToObj(v -> List.of(places.x()[v], places.y()[v]))
                .distinct()
                .count())
        .isEqualTo(vertices);
  }
}
