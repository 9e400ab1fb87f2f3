package domset.search.ls;

import domset.cover.SetCover;
import domset.cover.bounds.Core;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Row-weighting local search for costs, where a swap of one set for one will not do. It stays
 * cheaper than the best cover: for a random uncovered element it adds the set that gains the most
 * weight for its cost, and then removes those that lose the least for theirs. Elements that stay
 * uncovered gain weight. A set may come back only once something near it has changed. It adds only
 * sets of a {@linkplain Core core}, and its first weights follow the prices.
 *
 * <p>Sources: Gao, Yao, Weise and Li's RWLS; Wang, Cai and Yin's configuration checking.
 */
final class Exchange implements Walk {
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

  private final SetCover problem;
  private final int[] setStart;
  private final int[] setElements;

  /** The sets of each element that may be added. */
  private final int[] coreStart;

  private final int[] coreSets;
  private final Dice dice;
  private final Selection selection;
  private final int[] coverers;
  private final int[] covererXor;
  private final double[] price;
  private final int[] raise;
  private final long[] weight;

  /** For a chosen set the weight that only it covers; for another, its uncovered weight. */
  private final long[] score;

  private final double[] perCost;
  private final long[] changedAt;
  private final boolean[] mayReturn;
  private final LossHeap chosen;
  private final int[] uncovered;
  private final int[] uncoveredAt;
  private int uncoveredCount;
  private long cost;
  private long bestCost;
  private int phases;
  private long workLeft;
  private long step;

  Exchange(SetCover problem, Dice dice, int firstPhase) {
    this.problem = problem;
    this.dice = dice;
    phases = firstPhase;
    setStart = problem.setStart();
    setElements = problem.setElements();
    int[] core = Core.promising(problem, CORE_SETS_PER_ELEMENT);
    SetCover part = problem.only(core);
    coreStart = part.elementStart();
    coreSets = Arrays.stream(part.elementSets()).map(set -> core[set]).toArray();
    int elements = problem.elementCount();
    selection = new Selection(problem);
    coverers = new int[elements];
    covererXor = new int[elements];
    double[] prices = Core.prices(problem);
    double mean = Math.max(1e-9, Arrays.stream(prices).average().orElse(0));

    price =
        Arrays.stream(prices)
            .map(each -> 1 - PRICED_WEIGHT + PRICED_WEIGHT * each / mean)
            .toArray();

    raise =
        Arrays.stream(prices)
            .mapToInt(
                each -> (int) Math.max(1, RAISE * (1 - PRICED_RAISE + PRICED_RAISE * each / mean)))
            .toArray();
    weight = new long[elements];
    score = new long[problem.setCount()];
    perCost =
        IntStream.range(0, score.length)
            .mapToDouble(set -> 1 / Math.max(1e-6, (double) problem.cost(set)))
            .toArray();
    changedAt = new long[score.length];
    mayReturn = new boolean[score.length];
    chosen = new LossHeap(changedAt);
    uncovered = IntStream.range(0, elements).toArray();
    uncoveredAt = uncovered.clone();
    uncoveredCount = elements;
  }

  @Override
  public void begin(int[] cover, long work) {
    selection.moveTo(new int[0], this::flip);
    int first = STARTING_WEIGHTS[phases++ % STARTING_WEIGHTS.length];
    Arrays.setAll(weight, e -> (long) Math.max(1, RAISE * first * price[e]));
    Arrays.setAll(score, set -> problem.elementsOf(set).mapToLong(e -> weight[e]).sum());
    Arrays.fill(mayReturn, true);
    adopt(cover);
    workLeft = work;
  }

  @Override
  public void adopt(int[] cover) {
    selection.moveTo(cover, this::flip);
    selection.markBest();
    bestCost = cost;
  }

  @Override
  public long bestCost() {
    return bestCost;
  }

  @Override
  public Selection selection() {
    return selection;
  }

  @Override
  public boolean advance() {
    for (long until = workLeft - BATCH_WORK;
        workLeft > until && bestCost > 0;
        workLeft -= STEP_WORK) {
      step++;
      int added = uncoveredCount == 0 ? -1 : addFor(uncovered[dice.below(uncoveredCount)]);
      while (cost >= bestCost || uncoveredCount == 0) {
        if (cost < bestCost) {
          bestCost = cost;
          selection.markBest();
        }
        int out = chosen.bestBut(added);
        remove(out < 0 ? added : out);
        if (bestCost == 0) {
          return false;
        }
      }
      raiseWeights();
    }
    return workLeft > 0 && bestCost > 0;
  }

  private int addFor(int element) {
    int best =
        coreSets[coreStart[element] + dice.below(coreStart[element + 1] - coreStart[element])];
    double most = -1;
    for (int i = coreStart[element]; i < coreStart[element + 1]; i++) {
      int set = coreSets[i];
      double worth = score[set] * perCost[set];
      if (worth >= most
          && mayReturn[set]
          && step - changedAt[set] > TABU
          && (worth > most || changedAt[set] < changedAt[best])) {
        most = worth;
        best = set;
      }
    }
    add(best);
    return best;
  }

  private void raiseWeights() {
    for (int i = 0; i < uncoveredCount; i++) {
      int element = uncovered[i];
      weight[element] += raise[element];
      addToScores(element, raise[element]);
    }
  }

  private void addToScores(int element, long change) {
    for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
      score[coreSets[j]] += change;
    }
    workLeft -= coreStart[element + 1] - coreStart[element];
  }

  private void flip(int set) {
    if (selection.chosen[set]) {
      remove(set);
    } else {
      add(set);
    }
  }

  private void add(int set) {
    selection.flip(set);
    cost += problem.cost(set);
    changedAt[set] = step;
    long own = 0;
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      int before = coverers[element]++;
      if (before == 0) {
        own += weight[element];
        addToScores(element, -weight[element]);
        free(element);
        int last = uncovered[--uncoveredCount];
        uncovered[uncoveredAt[element]] = last;
        uncoveredAt[last] = uncoveredAt[element];
      } else if (before == 1) {
        changeLoss(covererXor[element], -weight[element]);
      }
      covererXor[element] ^= set;
    }
    score[set] = own;
    chosen.add(set, own * perCost[set]);
    workLeft -= setStart[set + 1] - setStart[set];
  }

  private void remove(int set) {
    selection.flip(set);
    cost -= problem.cost(set);
    chosen.remove(set);
    changedAt[set] = step;
    score[set] = 0;
    for (int i = setStart[set]; i < setStart[set + 1]; i++) {
      int element = setElements[i];
      int after = --coverers[element];
      covererXor[element] ^= set;
      if (after == 0) {
        addToScores(element, weight[element]);
        free(element);
        uncoveredAt[element] = uncoveredCount;
        uncovered[uncoveredCount++] = element;
      } else if (after == 1) {
        changeLoss(covererXor[element], weight[element]);
      }
    }
    mayReturn[set] = false;
    workLeft -= setStart[set + 1] - setStart[set];
  }

  private void free(int element) {
    for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
      mayReturn[coreSets[j]] = true;
    }
  }

  private void changeLoss(int set, long change) {
    score[set] += change;
    chosen.update(set, score[set] * perCost[set]);
  }
}
