package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.graph.CutVertices;
import domset.graph.Graph;
import domset.util.IntList;
import domset.util.LongHeap;
import domset.util.Marks;

/**
 * The walk among connected selections. It adds only neighbours of the chosen, and removes only what
 * holds nothing together. In a small selection those are all but its cut vertices. In a large one
 * they are the leaves of a spanning tree, which is drawn afresh now and then.
 *
 * <p>Source: Li, Zhang, Cai, Lin, Wang and Blum, "NuCDS: an efficient local search algorithm for
 * minimum connected dominating set".
 */
final class ConnectedExchange extends Exchange {
  // Above this size, finding the cut vertices at every step is too slow.
  private static final int SMALL = 100;
  // A new tree is drawn after this part of the selection's size in steps.
  private static final int STEPS_DIVISOR = 20;

  private static final int DETOUR_ONE_IN = 3;
  private static final int LONGEST_DETOUR = 4;

  private final Graph links;
  private final CutVertices cuts;
  private final int[] chosenNeighbours;
  private final int[] parent;
  private final int[] children;
  private final boolean[] isCut;
  private final Marks seen;
  private final IntList queue = new IntList();
  private final LongHeap frontier = new LongHeap(64);
  private boolean byTree;
  private long treeUntil;

  ConnectedExchange(Model model, double[] prices, Dice dice, int firstPhase) {
    super(model, prices, dice, firstPhase);
    links = requireNonNull(model.links());
    cuts = new CutVertices(links);
    chosenNeighbours = new int[problem.setCount()];
    parent = new int[problem.setCount()];
    children = new int[problem.setCount()];
    isCut = new boolean[problem.setCount()];
    seen = new Marks(problem.setCount());
  }

  @Override
  public void adopt(int[] cover) {
    super.adopt(cover);
    byTree = cover.length > SMALL;
    treeUntil = 0;
  }

  @Override
  void exchange() {
    if (byTree && step >= treeUntil && chosen.size() > 0) {
      drawTree();
    }
    if (dice.below(DETOUR_ONE_IN) == 0 && chosen.size() > 0) {
      detour();
    }
    super.exchange();
  }

  /** A short random path may close a cycle, and so free sets that no single one would. */
  private void detour() {
    int at = chosen.get(dice.below(chosen.size()));
    for (int left = LONGEST_DETOUR; left > 0 && links.degree(at) > 0; left--) {
      at = links.neighbor(at, dice.below(links.degree(at)));
      if (!tally.selection.chosen[at]) {
        flip(at);
      }
    }
  }

  @Override
  boolean suits(int set) {
    return chosenNeighbours[set] > 0 || chosen.size() == 0;
  }

  /** Where no set of the element is next to the chosen, the first step of a shortest way to one. */
  @Override
  int bestFor(int element) {
    int best = super.bestFor(element);
    seen.clear();
    queue.clear();
    for (int j = tally.coreStart[element]; best < 0 && j < tally.coreStart[element + 1]; j++) {
      visit(tally.coreSets[j], !tally.selection.chosen[tally.coreSets[j]]);
    }
    for (int head = 0; best < 0 && head < queue.size(); head++) {
      int v = queue.get(head);
      best = suits(v) ? v : -1;
      for (int i = 0, at = dice.below(links.degree(v)); i < links.degree(v); i++, tally.work++) {
        visit(links.neighbor(v, (at + i) % links.degree(v)), true);
      }
    }
    return best;
  }

  private boolean visit(int set, boolean allowed) {
    boolean fresh = allowed && seen.add(set);
    if (fresh) {
      queue.add(set);
    }
    return fresh;
  }

  @Override
  int leastNeeded(int spared) {
    if (!byTree && chosen.size() > 0) {
      tally.work += cuts.search(chosen.get(0), tally.selection.chosen);
      queue.clear();
      for (int i = 0; i < chosen.size(); i++) {
        queue.add(chosen.get(i));
      }
      for (int i = 0; i < queue.size(); i++) {
        pin(queue.get(i), cuts.isCut(queue.get(i)));
      }
    }
    int set = chosen.bestBut(spared);
    // The root of a tree has children unless it is alone.
    return set >= 0 && isCut[set] ? -1 : set;
  }

  private void pin(int set, boolean holds) {
    if (isCut[set] != holds) {
      isCut[set] = holds;
      rank(set);
    }
  }

  @Override
  double loss(int set) {
    return isCut[set] ? Double.POSITIVE_INFINITY : super.loss(set);
  }

  @Override
  void flip(int set) {
    boolean adding = !tally.selection.chosen[set];
    isCut[set] = false;
    super.flip(set);
    int holder = -1;
    for (int i = 0; i < links.degree(set); i++) {
      int next = links.neighbor(set, i);
      chosenNeighbours[next] += adding ? 1 : -1;
      holder =
          tally.selection.chosen[next]
                  && (holder < 0
                      || tally.score[next] > tally.score[holder]
                      || (isCut[next] && !isCut[holder]))
              ? next
              : holder;
    }
    tally.work += links.degree(set);
    if (adding) {
      children[set] = 0;
      parent[set] = holder;
    }
    if (byTree && parent[set] >= 0 && tally.selection.chosen[parent[set]]) {
      children[parent[set]] += adding ? 1 : -1;
      pin(parent[set], children[parent[set]] > 0);
    }
  }

  /** Sets that would lose much are the likelier to hold others. */
  private void drawTree() {
    treeUntil = step + chosen.size() / STEPS_DIVISOR;
    seen.clear();
    queue.clear();
    int root = chosen.get(dice.below(chosen.size()));
    visit(root, true);
    parent[root] = -1;
    frontier.clear();
    frontier.push(root);
    while (!frontier.isEmpty()) {
      int v = (int) frontier.pop();
      children[v] = 0;
      for (int i = 0; i < links.degree(v); i++, tally.work++) {
        int next = links.neighbor(v, i);
        if (visit(next, tally.selection.chosen[next])) {
          parent[next] = v;
          children[v]++;
          frontier.push(
              (long) -Float.floatToIntBits((float) (super.loss(next) + 1) * (1 + dice.below(100)))
                      << 32
                  | next);
        }
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      pin(queue.get(i), children[queue.get(i)] > 0);
    }
  }
}
