package domset.cover.bounds;

import domset.cover.SetCover;
import domset.util.Cores;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The first bounds of an instance with costs, and the sets that can still matter.
 *
 * <p>Prices near the linear relaxation give a {@linkplain DualBound Lagrangian bound}, and guide a
 * {@linkplain PricedGreedy greedy cover}. Both work on the few sets of each element whose reduced
 * costs are least, and the bound is then taken over all. A cover with a set costs at least that
 * bound plus the set's reduced cost. Where that is no less than the best cover, the set can go.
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
  // Of the sum of the prices: more than a sum of ten million doubles can be off.
  private static final double ROUNDING = 1e-9;

  /** The prices of an instance, kept with it for its searches. */
  private record Known(double[] price) {}

  private final SetCover problem;
  private final double[] reduced;
  private double[] price;
  private double bound;
  private int[] cover;

  private Core(SetCover problem, int[] cover) {
    this.problem = problem;
    this.cover = cover;
    reduced = new double[problem.setCount()];
    price =
        IntStream.range(0, problem.elementCount())
            .mapToDouble(e -> CheapBounds.leastPrice(problem, e))
            .toArray();
    bound = evaluate(problem, price, reduced);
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
    double[] trial = price.clone();
    DualBound dual = null;
    int[] sets = new int[0];
    SetCover part = problem;
    for (int pricing = 0;
        pricing < MOST_PRICINGS && lower() < problem.cost(cover) && !stop.getAsBoolean();
        pricing++) {
      int[] next = promising(problem, reduced, SETS_PER_ELEMENT);
      if (dual == null || sets.length < problem.setCount()) {
        sets =
            2 * next.length > problem.setCount()
                ? IntStream.range(0, problem.setCount()).toArray()
                : union(sets, next);
        part = sets.length == problem.setCount() ? problem : problem.only(sets);
        dual = new DualBound(part, trial);
      }
      for (int round = 1; round <= ROUNDS && !stop.getAsBoolean(); round++) {
        dual.round(cores);
        if (round % ROUNDS_PER_COVER == 0) {
          offer(PricedGreedy.cover(part, trial), sets);
        }
      }
      double gain = evaluate(problem, trial, reduced) - bound;
      if (gain > 0) {
        bound += gain;
        price = trial.clone();
      }
      if (gain >= 0 && gain < LEAST_GAIN * ((double) problem.cost(cover) - bound)) {
        break;
      }
    }
    bound = evaluate(problem, price, reduced);
  }

  private static int[] union(int[] some, int[] more) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(more)).sorted().distinct().toArray();
  }

  private void offer(int[] found, int[] sets) {
    int[] whole = Arrays.stream(found).map(set -> sets[set]).toArray();
    cover = problem.cost(whole) < problem.cost(cover) ? whole : cover;
  }

  /** Fills in the reduced costs, and returns the bound. */
  private static double evaluate(SetCover problem, double[] price, double[] reduced) {
    double sum = Arrays.stream(price).sum() * (1 - ROUNDING);
    for (int set = 0; set < reduced.length; set++) {
      double cost = (double) problem.cost(set) * (1 - ROUNDING);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        cost -= price[problem.setElements()[i]];
      }
      reduced[set] = cost;
      sum += Math.min(0, cost);
    }
    return sum;
  }

  /** For each element, this many of its sets by their reduced costs; ascending. */
  public static int[] promising(SetCover problem, int each) {
    double[] reduced = new double[problem.setCount()];
    evaluate(problem, prices(problem), reduced);
    return promising(problem, reduced, each);
  }

  private static int[] promising(SetCover problem, double[] reduced, int each) {
    BitSet picked = new BitSet();
    int[] least = new int[each + 1];
    for (int e = 0; e < problem.elementCount(); e++) {
      int count = 0;
      for (int i = problem.elementStart()[e]; i < problem.elementStart()[e + 1]; i++) {
        int set = problem.elementSets()[i];
        int at = count;
        for (; at > 0 && reduced[least[at - 1]] > reduced[set]; at--) {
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
    return Math.max(0, CheapBounds.roundUp(bound));
  }

  public int[] cover() {
    return cover;
  }

  /** The sets of its cover, and all that a cheaper one might have; ascending. */
  public int[] sets() {
    long upper = problem.cost(cover);
    BitSet kept = new BitSet();
    Arrays.stream(cover).forEach(kept::set);
    return IntStream.range(0, reduced.length)
        .filter(
            set -> kept.get(set) || CheapBounds.roundUp(bound + Math.max(0, reduced[set])) < upper)
        .toArray();
  }

  /** The instance of those sets, which knows these prices. */
  public SetCover instance(int[] sets) {
    SetCover core = problem.only(sets);
    core.derived(Known.class, fresh -> new Known(price));
    return core;
  }
}
