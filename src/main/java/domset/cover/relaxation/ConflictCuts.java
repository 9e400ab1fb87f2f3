package domset.cover.relaxation;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.graph.Subgraphs;
import domset.util.IntList;
import domset.util.Marks;

/**
 * Rows for sets with conflicts.
 *
 * <p>At most one set of a clique is chosen (Padberg). And a chosen set shuts out its rivals, so an
 * element must then do with its other sets: for a clique K that conflicts with all of a part S of
 * the element's sets F, x(K) is at most x(F - S). Both are grown greedily from the largest values.
 */
final class ConflictCuts implements Separator {
  // A hub has thousands of rivals, of which only the largest can make a row violated.
  private static final int MOST_CANDIDATES = 60;
  private static final int MOST_LIFTED = 300;

  private final Graph conflicts;
  private final SetCover cover;
  private final IntList clique = new IntList();
  private final IntList candidates = new IntList();
  private final IntList shutOut = new IntList();
  private final Marks met;
  private final double[] blocked;

  ConflictCuts(Model model) {
    conflicts = model.conflicts();
    cover = model.cover();
    met = new Marks(cover.setCount());
    blocked = new double[cover.setCount()];
  }

  @Override
  public void separate(double[] x, CutPool cuts) {
    Support support = new Support(conflicts, x);
    for (int i = 0; i < support.sets.length && !cuts.isFull(); i++) {
      cliqueAt(support.sets[i], support, x, cuts);
    }
    for (int e = 0; e < cover.elementCount() && !cuts.isFull(); e++) {
      block(e, support, x, cuts);
    }
  }

  private void cliqueAt(int set, Support support, double[] x, CutPool cuts) {
    begin(set, support);
    while (!candidates.isEmpty()) {
      grow(candidates.get(0));
    }
    if (sum(clique, x) > 1 + LEAST_VIOLATION) {
      lift();
      addClique(cuts);
      cuts.atLeast(-1);
    }
  }

  private void begin(int set, Support support) {
    clique.clear();
    clique.add(set);
    candidates.clear();
    for (int i = support.start[set];
        i < support.start[set + 1] && candidates.size() < MOST_CANDIDATES;
        i++) {
      candidates.add(support.rivals[i]);
    }
  }

  private void grow(int set) {
    clique.add(set);
    keepRivalsOf(set, candidates);
  }

  private void keepRivalsOf(int set, IntList sets) {
    int kept = 0;
    for (int i = 0; i < sets.size(); i++) {
      if (Subgraphs.hasEdge(conflicts, sets.get(i), set)) {
        sets.set(kept++, sets.get(i));
      }
    }
    sets.truncate(kept);
  }

  /** Adds sets that the solution does not use, or it would just move to those. */
  private void lift() {
    int least = clique.get(0);
    for (int i = 1; i < clique.size(); i++) {
      least = conflicts.degree(clique.get(i)) < conflicts.degree(least) ? clique.get(i) : least;
    }
    candidates.clear();
    for (int i = 0; i < Math.min(conflicts.degree(least), MOST_LIFTED); i++) {
      candidates.add(conflicts.neighbor(least, i));
    }
    for (int i = 0; i < clique.size(); i++) {
      keepRivalsOf(clique.get(i), candidates);
    }
    while (!candidates.isEmpty()) {
      int largest = candidates.get(0);
      for (int i = 1; i < candidates.size(); i++) {
        largest = cover.size(candidates.get(i)) > cover.size(largest) ? candidates.get(i) : largest;
      }
      grow(largest);
    }
  }

  private void addClique(CutPool cuts) {
    for (int i = 0; i < clique.size(); i++) {
      cuts.term(clique.get(i), -1);
    }
  }

  private void block(int element, Support support, double[] x, CutPool cuts) {
    shutOut.clear();
    double supply = 0;
    for (int i = cover.elementStart()[element]; i < cover.elementStart()[element + 1]; i++) {
      int set = cover.elementSets()[i];
      supply += x[set];
      if (x[set] > TRACE) {
        shutOut.add(set);
      }
    }
    int first = supply < 2 && shutOut.size() > 1 ? strongestBlocker(support, x) : -1;
    if (first < 0) {
      return;
    }
    begin(first, support);
    keepRivalsOf(first, shutOut);
    double sum = x[first] + sum(shutOut, x);
    for (int next = nextBlocker(x); next >= 0; next = nextBlocker(x)) {
      sum += x[next] - lost(next, x);
      grow(next);
      keepRivalsOf(next, shutOut);
    }
    if (sum > supply + LEAST_VIOLATION) {
      for (int i = cover.elementStart()[element]; i < cover.elementStart()[element + 1]; i++) {
        if (!isShutOut(cover.elementSets()[i])) {
          cuts.term(cover.elementSets()[i], 1);
        }
      }
      addClique(cuts);
      cuts.atLeast(0);
    }
  }

  /**
   * The set that has most in itself and in two or more of its rivals among the element's, or -1.
   */
  private int strongestBlocker(Support support, double[] x) {
    met.clear();
    int best = -1;
    for (int i = 0; i < shutOut.size(); i++) {
      int set = shutOut.get(i);
      int end = Math.min(support.start[set + 1], support.start[set] + MOST_CANDIDATES);
      for (int j = support.start[set]; j < end; j++) {
        int rival = support.rivals[j];
        boolean fresh = met.add(rival);
        blocked[rival] = (fresh ? x[rival] : blocked[rival]) + x[set];
        if (!fresh && (best < 0 || blocked[rival] > blocked[best]) && !contains(shutOut, rival)) {
          best = rival;
        }
      }
    }
    return best;
  }

  private static boolean contains(IntList sets, int set) {
    for (int i = 0; i < sets.size(); i++) {
      if (sets.get(i) == set) {
        return true;
      }
    }
    return false;
  }

  /** The candidate that brings most beyond what it no longer shuts out, or -1. */
  private int nextBlocker(double[] x) {
    int best = -1;
    double most = TRACE;
    for (int i = 0; i < candidates.size() && x[candidates.get(i)] > most; i++) {
      double gain = x[candidates.get(i)] - lost(candidates.get(i), x);
      best = gain > most ? candidates.get(i) : best;
      most = Math.max(most, gain);
    }
    return best;
  }

  private double lost(int blocker, double[] x) {
    double lost = 0;
    for (int i = 0; i < shutOut.size(); i++) {
      lost += Subgraphs.hasEdge(conflicts, shutOut.get(i), blocker) ? 0 : x[shutOut.get(i)];
    }
    return lost;
  }

  private static double sum(IntList sets, double[] x) {
    double sum = 0;
    for (int i = 0; i < sets.size(); i++) {
      sum += x[sets.get(i)];
    }
    return sum;
  }

  private boolean isShutOut(int set) {
    int i = 0;
    while (i < clique.size() && Subgraphs.hasEdge(conflicts, set, clique.get(i))) {
      i++;
    }
    return i == clique.size();
  }
}
