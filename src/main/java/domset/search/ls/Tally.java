package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A selection with weighted elements: which are short of sets, what each set would gain, and what
 * each chosen one would lose. This one is for elements that need one set, whose only coverer is the
 * XOR of their coverers.
 */
class Tally {
  final SetCover problem;
  final Selection selection;
  final long[] weight;

  /** For a chosen set the weight that it alone supplies; for another, the weight that it could. */
  final long[] score;

  /** Whether something near a set has changed since it was removed. */
  final boolean[] mayReturn;

  /** The sets of each element that may be added. */
  final int[] coreStart;

  final int[] coreSets;
  final int[] uncovered;
  int uncoveredCount;

  /** The incidences read so far. */
  long work;

  /** What each element has of its need. */
  final int[] supplied;

  /** Told of each chosen set whose loss has changed. */
  final IntConsumer onLoss;

  private final int[] uncoveredAt;
  private final int[] covererXor;

  Tally(SetCover problem, int[] core, IntConsumer onLoss) {
    this.problem = problem;
    this.onLoss = onLoss;
    SetCover part =
        core.length == problem.setCount() ? problem : Model.of(problem).restrict(core).cover();
    coreStart = part.elementStart();
    coreSets = Arrays.stream(part.elementSets()).map(set -> core[set]).toArray();
    selection = new Selection(problem);
    weight = new long[problem.elementCount()];
    score = new long[problem.setCount()];
    mayReturn = new boolean[score.length];
    supplied = new int[weight.length];
    covererXor = new int[weight.length];
    uncovered = IntStream.range(0, weight.length).toArray();
    uncoveredAt = uncovered.clone();
    uncoveredCount = weight.length;
  }

  /** Only while nothing is chosen. */
  final void reweigh(IntToLongFunction first) {
    Arrays.fill(score, 0);
    Arrays.fill(weight, 0);
    Arrays.fill(mayReturn, true);
    for (int e = 0; e < weight.length; e++) {
      raise(e, first.applyAsLong(e));
    }
  }

  /** Adds to the weight of an uncovered element. */
  void raise(int element, long by) {
    weight[element] += by;
    for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
      score[coreSets[j]] += by;
    }
    work += coreStart[element + 1] - coreStart[element];
  }

  /** The caller sees to the set's own loss. */
  void flip(int set) {
    boolean adding = !selection.chosen[set];
    selection.flip(set);
    int[] setElements = problem.setElements();
    long own = 0;
    for (int i = problem.setStart()[set], end = problem.setStart()[set + 1]; i < end; i++) {
      int element = setElements[i];
      int others = adding ? supplied[element]++ : --supplied[element];
      long change = adding ? -weight[element] : weight[element];
      if (others == 0) {
        own += weight[element];
        for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
          score[coreSets[j]] += change;
          mayReturn[coreSets[j]] = true;
        }
        work += coreStart[element + 1] - coreStart[element];
        setCovered(element, adding);
      } else if (others == 1) {
        int owner = adding ? covererXor[element] : covererXor[element] ^ set;
        score[owner] += change;
        onLoss.accept(owner);
      }
      covererXor[element] ^= set;
    }
    score[set] = own;
    mayReturn[set] = false;
    work += problem.size(set);
  }

  /** The one chosen set of an element, or -1 if it has none or several. */
  int onlyCoverer(int element) {
    return supplied[element] == 1 ? covererXor[element] : -1;
  }

  final void setCovered(int element, boolean covered) {
    if (covered) {
      int last = uncovered[--uncoveredCount];
      uncovered[uncoveredAt[element]] = last;
      uncoveredAt[last] = uncoveredAt[element];
    } else {
      uncoveredAt[element] = uncoveredCount;
      uncovered[uncoveredCount++] = element;
    }
  }
}
