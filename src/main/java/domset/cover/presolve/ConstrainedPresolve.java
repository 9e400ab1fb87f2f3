package domset.cover.presolve;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.cover.constrained.CountingBounds;
import domset.cover.constrained.CoverageBound;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Parts;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The little that is sound under constraints. No {@link Rule} is, so none runs. Under a budget, the
 * forced sets are taken and what nothing reaches is written off. Without a budget or links, the
 * instance falls into components. The plain instance, reduced in full, gives each a lower bound.
 */
public final class ConstrainedPresolve {
  private static final int COVERAGE_ROUNDS = 200;

  private ConstrainedPresolve() {}

  /** The cover is null if none is known; the one component then has none either. */
  public static Kernel reduce(
      SetCover problem, int @Nullable [] cover, Function<SetCover, Kernel> plainly) {
    Lifting lifting = new Lifting(problem.setCount());
    Constraints.Budget budget = problem.constraints().budget();
    List<Component> parts = new ArrayList<>();
    if (budget != null) {
      parts.add(underBudget(problem, budget, requireNonNull(cover), lifting));
    } else if (cover == null || problem.constraints().links() != null) {
      parts.add(
          new Component(
              problem,
              IntStream.range(0, problem.setCount()).toArray(),
              lowerBound(problem, plainly),
              cover == null ? new int[0] : cover));
    } else {
      split(problem, cover, part -> parts.add(part.withLower(lowerBound(part.problem(), plainly))));
    }
    return Presolve.settle(parts, lifting);
  }

  private static long lowerBound(SetCover problem, Function<SetCover, Kernel> plainly) {
    Kernel plain = plainly.apply(CountingBounds.plainWithForced(problem));
    return Math.max(
        CountingBounds.of(problem),
        plain.offset() + plain.components().stream().mapToLong(Component::lower).sum());
  }

  private static Component underBudget(
      SetCover problem, Constraints.Budget budget, int[] cover, Lifting lifting) {
    long room = budget.limit() - budget.weight(budget.forced());
    int[] lack = problem.constraints().lacks(problem, budget.forced());
    int[] sets =
        IntStream.range(0, problem.setCount())
            .filter(
                set ->
                    budget.weights()[set] <= room
                        && problem
                            .elementsOf(set)
                            .anyMatch(e -> lack[e] > 0 && budget.values()[e] > 0))
            .toArray();
    SetCover affordable = problem.only(sets);
    int[] elements =
        IntStream.range(0, lack.length)
            .filter(e -> lack[e] > 0 && budget.values()[e] > 0 && affordable.frequency(e) > 0)
            .toArray();
    long[] values = Arrays.stream(elements).mapToLong(e -> budget.values()[e]).toArray();
    Arrays.stream(budget.forced()).forEach(set -> lifting.take(set, 0));
    lifting.writeOff(problem.cost(budget.forced()) - Arrays.stream(values).sum());
    SetCover part =
        new Constraints(
                null,
                null,
                null,
                new Constraints.Budget(
                    Arrays.stream(sets).mapToLong(set -> budget.weights()[set]).toArray(),
                    room,
                    values,
                    new int[0]))
            .on(affordable.over(Arrays.stream(elements).mapToObj(affordable::setsOf).toList()));
    int[] own =
        Arrays.stream(cover)
            .map(set -> Arrays.binarySearch(sets, set))
            .filter(set -> set >= 0)
            .toArray();
    CoverageBound bound = new CoverageBound(part);
    IntList open = new IntList();
    IntStream.range(0, elements.length).forEach(open::add);
    double lower =
        bound.raise(
            IntStream.range(0, sets.length).toArray(),
            sets.length,
            open,
            bound.firstPrices(),
            room,
            (double) part.cost(own),
            COVERAGE_ROUNDS);
    return new Component(part, sets, Math.max(0, CheapBounds.roundUp(lower)), own);
  }

  /** Sets hang together through their elements and their conflicts. */
  private static void split(SetCover problem, int[] cover, Consumer<Component> sink) {
    Graph conflicts = problem.constraints().conflicts();
    EdgeBuffer ties = new EdgeBuffer();
    for (int set = 0; set < problem.setCount(); set++) {
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        ties.add(set, problem.elementSets()[problem.elementStart()[problem.setElements()[i]]]);
      }
      for (int i = 0; conflicts != null && i < conflicts.degree(set); i++) {
        ties.add(set, conflicts.neighbor(set, i));
      }
    }
    Parts parts = new Parts(ties.build(problem.setCount()), set -> problem.size(set) > 0);
    BitSet chosen = new BitSet();
    Arrays.stream(cover).forEach(chosen::set);
    int[] local = new int[problem.setCount()];
    Arrays.fill(local, -1);
    for (int p = 0; p < parts.count(); p++) {
      int[] sets = parts.members(p);
      IntStream.range(0, sets.length).forEach(i -> local[sets[i]] = i);
      sink.accept(
          new Component(
              part(problem, sets, local),
              sets,
              0,
              IntStream.range(0, sets.length).filter(i -> chosen.get(sets[i])).toArray()));
    }
  }

  private static SetCover part(SetCover problem, int[] sets, int[] local) {
    int[] elements = Arrays.stream(sets).flatMap(problem::elementsOf).sorted().distinct().toArray();
    Constraints.Needs needs = problem.constraints().needs();
    Graph conflicts = problem.constraints().conflicts();
    return new Constraints(
            needs == null
                ? null
                : new Constraints.Needs(
                    Arrays.stream(elements).map(e -> needs.need()[e]).toArray(),
                    Arrays.stream(elements)
                        .map(e -> needs.owner()[e] < 0 ? -1 : local[needs.owner()[e]])
                        .toArray()),
            conflicts == null
                ? null
                : Subgraphs.induced(conflicts, sets.length, sets, set -> local[set]),
            null,
            null)
        .on(
            SetCover.ofElements(
                    sets.length,
                    Arrays.stream(elements)
                        .mapToObj(
                            e -> Arrays.stream(problem.setsOf(e)).map(set -> local[set]).toArray())
                        .toList())
                .withCostsOf(problem, sets));
  }
}
