package domset.cover.bounds;

import domset.cover.Model;
import domset.cover.Program;
import domset.cover.SetCover;
import domset.util.Cores;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The first bounds of an instance with costs, and the sets that can still matter.
 *
 * <p>Prices near the linear relaxation give a {@link Lagrangian} bound, and guide a {@linkplain
 * LazyGreedy greedy cover}. Both work on the few sets of each element whose reduced costs are
 * least, and the bound is then taken over all. A cover with a set costs at least that bound plus
 * the set's reduced cost. Where that is no less than the best cover, the set can go.
 *
 * <p>Source: Caprara, Fischetti and Toth, "A heuristic method for the set covering problem".
 */
public final class Core {
  private static final int SETS_PER_ELEMENT = 5;
  private static final int MOST_PRICINGS = 8;
  private static final int ROUNDS = 60;
  private static final int ROUNDS_PER_COVER = 20;
  // Each pricing must close this part of the gap for another to follow.
  private static final double LEAST_GAIN = 0.02;

  /** The prices of an instance, kept with it for its searches. */
  private record Known(double[] price) {}

  private final SetCover problem;
  private final Program program;
  private double[] price;
  private Lagrangian bound;
  private int[] cover;

  private Core(SetCover problem, int[] cover) {
    this.problem = problem;
    this.cover = cover;
    program = Model.of(problem).program();
    price = PrimalDual.firstMultipliers(program)[0];
    bound = new Lagrangian(program, new double[][] {price});
  }

  /** Starts from a cover. A stop leaves weaker, valid results. */
  public static Core of(SetCover problem, int[] cover, Cores cores, BooleanSupplier stop) {
    Core core = new Core(problem, cover);
    core.improve(cores, stop);
    return core;
  }

  /** Good prices: those that presolve has found, or else new ones. */
  public static double[] prices(SetCover problem) {
    return problem
        .derived(
            Known.class,
            whole -> new Known(of(whole, Greedy.cover(whole), Cores.ONE, () -> false).price))
        .price();
  }

  private void improve(Cores cores, BooleanSupplier stop) {
    double[] trial = price;
    Lagrangian latest = bound;
    PrimalDual method = null;
    int[] sets = new int[0];
    SetCover part = problem;
    for (int pricing = 0;
        pricing < MOST_PRICINGS && lower() < problem.cost(cover) && !stop.getAsBoolean();
        pricing++) {
      if (method == null || sets.length < problem.setCount()) {
        int[] next = promising(problem, latest, SETS_PER_ELEMENT);
        sets =
            2 * next.length > problem.setCount()
                ? IntStream.range(0, problem.setCount()).toArray()
                : union(sets, next);
        part =
            sets.length == problem.setCount() ? problem : Model.of(problem).restrict(sets).cover();
        method = new PrimalDual(Model.of(part).program(), new double[][] {trial});
      }
      for (int round = 1; round <= ROUNDS && !stop.getAsBoolean(); round++) {
        method.step(cores);
        trial = method.multipliers()[0];
        if (round % ROUNDS_PER_COVER == 0) {
          offer(LazyGreedy.cover(part, trial), sets);
        }
      }
      latest = new Lagrangian(program, new double[][] {trial});
      double gain = latest.value() - bound.value();
      if (gain > 0) {
        bound = latest;
        price = trial.clone();
      }
      if (gain >= 0 && gain < LEAST_GAIN * ((double) problem.cost(cover) - bound.value())) {
        break;
      }
    }
  }

  private static int[] union(int[] some, int[] more) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(more)).sorted().distinct().toArray();
  }

  private void offer(int[] found, int[] sets) {
    int[] whole = Arrays.stream(found).map(set -> sets[set]).toArray();
    cover = problem.cost(whole) < problem.cost(cover) ? whole : cover;
  }

  /** For each element, this many of its sets by their reduced costs; ascending. */
  public static int[] promising(SetCover problem, double[] prices, int each) {
    return promising(
        problem, new Lagrangian(Model.of(problem).program(), new double[][] {prices}), each);
  }

  private static int[] promising(SetCover problem, Lagrangian bound, int each) {
    BitSet picked = new BitSet();
    int[] least = new int[each + 1];
    for (int e = 0; e < problem.elementCount(); e++) {
      int count = 0;
      for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
        int set = problem.elementSets()[i];
        int at = count;
        for (; at > 0 && bound.reducedCost(least[at - 1]) > bound.reducedCost(set); at--) {
          least[at] = least[at - 1];
        }
        least[at] = set;
        count = Math.min(each, count + 1);
      }
      for (int i = 0; i < count; i++) {
        picked.set(least[i]);
      }
    }
    return picked.stream().toArray();
  }

  public long lower() {
    return bound.lower();
  }

  public int[] cover() {
    return cover;
  }

  /** The sets of its cover, and all that a cheaper one might have; ascending. */
  public int[] sets() {
    long upper = problem.cost(cover);
    BitSet kept = new BitSet();
    Arrays.stream(cover).forEach(kept::set);
    return IntStream.range(0, problem.setCount())
        .filter(set -> kept.get(set) || bound.lowerWith(set) < upper)
        .toArray();
  }

  /** The instance of those sets, which knows these prices. */
  public SetCover instance(int[] sets) {
    SetCover core = Model.of(problem).restrict(sets).cover();
    core.derived(Known.class, fresh -> new Known(price));
    return core;
  }
}
