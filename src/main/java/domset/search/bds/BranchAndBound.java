package domset.search.bds;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.search.Assignment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on Lagrangian bounds, for any model's listed rows. A node is cut off when its
 * Lagrangian bound exceeds what the limit leaves. A set whose reduced cost would lift the bound
 * that far is excluded, and one whose absence would is taken. Otherwise it takes a set or excludes
 * it, and prices again.
 *
 * <p>Source: Beasley, "A Lagrangian heuristic for set-covering problems", for bound and fixing.
 */
final class BranchAndBound {

  private static final int FIRST_ROUNDS = 60;
  private static final int CORE_ROUNDS = 100;
  // After so many priced nodes, pricing the root with care is a small part of the time.
  private static final int NODES_TO_CHOOSE_PACE = 300;
  // Care pays where the root's bound is within this part of the limit.
  private static final double TIGHT_GAP = 0.07;
  // Beyond this a careful node would outlast several slices.
  private static final int MOST_INCIDENCES_FOR_CARE = 300_000;

  private final Model model;
  private final SetCover problem;
  private final Graph conflicts;
  private final Trail trail;
  private final @Nullable BitsetSearch bitsets;
  private final Units units;

  private final LagrangianNode whole;
  private final @Nullable LagrangianNode[] levels;
  private final LagrangianNode.Scratch scratch;
  private final boolean[] banned;

  private long coreUpper = Long.MAX_VALUE;
  private int bitsetDepth;
  private long pricedNodes;

  /** The root's bound once it has been priced with care, and else negative. */
  private long rootBound = -1;

  /** With no bit sets, it prices down to the leaves. */
  BranchAndBound(Assignment assignment, Trail trail, @Nullable BitsetSearch bitsets) {
    problem = assignment.problem();
    model = assignment.model();
    conflicts = model.conflicts();
    units = new Units(model, assignment.bounds());
    this.trail = trail;
    this.bitsets = bitsets;

    whole = LagrangianNode.of(model, units);
    levels = new LagrangianNode[problem.setCount() + 1];
    scratch = new LagrangianNode.Scratch(model);
    banned = new boolean[problem.setCount()];
  }

  /** Searches the node that the trail describes, on bit sets from {@code handOver} sets to go. */
  void start(int depth, double share, int handOver) {
    bitsetDepth = handOver;
    if (bitsets != null && trail.toGo(depth) <= bitsetDepth) {
      bitsets.start(depth, share);
      return;
    }
    if (bitsets == null && trail.upper < coreUpper) {
      shrinkToCore();
    }
    choosePace();
    readTrail(depth);
    search(depth, trail.spent(depth), whole, Math.max(FIRST_ROUNDS, scratch.pace.rounds()), share);
  }

  private void choosePace() {
    long enough = units.of(trail.limit);
    if (rootBound < 0
        && pricedNodes >= NODES_TO_CHOOSE_PACE
        && whole.start[whole.count] <= MOST_INCIDENCES_FOR_CARE) {
      scratch.pace = Pace.CAREFUL;
      rootBound = Math.max(0, whole.raise(enough, 2 * scratch.pace.rounds(), scratch));
    }
    scratch.pace = rootBound >= (1 - TIGHT_GAP) * enough ? Pace.CAREFUL : Pace.QUICK;
  }

  /**
   * Prices the root anew, and drops for good the sets that no cover up to the incumbent's cost has.
   */
  private void shrinkToCore() {
    coreUpper = trail.upper;
    long enough = units.of(coreUpper);
    Arrays.fill(banned, false);
    long slack = enough - whole.raise(enough, CORE_ROUNDS, scratch);
    for (int c = 0; c < whole.count && slack >= 0; c++) {
      banned[whole.sets[c]] = whole.reduced[c] > slack;
    }
    whole.drop(banned);
  }

