package domset.cover.presolve;

/**
 * Set and element dominance. A set inside another that costs no more is never needed, as the larger
 * does its work. An element that lies in every set of another is covered whenever that one is.
 * Between them and the forced sets they take every support vertex and discard every leaf.
 *
 * <p>Both ask whether one row lies inside another. Candidates come from the shortest row that the
 * smaller one names, so a hub is seldom read. Source: the rules of van Rooij and Bodlaender, "Exact
 * algorithms for dominating set".
 */
final class Dominance {
  private final Workspace work;

  Dominance(Workspace work) {
    this.work = work;
  }

  /** Deletes this set, which has an element, if another holds all of it. */
  void dropIfDominated(int set) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    work.openSet(set);
    int rarest = sets.shortestNamed(set, elements);
    work.openElement(rarest);
    for (int i = elements.start[rarest]; i < elements.end[rarest] && work.budget > 0; i++) {
      if (work.cost(elements.pool[i]) <= work.cost(set) && inside(sets, set, elements.pool[i])) {
        sets.delete(set, elements);
        return;
      }
    }
  }

  /** Deletes every element that is covered whenever this one is. */
  void dropImpliedBy(int element) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    work.openElement(element);
    int smallest = elements.shortestNamed(element, sets);
    work.openSet(smallest);
    for (int i = sets.start[smallest]; i < sets.end[smallest] && work.budget > 0; i++) {
      if (inside(elements, element, sets.pool[i])) {
        elements.delete(sets.pool[i], sets);
      }
    }
  }

  private boolean inside(ShrinkingRows rows, int small, int large) {
    return small != large && work.inside(rows, small, rows, large, 0);
  }
}
