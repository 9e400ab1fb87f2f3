package domset.cover.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reductions among sets with conflicts.
 *
 * <p>A set that conflicts with all the sets of an element is in no solution. A set's <i>own</i>
 * element lies in just it and its rivals, so the set is chosen exactly when none of those is.
 * Twins, which have own elements and the same rivals, are therefore chosen together, and become one
 * set at the cost of both. A leaf, with one rival and no other element, is chosen exactly when its
 * support is not, and its cost is written off against that of the support.
 */
final class ConflictRules {
  private final ConstrainedWorkspace work;
  private final ShrinkingRows sets;
  private final ShrinkingRows elements;
  private final ShrinkingRows rivals;

  ConflictRules(ConstrainedWorkspace work) {
    this.work = work;
    sets = work.sets;
    elements = work.elements;
    rivals = work.rivals;
  }

  /** Excludes the sets whose rivals leave too few for this element. */
  void excludeBlockers(int element) {
    work.openElement(element);
    int calmest = elements.shortestNamed(element, rivals);
    work.open(rivals, calmest);
    for (int i = rivals.start[calmest]; i < rivals.end[calmest] && work.budget > 0; i++) {
      if (work.inside(elements, element, rivals, rivals.pool[i], 0)) {
        work.exclude(rivals.pool[i]);
      }
    }
  }

  void foldIfLeaf(int set) {
    if (rivals.live[set] != 1 || sets.live[set] != 1) {
      return;
    }
    int own = ownElement(set);
    int support = rivals.pool[rivals.start[set]];
    if (own >= 0 && work.cost(set) <= work.cost(support)) {
      work.lifting.fold(set, support, support, work.cost(set));
      work.setCost(support, work.cost(support) - work.cost(set));
      elements.delete(own, sets);
      work.exclude(set);
    }
  }

  /** Or -1, as it is for a set with an element that needs several. */
  private int ownElement(int set) {
    work.openSet(set);
    work.open(rivals, set);
    int own = -1;
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int element = sets.pool[i];
      if (work.need[element] > 1) {
        return -1;
      }
      if (own < 0
          && elements.live[element] == rivals.live[set] + 1
          && work.inside(rivals, set, elements, element, 0)) {
        own = element;
      }
    }
    return own;
  }

  /** Sorts the sets by a hash of their rivals, so that a hub's leaves are not compared in pairs. */
  void mergeTwins() {
    long[] keys =
        IntStream.range(0, sets.count())
            .filter(set -> sets.alive[set] && rivals.live[set] > 0)
            .mapToLong(set -> (long) Arrays.hashCode(rivals.entries(set, rivals)) << 32 | set)
            .sorted()
            .toArray();
    for (int first = 0, i = 1; i < keys.length && work.budget > 0; i++) {
      if (keys[i] >> 32 != keys[first] >> 32 || !merge((int) keys[first], (int) keys[i])) {
        first = i;
      }
    }
  }

  private boolean merge(int kept, int set) {
    int own = ownElement(set);
    boolean twins =
        own >= 0
            && ownElement(kept) >= 0
            && rivals.live[kept] == rivals.live[set]
            && work.inside(rivals, set, rivals, kept, 0)
            && work.inside(sets, set, sets, kept, 1);
    if (twins) {
      work.lifting.join(kept, set);
      work.setCost(kept, work.cost(kept) + work.cost(set));
      elements.delete(own, sets);
      work.exclude(set);
    }
    return twins;
  }
}
