package domset.certificate;

import static java.util.Objects.requireNonNull;

import domset.util.Cores;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a part, on any number of threads. It assumes a cost below some bound, and
 * writes a contradiction for each node as soon as that is closed. The line with that
 * <em>cutoff</em> is written last, and a contradiction stays one if the cutoff is lowered. So the
 * search can stop at any time, and the open nodes close with their multipliers at the bound that
 * they reach.
 */
final class Tree {
  // Ruling classes out takes a leaf of its own, which pays from this part of them.
  private static final double LEAST_RULED_OUT = 0.1;

  private record Waiting(Node node, double value) {}

  final Part part;
  private final Derivations lines;
  private final Frontier frontier;
  private final int cutoff;
  private final long leafBytes;
  private final Node root;
  private final boolean hasRoot;
  private final Queue<Waiting> bestFirst =
      new PriorityQueue<>(Comparator.comparingDouble(Waiting::value));
  private final Deque<Waiting> depthFirst = new ArrayDeque<>();
  private int busy;
  private int[] solution;
  private volatile long target;
  private long bound;

  /** It has no root, and proves nothing, if there is no room for one. */
  Tree(Part part, int[] solution, Derivations lines, Frontier frontier) {
    this.part = part;
    this.solution = solution;
    cutoff = lines.defer(this::cutoffLine);
    this.lines = lines;
    this.frontier = frontier;
    target = part.cost(solution);
    leafBytes =
        2 * Derivations.LINE_BYTES
            + Terms.MOST_BYTES * (2L * part.costs.length + part.rows.count());
    root = new Node(null, new int[0], false, leafBytes);
    hasRoot = target > 0 && lines.reserve(part.ownBytes()) && frontier.enter(leafBytes);
    if (hasRoot) {
      bestFirst.add(new Waiting(root, 0));
    }
  }

  synchronized boolean isGrowing() {
    return busy > 0 || !bestFirst.isEmpty() || !depthFirst.isEmpty();
  }

  /** The classes of the best solution that it knows. */
  synchronized int[] solution() {
    return solution;
  }

  /** Works on a node, and then on more until the turn is over. Only the stop ends a node early. */
  void grow(Cores cores, BooleanSupplier turnIsOver, BooleanSupplier stop) {
    do {
      Waiting next = take();
      if (next == null) {
        LockSupport.parkNanos(50_000);
      } else {
        try {
          process(next.node, cores, stop);
        } finally {
          done();
        }
      }
    } while (isGrowing() && !turnIsOver.getAsBoolean());
  }

  private synchronized @Nullable Waiting take() {
    Waiting next = depthFirst.isEmpty() ? bestFirst.poll() : depthFirst.pop();
    busy += next == null ? 0 : 1;
    return next;
  }

  private synchronized void done() {
    busy--;
  }

  private void process(Node first, Cores cores, BooleanSupplier stop) {
    Pricing.Start start = first.start;
    first.start = null;
    Residual residual = new Residual(part, first);
    Node node = propagate(first, residual, stop);
    if (node == null) {
      return;
    }
    Pricing pricing = new Pricing(part, residual.open(), start);
    long wanted = target;
    pricing.solve(wanted, cores, stop);
    node.prices = pricing.prices();
    if (pricing.lower() >= wanted) {
      refute(node, node.prices, wanted);
      return;
    }
    int[] ruledOut = pricing.ruledOut(wanted);
    if (ruledOut.length > LEAST_RULED_OUT * pricing.open.classes().length) {
      Node rest = decide(node, ruledOut, false, node.prices, wanted);
      if (rest == null) {
        return;
      }
      residual.assume(rest);
      if (residual.violatedRow() >= 0) {
        refute(rest, Prices.ofViolated(residual.violatedRow()), wanted);
        return;
      }
      node = rest;
    }
    if (split(node, Branching.group(part, residual, pricing))) {
      enqueue(node.children, pricing.start(), pricing.value());
    }
  }

  /** Returns the node below all that is implied, or null if there is nothing more to do for it. */
  private @Nullable Node propagate(Node first, Residual residual, BooleanSupplier stop) {
    for (Node node = first; node != null; ) {
      int violated = residual.violatedRow();
      if (violated >= 0) {
        refute(node, Prices.ofViolated(violated), target);
        return null;
      }
      if (residual.isMet()) {
        long cost = offer(residual.taken());
        refute(node, Prices.ofTaken(cost), cost);
        return null;
      }
      Residual.Implied implied = node == root || stop.getAsBoolean() ? null : residual.implied();
      if (implied == null) {
        return node;
      }
      node =
          decide(node, implied.group(), implied.taken(), Prices.ofViolated(implied.row()), target);
      if (node != null) {
        residual.assume(node);
      }
    }
    return null;
  }

