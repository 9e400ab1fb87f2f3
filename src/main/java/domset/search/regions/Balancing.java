package domset.search.regions;

import domset.cover.SetCover;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shifts cost between the regions so that none prefers a {@link Move} to the incumbent. The gap is
 * the sum of what they would gain by their moves. One solution of a region shows a move at each of
 * its disputed places, and all earlier ones still count, so a few steps do what takes a subgradient
 * dozens.
 *
 * <p>It is a proximal bundle method (Kiwiel) whose cuts are those moves. The nearest shares at
 * which they gain least are found by Hildreth's method: each move has a multiplier, by which it
 * makes its incoming sets dearer and its outgoing ones cheaper.
 */
final class Balancing {

  private static final int CENTRES = 4;
  private static final int SWEEPS = 15;

  private final SetCover problem;

  /**
   * Each region's copy of a shared set has a slot. Those of one set lie together, from its start.
   */
  private final int[] start;

  private final int[] setOf;
  private final double[] share;

  /** The shares before they are made to add up to their sets' costs. */
  private final double[] pulled;

  private final List<Cut> cuts = new ArrayList<>();

  /** A move gains a constant, less the shares of its slots times their signs. */
  private static final class Cut {
    final IntList slots = new IntList();
    final IntList signs = new IntList();
    double constant;
    double multiplier;
  }

  private Balancing(SetCover problem, List<Region> regions) {
    this.problem = problem;
    int[] holders = new int[problem.setCount()];
    regions.forEach(region -> Arrays.stream(region.sets).forEach(set -> holders[set]++));
    start = new int[holders.length + 1];
    for (int set = 0; set < holders.length; set++) {
      start[set + 1] = start[set] + (holders[set] > 1 ? holders[set] : 0);
    }
    setOf = new int[start[holders.length]];
    share = new double[setOf.length];
    pulled = new double[setOf.length];
  }

  /**
   * Changes the regions' shares, going by their moves. Each shifts at most this part of a usual
   * cost from one centre to the next.
   */
  static void step(SetCover problem, List<Region> regions, double length) {
    Balancing balancing = new Balancing(problem, regions);
    int[] next = balancing.start.clone();
    List<int[]> slots = regions.stream().map(region -> balancing.enter(region, next)).toList();
    for (int centre = 0; centre < CENTRES; centre++) {
      balancing.descend(length * Math.max(1, problem.usualCost()));
    }
    for (int r = 0; r < regions.size(); r++) {
      double[] shares = regions.get(r).shares;
      int[] own = slots.get(r);
      Arrays.setAll(shares, i -> own[i] < 0 ? shares[i] : balancing.share[own[i]]);
    }
  }

  /** Returns the slot of each of its sets, or -1. */
  private int[] enter(Region region, int[] next) {
    int[] slots = new int[region.sets.length];
    for (int i = 0; i < slots.length; i++) {
      int set = region.sets[i];
      slots[i] = start[set] == start[set + 1] ? -1 : next[set]++;
      if (slots[i] >= 0) {
        setOf[slots[i]] = set;
        share[slots[i]] = region.shares[i];
      }
    }
    for (Move move : region.moves) {
      Cut cut = new Cut();
      Arrays.stream(move.in())
          .forEach(set -> addTerm(cut, set, slots[Arrays.binarySearch(region.sets, set)], 1));
      Arrays.stream(move.out())
          .forEach(set -> addTerm(cut, set, slots[Arrays.binarySearch(region.sets, set)], -1));
      if (!cut.slots.isEmpty()) {
        cuts.add(cut);
      }
    }
    return slots;
  }

  private void addTerm(Cut cut, int set, int slot, int sign) {
    if (slot < 0) {
      cut.constant -= sign * (double) problem.cost(set);
    } else {
      cut.slots.add(slot);
      cut.signs.add(sign);
    }
  }

  /** From the present shares as the centre, and the multipliers as they were. */
  private void descend(double most) {
    System.arraycopy(share, 0, pulled, 0, share.length);
    cuts.forEach(cut -> pull(cut, cut.multiplier));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Cut cut : cuts) {
        double gain = cut.constant;
        for (int i = 0; i < cut.slots.size(); i++) {
          gain -= cut.signs.get(i) * share[cut.slots.get(i)];
        }
        // A share follows its pull by about half, as the other copies give way.
        double multiplier =
            Math.max(0, Math.min(most, cut.multiplier + 2 * gain / cut.slots.size()));
        pull(cut, multiplier - cut.multiplier);
        cut.multiplier = multiplier;
      }
    }
  }

  private void pull(Cut cut, double by) {
    for (int i = 0; i < cut.slots.size() && by != 0; i++) {
      pulled[cut.slots.get(i)] += by * cut.signs.get(i);
      project(setOf[cut.slots.get(i)]);
    }
  }

  /** Onto the shares that add up to the set's cost, by Michelot's method. */
  private void project(int set) {
    double level = Double.NEGATIVE_INFINITY;
    for (int round = start[set]; round < start[set + 1]; round++) {
      double sum = 0;
      int count = 0;
      for (int slot = start[set]; slot < start[set + 1]; slot++) {
        sum += pulled[slot] > level ? pulled[slot] : 0;
        count += pulled[slot] > level ? 1 : 0;
      }
      level = count == 0 ? level : (sum - (double) problem.cost(set)) / count;
    }
    for (int slot = start[set]; slot < start[set + 1]; slot++) {
      share[slot] = Math.max(0, pulled[slot] - level);
    }
  }
}
