package domset.search.ls;

import domset.cover.SetCover;
import java.util.stream.IntStream;

/**
 * Simulated annealing on chosen sets plus uncovered elements. One more set covers any element, so
 * every state stands for a cover of that size, and single flips reach them all.
 *
 * <p>It improves a huge component everywhere at once, where the weighting walk mends one spot at a
 * time, and on large random graphs slow cooling ends well below that walk.
 */
final class Annealing implements Walk {
  private static final int LARGEST_SCORE = 7;
  private static final int BATCH = 4_096;
  // Certain flips would swing in step with the sweep.
  private static final double MOST_LIKELY = 0.9;
  private static final double COOLING = 0.45;

  private final int[] setStart;
  private final int[] setElements;
  private final int[] elementStart;
  private final int[] elementSets;
  private final Dice dice;
  private final Selection selection;
  private final int[] coverers;
  private final int[] covererXor;

  /** For a chosen set the elements that only it covers; for another, its uncovered elements. */
  private final int[] score;

  private final int[] oddsToAdd = new int[LARGEST_SCORE + 1];
  private final int[] oddsToRemove = new int[LARGEST_SCORE + 1];
  private final double hottest;
  private int uncovered;
  private int bestSize;
  private int cursor;
  private long work;
  private long workLeft;

  Annealing(SetCover problem, Dice dice) {
    this.dice = dice;
    setStart = problem.setStart();
    setElements = problem.setElements();
    elementStart = problem.elementStart();
    elementSets = problem.elementSets();
    selection = new Selection(problem);
    coverers = new int[problem.elementCount()];
    covererXor = new int[problem.elementCount()];
    score = IntStream.range(0, problem.setCount()).map(problem::size).toArray();
    uncovered = problem.elementCount();
    // The more sets to choose from, the colder it must be before spare ones melt away.
    hottest = 1 / (2.2 + 1.8 * Math.log(problem.incidences() / (double) problem.elementCount()));
  }

  @Override
  public void begin(int[] cover, long budget) {
    selection.moveTo(cover, this::flip);
    selection.markBest();
    bestSize = cover.length;
    work = budget;
    workLeft = budget;
  }

  /** A cooling run is worth finishing; its end is crossed with the better cover. */
  @Override
  public void adopt(int[] cover) {}

  @Override
  public long bestCost() {
    return bestSize;
  }

  @Override
  public Selection selection() {
    return selection;
  }

  @Override
  public boolean advance() {
    double temperature = hottest * (COOLING + (1 - COOLING) * workLeft / work);
    for (int s = 0; s <= LARGEST_SCORE; s++) {
      oddsToAdd[s] = odds(1 - s, temperature);
      oddsToRemove[s] = odds(s - 1, temperature);
    }
    boolean[] chosen = selection.chosen;
    int set = cursor;
    for (int i = 0; i < BATCH; i++) {
      set = set + 1 == chosen.length ? 0 : set + 1;
      if (dice.next()
          < (chosen[set] ? oddsToRemove : oddsToAdd)[Math.min(score[set], LARGEST_SCORE)]) {
        flip(set);
        if (selection.size + uncovered < bestSize) {
          bestSize = selection.size + uncovered;
          selection.markBest();
        }
      }
    }
    cursor = set;
    workLeft -= BATCH;
    return workLeft > 0;
  }

  private static int odds(int rise, double temperature) {
    return (int)
        (Integer.MAX_VALUE * MOST_LIKELY * (rise <= 0 ? 1 : Math.exp(-rise / temperature)));
  }

  private void flip(int set) {
    boolean adding = !selection.chosen[set];
    int change = adding ? 1 : -1;
    int own = score[set];
    selection.flip(set);
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      int others = adding ? coverers[element]++ : --coverers[element];
      if (others == 0) {
        for (int j = elementStart[element]; j < elementStart[element + 1]; j++) {
          score[elementSets[j]] -= change;
        }
        workLeft -= elementStart[element + 1] - elementStart[element];
      } else if (others == 1) {
        score[adding ? covererXor[element] : covererXor[element] ^ set] -= change;
      }
      covererXor[element] ^= set;
    }
    score[set] = own;
    uncovered -= change * own;
    workLeft -= setStart[set + 1] - setStart[set];
  }
}