  private synchronized long offer(int[] classes) {
    long cost = part.cost(classes);
    if (cost < target) {
      target = cost;
      solution = classes;
    }
    return cost;
  }

  /** Splits a node, closes one child by these prices, and returns the other; null without room. */
  private @Nullable Node decide(
      Node node, int[] group, boolean takes, Prices against, long wanted) {
    if (!split(node, group)) {
      return null;
    }
    Node rest = node.children.get(takes ? 1 : 0);
    refute(node.children.get(takes ? 0 : 1), against, wanted);
    return rest;
  }

  /** Says whether there was room. If not, the node stays open to the end, and so may all others. */
  private boolean split(Node node, int[] group) {
    long bytes = leafBytes + part.bytes(Arrays.stream(group));
    boolean room = frontier.enter(2 * bytes);
    synchronized (this) {
      if (room) {
        node.children =
            List.of(new Node(node, group, false, bytes), new Node(node, group, true, bytes));
      } else {
        abandon();
      }
    }
    return room;
  }

  private synchronized void enqueue(List<Node> children, Pricing.Start start, double value) {
    for (Node child : children) {
      child.start = start;
      if (frontier.isCrowded()) {
        depthFirst.push(new Waiting(child, value));
      } else {
        bestFirst.add(new Waiting(child, value));
      }
    }
  }

  /** Closes a node, and each above it whose other child is closed. */
  private void refute(Node leaf, Prices prices, long wanted) {
    int line = prices.refute(part, leaf, cutoff, wanted, lines);
    for (Node node = leaf; closes(node, line); ) {
      node = requireNonNull(node.parent);
      Node one = node.children.get(0);
      Node other = node.children.get(1);
      line =
          lines.unsplit(
              one.contradiction, one.assumptionLine(part, lines),
              other.contradiction, other.assumptionLine(part, lines));
    }
  }

  /** Notes a node's contradiction, and says whether its sibling has one too. */
  private synchronized boolean closes(Node node, int line) {
    node.contradiction = line;
    node.children = List.of();
    node.prices = Prices.NONE;
    frontier.leave(node.bytes);
    return node.parent != null
        && node.parent.children.stream().allMatch(child -> child.contradiction > 0);
  }

  /** Each after its parent. */
  private List<Node> nodes() {
    List<Node> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children);
    }
    return nodes;
  }

  /** Closes the root at once, if the part is narrow enough. Only while no thread works on it. */
  void tryLemmas(BooleanSupplier stop) {
    Lemma lemma = ComponentCache.solve(part, stop);
    int line = lemma == null ? 0 : lemma.write(part, lines, stop);
    if (lemma != null && line > 0) {
      offer(lemma.solution().toArray());
      nodes().stream()
          .skip(1)
          .filter(node -> node.contradiction == 0)
          .forEach(node -> frontier.leave(node.bytes));
      abandon();
      closes(root, lines.contradict(new Terms().add(line, 1).add(cutoff, -1)));
    }
  }

  private synchronized void abandon() {
    bestFirst.clear();
    depthFirst.clear();
  }

  /** Closes what is open, as high up as the best bound allows. Only once no thread works on it. */
  void close() {
    List<Node> open = nodes();
    for (int i = open.size() - 1; i >= 0; i--) {
      Node node = open.get(i);
      long below = node.children.stream().mapToLong(child -> child.reach).min().orElse(0);
      node.reach = node.contradiction > 0 ? target : Math.max(node.prices.bound(), below);
    }
    bound = Math.min(target, root.reach);
    Deque<Node> left = new ArrayDeque<>(bound > 0 ? List.of(root) : List.of());
    while (!left.isEmpty()) {
      Node node = left.pop();
      if (node.prices.bound() >= bound) {
        refute(node, node.prices, bound);
      } else {
        node.children.forEach(left::push);
      }
    }
  }

  /** What it proves, once it is closed. */
  long bound() {
    return bound;
  }

  /** Even at a bound of zero, as the leaves that have been written refer to it. */
  private String cutoffLine() {
    return Derivations.assumption(
        'L', bound - 1, hasRoot ? Terms.of(part.objective()) : new Terms());
  }

  /**
   * Writes that the part costs at least its bound, which must be positive, and returns the line.
   */
  int conclude() {
    return lines.conclude(bound, Terms.of(part.objective()), cutoff, root.contradiction);
  }
}
