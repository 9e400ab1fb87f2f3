package domset.cover.presolve;

import static java.util.Objects.requireNonNull;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.DualBound;
import domset.cover.bounds.TinySolver;
import domset.cover.constrained.CountingBounds;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.Reformulation;
import domset.graph.Graph;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Presolves a model that is not plain. Its rules leave parts, of which many have no constraint left
 * or can be stated without one, and those go on to the plain presolve. Under links, a part that has
 * shrunk is reduced again, as contraction gives the rules new work.
 */
final class ConstrainedPresolve {
  // Each round reads the whole part, so together they stay linear.
  private static final double MOST_LEFT_FOR_ANOTHER_ROUND = 0.98;

  // The relaxation of a larger part is left to the race, which has more rows for it.
  private static final int FEW_INCIDENCES = 20_000;

  // Beyond this growth, the relaxation of the plain form is too weak to be worth its other merits.
  private static final double MOST_GROWTH = 4;
  // Enumeration on bit sets does without that relaxation.
  private static final int FEW_SETS = 500;

  private final @Nullable Set<Rule> rules;
  private final Function<SetCover, Kernel> plainly;
  private final Cores cores;
  private final BooleanSupplier stop;

  /** Without rules it only splits. */
  ConstrainedPresolve(
      @Nullable Set<Rule> rules,
      Function<SetCover, Kernel> plainly,
      Cores cores,
      BooleanSupplier stop) {
    this.rules = rules;
    this.plainly = plainly;
    this.cores = cores;
    this.stop = stop;
  }

  /** Where the solution is unknown, the one component has none either. */
  Kernel reduce(Model model, int[] solution) {
    MaximumCoverage coverage = model.coverage();
    if (coverage != null) {
      return afford(model, coverage, solution);
    }
    boolean linked = model.links() != null;
    if (model.isUnknown(solution) || (linked && (rules == null || model.packing().count() > 0))) {
      return bounded(model, solution);
    }
    return round(linked ? Reformulation.neighboursOfTheChosen(model) : model, solution, true);
  }

  private Kernel round(Model model, int[] witness, boolean first) {
    ConstrainedWorkspace work = new ConstrainedWorkspace(model, witness);
    Backbone backbone = null;
    if (rules != null) {
      new ConstrainedReducer(work, rules).run(stop);
      backbone = work.links == null ? null : new Backbone(work, work.links, rules);
    }
    List<Component> parts = new ArrayList<>();
    for (Component part : ConstrainedSplitter.split(work, backbone)) {
      boolean again =
          part.model().links() != null
              && (first || size(part.model()) < MOST_LEFT_FOR_ANOTHER_ROUND * size(model))
              && !stop.getAsBoolean();
      Kernel kernel = again ? round(part.model(), part.cover(), false) : finish(part);
      kernel.addTo(parts, work.lifting, part.original());
    }
    return new Kernel(parts, work.lifting);
  }

  private static double size(Model model) {
    Graph links = requireNonNull(model.links());
    return (double) links.vertexCount() + links.edgeCount() + model.cover().incidences();
  }

  private Kernel finish(Component part) {
    double growth = part.problem().setCount() <= FEW_SETS ? Reformulation.MOST_GROWTH : MOST_GROWTH;
    Model model = Reformulation.needsAsElements(part.model(), growth);
    return model.isPlain()
        ? plainly.apply(model.cover())
        : bounded(model, requireNonNull(FirstCover.of(model, part.cover())));
  }

  private Kernel bounded(Model model, int[] solution) {
    int[] all = IntStream.range(0, model.cover().setCount()).toArray();
    int[] optimal =
        rules == null || model.isUnknown(solution) ? null : TinySolver.solve(model, solution);
    Component part =
        optimal != null
            ? new Component(model, all, model.value(optimal), optimal)
            : new Component(model, all, firstBound(model, solution), solution);
    return Presolve.settle(List.of(part), new Lifting(all.length));
  }

  private long firstBound(Model model, int[] solution) {
    boolean small = model.program().incidences() <= FEW_INCIDENCES;
    long upper = model.valueOrAbove(solution);
    long lower =
        Math.max(CountingBounds.of(model), small ? DualBound.of(model, upper, cores, stop) : 0);
    // A model with no solution has any bound.
    return model.isUnknown(solution) ? Math.min(lower, upper) : lower;
  }

  /** Forced sets are taken, and what nothing affordable reaches is written off. */
  private Kernel afford(Model model, MaximumCoverage coverage, int[] solution) {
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
    Model part = model.restrict(sets, elements, coverage.forced());
    int[] own =
        Arrays.stream(solution)
            .map(set -> Arrays.binarySearch(sets, set))
            .filter(i -> i >= 0)
            .toArray();
    Lifting lifting = new Lifting(cover.setCount());
    Arrays.stream(coverage.forced()).forEach(set -> lifting.take(set, 0));
    lifting.writeOff(model.value(coverage.forced()) - part.value(new int[0]));
    long lower = DualBound.of(part, part.value(own), cores, stop);
    return Presolve.settle(List.of(new Component(part, sets, lower, own)), lifting);
  }
}
