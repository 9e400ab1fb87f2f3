package domset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.generate.Generators;
import domset.graph.Graph;
import domset.io.GraphReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Centres and shares through the library. */
class CentresTest {
  private static final Solver SOLVER = new Solver();

  @TempDir Path folder;

  @AfterAll
  static void close() {
    SOLVER.close();
  }

  private Problem read(String text) throws IOException {
    return GraphFiles.read(
        Files.writeString(folder.resolve("input"), text.replace(';', '\n')),
        Reading.defaults().withDistances());
  }

  private static Problem scattered() {
    SplittableRandom random = new SplittableRandom(1);
    PointsBuilder points = PointsBuilder.inPlane();
    IntStream.range(0, 300)
        .forEach(i -> points.point("p" + i, random.nextDouble(), random.nextDouble()));
    return Problem.of(points.buildWithDistances());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,km;a,b,0.1;b,c,0.2;c,d,0.4 | 0.4",
        "from,to,km;a,b,0.1;b,c,0.2;c,d,0.25 | 0.3",
        "a b;b c;c d;d e | 2",
        "from,to,kind;a,b,road;b,c,rail | 1",
        "p ds 5 4;1 2;2 3;3 4;4 5 | 2",
        "0,3,9;3,0,4;9,4,0 | 4",
        "0 1 0;1 0 1;0 1 0 | 1",
        "DhC | 2",
        "graph [ node [ id 1 x 0 y 0 ] node [ id 2 x 50 y 0 ] edge [ source 1 target 2 ] ] | 1",
        "graph { a -- b [weight=7] } | 7",
        "name,x,y;a,0,0;b,3,4;c,6,8 | 5"
      })
  void aFileGivesItsPointsItsLengthsOrElseSteps(String text, double radius) throws IOException {
    assertThat(SOLVER.solve(read(text).withCentres(1), Options.defaults()).radius())
        .hasValue(radius);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"from,to,km;a,b,1;b,c,-2", "from,to,km;a,b,1;b,c,2x", "a b 1;b c 2;c d 3..5"})
  void badLengthsNeverPassForSteps(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("input:3");
  }

  @Test
  void whatMayOrMayNotHaveLengthsIsNotGuessed() throws IOException {
    assertThatThrownBy(() -> read("1 2 6;2 1 3;3 2 4;4 3 5;5 4 6;6 5 1"))
        .hasMessageContaining("different graphs");
    InputStream unnamed =
        new ByteArrayInputStream("graph { a -- b [travel=7] }".getBytes(StandardCharsets.UTF_8));
    assertThat(
            GraphReader.of(unnamed, "g", Reading.defaults().withDistances().options)
                .only()
                .warnings())
        .singleElement()
        .asString()
        .contains("counts steps", "'travel'");
    for (String length : List.of("1e308", "1e-320")) {
      Problem extreme = read("from,to,km;a,b," + length + ";b,c," + length).withCentres(1);
      assertThatThrownBy(() -> SOLVER.solve(extreme, Options.defaults()))
          .hasMessageContaining("every length must be");
    }
  }

  @Test
  void tooManyPartsAreRefusedAtOnce() {
    assertThatThrownBy(() -> SOLVER.solve(read("a b;c d;e f").withCentres(2), Options.defaults()))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("3 separate parts");
  }

  @Test
  void whatDoesNotCombineIsRefusedByName() {
    Problem path = Problem.of(Generators.grid(1, 4));
    List<Problem> others =
        List.of(
            path.withDistance(2),
            path.withBudget(1),
            path.withShare(BigDecimal.ONE),
            path.withCosts(1, 2, 3, 4),
            path.withConnected(),
            path.withIndependent(),
            path.withKDominating(2),
            path.withVariant(Variant.TOTAL),
            Problem.of(PointsBuilder.inPlane().point("a", 0, 0).buildWithin(1)));
    for (Problem other : others) {
      assertThatThrownBy(() -> SOLVER.solve(other.withCentres(2), Options.defaults()))
          .hasMessageStartingWith("--centres does not combine with");
    }
    assertThatThrownBy(
            () -> SOLVER.solve(path.withShare(BigDecimal.ONE).withKTuple(2), Options.defaults()))
        .hasMessageStartingWith("--share does not combine");
    assertThatThrownBy(() -> SOLVER.solve(path.withCentres(1), Options.defaults().withRoles(true)))
        .hasMessageStartingWith("--roles does not combine");
  }

  @Test
  void aSetIsJudgedAtItsOwnRadiusOrByItsShare() {
    Problem path = Problem.of(Generators.grid(1, 7));
    Verdict centres = path.withCentres(3).check(1, 2, 5);
    assertThat(centres.radius()).hasValue(1);
    assertThat(centres.redundant()).isEmpty();
    assertThat(path.withCentres(3).check(0, 1, 3).redundant()).containsExactly(0, 1);
    Problem most = path.withShare(new BigDecimal("0.7"));
    assertThat(most.check(1, 4, 6).redundant()).containsExactly(4, 6);
    assertThat(most.check(1, 2).violations())
        .containsExactly("it covers 4 of 7, which is less than 70%");
  }

  @Test
  void aSolveWithNoTimeHasASetAndACheckpointGoesOnFromIt() {
    for (Problem problem :
        List.of(
            scattered().withCentres(8),
            Problem.of(Generators.gnm(60, 200, 1)).withShare(new BigDecimal("0.9")))) {
      Path file = folder.resolve(problem.graph().vertexCount() + ".ck");
      Options saving = Options.defaults().withCheckpoint(file, Duration.ofMillis(5));
      Result first = SOLVER.solve(problem, saving.withTimeLimit(Duration.ofMillis(1)));
      assertThat(problem.check(first.vertices()).isValid()).isTrue();
      Result whole = SOLVER.solve(problem, Options.defaults());
      for (int run = 1; run <= 2; run++) {
        Result resumed = SOLVER.solve(problem, saving);
        assertThat(
                List.of(
                    resumed.earlierRuns(),
                    resumed.isOptimal(),
                    resumed.radius(),
                    resumed.lowerBound()))
            .isEqualTo(List.of(run, true, whole.radius(), whole.lowerBound()));
      }
      Problem other =
          problem.graph().edgeCount() == 0
              ? problem.withCentres(9)
              : problem.withShare(BigDecimal.ONE);
      assertThatThrownBy(() -> SOLVER.solve(other, saving))
          .hasMessageContaining("another question");
    }
  }

  @Test
  void everyTargetIsServedByItsNearestCentre() {
    Graph graph =
        new SitingBuilder()
            .distance("s", "a", 1)
            .distance("s", "b", 5)
            .distance("t", "b", 2)
            .distance("u", "a", 3)
            .buildWithDistances();
    Result result = SOLVER.solve(Problem.of(graph).withCentres(2), Options.defaults());
    assertThat(result.radius()).hasValue(2);
    assertThat(Arrays.stream(result.dominators()).skip(3).mapToObj(graph::name))
        .containsExactly("s", "t");
  }
}
