package domset.search.ls;

import domset.cover.SetCover;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Row-weighting local search. It holds one set fewer than the best cover, and swaps a set in for a
 * random uncovered element and another set out, whichever pair leaves the least weight uncovered.
 * Elements that stay uncovered gain weight, which drives the walk out of local optima.
 *
 * <p>Only losses are kept up to date: an element's cover count and the XOR of its coverers name its
 * only coverer, and gains fall out of the scan that prices the pairs. Sources: the PACE 2025
 * solvers of Fontan and Verger (the pair move) and Root (the weights, and a far set as one more
 * candidate).
 */
final class Weighting implements Walk {
  // Low starting weights adapt fast and suit small graphs; high ones keep a large walk steady.
  private static final int[] STARTING_WEIGHTS = {100, 12, 400, 40};
  private static final int SAMPLES = 20;
  private static final int MOST_SCANNED_SETS = 1_000;
  // A step prices at most about this many incidences, or a hub would make it crawl.
  private static final int STEP_WORK = 4_000;
  private static final int BATCH_WORK = 100_000;

  private final int[] setStart;
  private final int[] setElements;
  private final int[] elementStart;
  private final int[] elementSets;
  private final Dice dice;
  private final Selection selection;
  private final int[] coverers;
  private final int[] covererXor;
  private final int[] weight;
  private final long[] loss;
  private final long[] relief;
  private final long[] changedAt;
  private final int[] members;
  private final int[] memberAt;
  private final int[] uncovered;
  private final int[] uncoveredAt;
  private final int[] overlapping;
  private int uncoveredCount;
  private int bestSize;
  private int phases;
  private long workLeft;
  private long step;
  private int lastAdded = -1;
  private int lastRemoved = -1;
  private int farSet = -1;
  private int swapIn;
  private int swapOut;
  private long swapCost;

  Weighting(SetCover problem, Dice dice, int firstPhase) {
    this.dice = dice;
    phases = firstPhase;
    setStart = problem.setStart();
    setElements = problem.setElements();
    elementStart = problem.elementStart();
    elementSets = problem.elementSets();
    int sets = problem.setCount();
    int elements = problem.elementCount();
    selection = new Selection(problem);
    coverers = new int[elements];
    covererXor = new int[elements];
    weight = new int[elements];
    loss = new long[sets];
    relief = new long[sets];
    changedAt = new long[sets];
    members = new int[sets];
    memberAt = new int[sets];
    overlapping = new int[sets + 1];
    uncovered = IntStream.range(0, elements).toArray();
    uncoveredAt = uncovered.clone();
    uncoveredCount = elements;
  }

  @Override
  public void begin(int[] cover, long work) {
    workLeft = work;
    selection.moveTo(new int[0], this::flip);
    Arrays.fill(weight, STARTING_WEIGHTS[phases++ % STARTING_WEIGHTS.length]);
    adopt(cover);
  }

  @Override
  public void adopt(int[] cover) {
    selection.moveTo(cover, this::flip);
    selection.markBest();
    bestSize = cover.length;
  }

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
    for (long until = workLeft - BATCH_WORK; workLeft > until; workLeft -= 2 * SAMPLES) {
      step++;
      if (uncoveredCount == 0) {
        shrink();
      } else if (selection.size == 0) {
        // The best cover is a single set.
        return false;
      } else {
        swap();
      }
    }
    return workLeft > 0;
  }

  private void shrink() {
    if (selection.size < bestSize) {
      bestSize = selection.size;
      selection.markBest();
    }
    int size = selection.size;
    int cheapest = farSet >= 0 && selection.chosen[farSet] ? farSet : members[0];
    for (int i = Math.min(size, MOST_SCANNED_SETS) - 1; i >= 0; i--) {
      cheapest = cheaper(cheapest, members[size <= MOST_SCANNED_SETS ? i : dice.below(size)]);
    }
    remove(cheapest);
  }

  private int cheaper(int a, int b) {
    return loss[b] < loss[a] || (loss[b] == loss[a] && changedAt[b] < changedAt[a]) ? b : a;
  }

  private void swap() {
    if (farSet < 0 || !selection.chosen[farSet] || farSet == lastAdded) {
      farSet = members[dice.below(selection.size)];
    }
    for (int i = Math.min(SAMPLES, selection.size >> 4); i > 0; i--) {
      farSet = cheaper(farSet, members[dice.below(selection.size)]);
    }
    int element = uncovered[dice.below(uncoveredCount)];
    int from = elementStart[element];
    int to = elementStart[element + 1];
    int at = from + dice.below(to - from);
    swapCost = Long.MAX_VALUE;
    long until = workLeft - STEP_WORK;
    for (int left = to - from; left > 0 && workLeft > until; left--) {
      if (elementSets[at] != lastRemoved) {
        price(elementSets[at]);
      }
      at = at + 1 == to ? from : at + 1;
    }
    int before = uncoveredCount;
    if (swapCost == Long.MAX_VALUE) {
      lastAdded = -1;
      lastRemoved = -1;
      return;
    }
    add(swapIn);
    remove(swapOut);
    if (uncoveredCount >= before) {
      weight[uncovered[dice.below(uncoveredCount)]]++;
    }
  }

  /** Prices swapping this set in for the far set and for each chosen set that it relieves. */
  private void price(int set) {
    long gain = 0;
    int count = 0;
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      if (coverers[element] == 0) {
        gain += weight[element];
      } else if (coverers[element] == 1) {
        int owner = covererXor[element];
        overlapping[count] = owner;
        count += relief[owner] == 0 ? 1 : 0;
        relief[owner] += weight[element];
      }
    }
    workLeft -= setStart[set + 1] - setStart[set];
    if (relief[farSet] == 0) {
      overlapping[count++] = farSet;
    }
    for (int i = 0; i < count; i++) {
      int out = overlapping[i];
      long cost = loss[out] - relief[out] - gain;
      relief[out] = 0;
      if (cost <= swapCost
          && out != lastAdded
          && (cost < swapCost
              || changedAt[set] + changedAt[out] < changedAt[swapIn] + changedAt[swapOut])) {
        swapCost = cost;
        swapIn = set;
        swapOut = out;
      }
    }
  }

  private void flip(int set) {
    if (selection.chosen[set]) {
      remove(set);
    } else {
      add(set);
    }
  }

  private void add(int set) {
    memberAt[set] = selection.size;
    members[selection.size] = set;
    selection.flip(set);
    changedAt[set] = step;
    lastAdded = set;
    long own = 0;
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      int before = coverers[element]++;
      if (before == 0) {
        own += weight[element];
        int last = uncovered[--uncoveredCount];
        uncovered[uncoveredAt[element]] = last;
        uncoveredAt[last] = uncoveredAt[element];
      } else if (before == 1) {
        loss[covererXor[element]] -= weight[element];
      }
      covererXor[element] ^= set;
    }
    loss[set] = own;
  }

  private void remove(int set) {
    selection.flip(set);
    int last = members[selection.size];
    members[memberAt[set]] = last;
    memberAt[last] = memberAt[set];
    changedAt[set] = step;
    lastRemoved = set;
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      int after = --coverers[element];
      covererXor[element] ^= set;
      if (after == 0) {
        uncoveredAt[element] = uncoveredCount;
        uncovered[uncoveredCount++] = element;
      } else if (after == 1) {
        loss[covererXor[element]] += weight[element];
      }
    }
  }
}
