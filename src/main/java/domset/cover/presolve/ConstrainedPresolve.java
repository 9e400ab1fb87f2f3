package domset.cover.presolve;

import static java.util.Objects.requireNonNull;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.cover.bounds.DualBound;
import domset.cover.constrained.CountingBounds;
import domset.graph.Constraint;
import domset.graph.EdgeBuffer;
import domset.graph.Parts;
import domset.util.Cores;
import domset.util.Marks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The reductions of a model that is not plain, each with the constraints that it is sound for. The
 * plain instance, reduced in full, gives each part a lower bound.
 */
final class ConstrainedPresolve {
  /** Forced sets are taken, and what nothing affordable reaches is written off. */
  private static final Set<Constraint> AFFORDING_IS_SOUND_FOR = Set.of(Constraint.BUDGET);

  /** Parts that share no row are solved apart. A budget or links would tie them. */
  private static final Set<Constraint> SPLITTING_IS_SOUND_FOR =
      Set.of(Constraint.MULTIPLE, Constraint.INDEPENDENT);

  private ConstrainedPresolve() {}

  /** Where the solution is unknown, the one component has none either. */
  static Kernel reduce(
      Model model,
      int[] solution,
      Function<SetCover, Kernel> plainly,
      Cores cores,
      BooleanSupplier stop) {
    Lifting lifting = new Lifting(model.cover().setCount());
    Component whole =
        new Component(
            model,
            IntStream.range(0, model.cover().setCount()).toArray(),
            0,
            Arrays.stream(solution).sorted().toArray());
    if (AFFORDING_IS_SOUND_FOR.containsAll(model.kinds())) {
      Component part = afford(whole, requireNonNull(model.coverage()), lifting);
      return Presolve.settle(
          List.of(part.with(DualBound.of(part.model(), part.upper(), cores, stop), part.cover())),
          lifting);
    }
    List<Component> parts =
        SPLITTING_IS_SOUND_FOR.containsAll(model.kinds()) && !model.isUnknown(solution)
            ? split(whole)
            : List.of(whole);
    return Presolve.settle(
        parts.stream()
            .map(part -> part.with(lowerBound(part.model(), plainly), part.cover()))
            .toList(),
        lifting);
  }

  private static long lowerBound(Model model, Function<SetCover, Kernel> plainly) {
    Kernel plain = plainly.apply(CountingBounds.plainWithForced(model));
    return Math.max(
        CountingBounds.of(model),
        plain.offset() + plain.components().stream().mapToLong(Component::lower).sum());
  }

  private static Component afford(Component whole, MaximumCoverage coverage, Lifting lifting) {
    Model model = whole.model();
    SetCover cover = model.cover();
    long room = coverage.budget() - coverage.weight(coverage.forced());
    long[] lack = model.covering().lacks(coverage.forced());
    IntPredicate open = e -> lack[e] > 0 && coverage.values()[e] > 0;
    IntPredicate affordable = set -> coverage.weights()[set] <= room;
    int[] sets =
        IntStream.range(0, cover.setCount())
            .filter(set -> affordable.test(set) && cover.elementsOf(set).anyMatch(open))
            .toArray();
    int[] elements =
        IntStream.range(0, lack.length)
            .filter(e -> open.test(e) && Arrays.stream(cover.setsOf(e)).anyMatch(affordable))
            .toArray();
    Component part = part(whole, sets, elements, coverage.forced());
    Arrays.stream(coverage.forced()).forEach(set -> lifting.take(set, 0));
    lifting.writeOff(model.value(coverage.forced()) - part.model().value(new int[0]));
    return part;
  }

  /** Sets hang together through their rows. */
  private static List<Component> split(Component whole) {
    SetCover cover = whole.problem();
    EdgeBuffer ties = new EdgeBuffer();
    for (Rows rows : whole.model().program().blocks()) {
      SetCover pattern = rows.pattern;
      for (int row = 0; row < rows.count(); row++) {
        for (int i = pattern.elementStart()[row] + 1; i < pattern.elementStart()[row + 1]; i++) {
          ties.add(pattern.elementSets()[i - 1], pattern.elementSets()[i]);
        }
      }
    }
    Parts parts = new Parts(ties.build(cover.setCount()), set -> cover.size(set) > 0);
    List<Component> all = new ArrayList<>();
    Marks seen = new Marks(cover.elementCount());
    for (int p = 0; p < parts.count(); p++) {
      int[] sets = Arrays.stream(parts.members(p)).sorted().toArray();
      all.add(
          part(
              whole,
              sets,
              Arrays.stream(sets).flatMap(cover::elementsOf).filter(seen::add).sorted().toArray(),
              new int[0]));
    }
    return all;
  }

  /** The whole's solution must be ascending. */
  private static Component part(Component whole, int[] sets, int[] elements, int[] taken) {
    int[] own =
        IntStream.range(0, sets.length)
            .filter(i -> Arrays.binarySearch(whole.cover(), sets[i]) >= 0)
            .toArray();
    return new Component(whole.model().restrict(sets, elements, taken), sets, 0, own);
  }
}
