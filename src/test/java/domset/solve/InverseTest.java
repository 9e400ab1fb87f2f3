package domset.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import domset.graph.Amounts;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.graph.Metric;
import domset.graph.Question;
import domset.graph.WideGraphs;
import domset.inverse.Centres;
import domset.race.actor.ActorRuntime;
import domset.race.proof.Standings;
import domset.settings.Layers;
import domset.testing.Instances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The smallest radius and the cheapest share, against all subsets of tiny inputs. */
class InverseTest {
  private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool();
  private static final int QUESTIONS = Integer.getInteger("models", 250);
  private static final double NONE = Double.POSITIVE_INFINITY;

  @AfterAll
  static void close() {
    BACKGROUND.shutdown();
  }

  private static Question restricted(Graph graph, SplittableRandom random) {
    int n = graph.vertexCount();
    Question question =
        Question.plain(graph).withExcluded(WatchedSolveTest.few(random, n, v -> true));
    BitSet targets = WatchedSolveTest.few(random, n, v -> true);
    targets.flip(0, n);
    return question
        .withIncluded(
            random.nextBoolean() ? new BitSet() : WatchedSolveTest.few(random, n, question::allows))
        .withTargets(targets);
  }

  private static Stream<int[]> selections(Question question) {
    int n = question.graph().vertexCount();
    return IntStream.range(0, 1 << n)
        .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
        .filter(set -> Domination.misplaced(question, set).length == 0);
  }

  private static Outcome solve(Question question, String workers, ActorRuntime actors) {
    Settings settings =
        new Settings(
            Layers.DEFAULTS.with(
                Map.of(
                    "workers",
                    workers,
                    "time-limit",
                    "20s",
                    "race.slice",
                    "1ms",
                    "race.actors-after",
                    "1h"),
                "the test"));
    return new Solve(
            question,
            new int[0],
            null,
            new Stage(settings, settings.race, actors, BACKGROUND, () -> false))
        .run((view, measure, seconds, best) -> {});
  }

