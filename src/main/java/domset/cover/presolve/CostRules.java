package domset.cover.presolve;

import domset.util.Marks;

/**
 * What set dominance leaves undone where costs differ. A set of no cost is taken. A set is not
 * needed if its elements' other sets, the cheapest for each, cost no more together (Beasley, "An
 * algorithm for set covering problem"). And let a set be the only rival of a dearer one for all its
 * elements, as a leaf is: a cover has one of the two, so the cheaper is paid for at once and goes
 * with its elements, and the dearer then costs the difference.
 */
final class CostRules {
  private static final int MOST_RIVALS = 32;

  private final Workspace work;
  private final Marks seen;

  CostRules(Workspace work) {
    this.work = work;
    seen = new Marks(work.sets.count());
  }

  /** Removes the set if a rule applies, and says whether one did. */
  boolean apply(int set) {
    work.openSet(set);
    if (work.cost(set) == 0) {
      work.take(set);
      return true;
    }
    return dropIfUndercut(set) || foldIfLeaf(set);
  }

  private boolean dropIfUndercut(int set) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    seen.clear();
    long left = work.cost(set);
    for (int i = sets.start[set]; i < sets.end[set] && left >= 0; i++) {
      int rival = cheapestRival(sets.pool[i], set);
      if (rival < 0) {
        return false;
      }
      left -= seen.add(rival) ? work.cost(rival) : 0;
    }
    if (left >= 0) {
      sets.delete(set, elements);
    }
    return left >= 0;
  }

  /** One that is counted already costs nothing more. Only the start of a long row is read. */
  private int cheapestRival(int element, int set) {
    ShrinkingRows elements = work.elements;
    int best = -1;
    int end = Math.min(elements.end[element], elements.start[element] + MOST_RIVALS);
    work.budget -= end - elements.start[element];
    for (int i = elements.start[element]; i < end; i++) {
      int rival = elements.pool[i];
      if (rival != set && work.sets.alive[rival]) {
        if (seen.contains(rival)) {
          return rival;
        }
        best = best < 0 || work.cost(rival) < work.cost(best) ? rival : best;
      }
    }
    return best;
  }

  private boolean foldIfLeaf(int set) {
    ShrinkingRows sets = work.sets;
    int parent = -1;
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int other = work.elements.live[sets.pool[i]] == 2 ? work.otherSet(sets.pool[i], set) : -1;
      if (other < 0 || (parent >= 0 && other != parent)) {
        return false;
      }
      parent = other;
    }
    if (parent < 0 || work.cost(parent) < work.cost(set)) {
      return false;
    }
    work.lifting.fold(set, parent, parent, work.cost(set));
    work.setCost(parent, work.cost(parent) - work.cost(set));
    work.deleteWithElements(set);
    return true;
  }
}
