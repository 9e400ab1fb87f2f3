package domset.cover.presolve;

import domset.util.IntList;
import domset.util.Marks;

/**
 * The counting rule of van Rooij and Bodlaender. Without a set S, a cover needs the partners of S:
 * the other sets of its elements of frequency two. If those hold fewer elements outside S than
 * there are partners, then S and one set for each such element do as well, so S can be taken.
 */
final class CountingRule {
  private final Workspace work;
  private final Marks seenSets;
  private final Marks seenElements;
  private final IntList partners = new IntList();

  CountingRule(Workspace work) {
    this.work = work;
    seenSets = new Marks(work.sets.count());
    seenElements = new Marks(work.elements.count());
  }

  /** Takes the set if the rule applies, and says whether it did. */
  boolean apply(int set) {
    ShrinkingRows sets = work.sets;
    work.openSet(set);
    seenSets.clear();
    seenElements.clear();
    partners.clear();
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int element = sets.pool[i];
      seenElements.add(element);
      if (work.elements.live[element] == 2) {
        int partner = work.otherSet(element, set);
        if (seenSets.add(partner)) {
          partners.add(partner);
        }
      }
    }
    int slack = partners.size();
    for (int p = 0; p < partners.size() && slack > 0; p++) {
      int partner = partners.get(p);
      if (sets.live[partner] >= sets.live[set] + partners.size()) {
        return false;
      }
      work.openSet(partner);
      for (int i = sets.start[partner]; i < sets.end[partner]; i++) {
        slack -= seenElements.add(sets.pool[i]) ? 1 : 0;
      }
    }
    if (slack > 0) {
      work.take(set);
    }
    return slack > 0;
  }
}
