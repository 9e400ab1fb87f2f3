package domset.cover.presolve;

/**
 * Set and element dominance. A set inside another that costs no more is never needed, as the larger
 * does its work. An element that lies in every set of another is covered whenever that one is.
 * Between them and the forced sets they take every support vertex and discard every leaf.
 *
 * <p>Both ask whether one row lies inside another. Candidates come from the shortest row that the
 * smaller one names, and a comparison gallops through the larger row, so a hub costs a logarithm.
 * Source: the rules of van Rooij and Bodlaender, "Exact algorithms for dominating set".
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
    int rarest = shortestNamed(sets, set, elements);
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
    int smallest = shortestNamed(elements, element, sets);
    work.openSet(smallest);
    for (int i = sets.start[smallest]; i < sets.end[smallest] && work.budget > 0; i++) {
      if (inside(elements, element, sets.pool[i])) {
        elements.delete(sets.pool[i], sets);
      }
    }
  }

  private static int shortestNamed(ShrinkingRows rows, int row, ShrinkingRows other) {
    int best = rows.pool[rows.start[row]];
    for (int i = rows.start[row] + 1; i < rows.end[row]; i++) {
      if (other.live[rows.pool[i]] < other.live[best]) {
        best = rows.pool[i];
      }
    }
    return best;
  }

  /** Whether the compact row {@code small} lies inside the different row {@code large}. */
  private boolean inside(ShrinkingRows rows, int small, int large) {
    if (small == large || rows.live[large] < rows.live[small]) {
      return false;
    }
    int[] pool = rows.pool;
    int at = rows.start[large];
    int end = rows.end[large];
    for (int i = rows.start[small]; i < rows.end[small]; i++) {
      work.budget--;
      int wanted = pool[i];
      int step = 1;
      while (at + step < end && pool[at + step] <= wanted) {
        at += step;
        step *= 2;
      }
      for (step /= 2; step > 0; step /= 2) {
        if (at + step < end && pool[at + step] <= wanted) {
          at += step;
        }
      }
      if (at == end || pool[at++] != wanted) {
        return false;
      }
    }
    return true;
  }
}
