package domset.cover.relaxation;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;

/**
 * Some arc of an {@link Arborescence} enters any group of sets that has all those of an element. A
 * group that less than a unit enters is found by a flow, which is searched backwards from the
 * element. Its arcs are then taken as full, so that the next search finds a cut further out. A lone
 * set that has got its unit ends the searches of others.
 *
 * <p>Source: the back cuts and nested cuts of Koch and Martin, "Solving Steiner tree problems in
 * graphs to optimality".
 */
final class DirectedCuts implements Separator {
  // With three, the bound on a power grid rose far more slowly.
  private static final int MOST_NESTED = 10;
  // A round reads so many arcs, and all of them so often besides.
  private static final int LEAST_WORK = 4_000_000;
  private static final int PASSES = 30;

  private final SetCover cover;
  private final Arborescence tree;
  private final int[] reverse;
  private final double[] capacity;
  private final double[] flow;
  private final IntList used = new IntList();
  private final boolean[] fed;

  /** The sets from which the present search could reach the element, and by which arc and set. */
  private final IntList group = new IntList();

  private final Marks inGroup;
  private final int[] byArc;
  private final int[] towards;
  private int element;
  private long work;

  DirectedCuts(SetCover cover, Arborescence tree) {
    this.cover = cover;
    this.tree = tree;
    reverse = new int[tree.tail.length];
    for (int v = 0; v < cover.setCount(); v++) {
      for (int arc = tree.start[v]; arc < tree.start[v + 1]; arc++) {
        reverse[arc] = tree.tail[arc] == Arborescence.NOWHERE ? -1 : tree.arc(v, tree.tail[arc]);
      }
    }
    capacity = new double[reverse.length];
    flow = new double[reverse.length];
    fed = new boolean[cover.setCount()];
    inGroup = new Marks(fed.length);
    byArc = new int[fed.length];
    towards = new int[fed.length];
  }

  @Override
  public void separate(double[] x, CutPool cuts) {
    Arrays.setAll(capacity, arc -> x[tree.variable[arc]]);
    Arrays.fill(fed, false);
    work = 0;
    for (int left = cover.elementCount();
        left > 0 && work < LEAST_WORK + (long) PASSES * reverse.length && !cuts.isFull();
        left--) {
      element = (element + 1) % cover.elementCount();
      double missing = 1;
      for (int nested = 0; nested < MOST_NESTED && missing > LEAST_VIOLATION; ) {
        double sent = augment(missing);
        missing -= sent;
        if (sent == 0) {
          addCut(x, cuts);
          nested++;
        }
      }
      if (cover.frequency(element) == 1) {
        fed[cover.elementSets()[cover.elementStart()[element]]] = missing <= LEAST_VIOLATION;
      }
      while (!used.isEmpty()) {
        flow[used.pop()] = 0;
      }
    }
  }

  /** Sends up to so much along a shortest path, and returns how much. */
  private double augment(double most) {
    group.clear();
    inGroup.clear();
    for (int i = cover.elementStart()[element]; i < cover.elementStart()[element + 1]; i++) {
      reach(cover.elementSets()[i], -1, -1);
    }
    for (int head = 0; head < group.size(); head++) {
      int set = group.get(head);
      if (fed[set]) {
        return send(byArc[set], towards[set], most);
      }
      work += tree.start[set + 1] - tree.start[set];
      for (int arc = tree.start[set]; arc < tree.start[set + 1]; arc++) {
        if (capacity[arc] - flow[arc] > TRACE) {
          if (tree.tail[arc] == Arborescence.NOWHERE) {
            return send(arc, set, most);
          }
          reach(tree.tail[arc], arc, set);
        }
      }
    }
    return 0;
  }

  private void reach(int set, int arc, int next) {
    if (inGroup.add(set)) {
      group.add(set);
      byArc[set] = arc;
      towards[set] = next;
    }
  }

  /** Along this arc into this set, and on to the element. */
  private double send(int first, int firstHead, double most) {
    double amount = most;
    for (int arc = first, set = firstHead; arc >= 0; arc = byArc[set], set = towards[set]) {
      amount = Math.min(amount, capacity[arc] - flow[arc]);
    }
    for (int arc = first, set = firstHead; arc >= 0; arc = byArc[set], set = towards[set]) {
      change(arc, amount);
      change(reverse[arc], -amount);
    }
    return amount;
  }

  private void change(int arc, double by) {
    if (arc >= 0) {
      flow[arc] += by;
      used.add(arc);
    }
  }

  private void addCut(double[] x, CutPool cuts) {
    IntList arcs = new IntList();
    double entering = 0;
    for (int i = 0; i < group.size(); i++) {
      for (int arc = tree.start[group.get(i)]; arc < tree.start[group.get(i) + 1]; arc++) {
        if (tree.tail[arc] == Arborescence.NOWHERE || !inGroup.contains(tree.tail[arc])) {
          arcs.add(arc);
          entering += x[tree.variable[arc]];
          capacity[arc] = 1;
        }
      }
    }
    if (entering < 1 - LEAST_VIOLATION) {
      Arrays.stream(arcs.toArray()).forEach(arc -> cuts.term(tree.variable[arc], 1));
      cuts.atLeast(1);
    }
  }
}
