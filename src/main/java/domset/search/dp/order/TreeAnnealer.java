package domset.search.dp.order;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.util.IntList;
import domset.util.Marks;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves an elimination order by annealing the tree in which it joins the elements.
 *
 * <p>Elements are the leaves of a binary tree. A node's boundary is the sets that have elements
 * both below it and elsewhere: a separator. The time to join two nodes follows from their
 * boundaries, and a rotation changes just one boundary, so separators can be moved a step at a
 * time. Any tree gives a valid order, so only speed is at stake.
 *
 * <p>Source: Kalachev, Panteleev and Yung's annealing of tensor contraction trees.
 */
public final class TreeAnnealer {
  private static final double FIRST_BETA = 1.2;
  private static final double LAST_BETA = 7;
  private static final int LIGHT = 8;
  private static final int STEPS_PER_BIT = 8;

  /** What the smaller of two numbers adds to the logarithm of their sum, by their ratio. */
  private static final double[] SUM_BITS =
      IntStream.range(0, 16 * STEPS_PER_BIT)
          .mapToDouble(d -> Math.log1p(Math.pow(2, (double) -d / STEPS_PER_BIT)) / Math.log(2))
          .toArray();

  private final SetCover problem;
  private final Pace pace;
  private final SplittableRandom random;
  private final int leaves;

  /** The children of node v are at 2v and 2v + 1. */
  private final int[] child;

  private final int[][] boundary;
  private final int[] size;

  /** The number of sets that meet in the join at each node. */
  private final int[] span;

  private final Marks inA;
  private final Marks elsewhere;
  private final IntList roots = new IntList();
  private final int sweeps;
  private int nodes;
  private int sweep;
  private int cursor;

  public TreeAnnealer(TreeDecomposition tree, Pace pace, int sweeps, SplittableRandom random) {
    this.pace = pace;
    this.sweeps = sweeps;
    this.random = random;
    problem = tree.problem;
    leaves = problem.elementCount();
    nodes = leaves;
    child = new int[4 * leaves];
    boundary = new int[2 * leaves][];
    size = new int[2 * leaves];
    span = new int[2 * leaves];
    inA = new Marks(problem.setCount());
    elsewhere = new Marks(problem.setCount());
    int[] top = new int[tree.order.length];
    for (int step = 0; step < top.length; step++) {
      int node = -1;
      for (int element : tree.elements[step]) {
        node = join(node, element);
      }
      for (int below : tree.children[step]) {
        node = join(node, top[below]);
      }
      top[step] = node;
      if (tree.scope[step].length == 0 && node >= 0) {
        roots.add(node);
      }
    }
    findBoundaries();
  }

  private int join(int left, int right) {
    if (left < 0) {
      return right;
    }
    child[2 * nodes] = left;
    child[2 * nodes + 1] = right;
    return nodes++;
  }

  private void findBoundaries() {
    int[][] below = new int[nodes][];
    int[] count = new int[problem.setCount()];
    IntList met = new IntList();
    for (int node = 0; node < nodes; node++) {
      met.clear();
      if (node < leaves) {
        for (int i = problem.elementStart()[node]; i < problem.elementStart()[node + 1]; i++) {
          met.add(problem.elementSets()[i]);
          count[problem.elementSets()[i]] = 1;
        }
      }
      for (int side = 0; side < 2 && node >= leaves; side++) {
        int part = child[2 * node + side];
        for (int i = 0; i < size[part]; i++) {
          if (count[boundary[part][i]] == 0) {
            met.add(boundary[part][i]);
          }
          count[boundary[part][i]] += below[part][i];
        }
      }
      span[node] = met.size();
      boundary[node] = new int[met.size()];
      below[node] = new int[met.size()];
      for (int i = 0; i < met.size(); i++) {
        int set = met.get(i);
        if (count[set] < problem.size(set)) {
          boundary[node][size[node]] = set;
          below[node][size[node]++] = count[set];
        }
        count[set] = 0;
      }
    }
    cursor = leaves;
  }

