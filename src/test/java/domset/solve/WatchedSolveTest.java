package domset.solve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.ReachRows;
import domset.cover.WatchedPart;
import domset.cover.Watching;
import domset.cover.constrained.FirstCover;
import domset.graph.Amounts;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.WideGraphs;
import domset.race.actor.ActorRuntime;
import domset.search.Bounds;
import domset.search.SoloSearch;
import domset.search.ls.WatchingLs;
import domset.search.relax.WatchingRelax;
import domset.settings.Layers;
import domset.testing.Instances;
import domset.testing.Models;
import domset.testing.Rig;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Solves with watching forced on tiny inputs of every kind, against all subsets of the listed
 * model.
 */
class WatchedSolveTest {
  private static final ExecutorService BACKGROUND = Executors.newCachedThreadPool();
  private static final int QUESTIONS = Integer.getInteger("models", 300);

  @AfterAll
  static void close() {
    BACKGROUND.shutdown();
  }

  private static Question question(int seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    boolean hops = seed % 3 == 0;
    Graph graph = hops ? Instances.randomGraph(seed, 14) : WideGraphs.random(seed, 14).unlisted();
    int n = graph.vertexCount();
    Question question = Question.plain(graph).withDistance(hops ? random.nextInt(1, 4) : 1);
    question =
        switch (random.nextInt(8)) {
          case 0 -> question.withTuple(random.nextInt(2, 4));
          case 1 -> question.withOutside(random.nextInt(2, 4));
          case 2 -> question.withKind(true, false).withTuple(random.nextInt(1, 3));
          default -> question;
        };
    question = question.withExcluded(few(random, n, v -> true));
    question = question.withIncluded(few(random, n, question::allows));
    BitSet targets = few(random, n, v -> true);
    targets.flip(0, n);
    question = question.withTargets(targets);
    BigDecimal[] costs =
        random.longs(n, 0, 9).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    return random.nextBoolean() ? question : question.withCosts(Amounts.of(costs, "cost"));
  }

  static BitSet few(SplittableRandom random, int n, IntPredicate fit) {
    BitSet few = new BitSet();
    random.ints(Math.max(0, random.nextInt(-3, 4)), 0, n).filter(fit).forEach(few::set);
    return few;
  }

  private static Outcome solve(
      Question question, String workers, ActorRuntime actors, BooleanSupplier enough) {
    Settings settings =
        new Settings(
            Layers.DEFAULTS.with(
                Map.of("workers", workers, "race.slice", "1ms", "race.actors-after", "1h"),
                "the test"));
    Stage stage = new Stage(settings, settings.race, actors, BACKGROUND, enough);
    return new Solve(
            question,
            new int[0],
            null,
            stage,
            () -> new Modelling(Watching.of(question).model(), false))
        .run((view, measure, seconds, best) -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"bds", "bds,ls,relax,msc,dp"})
  void theRaceFindsTheOptimumOrTheStrandedTargets(String workers) {
    try (ActorRuntime actors = new ActorRuntime(null)) {
      for (int seed = 0; seed < QUESTIONS; seed++) {
        Question question = question(seed);
        Model listed = ModelBuilder.of(question);
        long optimum = Models.optimum(listed);
        if (optimum == Long.MAX_VALUE) {
          NoSet none =
              catchThrowableOfType(
                  NoSet.class, () -> solve(question, workers, actors, () -> false));
          assertThat(none.vertices)
              .as("seed %d", seed)
              .isEqualTo(ModelBuilder.stranded(question, listed));
        } else {
          Outcome outcome = solve(question, workers, actors, () -> false);
          assertThat(List.of(outcome.last().lower(), outcome.last().upper()))
              .as("seed %d", seed)
              .containsOnly(optimum);
          assertThat(listed.isSolution(outcome.vertices())).isTrue();
        }
      }
    }
  }

  @Test
  void aPartHasTheOptimumOfAllSetsOverItsElements() {
    for (int seed = 0; seed < 3 * QUESTIONS; seed++) {
      Question question = question(seed);
      Model whole = Watching.of(question).model();
      ReachRows rows = requireNonNull(whole.reachRows());
      SplittableRandom random = new SplittableRandom(seed);
      boolean all = seed % 2 == 0;
      BitSet watched = new BitSet();
      IntStream.range(0, question.graph().vertexCount())
          .filter(v -> rows.isElement(v) && (all || random.nextBoolean()))
          .forEach(watched::set);
      Model part =
          WatchedPart.of(
                  whole, rows.newWatch(), watched.stream().toArray(), set -> true, new int[0])
              .model();
      assertThat(Models.optimum(part))
          .as("seed %d", seed)
          .isEqualTo(
              Models.optimum(ModelBuilder.of(all ? question : question.withTargets(watched))));
    }
  }

  @Test
  void theWalkAndTheRelaxationAloneAreSoundAndMostlyMeet() {
    int met = 0;
    int solvable = 0;
    for (int seed = 0; seed < QUESTIONS; seed++) {
      Question question = question(seed);
      Model model = Watching.of(question).model();
      int[] first = FirstCover.of(model, new int[0]);
      if (first != null && model.value(first) > 0) {
        long optimum = Models.optimum(ModelBuilder.of(question));
        Rig rig = new Rig(model, first);
        rig.run((SoloSearch) rig.start(new WatchingRelax(), seed), 200, 5);
        Bounds bounds = rig.run((SoloSearch) rig.start(new WatchingLs(), seed), 10, 3);
        assertThat(optimum).as("seed %d", seed).isBetween(bounds.lower(), bounds.upper());
        met += bounds.closed() ? 1 : 0;
        solvable++;
      }
    }
    assertThat(met).isGreaterThan(solvable * 8 / 10);
  }
}
