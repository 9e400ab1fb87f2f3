package domset.cli;

import static org.assertj.core.api.Assertions.assertThat;

import domset.testing.Jar;
import domset.testing.Vipr;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results, reports, verify, variants and limits on the packaged jar. */
@Timeout(120)
class OutputsIT {
  private static final String HOSTILE =
      "from,to\na,<script>\nb,<script>\nc,=1+1\nd,=1+1\ne,x\033[2Jy\nf,x\033[2Jy\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).getFileName().toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "json", "csv"})
  void usersTextStaysTextAndVerifyReadsEachResult(String format) throws Exception {
    String graph = file("<b>.csv", HOSTILE);
    assertThat(
            Jar.run(
                    folder,
                    graph,
                    "--output-format",
                    format,
                    "--output",
                    "set",
                    "--report",
                    "run.html")
                .exit())
        .isZero();
    assertThat(Files.readString(folder.resolve("set")))
        .doesNotContain("\033")
        .contains(format.equals("csv") ? "c,false,'=1+1\n" : "=1+1");
    assertThat(Files.readString(folder.resolve("run.html")))
        .doesNotContain("\"<script>", "><script>", "<b>.csv", "\033", "http://", "https://")
        .contains("<td>&#60;script&#62;</td>", "\"\\u003Cscript>\"");
    Jar.Outcome verdict = Jar.run(folder, "verify", graph, "set");
    assertThat(verdict.out()).isEqualTo("The set of size 3 dominates the graph and is minimal.\n");
    assertThat(verdict.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"a b c,0,not minimal", "a,1,'Left out (2):'", "zed,2,set:1: the graph has no vertex"})
  void verifyJudgesABareList(String names, int exit, String message) throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder, "verify", file("g", "a b\nb c\nc d\n"), file("set", names.replace(' ', '\n')));
    assertThat(outcome.out() + outcome.err()).contains(message);
    assertThat(outcome.exit()).isEqualTo(exit);
  }

  @Test
  void aRadiusThatWasFoundIsVerifiedAndCanBeGivenBack() throws Exception {
    String towns =
        file(
            "towns",
            "name,lat,lon\nA,50.1,8.7\nB,50.3,8.9\nC,52.5,13.4\nD,52.4,13.1\nE,52.9,13.3\n");
    Jar.Outcome found = Jar.run(folder, towns, "--centers", "2", "--json");
    String radius = found.field("radius");
    assertThat(radius).isEqualTo(found.field("radius_bound")).startsWith("449");
    assertThat(found.field("radius_unit")).isEqualTo("metres");
    String set = file("set", found.out());
    assertThat(Jar.run(folder, "verify", towns, set, "--centres", "2").out())
        .contains("has a radius of " + radius + "m");
    assertThat(Jar.run(folder, "verify", towns, set, "--radius", radius + "m").exit()).isZero();
    Jar.Outcome tooMany = Jar.run(folder, "verify", towns, set, "--centres", "1");
    assertThat(tooMany.out()).contains("more than 1 centre");
    assertThat(tooMany.exit()).isEqualTo(1);
  }

  @Test
  void aShareIsReportedOrRefusedWithTheMostThatCanBeCovered() throws Exception {
    String graph = file("g", "a b\nb c\nc d\nd e\n");
    Jar.Outcome most = Jar.run(folder, graph, "--share", "60%", "--json");
    assertThat(Stream.of("size", "lower_bound", "covered").map(most::field))
        .containsExactly("1", "1", "3");
    Jar.Outcome none = Jar.run(folder, graph, "--share", "0.9", "--exclude", file("out", "a\nb\n"));
    assertThat(none.err()).contains("the most is 4 of 5 (80%)");
    assertThat(none.exit()).isEqualTo(4);
    assertThat(Jar.run(folder, graph, "--share", "95").err()).contains("with its sign");
  }

  @Test
  void variantsReachTheSolverAndNoSolutionIsExitFour() throws Exception {
    String graph = file("g", "a b\nb c\nc d\nd e\n");
    assertThat(
            Jar.run(folder, graph, "--directed", "--distance", "2", "--include", file("in", "b\n"))
                .out())
        .startsWith("3\na\nb\n");
    assertThat(
            Jar.run(folder, graph, "--json", "--solutions", "all", "--targets", file("t", "a\n"))
                .out())
        .contains("[\"a\"]", "[\"b\"]", "\"solutions_complete\":true");
    Jar.Outcome none = Jar.run(folder, graph, "--quiet", "--variant", "total", "--exclude", "in");
    assertThat(none.err()).contains("vertex 'a'").hasLineCount(1);
    assertThat(none.exit()).isEqualTo(4);
  }

  @Test
  void manyGraphsGiveALineEachAndABadOneLosesNoEarlierResult() throws Exception {
    Jar.Outcome outcome =
        Jar.run(
            folder, "--json", "--output", "all", file("many", "Bw\nB?\n".repeat(1000) + "Bww\n"));
    assertThat(Files.readAllLines(folder.resolve("all")))
        .hasSize(2000)
        .last()
        .asString()
        .contains("\"size\":3");
    assertThat(outcome.err()).contains("many:2001:");
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "'p ds 10000000 0',' ',-Xmx",
    "'p ds 2000000000 1',' ',must be from",
    "'',7,the line is longer",
    "'p ds 1 0','\n',bomb"
  })
  void limitsHoldUnderASmallHeap(String start, String filler, String message) throws Exception {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("g")))) {
      out.write(
          (start + "\n" + filler.repeat(filler.equals(" ") ? 1 : 80 << 20))
              .getBytes(StandardCharsets.UTF_8));
    }
    Jar.Outcome outcome = Jar.run(folder, "-Xmx48m", "--quiet", "g");
    assertThat(outcome.err()).contains(message).hasLineCount(1);
    assertThat(outcome.exit()).isEqualTo(2);
  }

  @Test
  void aSignalEndsABatchWhosePipeHasStalled() throws Exception {
    Jar jar = Jar.start(folder, "--json", "--output", "all");
    jar.process.getOutputStream().write("Bw\n".repeat(30_000).getBytes(StandardCharsets.UTF_8));
    jar.process.getOutputStream().flush();
    jar.awaitLog("several graphs").signal("TERM");
    assertThat(jar.process.waitFor(30, TimeUnit.SECONDS)).isTrue();
    assertThat(jar.finish().exit()).isZero();
    assertThat(Files.readAllLines(folder.resolve("all"))).isNotEmpty();
  }

  @Test
  void aResultRecordsItsQuestionAndVerifyWarnsOfAnother() throws Exception {
    String graph = file("path.txt", "a b\nb c\nc d\nd e\n");
    String[] asked = {"--variant=total", "--distance=2", "--include=" + file("in", "a\nb\n")};
    Jar.run(
        folder, graph, asked[0], asked[1], asked[2], "--json", "--output=set", "--report=run.html");
    assertThat(Files.readString(folder.resolve("set")))
        .contains(
            "\"input\":\"path.txt\"",
            "\"variant\":\"total\",\"distance\":2,\"directed\":false",
            "\"count\":2");
    assertThat(Files.readString(folder.resolve("run.html")))
        .contains("variant total, distance 2, include 2 listed");
    String reordered = "--include=" + file("same", "b\na\n");
    assertThat(
            Jar.run(folder, "verify", "--quiet", graph, "set", asked[0], asked[1], reordered).err())
        .isEmpty();
    String other = "--include=" + file("other", "a\nc\n");
    assertThat(Jar.run(folder, "verify", graph, "set", asked[0], asked[1], other).err())
        .contains("it differs in --include\n");
    assertThat(Jar.run(folder, "verify", graph, "set", "--directed").err())
        .contains(
            "another question (variant total,", "--variant, --distance, --directed, --include");
  }

  @Test
  void theJsonSaysHowEveryFileWasRead() throws Exception {
    Files.writeString(folder.resolve("sites.csv"), "name,x,y,z\nA,0,0,1\nB,5,0,1\nC,9,0,1\n");
    Files.writeString(folder.resolve("homes.csv"), "id,y,x\nA,0,1\nq,0,4\nr,0,12\n");
    Files.writeString(folder.resolve("costs.csv"), "name,cost,price\nA,1,2\nB,1,2\nC,1,2\n");
    String options = " --customers homes.csv --costs costs.csv --radius ";
    Jar.Outcome solved =
        Jar.run(folder, ("sites.csv --json --output set.json" + options + 4).split(" ", -1));
    assertThat(solved.exit()).as(solved.err()).isZero();
    assertThat(Files.readString(folder.resolve("set.json")))
        .contains(
            "\"size\":2", "\"reading\":{\"format\":\"points\",\"columns\":[\"x\",\"y\",\"name\"]")
        .containsSubsequence(
            "customers from homes.csv",
            "\"warnings\":[\"column z",
            "costs.csv: the costs are from 'cost'");
    assertThat(Jar.run(folder, ("verify sites.csv set.json" + options + 4).split(" ", -1)).exit())
        .isZero();
    assertThat(Jar.run(folder, ("sites.csv" + options + 2).split(" ", -1)).err())
        .contains("'r'; the smallest radius that works is 3");
  }

  @Test
  void aCertificateIsNamedInTheSummaryTheJsonAndTheReport() throws Exception {
    Files.writeString(folder.resolve("ring.txt"), "a b\nb c\nc d\nd a\n");
    Jar.Outcome outcome =
        Jar.run(
            folder, "ring.txt", "--json", "--certificate", "ring.vipr.gz", "--report", "ring.html");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.field("certified_bound")).isEqualTo("2");
    assertThat(List.of(outcome.err(), Files.readString(folder.resolve("ring.html"))))
        .allMatch(text -> text.contains("certified: lower bound 2, which is the optimum"));
    assertThat(Vipr.check(folder.resolve("ring.vipr.gz")).variables())
        .containsExactly("x_a", "x_b", "x_c", "x_d");
    assertThat(Jar.run(folder, "ring.txt", "--certificate", "ring.txt").exit()).isEqualTo(2);
  }

  @Test
  void aSignalStillLeavesATrueCertificate() throws Exception {
    Files.writeString(
        folder.resolve("random.gr"), Jar.run(folder, "generate", "gnm", "400", "3000").out());
    Jar running =
        Jar.start(folder, "random.gr", "--json", "--certificate", "random.vipr")
            .awaitLog("lower bound");
    running.signal("TERM");
    Jar.Outcome outcome = running.finish();
    assertThat(Vipr.check(folder.resolve("random.vipr")).lower())
        .hasToString(outcome.field("certified_bound"));
    assertThat(outcome.err()).contains("not shown to be the optimum");
  }
}
