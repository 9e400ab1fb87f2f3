package domset.cover.bounds;

import domset.cover.SetCover;
import domset.util.IntList;
import java.util.Arrays;

/**
 * The first upper bound: greedy with purification, after Hernández Mira, Parra Inza, Sigarreta and
 * Vakhania. It keeps adding the set with the most uncovered elements, then drops what became
 * redundant. Sets wait in buckets by their last known gain, which makes both stages linear.
 */
public final class Greedy {
  private Greedy() {}

  /** A minimal cover, in the order of choice. Every element must lie in a set. */
  public static int[] cover(SetCover problem) {
    if (!problem.isUnicost()) {
      return LazyGreedy.cover(problem, new double[problem.elementCount()]);
    }
    int[] setStart = problem.setStart();
    int[] setElements = problem.setElements();
    int largest = 0;
    for (int s = 0; s < problem.setCount(); s++) {
      largest = Math.max(largest, problem.size(s));
    }
    int[] head = new int[largest + 1];
    Arrays.fill(head, -1);
    int[] next = new int[problem.setCount()];
    int[] gain = new int[problem.setCount()];
    for (int s = problem.setCount() - 1; s >= 0; s--) {
      gain[s] = problem.size(s);
      next[s] = head[gain[s]];
      head[gain[s]] = s;
    }
    boolean[] covered = new boolean[problem.elementCount()];
    IntList chosen = new IntList();
    for (int level = largest; level > 0; level--) {
      while (head[level] >= 0) {
        int s = head[level];
        head[level] = next[s];
        if (gain[s] < level) {
          next[s] = head[gain[s]];
          head[gain[s]] = s;
          continue;
        }
        chosen.add(s);
        for (int i = setStart[s]; i < setStart[s + 1]; i++) {
          if (!covered[setElements[i]]) {
            covered[setElements[i]] = true;
            lowerGains(problem, setElements[i], gain);
          }
        }
      }
    }
    return purify(problem, chosen.toArray());
  }

  /** A poorer cover in one pass: the thriftiest set of each element that is still uncovered. */
  public static int[] quickCover(SetCover problem) {
    return complete(problem, new int[0]);
  }

  /** Adds to the chosen sets as {@link #quickCover} does, and purifies. */
  public static int[] complete(SetCover problem, int[] sets) {
    boolean[] covered = new boolean[problem.elementCount()];
    IntList chosen = new IntList(sets.length);
    for (int set : sets) {
      chosen.add(set);
      problem.markElements(set, covered);
    }
    for (int e = 0; e < covered.length; e++) {
      if (!covered[e]) {
        int best = thriftiest(problem, e);
        chosen.add(best);
        problem.markElements(best, covered);
      }
    }
    return purify(problem, chosen.toArray());
  }

  /** The set of an element that is largest for its cost. */
  static int thriftiest(SetCover problem, int element) {
    int[] elementSets = problem.elementSets();
    int best = elementSets[problem.elementStart()[element]];
    for (int i = problem.elementStart()[element] + 1;
        i < problem.elementStart()[element + 1];
        i++) {
      int set = elementSets[i];
      boolean better =
          problem.isUnicost()
              ? problem.size(set) > problem.size(best)
              : (double) problem.size(set) * problem.cost(best)
                  > (double) problem.size(best) * problem.cost(set);
      best = better ? set : best;
    }
    return best;
  }

  private static void lowerGains(SetCover problem, int element, int[] gain) {
    int[] elementSets = problem.elementSets();
    for (int i = problem.elementStart()[element]; i < problem.elementStart()[element + 1]; i++) {
      gain[elementSets[i]]--;
    }
  }

  /**
   * Drops each set whose every element has another coverer, last first. In the authors' forest of
   * clusters a vertex is chosen after its parent, so this order climbs each tree from its leaves.
   * With costs, the dearest go first.
   */
  public static int[] purify(SetCover problem, int[] sets) {
    int[] cover = problem.isUnicost() ? sets : byCost(problem, sets);
    int[] setStart = problem.setStart();
    int[] setElements = problem.setElements();
    int[] coverers = coverers(problem, cover);
    int[] kept = new int[cover.length];
    int first = cover.length;
    for (int c = cover.length - 1; c >= 0; c--) {
      int s = cover[c];
      int i = setStart[s];
      while (i < setStart[s + 1] && coverers[setElements[i]] > 1) {
        i++;
      }
      if (i < setStart[s + 1]) {
        kept[--first] = s;
      } else {
        for (i = setStart[s]; i < setStart[s + 1]; i++) {
          coverers[setElements[i]]--;
        }
      }
    }
    return Arrays.copyOfRange(kept, first, kept.length);
  }

  private static int[] byCost(SetCover problem, int[] sets) {
    long[] keys = new long[sets.length];
    Arrays.setAll(
        keys, i -> (long) Float.floatToIntBits((float) problem.cost(sets[i])) << 32 | sets[i]);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static int[] coverers(SetCover problem, int[] sets) {
    int[] setElements = problem.setElements();
    int[] coverers = new int[problem.elementCount()];
    for (int s : sets) {
      for (int i = problem.setStart()[s], end = problem.setStart()[s + 1]; i < end; i++) {
        coverers[setElements[i]]++;
      }
    }
    return coverers;
  }
}
