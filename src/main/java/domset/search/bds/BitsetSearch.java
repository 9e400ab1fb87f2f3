package domset.search.bds;

import domset.cover.SetCover;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The search on bit sets. With r sets to go, a node counts each candidate's gain, its uncovered
 * elements. It gives up if the r largest gains fall short, and drops each candidate that would fall
 * short even with the r - 1 largest. It then branches, and excludes each tried set from its later
 * siblings. Neither dominance among the candidates nor the efficiency bound would save 1% of the
 * nodes on random graphs.
 */
final class BitsetSearch {
  private static final double SKEW = 3;
  private static final int NODES_PER_POLL = 200;

  private final SetCover problem;
  private final Trail trail;
  private final @Nullable Level[] levels;
  private final Branching branching;
  private final Endgame endgame;
  private final int[] gain;
  private final int[] picked;
  private final int[] bucket;
  private final int[] place;
  private final int[] wholeMask;
  private BitMatrix whole;

  BitsetSearch(SetCover problem, Trail trail) {
    this.problem = problem;
    this.trail = trail;
    levels = new Level[trail.incumbent.length + 1];
    branching = new Branching(problem.setCount(), problem.elementCount());
    endgame = new Endgame(problem);
    gain = new int[problem.setCount()];
    picked = new int[problem.setCount()];
    place = new int[problem.setCount()];
    bucket = new int[problem.elementCount() + 1];
    wholeMask = BitMatrix.newMask(problem.elementCount());
    reorder();
  }

  /** Lays the candidates out by the priority list of the present incumbent. */
  void reorder() {
    whole = BitMatrix.of(problem, PriorityList.of(problem, trail.incumbent));
    for (int c = 0; c < whole.count; c++) {
      place[whole.sets[c]] = c;
    }
  }

  /** Searches the node that the trail describes. */
  void start(int depth, double share) {
    whole.fill(wholeMask);
    int uncovered = whole.elements;
    for (int i = 0; i < depth; i++) {
      uncovered = whole.remove(place[trail.path[i]], wholeMask);
    }
    whole.gains(whole.count, wholeMask, gain);
    for (int i = 0; i < trail.excluded.size(); i++) {
      gain[place[trail.excluded.get(i)]] = 0;
    }
    expand(depth, whole, wholeMask, uncovered, share);
  }

  /** Searches the node whose gains over the parent's candidates have just been counted. */
  private void expand(int depth, BitMatrix parent, int[] mask, int uncovered, double share) {
    trail.nodes++;
    if (uncovered == 0) {
      trail.improve(depth);
      return;
    }
    int r = trail.toGo(depth);
    int n = pick(parent.count, r, uncovered);
    if (n == 0) {
      return;
    }
    Level level = level(r);
    level.table.repack(parent, picked, n, mask);
    level.setGains(gain, picked, n);
    branching.choose(level, r);
    // Three sets from the end, a whole node is over in moments.
    if (r > 3) {
      branchHigh(depth, level, share);
    } else {
      for (int i = 0; i < level.branchCount && depth < trail.limit; i++) {
        visit(depth, level, i, 0);
      }
    }
  }

  /** Branches where the search may be cut short between children. */
  private void branchHigh(int depth, Level level, double share) {
    int mark = trail.excluded.size();
    int r = trail.toGo(depth);
    // Four sets from the end, children are too quick to be weighed or each to read the clock.
    double total = r > 4 ? 0 : level.branchCount;
    for (int i = 0; i < level.branchCount && r > 4; i++) {
      total += effort(level, i, r);
    }
    double left = total;
    long pollAt = trail.nodes + (r > 4 ? 0 : NODES_PER_POLL);
    for (int i = 0; i < level.branchCount && depth < trail.limit; i++) {
      boolean cut = i > 0 && (trail.interrupted || trail.nodes >= pollAt) && trail.mustStop();
      if (cut && !(r > 4 && trail.fansOut(depth))) {
        trail.handBack(depth, share * Math.max(0, left) / total);
        break;
      }
      double effort = r > 4 ? effort(level, i, r) : 1;
      if (cut) {
        level.enter(i, trail.path, depth);
        trail.handBack(depth + 1, share * effort / total);
      } else {
        visit(depth, level, i, share * effort / total);
      }
      trail.excluded.add(trail.path[depth]);
      left -= effort;
    }
    trail.excluded.truncate(mark);
  }

  /** A guess at a branch's work: it grows with the gain, and falls with each sibling excluded. */
  private static double effort(Level level, int branch, int r) {
    return Math.exp(
        SKEW * r * (level.gain[level.branches[branch]] - level.gain[0]) / level.table.elements);
  }

  private void visit(int depth, Level level, int branch, double share) {
    int uncovered = level.enter(branch, trail.path, depth);
    int r = trail.toGo(depth) - 1;
    if (uncovered > 0 && (r == 2 || r == 3) && endgame.refutes(level, uncovered, r)) {
      trail.nodes++;
    } else {
      level.table.gains(level.table.count, level.mask, gain);
      expand(depth + 1, level.table, level.mask, uncovered, share);
    }
  }

  /** Lists the candidates that can be among r covering sets, by falling gain; none if hopeless. */
  private int pick(int candidates, int r, int uncovered) {
    int top = 0;
    for (int c = 0; c < candidates; c++) {
      top = Math.max(top, gain[c]);
    }
    if ((long) top * r < uncovered) {
      return 0;
    }
    Arrays.fill(bucket, 0, top + 1, 0);
    for (int c = 0; c < candidates; c++) {
      bucket[gain[c]]++;
    }
    int others = 0;
    for (int g = top, wanted = r - 1; g > 0 && wanted > 0; g--) {
      int used = Math.min(wanted, bucket[g]);
      others += used * g;
      wanted -= used;
    }
    int least = Math.max(1, uncovered - others);
    int n = 0;
    for (int g = top; g >= least; g--) {
      int size = bucket[g];
      bucket[g] = n;
      n += size;
    }
    for (int c = 0; c < candidates; c++) {
      if (gain[c] >= least) {
        picked[bucket[gain[c]]++] = c;
      }
    }
    return n < r && others < uncovered ? 0 : n;
  }

  /** One level for each number of sets to go, which falls along every path. */
  private Level level(int r) {
    Level level = levels[r];
    if (level == null) {
      level = new Level(problem.setCount() + 1, problem.elementCount());
      levels[r] = level;
    }
    return level;
  }
}
