package domset.search.regions;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.LongHeap;
import domset.util.Marks;

/**
 * Two sides of weighted elements, improved as Fiduccia and Mattheyses do: move each element once,
 * best gain first, and go back to the best cut on the way.
 */
final class Cut {
  /** A larger set is cut anyway, and says nothing about who belongs together. */
  static final int LARGE_SET = 50;

  // An element in more sets stays where it is: each look at its gain would read them all.
  private static final int FREQUENT = 300;
  // Uneven sides are welcome where a map has a narrow place, but each level must make headway.
  private static final double LEAST_SIDE = 0.3;
  private static final int MOST_MOVES_WITHOUT_GAIN = 120;

  final boolean[] sides;
  private final SetCover instance;
  private final int[] weights;

  /** How many of each set's elements are on the true side. */
  private final int[] inside;

  private final Marks moved;
  private final LongHeap gains;
  private final long total;
  private long insideWeight;
  private int cutSets;

  private Cut(SetCover instance, int[] weights, boolean[] sides) {
    this.instance = instance;
    this.weights = weights;
    this.sides = new boolean[sides.length];
    inside = new int[instance.setCount()];
    moved = new Marks(weights.length);
    gains = new LongHeap(Long.SIZE);
    long sum = 0;
    for (int e = 0; e < sides.length; e++) {
      sum += weights[e];
      if (sides[e]) {
        flip(e);
      }
    }
    total = sum;
  }

  static Cut refined(SetCover instance, int[] weights, boolean[] sides) {
    return new Cut(instance, weights, sides).refine();
  }

  /** One side is grown greedily from a seed. */
  static Cut grown(SetCover instance, int[] weights, int seed) {
    Cut cut = new Cut(instance, weights, new boolean[weights.length]);
    int spare = 0;
    for (int next = seed; cut.insideWeight + weights[next] < cut.total; ) {
      cut.move(next);
      if (2 * cut.insideWeight >= cut.total) {
        break;
      }
      next = cut.best();
      while (cut.sides[spare]) {
        spare++;
      }
      next = next < 0 ? spare : next;
    }
    return cut.refine();
  }

  /** The less, the better. */
  double ratio() {
    return (cutSets + 0.5) / insideWeight / (total - insideWeight);
  }

  private Cut refine() {
    for (boolean gained = true; gained; ) {
      gained = pass();
    }
    return this;
  }

  private boolean pass() {
    moved.clear();
    gains.clear();
    for (int set = 0; set < inside.length; set++) {
      if (inside[set] > 0 && inside[set] < instance.size(set)) {
        offerElements(set);
      }
    }
    IntList moves = new IntList();
    int kept = 0;
    double best = ratio();
    int patience = Math.min(MOST_MOVES_WITHOUT_GAIN, 4 + weights.length / 6);
    for (int e = best(); e >= 0 && moves.size() - kept < patience; e = best()) {
      long left = (sides[e] ? insideWeight : total - insideWeight) - weights[e];
      if (left >= LEAST_SIDE * total) {
        move(e);
        moves.add(e);
        kept = ratio() < best ? moves.size() : kept;
        best = Math.min(best, ratio());
      }
    }
    while (moves.size() > kept) {
      flip(moves.pop());
    }
    return kept > 0;
  }

  /**
   * The unmoved element of the best gain, or -1. An entry whose gain has changed since is passed
   * over.
   */
  private int best() {
    while (!gains.isEmpty()) {
      long entry = gains.pop();
      int e = (int) entry;
      if (!moved.contains(e) && loss(e) == entry >> 32) {
        return e;
      }
    }
    return -1;
  }

  /** How many more sets would be cut if it changed sides. */
  private int loss(int e) {
    int loss = 0;
    for (int i = instance.elementStart()[e]; i < instance.elementStart()[e + 1]; i++) {
      int set = instance.elementSets()[i];
      int size = instance.size(set);
      int together = sides[e] ? inside[set] : size - inside[set];
      loss += (together == size ? 1 : 0) - (together == 1 ? 1 : 0);
    }
    return loss;
  }

  private void move(int e) {
    moved.add(e);
    flip(e);
    for (int i = instance.elementStart()[e]; i < instance.elementStart()[e + 1]; i++) {
      int set = instance.elementSets()[i];
      int arrived = sides[e] ? inside[set] : instance.size(set) - inside[set];
      if (arrived <= 2 || instance.size(set) - arrived == 1) {
        offerElements(set);
      }
    }
  }

  private void offerElements(int set) {
    int end = instance.size(set) > LARGE_SET ? 0 : instance.setStart()[set + 1];
    for (int j = instance.setStart()[set]; j < end; j++) {
      int e = instance.setElements()[j];
      if (!moved.contains(e) && instance.frequency(e) <= FREQUENT) {
        gains.push(((long) loss(e) << 32) | e);
      }
    }
  }

  private void flip(int e) {
    sides[e] = !sides[e];
    int change = sides[e] ? 1 : -1;
    insideWeight += (long) change * weights[e];
    for (int i = instance.elementStart()[e]; i < instance.elementStart()[e + 1]; i++) {
      int set = instance.elementSets()[i];
      cutSets -= isCut(set);
      inside[set] += change;
      cutSets += isCut(set);
    }
  }

  private int isCut(int set) {
    return inside[set] > 0 && inside[set] < instance.size(set) ? 1 : 0;
  }
}
