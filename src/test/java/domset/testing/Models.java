package domset.testing;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Connectivity;
import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random models of every kind, and all their solutions. */
public final class Models {
  private Models() {}

  /**
   * By the seed's remainder: needs, needs with owners, conflicts, links, a budget, or needs with
   * conflicts or links.
   */
  public static Model random(int seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = Instances.randomGraph(seed, most);
    int n = graph.vertexCount();
    int kind = seed % 7;
    SetCover cover = SetCover.dominating(graph);
    if (kind == 4) {
      long[] weights = random.longs(n, 0, random.nextBoolean() ? 4 : 1L << 45).toArray();
      long[] values = random.longs(n, 0, random.nextBoolean() ? 5 : 1L << 50).toArray();
      int[] forced = random.ints(random.nextInt(2), 0, n).toArray();
      long budget =
          Arrays.stream(forced).mapToLong(set -> weights[set]).sum()
              + random.nextLong(1 + Arrays.stream(weights).sum() / 3);
      return Model.of(cover).withObjective(new MaximumCoverage(weights, budget, values, forced));
    }
    Model model = Model.of(random.nextBoolean() ? cover : Instances.withRandomCosts(cover, seed));
    if (kind < 2 || kind > 4) {
      int[] need =
          IntStream.range(0, n)
              .map(e -> Math.min(cover.frequency(e), random.nextInt(1, 4)))
              .toArray();
      model =
          model.withCovering(
              Rows.atLeast(
                  cover, need, IntStream.range(0, n).map(e -> kind == 0 ? -1 : e).toArray()));
    }
    return kind == 2 || kind == 5
        ? model.withConflicts(graph)
        : kind == 3 || kind == 6 ? model.withGenerator(new Connectivity(graph)) : model;
  }

  /**
   * The model of a question under constraints, on a graph with leaves, twins and chains. It may
   * have costs, arcs, and included, excluded and target vertices, and it may have no solution.
   */
  public static Model asked(int seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = straggly(random, most);
    int n = graph.vertexCount();
    Question question = Question.plain(graph);
    int k = random.nextInt(4) == 0 ? 3 : 2;
    question =
        switch (seed % 8) {
          case 0 -> question.withTuple(k);
          case 1 -> question.withOutside(k);
          case 2, 3 -> question.withIndependent();
          case 4, 5 -> question.withConnected();
          case 6 -> question.withOutside(k).withConnected();
          default -> question.withOutside(k).withIndependent();
        };
    question = random.nextInt(4) == 0 ? question.withIncluded(few(random, n)) : question;
    BitSet excluded = few(random, n);
    excluded.andNot(question.included());
    question = random.nextInt(4) == 0 ? question.withExcluded(excluded) : question;
    BitSet targets = few(random, n);
    targets.flip(0, seed % 8 == 0 || random.nextBoolean() ? n : 0);
    question = random.nextInt(3) == 0 ? question.withTargets(targets) : question;
    Model model = ModelBuilder.of(question);
    return random.nextBoolean()
        ? model
        : model.withCosts(random.longs(n, random.nextInt(2), 2 + random.nextInt(9)).toArray());
  }

  private static BitSet few(SplittableRandom random, int n) {
    BitSet few = new BitSet();
    random.ints(1 + random.nextInt(3), 0, n).forEach(few::set);
    return few;
  }

  private static Graph straggly(SplittableRandom random, int most) {
    Graph core = Instances.randomGraph(random.nextLong(), 1 + random.nextInt(most));
    IntList ends = Subgraphs.edges(core);
    int n = core.vertexCount();
    for (int wanted = most - random.nextInt(3), edge = 0; n < wanted; n++) {
      int way = ends.isEmpty() ? 0 : random.nextInt(5);
      int old = random.nextInt(n);
      if (way == 0) {
        ends.add(old);
        ends.add(n);
      } else if (way == 1) {
        for (int i = ends.size() - 1; i >= 0; i--) {
          if (ends.get(i) == old) {
            ends.add(ends.get(i ^ 1));
            ends.add(n);
          }
        }
      } else {
        edge = way == 2 ? random.nextInt(ends.size()) : edge;
        ends.add(ends.get(edge));
        ends.add(n);
        ends.set(edge, n);
      }
    }
    boolean directed = random.nextInt(6) == 0;
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < ends.size(); i++) {
      if (i % 2 == 0 || random.nextInt(3) > 0) {
        edges.add(ends.get(i), ends.get(i ^ 1));
      }
    }
    return edges.build(n, EdgeBuffer.NUMBERS, directed);
  }

  /** Runs a check on models of both kinds, and names the seed of one that fails. */
  public static void forEach(int count, int most, ObjIntConsumer<Model> check) {
    for (int seed = 0; seed < count; seed++) {
      try {
        check.accept(seed % 3 == 0 ? random(seed / 3, most) : asked(seed, most), seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  public static Stream<int[]> subsets(Model model) {
    return IntStream.range(0, 1 << model.cover().setCount())
        .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray());
  }

  public static List<int[]> solutions(Model model) {
    return subsets(model).filter(model::isSolution).toList();
  }

  /** The greatest long if there is no solution. */
  public static long optimum(Model model) {
    return subsets(model)
        .filter(model::isSolution)
        .mapToLong(model::value)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  /**
   * Checks that the optima of a kernel's parts make one of the model, which has these solutions.
   */
  public static void assertLiftsToAnOptimum(Model model, List<int[]> solutions, Kernel kernel) {
    List<int[]> best = new ArrayList<>();
    long sum = kernel.offset();
    for (Component part : kernel.components()) {
      int[] own =
          Collections.min(solutions(part.model()), Comparator.comparingLong(part.model()::value));
      assertThat(part.lower()).isLessThanOrEqualTo(part.model().value(own));
      sum += part.model().value(own);
      best.add(own);
    }
    int[] lifted = kernel.lift(best);
    assertThat(model.isSolution(lifted)).isTrue();
    assertThat(kernel.liftedSize(best)).isEqualTo(lifted.length);
    assertThat(List.of(sum, model.value(lifted)))
        .containsOnly(solutions.stream().mapToLong(model::value).min().orElseThrow());
  }
}
