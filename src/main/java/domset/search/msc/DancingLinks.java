package domset.search.msc;

import domset.cover.SetCover;
import domset.search.Cube;
import domset.util.IntList;
import domset.util.Marks;
import domset.util.WorkList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set-cover instance that can be changed and changed back without copying: Knuth's dancing links.
 *
 * <p>Each incidence is a node in two circular lists, its set's and its element's. Node {@code s}
 * heads the list of set s in {@code right}, and node {@code e} that of element e in {@code down}.
 * Every change goes on a trail, from which covers are lifted and cubes are written.
 */
final class DancingLinks {
  private static final int TAKE = 0;
  private static final int DROP = 1;
  private static final int CONSUME = 2;
  private static final int COVER = 3;
  private static final int FOLD = 4;
  private static final int KIND_BITS = 3;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  int[] right;
  int[] down;
  int[] setOf;
  int[] elementOf;
  final int[] size;
  final int[] frequency;
  final boolean[] setAlive;
  final boolean[] elementAlive;
  final WorkList changedSets;
  final WorkList changedElements;

  private int[] left;
  private int[] up;
  private final int originalSets;

  /** For a folded set, the pivot and the two sets that it stands for. */
  private final int[] folded;

  private final IntList trail = new IntList();
  private final Marks marks;
  private int setCount;
  private int nodeCount;
  private final SetCover problem;
  private long cost;

  DancingLinks(SetCover problem) {
    this.problem = problem;
    originalSets = problem.setCount();
    // A fold turns three sets into one.
    int sets = originalSets + originalSets / 2 + 1;
    int elements = problem.elementCount();
    nodeCount = Math.max(sets, elements);
    int nodes = nodeCount + problem.incidences();
    right = IntStream.range(0, nodes).toArray();
    left = right.clone();
    up = right.clone();
    down = right.clone();
    setOf = new int[nodes];
    elementOf = new int[nodes];
    size = new int[sets];
    frequency = new int[elements];
    setAlive = new boolean[sets];
    elementAlive = new boolean[elements];
    Arrays.fill(elementAlive, true);
    changedSets = new WorkList(sets);
    changedElements = new WorkList(elements);
    folded = new int[3 * sets];
    marks = new Marks(nodeCount);
    for (; setCount < originalSets; setCount++) {
      setAlive[setCount] = true;
      for (int i = problem.setStart()[setCount]; i < problem.setStart()[setCount + 1]; i++) {
        link(setCount, problem.setElements()[i]);
      }
    }
  }

  /** The cost of the partial cover: its sets, and one for each fold. */
  long cost() {
    return cost;
  }

  /** Only sets that cost one are folded, and the result costs one too. */
  long cost(int set) {
    return set < originalSets ? problem.cost(set) : 1;
  }

  int mark() {
    return trail.size();
  }

  void take(int set) {
    cost += cost(set);
    unlinkSet(set, TAKE);
    coverElementsOf(set);
  }

  void drop(int set) {
    unlinkSet(set, DROP);
  }

  /** Deletes an element that needs no more attention. */
  void cover(int element) {
    elementAlive[element] = false;
    trail.add((element << KIND_BITS) | COVER);
    for (int n = down[element]; n != element; n = down[n]) {
      right[left[n]] = right[n];
      left[right[n]] = left[n];
      size[setOf[n]]--;
      changedSets.add(setOf[n]);
    }
  }

  /** Replaces a pivot, its elements and its two neighbours by the rest of those neighbours. */
  void fold(int pivot, int first, int second) {
    cost++;
    unlinkSet(pivot, CONSUME);
    coverElementsOf(pivot);
    unlinkSet(first, CONSUME);
    unlinkSet(second, CONSUME);
    int merged = setCount++;
    trail.add((merged << KIND_BITS) | FOLD);
    folded[3 * merged] = pivot;
    folded[3 * merged + 1] = first;
    folded[3 * merged + 2] = second;
    setAlive[merged] = true;
    changedSets.add(merged);
    marks.clear();
    absorb(merged, first);
    absorb(merged, second);
  }

  private void absorb(int merged, int set) {
    for (int n = right[set]; n != set; n = right[n]) {
      int element = elementOf[n];
      if (marks.add(element)) {
        link(merged, element);
        for (int m = down[element]; m != element; m = down[m]) {
          changedSets.add(setOf[m]);
        }
      }
    }
  }

