package domset.search.bds;

import domset.cover.SetCover;
import domset.cover.symmetry.Orbits;

/**
 * The top of the search on a symmetric instance. If automorphisms that keep the taken and the
 * excluded sets carry some sets into each other, then a cover with any of them has an image, of the
 * same size and in the same cube, with the first. So a node takes the first or excludes them all.
 * Each node's orbits come from its own decisions alone, which makes this sound for any cube. It
 * loses covers, though never the last, so listing does without it.
 *
 * <p>Source: Ostrowski, Linderoth, Rossi and Smriglio, "Orbital branching".
 */
final class OrbitalSearch {
  // With fewer sets to go, a node is over sooner than its orbits are found.
  private static final int LEAST_TO_GO = 5;
  private static final int OPEN = 0;
  private static final int TAKEN = 1;
  private static final int EXCLUDED = 2;
  // An exclusion of a whole orbit leaves little.
  private static final double TAKE_SHARE = 0.6;
  // Among sets of about the same worth, the larger orbit goes first.
  private static final double SIZE_POWER = 0.05;

  /** Whether the whole instance has an automorphism that could be found. */
  private record Symmetry(boolean exists) {}

  private final SetCover problem;
  private final Trail trail;
  private final BranchAndBound priced;

  OrbitalSearch(SetCover problem, Trail trail, BranchAndBound priced) {
    this.problem = problem;
    this.trail = trail;
    this.priced = priced;
  }

  /** Searches the node that the trail describes. */
  void start(int depth, double share, int handOver) {
    if (trail.limit - depth < LEAST_TO_GO || !isSymmetric()) {
      priced.start(depth, share, handOver);
      return;
    }
    int[] kinds = kinds(depth);
    Orbits orbits = Orbits.of(problem, kinds);
    if (orbits.areTrivial()) {
      priced.start(depth, share, handOver);
      return;
    }
    int mark = trail.excluded.size();
    double left = share;
    // To exclude an orbit changes no orbit.
    while (depth < trail.limit && priced.mayHoldACover(depth)) {
      int first = choose(orbits, kinds, depth);
      if (first < 0) {
        priced.start(depth, left, handOver);
        break;
      }
      trail.path[depth] = first;
      if (trail.mustStop()) {
        trail.handBack(depth + 1, TAKE_SHARE * left);
      } else {
        start(depth + 1, TAKE_SHARE * left, handOver);
      }
      left -= TAKE_SHARE * left;
      for (int set = first; set < kinds.length; set++) {
        if (orbits.leader(set) == first) {
          kinds[set] = EXCLUDED;
          trail.excluded.add(set);
        }
      }
      if (trail.mustStop() && !trail.fansOut(depth)) {
        trail.handBack(depth, left);
        break;
      }
    }
    trail.excluded.truncate(mark);
  }

  private boolean isSymmetric() {
    return problem
        .derived(
            Symmetry.class,
            whole -> new Symmetry(!Orbits.of(whole, new int[whole.setCount()]).areTrivial()))
        .exists();
  }

  private int[] kinds(int depth) {
    int[] kinds = new int[problem.setCount()];
    for (int i = 0; i < trail.excluded.size(); i++) {
      kinds[trail.excluded.get(i)] = EXCLUDED;
    }
    for (int i = 0; i < depth; i++) {
      kinds[trail.path[i]] = TAKEN;
    }
    return kinds;
  }

  /**
   * The leader of the orbit whose sets hold the most scarce elements, or -1 if no orbit of several
   * is of use.
   */
  private int choose(Orbits orbits, int[] kinds, int depth) {
    boolean[] covered = new boolean[problem.elementCount()];
    for (int i = 0; i < depth; i++) {
      problem.markElements(trail.path[i], covered);
    }
    int[] members = new int[kinds.length];
    int[] holders = new int[covered.length];
    for (int set = 0; set < kinds.length; set++) {
      if (kinds[set] == OPEN) {
        members[orbits.leader(set)]++;
        for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
          holders[problem.setElements()[i]]++;
        }
      }
    }
    int best = -1;
    double most = 0;
    boolean useful = false;
    for (int set = 0; set < kinds.length; set++) {
      double worth = 0;
      for (int i = problem.setStart()[set];
          i < problem.setStart()[set + 1] && members[set] > 0;
          i++) {
        worth += covered[problem.setElements()[i]] ? 0 : 1.0 / holders[problem.setElements()[i]];
      }
      worth *= Math.pow(members[set], SIZE_POWER);
      useful |= worth > 0 && members[set] > 1;
      best = worth > most ? set : best;
      most = Math.max(most, worth);
    }
    return useful ? best : -1;
  }
}
