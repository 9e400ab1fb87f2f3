package domset.cover.relaxation;

import domset.cover.Rows;
import domset.util.Marks;
import java.util.stream.IntStream;

/**
 * Stronger rows for an element that needs several sets, unless it has its owner.
 *
 * <p>Leave out j of its other sets. The rest must supply j less, and the owner counts for no more
 * than that (Carr, Fleischer, Leung and Phillips's knapsack covers). And no one set is enough for
 * two elements with different owners, so two of their sets are chosen.
 */
final class KnapsackCovers implements Separator {
  // An owner's other elements that are tried as the second.
  private static final int MOST_PARTNERS = 30;

  private final Rows rows;
  private final int[] start;
  private final int[] sets;
  private final int[] owner;
  private final Marks marked;

  KnapsackCovers(Rows rows) {
    this.rows = rows;
    start = rows.pattern.elementStart();
    sets = rows.pattern.elementSets();
    owner = IntStream.range(0, rows.count()).map(rows::owner).toArray();
    marked = new Marks(rows.pattern.setCount());
  }

  @Override
  public void separate(double[] x, CutPool cuts) {
    for (int row = 0; row < owner.length && !cuts.isFull(); row++) {
      if (owner[row] >= 0 && x[owner[row]] > TRACE && x[owner[row]] < 1 - TRACE) {
        leaveOutTheLargest(row, x, cuts);
      }
      if (owner[row] >= 0 && x[owner[row]] > TRACE) {
        pair(row, x, cuts);
      }
    }
  }

  private void leaveOutTheLargest(int row, double[] x, CutPool cuts) {
    marked.clear();
    marked.add(owner[row]);
    double others = unmarkedSum(row, x);
    for (int need = (int) rows.need(row) - 1; need > 0; need--) {
      int largest = -1;
      for (int i = start[row]; i < start[row + 1]; i++) {
        largest =
            !marked.contains(sets[i]) && (largest < 0 || x[sets[i]] > x[largest])
                ? sets[i]
                : largest;
      }
      if (largest < 0) {
        return;
      }
      marked.add(largest);
      others -= x[largest];
      if (others + need * x[owner[row]] < need - LEAST_VIOLATION) {
        cuts.term(owner[row], need);
        addUnmarked(row, cuts);
        cuts.atLeast(need);
        return;
      }
    }
  }

  private void pair(int row, double[] x, CutPool cuts) {
    marked.clear();
    double room = 2 - LEAST_VIOLATION - unmarkedSum(row, x);
    if (room <= 0) {
      return;
    }
    for (int i = start[row]; i < start[row + 1]; i++) {
      marked.add(sets[i]);
    }
    int best = -1;
    int from = rows.pattern.setStart()[owner[row]];
    for (int i = from; i < from + Math.min(MOST_PARTNERS, rows.pattern.size(owner[row])); i++) {
      int other = rows.pattern.setElements()[i];
      if (rows.need(other) > 1
          && owner[other] != owner[row]
          && rows.pattern.frequency(other) <= 2 * rows.pattern.frequency(row)) {
        double beyond = unmarkedSum(other, x);
        best = beyond < room ? other : best;
        room = Math.min(room, beyond);
      }
    }
    if (best >= 0) {
      addUnmarked(best, cuts);
      marked.clear();
      addUnmarked(row, cuts);
      cuts.atLeast(2);
    }
  }

  private double unmarkedSum(int row, double[] x) {
    double sum = 0;
    for (int i = start[row]; i < start[row + 1]; i++) {
      sum += marked.contains(sets[i]) ? 0 : x[sets[i]];
    }
    return sum;
  }

  private void addUnmarked(int row, CutPool cuts) {
    for (int i = start[row]; i < start[row + 1]; i++) {
      if (!marked.contains(sets[i])) {
        cuts.term(sets[i], 1);
      }
    }
  }
}
