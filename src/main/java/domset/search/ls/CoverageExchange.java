package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import java.util.Arrays;

/**
 * The walk under a budget: it adds a set for an uncovered element, and removes others until the
 * rest fit. Many elements stay uncovered for good, so weights that grew would mislead it. They stay
 * the values, and it anneals instead: the newcomer goes again unless another loses little more.
 */
final class CoverageExchange extends Exchange {
  // The weight of an element of the mean value, for each step of it.
  private static final double UNIT = 16;

  // Of the mean loss of a set, at the start of a phase. It falls to a fifth of that.
  private static final double HOTTEST = 0.03;
  private static final double COOLING = 0.8;

  private final MaximumCoverage budget;
  private final double mean;
  private final boolean[] covered;
  private long began;
  private long work;
  private double hottest;
  private long spent;
  private long missed;

  CoverageExchange(Model model, double[] prices, Dice dice, int firstPhase) {
    super(model, prices, dice, firstPhase);
    budget = requireNonNull(model.coverage());
    missed = Arrays.stream(budget.values()).sum();
    mean = (double) missed / problem.elementCount();
    covered = new boolean[problem.elementCount()];
  }

  @Override
  long unit(int element, double priced) {
    return (long) Math.max(1, UNIT * budget.values()[element] / mean);
  }

  @Override
  public void begin(int[] cover, long budgetOfWork) {
    super.begin(cover, budgetOfWork);
    began = tally.work;
    work = budgetOfWork;
    hottest =
        HOTTEST
            * Arrays.stream(cover)
                .filter(set -> budget.weights()[set] > 0)
                .mapToDouble(this::loss)
                .average()
                .orElse(0);
  }

  @Override
  void exchange() {
    int element = tally.uncovered[dice.below(tally.uncoveredCount)];
    int added = tally.coreSets[tally.coreStart[element] + dice.below(problem.frequency(element))];
    flip(added);
    double temperature = hottest * (1 - COOLING * (tally.work - began) / work);
    double tolerance = -temperature * Math.log((dice.next() + 1.0) / Integer.MAX_VALUE);
    while (spent > budget.budget()) {
      int out = leastNeeded(added);
      flip(
          out < 0 || (tally.selection.chosen[added] && loss(out) > loss(added) + tolerance)
              ? added
              : out);
    }
    if (missed < bestCost) {
      bestCost = missed;
      tally.selection.markBest();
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