  /** Anneals until the slice is over, and says whether the schedule has ended. */
  public boolean run(Slice slice) {
    for (; sweep < sweeps; sweep++) {
      double beta = FIRST_BETA + (LAST_BETA - FIRST_BETA) * sweep / sweeps;
      while (cursor < nodes) {
        int node = cursor++;
        // Light joins cost nothing, and need to move only to let heavy ones pass.
        if (span[node] > LIGHT || (sweep + node) % 4 == 0) {
          rotate(node, beta);
        }
        if (node % 2048 == 0 && slice.over()) {
          return false;
        }
      }
      cursor = leaves;
      if (slice.over()) {
        return ++sweep == sweeps;
      }
    }
    return true;
  }

  /** Considers turning ((a, b), c) into ((a, c), b). */
  private void rotate(int node, double beta) {
    int draw = random.nextInt();
    int innerAt = 2 * node + (draw & 1);
    innerAt ^= child[innerAt] < leaves ? 1 : 0;
    int inner = child[innerAt];
    if (inner < leaves) {
      return;
    }
    int bAt = 2 * inner + ((draw >> 1) & 1);
    int a = child[bAt ^ 1];
    int b = child[bAt];
    int c = child[innerAt ^ 1];
    inA.clear();
    elsewhere.clear();
    mark(a, inA);
    mark(b, elsewhere);
    mark(node, elsewhere);
    int shared = 0;
    int closed = 0;
    int[] sets = boundary[c];
    for (int i = size[c] - 1; i >= 0; i--) {
      shared += inA.contains(sets[i]) ? 1 : 0;
      // A set that lies nowhere else is in a, and ends at the new inner node.
      closed += elsewhere.contains(sets[i]) ? 0 : 1;
    }
    int innerSpan = size[a] + size[c] - shared;
    int innerSize = innerSpan - closed;
    int outerSpan = span[node] + span[inner] - size[inner] - closed;
    double rise =
        bits(
                pace.joinBits(innerSpan, size[a] + size[c]),
                pace.joinBits(outerSpan, innerSize + size[b]))
            - bits(
                pace.joinBits(span[inner], size[a] + size[b]),
                pace.joinBits(span[node], size[inner] + size[c]));
    if (rise <= 0 || (beta * rise < 16 && (draw >>> 2) < (1 << 30) * Math.exp(-beta * rise))) {
      rebound(inner, a, c, innerSpan);
      span[inner] = innerSpan;
      span[node] = outerSpan;
      child[bAt] = c;
      child[innerAt ^ 1] = b;
    }
  }

  private static double bits(double first, double second) {
    return Math.max(first, second)
        + SUM_BITS[Math.min(SUM_BITS.length - 1, (int) (Math.abs(first - second) * STEPS_PER_BIT))];
  }

  private void mark(int node, Marks marks) {
    int[] sets = boundary[node];
    for (int i = size[node] - 1; i >= 0; i--) {
      marks.add(sets[i]);
    }
  }

  /** Gives the inner node the boundary of a and c, from the marks that {@link #rotate} has left. */
  private void rebound(int inner, int a, int c, int most) {
    if (boundary[inner].length < most + 1) {
      boundary[inner] = new int[most + 8];
    }
    int[] into = boundary[inner];
    int count = 0;
    for (int i = size[a] - 1; i >= 0; i--) {
      into[count] = boundary[a][i];
      count += elsewhere.contains(boundary[a][i]) ? 1 : 0;
    }
    for (int i = size[c] - 1; i >= 0; i--) {
      into[count] = boundary[c][i];
      count += inA.contains(boundary[c][i]) ? 0 : 1;
    }
    size[inner] = count;
  }

  /** Eliminates each set at the lowest node that has all its elements. */
  public TreeDecomposition tree() {
    int[] order = new int[problem.setCount()];
    int left = order.length;
    boolean[] placed = new boolean[order.length];
    IntList stack = new IntList();
    for (int r = 0; r < roots.size(); r++) {
      stack.add(roots.get(r));
    }
    // Top down, a set first shows in the boundaries just below the node that eliminates it.
    while (!stack.isEmpty()) {
      int node = stack.pop();
      for (int side = 0; side < 2 && node >= leaves; side++) {
        int part = child[2 * node + side];
        stack.add(part);
        for (int i = 0; i < size[part]; i++) {
          if (!placed[boundary[part][i]]) {
            placed[boundary[part][i]] = true;
            order[--left] = boundary[part][i];
          }
        }
      }
    }
    for (int set = 0; set < placed.length; set++) {
      if (!placed[set]) {
        order[--left] = set;
      }
    }
    return TreeDecomposition.of(problem, order);
  }
}