  private static double radiusOf(Question question, double[][] distance, int[] sites) {
    return IntStream.range(0, distance.length)
        .filter(question::needs)
        .mapToDouble(
            v ->
                Arrays.stream(sites)
                    .mapToDouble(site -> distance[site][v])
                    .sorted()
                    .skip(question.tuple() - 1L)
                    .findFirst()
                    .orElse(NONE))
        .max()
        .orElse(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bds", "bds,ls,relax,msc,dp"})
  void theRadiusIsLeastAndEveryBoundIsADistance(String workers) {
    try (ActorRuntime actors = new ActorRuntime(null)) {
      for (int seed = 0; seed < QUESTIONS; seed++) {
        SplittableRandom random = new SplittableRandom(~seed);
        Graph graph =
            seed % 7 == 0 ? Instances.randomGraph(seed, 12) : WideGraphs.withDistances(seed, 12);
        Question question =
            restricted(graph, random)
                .withCentres(random.nextInt(1, 6))
                .withTuple(random.nextInt(4) == 0 ? random.nextInt(2, 4) : 1);
        double[][] distance = WideGraphs.allDistances(graph);
        double optimum =
            selections(question)
                .filter(set -> set.length <= question.centres())
                .mapToDouble(set -> radiusOf(question, distance, set))
                .min()
                .orElse(NONE);
        if (optimum == NONE) {
          assertThat(catchThrowableOfType(NoSet.class, () -> solve(question, workers, actors)))
              .as("seed %d", seed)
              .isNotNull()
              .matches(none -> none.proven);
          continue;
        }
        Outcome outcome = solve(question, workers, actors);
        Offset<Double> rounding = within(1e-10 * optimum);
        assertThat(outcome.isOptimal()).as("seed %d", seed).isTrue();
        assertThat(outcome.vertices().length).isLessThanOrEqualTo(question.centres());
        assertThat(
                new double[] {
                  Centres.radius(outcome.last().upper()),
                  radiusOf(question, distance, outcome.vertices())
                })
            .as("seed %d", seed)
            .containsExactly(new double[] {optimum, optimum}, rounding);
        for (Standings.Event event : outcome.timeline()) {
          double bound = Centres.radius(event.lower());
          assertThat(
                  Arrays.stream(distance)
                      .flatMapToDouble(Arrays::stream)
                      .anyMatch(d -> Math.abs(d - bound) <= rounding.value))
              .as("seed %d: %s", seed, bound)
              .isTrue();
        }
      }
    }
  }

  @Test
  void theNextDistanceIsTheLeastBeyondARadius() {
    for (int seed = 0; seed < 2 * QUESTIONS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = WideGraphs.withDistances(seed, 60);
      Question question = restricted(graph, random).withCentres(1).withTuple(random.nextInt(1, 4));
      double[][] distance = WideGraphs.allDistances(graph);
      int[] sites = IntStream.range(0, distance.length).filter(question::allows).toArray();
      int[] some = Arrays.stream(sites).filter(site -> random.nextInt(3) == 0).toArray();
      Metric metric = question.metric();
      assertThat(metric.radiusOf(question, some))
          .as("seed %d", seed)
          .isCloseTo(radiusOf(question, distance, some), withinPercentage(1e-8));
      int[] targets =
          IntStream.range(0, distance.length).filter(question::needs).limit(5).toArray();
      double[] all =
          Arrays.stream(sites)
              .boxed()
              .flatMapToDouble(site -> Arrays.stream(targets).mapToDouble(v -> distance[site][v]))
              .filter(d -> d > 0 && d < NONE)
              .toArray();
      if (all.length > 0) {
        double wanted = all[random.nextInt(all.length)];
        assertThat(metric.next(question, targets, metric.below(wanted), 2 * wanted + 1))
            .as("seed %d", seed)
            .isCloseTo(wanted, withinPercentage(1e-8));
      }
    }
  }

  private static Amounts amounts(SplittableRandom random, int n) {
    long most = random.nextInt(5) == 0 ? 1L << 50 : 9;
    return Amounts.of(
        random.longs(n, 0, most).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new),
        "amount");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bds", "bds,ls,relax"})
  void theShareIsMetAtTheLeastCost(String workers) {
    try (ActorRuntime actors = new ActorRuntime(null)) {
      for (int seed = 0; seed < QUESTIONS; seed++) {
        SplittableRandom random = new SplittableRandom(~seed);
        Graph graph =
            seed % 2 == 0
                ? Instances.randomGraph(seed, 11)
                : WideGraphs.random(seed, 11).unlisted();
        Question asked =
            restricted(graph, random)
                .withKind(seed % 5 == 0, false)
                .withDistance(seed % 8 == 0 ? 2 : 1);
        asked =
            random.nextBoolean() ? asked : asked.withCosts(amounts(random, graph.vertexCount()));
        asked =
            random.nextBoolean() ? asked : asked.withValues(amounts(random, graph.vertexCount()));
        Question question =
            asked.withShare(BigDecimal.valueOf(Math.min(100, random.nextInt(110)), 2));
        Optional<BigDecimal> optimum =
            selections(question)
                .filter(set -> Domination.violations(question, set).isEmpty())
                .map(set -> Domination.cost(question, set))
                .min(Comparator.naturalOrder());
        if (optimum.isEmpty()) {
          BigDecimal most =
              selections(question)
                  .map(set -> Domination.covered(question, set))
                  .max(Comparator.naturalOrder())
                  .orElseThrow();
          assertThatThrownBy(() -> solve(question, workers, actors))
              .as("seed %d", seed)
              .hasMessageContaining("the most is " + most.toPlainString() + " of");
          continue;
        }
        Outcome outcome = solve(question, workers, actors);
        assertThat(outcome.isOptimal()).as("seed %d", seed).isTrue();
        assertThat(Domination.cost(question, outcome.vertices()))
            .as("seed %d", seed)
            .isEqualByComparingTo(optimum.get());
      }
    }
  }
}
