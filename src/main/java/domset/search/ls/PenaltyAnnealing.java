package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Simulated annealing for costs and conflicts. Its energy is the cost of the chosen sets plus a
 * penalty for each uncovered element. Penalties start below the true costs, which smooths the way,
 * and grow while their elements stay uncovered. So only the end of a cooling is completed into a
 * cover. A set that comes in puts its chosen rivals out, in one move.
 */
final class PenaltyAnnealing implements Walk {
  private static final int BATCH_WORK = 20_000;
  // Energies count this part of what a chosen set usually costs, which is also the unit below.
  private static final int UNIT = 1 << 10;
  // Without conflicts a first penalty is the element's price, and this much more.
  private static final double LEAST_PENALTY = 0.25;
  // With them it is this part of the cost of the set that is most likely to be free.
  private static final double OWN_SHARE = 0.75;
  // An element that stayed uncovered throughout a cooling would gain this much penalty.
  private static final double RAISE = 2;
  private static final double HOTTEST = 0.25;
  private static final double COLDEST = 0.06;
  // Hubs change places only when it is hot, and meshes gain most when it is not. So these take
  // turns.
  private static final double[] HOTTEST_WITH_CONFLICTS = {2, 0.4, 1, 6, 0.6};
  private static final double COLDEST_WITH_CONFLICTS = 0.1;
  // Certain flips would swing in step with the sweep, so a set is passed over one time in so many.
  private static final int SKIP_ONE_IN = 8;
  private static final int LEVEL_BITS = 10;

  /**
   * Quantiles of the exponential distribution: the rise that is allowed at a temperature of one.
   */
  private static final double[] RISES =
      IntStream.range(0, 1 << LEVEL_BITS)
          .mapToDouble(i -> -Math.log((i + 0.5) / (1 << LEVEL_BITS)))
          .toArray();

  private final SetCover problem;
  private final Graph conflicts;
  private final Dice dice;
  private final Tally tally;
  private final int[] core;
  private final long[] cost;
  private final long[] firstPenalty;
  private final int[] chosenRivals;
  private final IntList out = new IntList();
  private final Marks leaving;
  private double hottest;
  private double coldest;
  private long raised;
  private int cursor;
  private long workFrom;
  private long work;

  PenaltyAnnealing(Model model, double[] prices, int[] core, double meanCost, Dice dice) {
    problem = model.cover();
    conflicts = model.conflicts();
    this.dice = dice;
    this.core = core;
    tally = new Tally(problem, core, set -> {});
    double usual = hasConflicts() ? usualOwnCost() : meanCost;
    cost =
        IntStream.range(0, problem.setCount())
            .mapToLong(set -> units((double) problem.cost(set) / usual))
            .toArray();
    chosenRivals = new int[cost.length];
    leaving = new Marks(cost.length);
    firstPenalty = new long[problem.elementCount()];
    Arrays.setAll(
        firstPenalty,
        e ->
            units(
                hasConflicts()
                    ? OWN_SHARE * Math.max(1, (double) problem.cost(freest(e)) / usual)
                    : Math.min(
                        (double) problem.cheapest(e) / usual, prices[e] / usual + LEAST_PENALTY)));
  }

  private boolean hasConflicts() {
    return conflicts.edgeCount() > 0;
  }

  /** Capped, so that no sum overflows. */
  private static long units(double amount) {
    return (long) (UNIT * Math.min(amount, 1e6));
  }

  /** The set of an element that has the fewest rivals. */
  private int freest(int element) {
    int freest = problem.elementSets()[problem.elementStart()[element]];
    for (int i = problem.elementStart()[element]; i < problem.elementStart()[element + 1]; i++) {
      int set = problem.elementSets()[i];
      freest = conflicts.degree(set) < conflicts.degree(freest) ? set : freest;
    }
    return freest;
  }

  /** The median, as merged twins cost far more than most. */
  private double usualOwnCost() {
    long[] costs =
        IntStream.range(0, problem.elementCount())
            .mapToLong(e -> problem.cost(freest(e)))
            .sorted()
            .toArray();
    return (double) Math.max(1, costs[costs.length / 2]);
  }

  @Override
  public void begin(int[] cover, long budget) {
    tally.selection.moveTo(new int[0], this::flip);
    tally.reweigh(element -> firstPenalty[element]);
    tally.selection.moveTo(cover, this::flip);
    workFrom = tally.work;
    raised = 0;
    work = budget;
    hottest =
        hasConflicts()
            ? HOTTEST_WITH_CONFLICTS[dice.below(HOTTEST_WITH_CONFLICTS.length)]
            : HOTTEST;
    coldest = hasConflicts() ? COLDEST_WITH_CONFLICTS : COLDEST;
  }

  /** A cooling run is worth finishing; its end is crossed with the better cover. */
  @Override
  public void adopt(int[] cover) {}

  @Override
  public long bestCost() {
    return Long.MAX_VALUE;
  }

  @Override
  public Selection selection() {
    return tally.selection;
  }

  @Override
  public boolean advance() {
    double done = (double) (tally.work - workFrom) / work;
    double temperature = UNIT * hottest * Math.pow(coldest / hottest, done);
    long due = (long) (done * RAISE * UNIT) - raised;
    for (int i = 0; i < tally.uncoveredCount && due > 0; i++) {
      tally.raise(tally.uncovered[i], due);
    }
    raised += due;
    boolean[] chosen = tally.selection.chosen;
    long[] score = tally.score;
    for (long until = tally.work + BATCH_WORK; tally.work < until; tally.work++) {
      cursor = cursor + 1 == core.length ? 0 : cursor + 1;
      int set = core[cursor];
      int draw = dice.next();
      if (draw % SKIP_ONE_IN == 0) {
        continue;
      }
      long allowed = (long) (temperature * RISES[draw >>> (Integer.SIZE - 1 - LEVEL_BITS)]);
      long rise = chosen[set] ? score[set] - cost[set] : cost[set] - score[set];
      if (chosenRivals[set] > 0) {
        displace(set, rise, allowed);
      } else if (rise <= allowed) {
        flip(set);
      }
    }
    return tally.work - workFrom < work;
  }

  /** The rise is first estimated from below, and the move undone if it turns out greater. */
  private void displace(int set, long own, long allowed) {
    out.clear();
    leaving.clear();
    long rise = own;
    for (int i = 0; out.size() < chosenRivals[set]; i++) {
      int rival = conflicts.neighbor(set, i);
      if (tally.selection.chosen[rival]) {
        out.add(rival);
        leaving.add(rival);
        rise += tally.score[rival] - cost[rival];
      }
    }
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      int only = tally.onlyCoverer(element);
      rise -= only >= 0 && leaving.contains(only) ? tally.weight[element] : 0;
    }
    tally.work += problem.size(set) + conflicts.degree(set);
    if (rise > allowed) {
      return;
    }
    rise = own;
    flip(set);
    for (int i = 0; i < out.size(); i++) {
      rise += tally.score[out.get(i)] - cost[out.get(i)];
      flip(out.get(i));
    }
    if (rise > allowed) {
      for (int i = 0; i < out.size(); i++) {
        flip(out.get(i));
      }
      flip(set);
    }
  }

  private void flip(int set) {
    tally.flip(set);
    int change = tally.selection.chosen[set] ? 1 : -1;
    for (int i = 0; i < conflicts.degree(set); i++) {
      chosenRivals[conflicts.neighbor(set, i)] += change;
    }
    tally.work += conflicts.degree(set);
  }
}
