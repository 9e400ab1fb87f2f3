package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import java.util.Arrays;

/**
 * The walk under a budget: it adds a set for an uncovered element, and removes others until the
 * rest fit. Weights start from the values. Many elements stay uncovered for good, so only the one
 * that a step was for gains weight.
 */
final class CoverageExchange extends Exchange {
  // The weight of an element of the mean value, for each step of it.
  private static final double UNIT = 16;

  private static final int FORCED_ONE_IN = Integer.getInteger("FO", 50);

  private final Constraints.Budget budget;
  private final double mean;
  private final boolean[] covered;
  private long spent;
  private long missed;

  CoverageExchange(SetCover problem, Dice dice, int firstPhase) {
    super(problem, dice, firstPhase);
    budget = requireNonNull(problem.constraints().budget());
    missed = Arrays.stream(budget.values()).sum();
    mean = (double) missed / problem.elementCount();
    covered = new boolean[problem.elementCount()];
  }

  @Override
  long unit(int element, double priced) {
    return (long) Math.max(1, UNIT * budget.values()[element] / mean);
  }

  @Override
  void exchange() {
    int element = tally.uncovered[dice.below(tally.uncoveredCount)];
    int added = bestFor(element);
    flip(added);
    // Left free to go again at once, a poor set does no harm; only now and then it must stay.
    int spared = dice.below(FORCED_ONE_IN) == 0 ? added : -1;
    while (spent > budget.limit()) {
      flip(leastNeeded(spared));
    }
    if (missed < bestCost) {
      bestCost = missed;
      tally.selection.markBest();
    }
    if (!covered[element]) {
      tally.raise(element, unit(element, 0));
    }
  }

  @Override
  void flip(int set) {
    super.flip(set);
    spent += tally.selection.chosen[set] ? budget.weights()[set] : -budget.weights()[set];
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      if (covered[element] != tally.supplied[element] > 0) {
        covered[element] = !covered[element];
        missed += covered[element] ? -budget.values()[element] : budget.values()[element];
      }
    }
  }
}
