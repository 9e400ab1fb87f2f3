package domset.cover.presolve;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.WatchedPart;
import domset.cover.bounds.CheapBounds;
import domset.cover.bounds.CliquePartition;
import domset.cover.bounds.Core;
import domset.cover.bounds.DualBound;
import domset.cover.bounds.Greedy;
import domset.cover.bounds.TinySolver;
import domset.cover.constrained.FirstCover;
import domset.util.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reduces an instance, splits it, bounds each part and settles those that need no race. */
public final class Presolve {
  // Up to this size, the exact searches pass the relaxation sooner than it converges.
  private static final int FEW_SETS = 10;

  private final Workspace work;
  private final boolean thorough;
  private final Cores cores;
  private final BooleanSupplier stop;

  private Presolve(Workspace work, boolean thorough, Cores cores, BooleanSupplier stop) {
    this.work = work;
    this.thorough = thorough;
    this.cores = cores;
    this.stop = stop;
  }

  /**
   * Presolves an instance whose every element lies in a set. The kernel does not depend on the
   * cores. A stop leaves a weaker, valid one.
   */
  public static Kernel reduce(
      SetCover problem, Set<Rule> rules, Cores cores, BooleanSupplier stop) {
    Workspace work =
        Blocks.pay(problem)
            ? Blocks.reduce(problem, Blocks.SETS, rules, cores, stop)
            : new Workspace(problem);
    new Reducer(work, rules).run(stop);
    return new Presolve(work, true, cores, stop).split();
  }

  /**
   * Presolves any listed model, given a solution or {@linkplain Model#isUnknown none}. With no
   * rules at all, not even an empty set of them, it only splits.
   */
  public static Kernel reduce(
      Model model, int[] solution, @Nullable Set<Rule> rules, Cores cores, BooleanSupplier stop) {

    Function<SetCover, Kernel> plainly =
        plain -> rules == null ? splitOnly(plain) : reduce(plain, rules, cores, stop);
    return model.isPlain()
        ? plainly.apply(model.cover())
        : new ConstrainedPresolve(rules, plainly, cores, stop).reduce(model, solution);
  }

  /**
   * Presolves what is left of a model without a budget, once some sets are taken and others
   * excluded. The solution must have all of the first, and none of the second.
   */
  public static Kernel narrow(
      Model model,
      int[] solution,
      int[] taken,
      BitSet excluded,
      Set<Rule> rules,
      BooleanSupplier stop) {
    int[] kept =
        IntStream.range(0, model.cover().setCount()).filter(set -> !excluded.get(set)).toArray();
    List<int[]> forced = Arrays.stream(taken).mapToObj(set -> new int[] {set}).toList();
    Model rest = model.withCovering(model.covering().and(forced)).restrict(kept);
    int[] own = Arrays.stream(solution).map(set -> Arrays.binarySearch(kept, set)).toArray();
    return reduce(rest, own, rules, Cores.ONE, stop)
        .startingFrom(own)
        .within(model.cover().setCount(), kept);
  }

  /**
   * Presolves a part whose rows can all be met, from these sets of the whole as far as they suit.
   */
  public static Kernel reduce(
      WatchedPart part, int[] preferred, @Nullable Set<Rule> rules, BooleanSupplier stop) {
    int[] own = requireNonNull(FirstCover.of(part.model(), part.own(preferred)));
    return reduce(part.model(), own, rules, Cores.ONE, stop).startingFrom(own);
  }

  /** Only splits and bounds: each open component reaches the workers unreduced. */
  public static Kernel splitOnly(SetCover problem) {
    return new Presolve(new Workspace(problem), false, Cores.ONE, () -> false).split();
  }

  /**
   * Reduces only in ways that keep every minimum cover. Each component gets its part of this one.
   */
  public static Kernel keepingAll(SetCover problem, int[] minimum, BooleanSupplier stop) {
    Workspace work = new Workspace(problem);
    new Reducer(work, Set.of(Rule.ELEMENT_DOMINANCE)).run(stop);
    BitSet chosen = new BitSet();
    Arrays.stream(minimum).forEach(chosen::set);
    List<Component> parts = new ArrayList<>();
    Splitter.split(
        work,
        (part, original) -> {
          int[] cover =
              IntStream.range(0, original.length)
                  .filter(set -> chosen.get(original[set]))
                  .toArray();
          parts.add(new Component(part, original, part.cost(cover), cover));
        });
    return new Kernel(parts, work.lifting);
  }

  /** The whole model as one component, with no bound worth the name. */
  public static Kernel untouched(Model model, int[] cover) {
    int[] all = IntStream.range(0, model.cover().setCount()).toArray();
    return new Kernel(
        List.of(new Component(model, all, 0, model.isPlain() ? all : cover)),
        new Lifting(all.length));
  }

  private Kernel split() {
    List<Component> parts = new ArrayList<>();
    Splitter.split(
        work, (part, original) -> parts.add(new Component(part, original, 0, new int[0])));
    cores.forEach(
        parts.size(), i -> parts.set(i, bounded(parts.get(i).problem(), parts.get(i).original())));
    return settle(parts, work.lifting);
  }

  /** Takes the covers of the parts whose bounds have met. */
  static Kernel settle(List<Component> parts, Lifting lifting) {
    List<Component> open = new ArrayList<>();
    for (Component part : parts) {
      if (checked(part).lower() < part.upper()) {
        open.add(part);
      } else {
        lifting.writeOff(part.upper());
        Arrays.stream(part.cover()).forEach(set -> lifting.take(part.original()[set], 0));
      }
    }
    return new Kernel(open, lifting);
  }

  private Component bounded(SetCover part, int[] original) {
    int[] cover = Greedy.cover(part);
    long lower = CheapBounds.of(part);
    if (!thorough || lower >= part.cost(cover) || stop.getAsBoolean()) {
      return new Component(part, original, lower, cover);
    }
    int[] optimal = TinySolver.solve(Model.of(part), cover);
    if (optimal != null) {
      return new Component(part, original, part.cost(optimal), optimal);
    }
    if (!part.isUnicost()) {
      return core(part, original, lower, cover);
    }
    lower =
        Math.max(
            lower,
            cover.length > FEW_SETS ? DualBound.of(Model.of(part), cover.length, cores, stop) : 0);
    lower = Math.max(lower, CliquePartition.pays(part) ? CliquePartition.of(part).lowerBound() : 0);
    return new Component(part, original, lower, cover);
  }

  /** Without the sets that their reduced costs rule out. */
  private Component core(SetCover part, int[] original, long lower, int[] cover) {
    Core core = Core.of(part, cover, cores, stop);
    int[] sets = core.sets();
    return new Component(
        core.instance(sets),
        Arrays.stream(sets).map(set -> original[set]).toArray(),
        Math.max(lower, core.lower()),
        Arrays.stream(core.cover()).map(set -> Arrays.binarySearch(sets, set)).toArray());
  }

  private static Component checked(Component part) {
    long upper = part.upper();
    if (part.lower() > upper) {
      throw new IllegalStateException(
          "presolve claims a lower bound of " + part.lower() + " above a cover of " + upper);
    }
    return part;
  }
}
