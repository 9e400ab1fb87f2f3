package domset;

import static org.assertj.core.api.Assertions.assertThat;

import domset.graph.Attributes;
import domset.io.Formats;
import domset.io.input.Format;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options of a reading, as the library gives them. */
class ReadingTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void noFormatTakesTheTextOfAnotherForAnEmptyGraph() throws IOException {
    List<String> empty = new ArrayList<>();
    for (String text :
        List.of("p ds 3 2\n1 2\n2 3\n", "a b\nb c\n", "some words, and no graph\n")) {
      Path file = file("graph.txt", text);
      for (Format format : Formats.ALL) {
        try {
          if (GraphFiles.read(file, format.label(), false).vertexCount() == 0) {
            empty.add(format.label() + ": " + text);
          }
        } catch (IOException e) {
          assertThat(e).hasMessageContaining("graph.txt");
        }
      }
    }
    assertThat(empty).isEmpty();
  }

  private static Result solve(Problem problem) {
    try (Solver solver = new Solver()) {
      return solver.solve(problem, Options.defaults());
    }
  }

  @Test
  void aConditionPicksTheEdges() throws IOException {
    Path edges = file("edges.csv", "source,target,lanes\na,b,2\nb,c,4\nc,d,1\nb,d,1\nd,a,2\n");
    Problem roads = GraphFiles.read(edges, Reading.defaults().withWhere("lanes>=2"));
    assertThat(roads.question.graph().edgeCount()).isEqualTo(3);
  }

  @Test
  void aTransposedMatrixHasItsSitesInTheOtherDirection() throws IOException {
    Path matrix = file("km.csv", ",ash,elm,oak\nnorth,1,1,9\nsouth,9,9,1\n");
    Reading near = Reading.defaults().withSitesToCustomers().withRadius("2");
    List<Integer> sites =
        List.of(
            Attributes.of(GraphFiles.read(matrix, near).question.graph()).sites(),
            Attributes.of(GraphFiles.read(matrix, near.withTranspose()).question.graph()).sites());
    assertThat(sites).containsExactlyInAnyOrder(2, 3);
  }

  @Test
  void aDefaultCostAndValuesReachTheAnswer() throws IOException {
    Path path = file("path.txt", "a b\nb c\nc d\nd e\n");
    Reading priced =
        Reading.defaults()
            .withCosts(file("costs.csv", "name,cost\nb,7\nd,7\n"))
            .withDefaultCost(BigDecimal.TEN);
    assertThat(solve(GraphFiles.read(path, priced)).cost()).isEqualByComparingTo("14");
    Problem one = GraphFiles.read(path, Reading.defaults()).withBudget(BigDecimal.ONE);
    Path values = file("values.csv", "name,value\na,1\nb,1\nc,1\nd,1\ne,50\n");
    assertThat(solve(GraphFiles.readValues(values, one)).covered().orElseThrow())
        .isEqualByComparingTo("52");
  }
}
