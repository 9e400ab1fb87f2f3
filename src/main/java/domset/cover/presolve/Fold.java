package domset.cover.presolve;

import domset.util.IntList;

/**
 * Folding. Let only two other sets A and B meet a set S, let them cover S together and neither
 * alone. A cover with S and one of them can swap S for the other, so some optimum has either both
 * or just S. The three become one set, A and B less S, and the optimum falls by what S costs. The
 * swap needs S to cost no less than either; the new set costs what both exceed it by.
 *
 * <p>Source: van Rooij and Bodlaender for a pair; Fontan and Verger's PACE 2025 solver for any
 * size.
 */
final class Fold {
  // Merging costs the size of the result, so a chain of folds into one hub would be quadratic.
  private static final int LARGEST_MERGED = 2_000;

  private final Workspace work;
  private final IntList union = new IntList();

  Fold(Workspace work) {
    this.work = work;
  }

  /** Folds around the set if the rule applies, and says whether it did. */
  boolean apply(int pivot) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    work.openSet(pivot);
    int first = -1;
    int second = -1;
    for (int i = sets.start[pivot]; i < sets.end[pivot]; i++) {
      int element = sets.pool[i];
      if (elements.live[element] == 2) {
        int other = work.otherSet(element, pivot);
        if (first < 0 || other == first) {
          first = other;
        } else if (second < 0 || other == second) {
          second = other;
        } else {
          return false;
        }
      } else if (elements.live[element] != 3) {
        return false;
      }
    }
    if (second < 0
        || work.cost(pivot) < Math.max(work.cost(first), work.cost(second))
        || sets.live[first] + sets.live[second] > LARGEST_MERGED) {
      return false;
    }
    for (int i = sets.start[pivot]; i < sets.end[pivot]; i++) {
      int element = sets.pool[i];
      if (elements.live[element] == 3
          && !(sets.holds(first, element) && sets.holds(second, element))) {
        return false;
      }
    }
    long both = work.cost(first) + work.cost(second);
    if (both <= work.cost(pivot)) {
      sets.delete(pivot, elements);
      return true;
    }
    work.lifting.fold(pivot, first, second, work.cost(pivot));
    work.setCost(first, both - work.cost(pivot));
    work.deleteWithElements(pivot);
    merge(first, second);
    return true;
  }

  private void merge(int kept, int merged) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    work.openSet(kept);
    work.openSet(merged);
    union.clear();
    int i = sets.start[kept];
    int j = sets.start[merged];
    while (i < sets.end[kept] || j < sets.end[merged]) {
      int a = i < sets.end[kept] ? sets.pool[i] : Integer.MAX_VALUE;
      int b = j < sets.end[merged] ? sets.pool[j] : Integer.MAX_VALUE;
      if (a == b) {
        elements.live[a]--;
      } else if (b < a) {
        elements.rename(b, merged, kept);
      }
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
      union.add(Math.min(a, b));
    }
    sets.alive[merged] = false;
    sets.replace(kept, union);
    sets.changed.add(kept);
    // The larger set may now swallow any of its neighbours.
    for (int k = 0; k < union.size(); k++) {
      int element = union.get(k);
      elements.changed.add(element);
      work.openElement(element);
      for (int at = elements.start[element]; at < elements.end[element]; at++) {
        sets.changed.add(elements.pool[at]);
      }
    }
  }
}
