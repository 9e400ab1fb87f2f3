package domset.cover.presolve;

import domset.util.IntList;
import domset.util.Marks;

/**
 * Takes a set by showing that "it lies in no optimum" leads to a contradiction.
 *
 * <p>Keep a family of banned sets, at first just that one, supposed to lie in no optimum. A set
 * that is the last choice for an element of a banned set is then forced into every optimum. Look at
 * the elements that one forced set U alone covers among the forced. If a single banned set holds
 * them all, it can replace U, and so lies in an optimum after all. If it holds all but one element
 * of frequency two, the same swap would work in any optimum with that element's other set, so that
 * set is banned too, and the argument goes on.
 *
 * <p>Source: Fontan and Verger's PACE 2025 solver, after the unconfined vertices of vertex cover.
 */
final class Unconfined {
  private static final int MOST_BANNED = 30;
  private static final int LARGEST_ROW = 64;
  private static final int CONTRADICTION = -2;
  private static final int NOTHING = -1;

  private final Workspace work;
  private final Marks banned;
  private final Marks forced;
  private final IntList forcedSets = new IntList();
  private final IntList touched = new IntList();

  /** Per element, one bit for each banned set that holds it. */
  private final int[] bannedHolders;

  private final int[] forcedHolders;

  Unconfined(Workspace work) {
    this.work = work;
    banned = new Marks(work.sets.count());
    forced = new Marks(work.sets.count());
    bannedHolders = new int[work.elements.count()];
    forcedHolders = new int[work.elements.count()];
  }

  /** Takes the set if the rule applies, and says whether it did. */
  boolean apply(int set) {
    banned.clear();
    forced.clear();
    forcedSets.clear();
    int next = set;
    for (int count = 0;
        next >= 0 && count < MOST_BANNED && work.sets.live[next] <= LARGEST_ROW;
        count++) {
      ban(next, 1 << count);
      next = conclude();
    }
    while (!touched.isEmpty()) {
      int element = touched.pop();
      bannedHolders[element] = 0;
      forcedHolders[element] = 0;
    }
    if (next == CONTRADICTION) {
      work.take(set);
    }
    return next == CONTRADICTION;
  }

  private void ban(int set, int bit) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    banned.add(set);
    work.openSet(set);
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int element = sets.pool[i];
      touched.add(element);
      bannedHolders[element] |= bit;
      if (elements.live[element] - Integer.bitCount(bannedHolders[element]) == 1) {
        work.openElement(element);
        int at = elements.start[element];
        while (banned.contains(elements.pool[at])) {
          at++;
        }
        force(elements.pool[at]);
      }
    }
  }

  private void force(int set) {
    ShrinkingRows sets = work.sets;
    // Leaving a huge forced set out only weakens the argument.
    if (sets.live[set] <= LARGEST_ROW && forced.add(set)) {
      forcedSets.add(set);
      work.openSet(set);
      for (int i = sets.start[set]; i < sets.end[set]; i++) {
        touched.add(sets.pool[i]);
        forcedHolders[sets.pool[i]]++;
      }
    }
  }

  /** The next set to ban, or a contradiction, or nothing. */
  private int conclude() {
    ShrinkingRows sets = work.sets;
    int next = NOTHING;
    for (int f = 0; f < forcedSets.size(); f++) {
      int set = forcedSets.get(f);
      int replacements = -1;
      int own = -1;
      int ownCount = 0;
      for (int i = sets.start[set]; i < sets.end[set] && ownCount < 2; i++) {
        work.budget--;
        int element = sets.pool[i];
        if (forcedHolders[element] == 1 && bannedHolders[element] != 0) {
          replacements &= bannedHolders[element];
        } else if (forcedHolders[element] == 1) {
          own = element;
          ownCount++;
        }
      }
      if (replacements != 0 && ownCount == 0) {
        return CONTRADICTION;
      }
      if (replacements != 0 && ownCount == 1 && next == NOTHING && work.elements.live[own] == 2) {
        next = work.otherSet(own, set);
      }
    }
    return next;
  }
}
