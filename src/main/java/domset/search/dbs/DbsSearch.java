package domset.search.dbs;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Algorithm DBS of Parra Inza, Vakhania, Sigarreta and Hernández Mira: take base solutions of size
 * beta = floor(alpha * U) and extend each to at most U - 1 sets, the first at random and the others
 * by greatest active degree. Any better cover, its own or a broadcast one, starts it afresh.
 *
 * <p>The paper's support vertices are gone after presolve, so its s is zero here. It is a
 * heuristic, with one exception: when every base solution has been tried and none is a cover, none
 * of that size or less exists. With costs it goes by degree for the cost, and that exception is
 * off. Running out of patience proves nothing.
 */
final class DbsSearch implements SoloSearch {
  // On a large component a base solution is dear, so patience is also counted in steps.
  private static final long STEPS_PER_BASE = 20_000;

  // What a set of no cost is divided by.
  private static final double FREE = 1e-6;

  private final SetCover problem;
  private final Reporter reporter;
  private final SplittableRandom random;
  private final double alpha;
  private final long patience;
  private final int[] gain;

  /** One over the cost of each set. */
  private final float[] worth;

  private final boolean[] covered;
  private final int[] chosen;
  private int chosenCount;
  private int missing;
  private long spent;
  private long upper;
  private BaseSolutions bases;
  private long tried;

  DbsSearch(Dbs settings, Assignment assignment) {
    problem = assignment.problem();
    reporter = assignment.reporter();
    random = new SplittableRandom(assignment.seed());
    alpha = settings.alphaMin() + random.nextDouble() * (settings.alphaMax() - settings.alphaMin());
    upper = assignment.bounds().upper();
    long steps = problem.incidences() + (long) problem.setCount() * assignment.bounds().size();
    patience = Math.max(1, settings.patience() * STEPS_PER_BASE / Math.max(STEPS_PER_BASE, steps));
    gain = new int[problem.setCount()];
    covered = new boolean[problem.elementCount()];
    chosen = new int[problem.setCount()];
    worth = new float[chosen.length];
    for (int set = 0; set < worth.length; set++) {
      worth[set] = (float) (1 / Math.max(FREE, (double) problem.cost(set)));
    }
    bases = basesFrom(assignment.bounds().cover());
  }

  private BaseSolutions basesFrom(int[] cover) {
    return new BaseSolutions(problem.setCount(), cover, (int) (alpha * cover.length), random);
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < upper) {
      restart(bounds.cover());
    }
  }

  private void restart(int[] cover) {
    upper = problem.cost(cover);
    bases = basesFrom(cover);
    tried = 0;
  }

  @Override
  public Outlook run(Slice slice) {
    do {
      if (!bases.next()) {
        reporter.lowerBound(problem.isUnicost() ? bases.base().length + 1 : 0);
        return Outlook.FINISHED;
      }
      if (extend(bases.base(), tried++ == 0)) {
        int[] cover = Greedy.purify(problem, Arrays.copyOf(chosen, chosenCount));
        restart(cover);
        reporter.cover(cover);
      } else if (tried >= patience) {
        return Outlook.FINISHED;
      }
    } while (!slice.over());
    return Outlook.OPEN;
  }

  private boolean extend(int[] base, boolean atRandom) {
    for (int s = 0; s < gain.length; s++) {
      gain[s] = problem.size(s);
    }
    Arrays.fill(covered, false);
    missing = covered.length;
    chosenCount = 0;
    spent = 0;
    for (int set : base) {
      add(set);
    }
    while (missing > 0 && spent < upper - 1) {
      int best = random.nextInt(gain.length);
      if (atRandom) {
        while (gain[best] == 0) {
          best = (best + 1) % gain.length;
        }
      } else {
        best = greatestGain(greatestGain(best, best, gain.length), 0, best);
        // Gains only fall, so this extension cannot get there any more.
        if (gain[best] == 0
            || (double) gain[best] * (double) (upper - 1 - spent)
                < (double) missing * (double) problem.cost(best)) {
          return false;
        }
      }
      add(best);
    }
    return missing == 0 && spent < upper;
  }

  private int greatestGain(int leader, int from, int to) {
    int best = leader;
    for (int s = from; s < to; s++) {
      if (gain[s] * worth[s] > gain[best] * worth[best]) {
        best = s;
      }
    }
    return best;
  }

  private void add(int set) {
    int[] elementStart = problem.elementStart();
    int[] elementSets = problem.elementSets();
    chosen[chosenCount++] = set;
    spent += problem.cost(set);
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      if (!covered[element]) {
        covered[element] = true;
        missing--;
        for (int j = elementStart[element]; j < elementStart[element + 1]; j++) {
          gain[elementSets[j]]--;
        }
      }
    }
  }
}
