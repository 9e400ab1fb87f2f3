package domset.search.regions;

import domset.cover.SetCover;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Shifts cost between the regions that share a set and disagree on it: it gets dearer where it was
 * taken, and cheaper where it was not. A direction keeps part of the last one, as Camerini, Fratta
 * and Maffioli advise. Each set has a step of its own, which shrinks with its disputes, so the pace
 * does not depend on the size of the component.
 */
final class Subgradient {
  // Of the set's cost.
  private static final double FIRST_STEP = 0.1;
  private static final double DISPUTES_TO_HALF = 7;
  private static final double MEMORY = 0.7;
  // About one whole share.
  private static final double LEAST_STEP = 0.004;

  private final SetCover problem;
  private final int[] disputes;
  private final int[] disputedAt;
  private final Map<Region, double[]> directions = new HashMap<>();
  private int steps;

  Subgradient(SetCover problem) {
    this.problem = problem;
    disputes = new int[problem.setCount()];
    disputedAt = new int[problem.setCount()];
  }

  /** Goes by each region's last cover. */
  void step(List<Region> regions) {
    steps++;
    directions.keySet().retainAll(new HashSet<>(regions));
    int[] holders = new int[problem.setCount()];
    int[] takers = new int[problem.setCount()];
    for (Region region : regions) {
      for (int set : region.sets) {
        holders[set]++;
      }
      for (int set : region.cover) {
        takers[region.sets[set]]++;
      }
    }
    for (Region region : regions) {
      double[] direction =
          directions.computeIfAbsent(region, missing -> new double[region.sets.length]);
      for (int i = 0; i < direction.length; i++) {
        direction[i] =
            MEMORY * direction[i] - (double) takers[region.sets[i]] / holders[region.sets[i]];
      }
      for (int set : region.cover) {
        direction[set]++;
      }
      for (int i = 0; i < direction.length; i++) {
        region.shares[i] += direction[i] == 0 ? 0 : step(region.sets[i]) * direction[i];
      }
    }
    for (int set = 0; set < holders.length; set++) {
      if (takers[set] > 0 && takers[set] < holders[set]) {
        disputes[set]++;
        disputedAt[set] = steps;
      }
    }
  }

  private double step(int set) {
    return problem.cost(set)
        * Math.max(LEAST_STEP, FIRST_STEP * Math.pow(0.5, disputes[set] / DISPUTES_TO_HALF));
  }

  /** Whether regions have disagreed on a set again and again, and did so lately. */
  boolean isContested(int set) {
    return disputes[set] >= DISPUTES_TO_HALF && disputedAt[set] >= steps - 1;
  }
}