  /** Whether prices fail to refute the node that the trail describes. */
  boolean mayHoldACover(int depth) {
    trail.nodes++;
    readTrail(depth);
    LagrangianNode node = level(depth, whole);
    node.narrow(whole, scratch.renamed, banned);
    long enough = units.of(trail.limit - trail.spent(depth));
    return node.elements == 0 || node.raise(enough, FIRST_ROUNDS, scratch) <= enough;
  }

  private void readTrail(int depth) {
    Arrays.fill(banned, false);
    for (int i = 0; i < trail.excluded.size(); i++) {
      banned[trail.excluded.get(i)] = true;
    }
    Arrays.fill(scratch.renamed, 0);
    for (int i = 0; i < depth; i++) {
      for (int j = problem.setStart()[trail.path[i]];
          j < problem.setStart()[trail.path[i] + 1];
          j++) {
        scratch.renamed[problem.setElements()[j]] -= (int) model.covering().factorOfVariable(j);
      }
      banned[trail.path[i]] = true;
      banRivals(trail.path[i]);
    }
  }

  private void search(int depth, long spent, LagrangianNode parent, int firstRounds, double share) {
    LagrangianNode node = level(depth, parent);
    node.narrow(parent, scratch.renamed, banned);
    int mark = trail.excluded.size();
    boolean open = node.enter(trail, depth, banned);
    double left = share;
    int usual = scratch.pace.rounds();
    for (int rounds = firstRounds; open && spent <= trail.limit; rounds = usual) {
      int candidate = priceAndChoose(node, trail.limit - spent, rounds);
      if (candidate < 0) {
        break;
      }
      boolean only = node.takeShare == 1;
      double taking = left * node.takeShare;
      trail.path[depth] = node.sets[candidate];
      if (bitsets != null && trail.toGo(depth + 1) <= bitsetDepth) {
        bitsets.start(depth + 1, taking);
      } else if (trail.mustStop()) {
        trail.handBack(depth + 1, taking);
      } else {
        Arrays.fill(scratch.renamed, 0, node.elements, 0);
        node.cover(candidate, scratch.renamed);
        int set = trail.path[depth];
        int before = trail.excluded.size();
        banRivals(set);
        // Where elements need several sets, it would stay a candidate.
        banned[set] = true;
        search(depth + 1, spent + trail.cost(set), node, only ? usual / 3 : usual, taking);
        banned[set] = false;
        liftBans(before);
      }
      if (only) {
        break;
      }
      left -= taking;
      ban(trail.path[depth]);
      node.drop(banned);
      if (trail.mustStop() && !trail.fansOut(depth)) {
        trail.handBack(depth, left);
        break;
      }
    }
    liftBans(mark);
  }

  private void banRivals(int set) {
    for (int i = 0; i < conflicts.degree(set); i++) {
      if (!banned[conflicts.neighbor(set, i)]) {
        ban(conflicts.neighbor(set, i));
      }
    }
  }

  private void liftBans(int mark) {
    while (trail.excluded.size() > mark) {
      banned[trail.excluded.pop()] = false;
    }
  }

  private void ban(int set) {
    banned[set] = true;
    trail.excluded.add(set);
  }

  /** The candidate to branch on, or -1 if the node holds no cover for this much more. */
  private int priceAndChoose(LagrangianNode node, long allowed, int rounds) {
    trail.nodes++;
    pricedNodes++;
    if (allowed == 0 && problem.isUnicost() && model.coverage() == null) {
      return -1;
    }
    long enough = units.of(allowed);
    long slack = enough - node.raise(enough, rounds, scratch);
    if (slack < 0) {
      return -1;
    }
    int before = trail.excluded.size();
    for (int c = 0; c < node.count; c++) {
      if (node.reduced[c] > slack) {
        ban(node.sets[c]);
      }
    }
    if (trail.excluded.size() > before) {
      node.drop(banned);
    }
    return node.choose(slack, scratch);
  }

  private LagrangianNode level(int depth, LagrangianNode parent) {
    LagrangianNode level = parent.roomForAPart(levels[depth]);
    levels[depth] = level;
    return level;
  }
}