  private void coverElementsOf(int unlinkedSet) {
    for (int n = right[unlinkedSet]; n != unlinkedSet; n = right[n]) {
      cover(elementOf[n]);
    }
  }

  private void unlinkSet(int set, int kind) {
    setAlive[set] = false;
    trail.add((set << KIND_BITS) | kind);
    for (int n = right[set]; n != set; n = right[n]) {
      unlinkFromElement(n);
      changedElements.add(elementOf[n]);
    }
  }

  private void unlinkFromElement(int node) {
    down[up[node]] = down[node];
    up[down[node]] = up[node];
    frequency[elementOf[node]]--;
  }

  private void link(int set, int element) {
    if (nodeCount == right.length) {
      int capacity = nodeCount + nodeCount / 2 + 1;
      right = Arrays.copyOf(right, capacity);
      left = Arrays.copyOf(left, capacity);
      up = Arrays.copyOf(up, capacity);
      down = Arrays.copyOf(down, capacity);
      setOf = Arrays.copyOf(setOf, capacity);
      elementOf = Arrays.copyOf(elementOf, capacity);
    }
    int n = nodeCount++;
    setOf[n] = set;
    elementOf[n] = element;
    left[n] = left[set];
    right[n] = set;
    right[left[n]] = n;
    left[set] = n;
    up[n] = up[element];
    down[n] = element;
    down[up[n]] = n;
    up[element] = n;
    size[set]++;
    frequency[element]++;
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      int entry = trail.pop();
      int item = entry >>> KIND_BITS;
      switch (entry & KIND_MASK) {
        case COVER -> uncover(item);
        case FOLD -> unfold(item);
        default -> relinkSet(item);
      }
      cost -= (entry & KIND_MASK) == TAKE || (entry & KIND_MASK) == FOLD ? cost(item) : 0;
    }
  }

  private void uncover(int element) {
    elementAlive[element] = true;
    for (int n = up[element]; n != element; n = up[n]) {
      right[left[n]] = n;
      left[right[n]] = n;
      size[setOf[n]]++;
    }
  }

  private void relinkSet(int set) {
    setAlive[set] = true;
    for (int n = left[set]; n != set; n = left[n]) {
      down[up[n]] = n;
      up[down[n]] = n;
      frequency[elementOf[n]]++;
    }
  }

  private void unfold(int merged) {
    for (int n = left[merged]; n != merged; n = left[n]) {
      unlinkFromElement(n);
    }
    nodeCount -= size[merged];
    size[merged] = 0;
    left[merged] = merged;
    right[merged] = merged;
    setAlive[merged] = false;
    setCount--;
  }

  /** The sets taken since a mark, in terms of the sets that existed at that mark. */
  int[] liftSince(int mark) {
    IntList chosen = new IntList();
    marks.clear();
    int firstFolded = setCount;
    for (int i = trail.size() - 1; i >= mark; i--) {
      int set = trail.get(i) >>> KIND_BITS;
      if ((trail.get(i) & KIND_MASK) == TAKE) {
        marks.add(set);
      } else if ((trail.get(i) & KIND_MASK) == FOLD) {
        firstFolded = set;
        if (marks.contains(set)) {
          marks.add(folded[3 * set + 1]);
          marks.add(folded[3 * set + 2]);
        } else {
          marks.add(folded[3 * set]);
        }
      }
    }
    for (int set = 0; set < firstFolded; set++) {
      if (marks.contains(set)) {
        chosen.add(set);
      }
    }
    return chosen.toArray();
  }

  /** The present state as a cube over the original sets; it holds every cover lifted from here. */
  Cube toCube(double share) {
    IntList taken = new IntList();
    IntList excluded = new IntList();
    for (int i = 0; i < trail.size(); i++) {
      int kind = trail.get(i) & KIND_MASK;
      if (kind == TAKE || kind == DROP) {
        decide(trail.get(i) >>> KIND_BITS, kind == TAKE, taken, excluded);
      }
    }
    return new Cube(taken.toArray(), excluded.toArray(), share);
  }

  private void decide(int set, boolean chosen, IntList taken, IntList excluded) {
    if (set < originalSets) {
      (chosen ? taken : excluded).add(set);
    } else {
      decide(folded[3 * set], !chosen, taken, excluded);
      decide(folded[3 * set + 1], chosen, taken, excluded);
      decide(folded[3 * set + 2], chosen, taken, excluded);
    }
  }
}
