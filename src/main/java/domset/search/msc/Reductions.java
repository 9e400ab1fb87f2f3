package domset.search.msc;

import domset.util.Marks;
import domset.util.WorkList;

/**
 * The five rules of van Rooij and Bodlaender, "Exact algorithms for dominating set", on an undoable
 * instance: forced sets, set dominance, element dominance, counting and the fold of a pair. Each
 * keeps some optimum; {@code domset.cover} gives the arguments. The last two need equal costs. Only
 * what changed is looked at again.
 */
final class Reductions {
  private final DancingLinks links;
  private final boolean unicost;
  private final Marks sets;
  private final Marks elements;
  private final WorkList candidates;

  Reductions(DancingLinks links, boolean unicost) {
    this.unicost = unicost;
    this.links = links;
    sets = new Marks(links.size.length);
    elements = new Marks(links.frequency.length);
    candidates = new WorkList(links.size.length);
  }

  /** Reduces until no rule fits, and returns false if some element has lost its last set. */
  boolean run() {
    boolean feasible = true;
    while (true) {
      if (!links.changedElements.isEmpty()) {
        int element = links.changedElements.poll();
        feasible = feasible && (!links.elementAlive[element] || visitElement(element));
      } else if (!links.changedSets.isEmpty()) {
        int set = links.changedSets.poll();
        if (feasible && links.setAlive[set]) {
          visitSet(set);
        }
      } else if (!candidates.isEmpty()) {
        int set = candidates.poll();
        if (feasible && unicost && links.setAlive[set] && !count(set)) {
          foldPair(set);
        }
      } else {
        return feasible;
      }
    }
  }

  private boolean visitElement(int element) {
    int[] down = links.down;
    int frequency = links.frequency[element];
    if (frequency <= 1) {
      if (frequency == 1) {
        links.take(links.setOf[down[element]]);
      }
      return frequency == 1;
    }
    sets.clear();
    int smallest = links.setOf[down[element]];
    for (int n = down[element]; n != element; n = down[n]) {
      int set = links.setOf[n];
      sets.add(set);
      smallest = links.size[set] < links.size[smallest] ? set : smallest;
      if (frequency == 2) {
        candidates.add(set);
      }
    }
    for (int n = links.right[smallest]; n != smallest; n = links.right[n]) {
      int other = links.elementOf[n];
      if (other != element
          && holdsAll(down, links.setOf, other, sets, links.frequency[other] - frequency)) {
        links.cover(other);
      }
    }
    return true;
  }

  private void visitSet(int set) {
    int[] right = links.right;
    if (links.size[set] == 0) {
      links.drop(set);
      return;
    }
    elements.clear();
    int rarest = links.elementOf[right[set]];
    for (int n = right[set]; n != set; n = right[n]) {
      int element = links.elementOf[n];
      elements.add(element);
      rarest = links.frequency[element] < links.frequency[rarest] ? element : rarest;
    }
    for (int n = links.down[rarest]; n != rarest; n = links.down[n]) {
      int other = links.setOf[n];
      if (other != set
          && links.cost(other) <= links.cost(set)
          && holdsAll(
              right, links.elementOf, other, elements, links.size[other] - links.size[set])) {
        links.drop(set);
        return;
      }
    }
    if (links.frequency[rarest] == 2) {
      candidates.add(set);
    }
  }

  /** Whether a list that is {@code surplus} longer than the marked one contains it. */
  private static boolean holdsAll(int[] next, int[] item, int head, Marks marked, int surplus) {
    int spare = surplus;
    for (int n = next[head]; n != head && spare >= 0; n = next[n]) {
      spare -= marked.contains(item[n]) ? 0 : 1;
    }
    return spare >= 0;
  }

  private boolean count(int set) {
    int[] right = links.right;
    sets.clear();
    elements.clear();
    for (int n = right[set]; n != set; n = right[n]) {
      elements.add(links.elementOf[n]);
    }
    int slack = 0;
    for (int n = right[set]; n != set; n = right[n]) {
      int partner = partner(n);
      if (partner >= 0 && sets.add(partner)) {
        slack++;
        for (int m = right[partner]; m != partner; m = right[m]) {
          slack -= elements.add(links.elementOf[m]) ? 1 : 0;
        }
      }
    }
    if (slack > 0) {
      links.take(set);
    }
    return slack > 0;
  }

  private void foldPair(int set) {
    if (links.size[set] == 2) {
      int first = partner(links.right[set]);
      int second = partner(links.right[links.right[set]]);
      if (first >= 0 && second >= 0 && first != second) {
        links.fold(set, first, second);
      }
    }
  }

  /** The other set of a node's element, or -1 unless it lies in exactly two. */
  private int partner(int node) {
    int element = links.elementOf[node];
    if (links.frequency[element] != 2) {
      return -1;
    }
    int first = links.down[element];
    return links.setOf[first == node ? links.down[first] : first];
  }
}
