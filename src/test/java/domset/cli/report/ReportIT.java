package domset.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import domset.testing.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a report says before any script has run. */
@Timeout(120)
class ReportIT {
  @TempDir Path folder;

  private String report(String options) throws Exception {
    Files.writeString(folder.resolve("street"), "a b\nb c\nc d\nd e\ne f\nf g\n");
    Files.writeString(folder.resolve("built"), "a\n");
    Files.writeString(
        folder.resolve("people"),
        "name,population\nAshby,100\nBrook,1000\nCowley,5\nDenham,5\nElton,1\n");
    Files.copy(Path.of("instances/depots.csv"), folder.resolve("depots"));
    Files.copy(Path.of("instances/network.txt"), folder.resolve("network"));
    Jar.Outcome outcome = Jar.run(folder, (options + " --report page.html").split(" ", -1));
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    String page = Files.readString(folder.resolve("page.html"));
    String summary =
        outcome
            .err()
            .lines()
            .filter(line -> line.matches("(optimal|not proven):.*"))
            .findFirst()
            .orElseThrow();
    assertThat(page)
        .contains("<dt>time</dt><dd>" + summary.substring(summary.lastIndexOf(", ") + 2));
    return page;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "street | every vertex is chosen or next to a chosen vertex | 3 of the 7 vertices are enough, and no fewer will do | settled it with no search",
        "street --connected | must hang together | 5 of the 7 vertices | the backbone",
        "depots --sites-to-customers --radius 4 --budget 1 | within 4 of a chosen site | 1 of the 4 sites covers 2 of 5 customers (40%) | not covered",
        "depots --sites-to-customers --radius 4 --budget 1 --values people | counted by population | covers 1,100 of 1,111 in population (99%) | Covers (population)",
        "depots --sites-to-customers --centres 2 | the farthest customer is as near as possible | 2 of the 4 sites have a radius of 6, and no choice | one radius after another",
        "depots --sites-to-customers --radius 4 --share 0.9 --values people | at least 90% of the customers, counted by population | 1 of the 4 sites is enough | not covered",
        "street --include built | had to be chosen: a. | 3 of the 7 | The chosen",
        "depots --sites-to-customers | Read as csv (columns | Warning: weights are ignored | The chosen",
        "depots --sites-to-customers --radius 3.4 | within 3.4 | are enough | as nothing else reaches some customer",
        "network --time-limit 2 | as few vertices as possible | Fewer may do, but not fewer than | stopped at the time limit"
      })
  void theQuestionAndTheAnswerComeFirst(
      String options, String question, String answer, String later) throws Exception {
    assertThat(report(options)).containsSubsequence(question, answer, "<canvas", later);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--radius 250", "--centres 2"})
  void pointsWhosePairsAreNotListedGetTheirCircles(String options) throws Exception {
    Files.writeString(
        folder.resolve("line"),
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> "p" + i + "," + i + ",0\n")
            .collect(Collectors.joining("", "name,x,y\n", "")));
    assertThat(report("line " + options))
        .containsSubsequence(
            "2 of the 1,001 points", "the radius", "to the nearest chosen", "\"radius\":250000");
  }

  @Test
  void theTitleIsTheFilesName() throws Exception {
    assertThat(report(folder.resolve("street").toString()))
        .contains("<title>street</title>")
        .doesNotContain(folder.toString());
  }
}
