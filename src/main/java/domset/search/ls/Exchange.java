package domset.search.ls;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Core;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Row-weighting local search for costs and constraints, where a swap of one set for one will not
 * do. It stays cheaper than the best cover: for a random uncovered element it adds the set that
 * gains the most weight for its cost, and then removes those that lose the least for theirs.
 * Elements that stay uncovered gain weight. A set may come back only once something near it has
 * changed. It adds only sets of a {@linkplain Core core}, and its first weights follow the prices.
 *
 * <p>Sources: Gao, Yao, Weise and Li's RWLS; Wang, Cai and Yin's configuration checking.
 */
class Exchange implements Walk {
  private static final int CORE_SETS_PER_ELEMENT = 10;
  // As in the walk without costs: low ones adapt fast, and high ones keep a large walk steady.
  private static final int[] STARTING_WEIGHTS = {12, 100, 40, 400};
  // Of a first weight, and of what it gains at a step, this part follows the price.
  private static final double PRICED_WEIGHT = 0.8;
  private static final double PRICED_RAISE = 0.25;
  // What an element of the mean price gains at a step.
  private static final int RAISE = 16;
  // Steps for which a removed set stays out.
  private static final int TABU = 2;
  private static final int BATCH_WORK = 100_000;
  private static final int STEP_WORK = 40;

  private final Model model;
  final SetCover problem;
  final Dice dice;
  final int[] core;
  final Tally tally;
  final LossHeap chosen;
  long cost;
  long bestCost;
  long step;

  private final double[] price;
  private final double[] perCost;
  private final long[] changedAt;
  private int phases;
  private long workUntil;

  Exchange(Model model, double[] prices, Dice dice, int firstPhase) {
    this.model = model;
    problem = model.cover();
    this.dice = dice;
    phases = firstPhase;

    changedAt = new long[problem.setCount()];
    chosen = new LossHeap(changedAt);
    core =
        model.isPlain()
            ? Core.promising(problem, prices, CORE_SETS_PER_ELEMENT)
            : IntStream.range(0, problem.setCount()).toArray();
    tally =
        model.covering().arePlain()
            ? new Tally(problem, core, this::rank)
            : new MultipleTally(problem, model.covering(), this::rank);
    double mean = Math.max(1e-9, Arrays.stream(prices).average().orElse(0));
    price = Arrays.stream(prices).map(each -> each / mean).toArray();
    MaximumCoverage budget = model.coverage();
    perCost =
        IntStream.range(0, problem.setCount())
            .mapToDouble(
                set ->
                    1
                        / Math.max(
                            1e-6,
                            (double) (budget == null ? problem.cost(set) : budget.weights()[set])))
            .toArray();
  }

  /** From no sets at all, if no cover is known. */
  @Override
  public void begin(int[] cover, long work) {
    tally.selection.moveTo(new int[0], this::flip);
    int first = STARTING_WEIGHTS[phases++ % STARTING_WEIGHTS.length];
    tally.reweigh(element -> first * unit(element, PRICED_WEIGHT));
    adopt(cover);
    workUntil = tally.work + work;
  }

  /** An element's step of weight, of which this part follows its price. */
  long unit(int element, double priced) {
    return (long) Math.max(1, RAISE * (1 - priced + priced * price[element]));
  }

  @Override
  public void adopt(int[] cover) {
    tally.selection.moveTo(cover, this::flip);
    tally.selection.markBest();
    bestCost = model.valueOrAbove(cover);
  }

  @Override
  public long bestCost() {
    return bestCost;
  }

  @Override
  public Selection selection() {
    return tally.selection;
  }

  @Override
  public boolean advance() {
    for (long until = tally.work + BATCH_WORK;
        tally.work < until && bestCost > 0;
        tally.work += STEP_WORK) {
      step++;
      exchange();
    }
    return tally.work < workUntil && bestCost > 0;
  }

  void exchange() {
    int added =
        tally.uncoveredCount == 0 ? -1 : bestFor(tally.uncovered[dice.below(tally.uncoveredCount)]);
    if (added >= 0) {
      add(added);
    }
    while ((cost >= bestCost || tally.uncoveredCount == 0) && bestCost > 0) {
      if (cost < bestCost) {
        bestCost = cost;
        tally.selection.markBest();
      }
      int out = leastNeeded(added);
      flip(out < 0 ? added : out);
    }
    for (int i = 0; i < tally.uncoveredCount; i++) {
      tally.raise(tally.uncovered[i], unit(tally.uncovered[i], PRICED_RAISE));
    }
  }

  /** The set to add for an element, or -1 if none {@linkplain #suits suits}. */
  int bestFor(int element) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    int from = tally.coreStart[element];
    int count = tally.coreStart[element + 1] - from;
    for (int i = 0, at = dice.below(count); i < count; i++, at = at + 1 == count ? 0 : at + 1) {
      int set = tally.coreSets[from + at];
      if (!tally.selection.chosen[set] && suits(set)) {
        double worth =
            tally.mayReturn[set] && step - changedAt[set] > TABU
                ? gain(set) * perCost[set]
                : -Double.MAX_VALUE;
        if (worth > most || (worth == most && changedAt[set] < changedAt[best])) {
          most = worth;
          best = set;
        }
      }
    }
    return best;
  }

  boolean suits(int set) {
    return true;
  }

  double gain(int set) {
    return (double) tally.score[set];
  }

  void add(int set) {
    flip(set);
  }

  /** The chosen set to remove, other than this one; -1 if there is none. */
  int leastNeeded(int spared) {
    return chosen.bestBut(spared);
  }

  void flip(int set) {
    changedAt[set] = step;
    if (tally.selection.chosen[set]) {
      cost -= problem.cost(set);
      chosen.remove(set);
      tally.flip(set);
    } else {
      cost += problem.cost(set);
      tally.flip(set);
      chosen.add(set, loss(set));
    }
  }

  /** For its cost. */
  double loss(int set) {
    return tally.score[set] * perCost[set];
  }

  /** Puts a chosen set in its place again. */
  final void rank(int set) {
    chosen.update(set, loss(set));
  }
}
