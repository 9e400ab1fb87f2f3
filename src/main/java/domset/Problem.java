package domset;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.graph.Amounts;
import domset.graph.Demand;
import domset.graph.Domination;
import domset.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A graph and the question asked of it. Immutable: each method returns a changed copy. All parts
 * combine; on a directed graph, an arc lets its tail dominate its head.
 */
public final class Problem {
  final Demand demand;

  private Problem(Demand demand) {
    BitSet both = (BitSet) demand.included().clone();
    both.and(demand.excluded());
    if (!both.isEmpty()) {
      throw new IllegalArgumentException(
          "vertex '" + demand.graph().name(both.nextSetBit(0)) + "' is both included and excluded");
    }
    for (int vertex : demand.included().stream().toArray()) {
      if (!demand.allows(vertex)) {
        throw new IllegalArgumentException(
            "'" + demand.graph().name(vertex) + "' is a customer, and only sites can be included");
      }
    }
    this.demand = demand;
  }

  /** Returns plain domination of all vertices of a graph. */
  public static Problem of(Graph graph) {
    return new Problem(Demand.plain(graph));
  }

  /** Returns the graph. */
  public Graph graph() {
    return demand.graph();
  }

  /** Asks for another kind of domination. */
  public Problem withVariant(Variant variant) {
    boolean total = variant == Variant.TOTAL || variant == Variant.GLOBAL_TOTAL;
    boolean global = variant == Variant.GLOBAL || variant == Variant.GLOBAL_TOTAL;
    return new Problem(demand.withKind(total, global));
  }

  /** Lets a chosen vertex reach everything within this many steps, at least one. */
  public Problem withDistance(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("the distance must be at least 1, not " + steps);
    }
    return new Problem(demand.withDistance(steps));
  }

  /** Sets the vertices that must be chosen. They count towards the size. */
  public Problem withIncluded(int... vertices) {
    return new Problem(demand.withIncluded(setOf(vertices)));
  }

  /** Sets the vertices that may not be chosen. They still need dominating. */
  public Problem withExcluded(int... vertices) {
    return new Problem(demand.withExcluded(setOf(vertices)));
  }

  /** Sets the only vertices that need dominating. */
  public Problem withTargets(int... vertices) {
    return new Problem(demand.withTargets(setOf(vertices)));
  }

  /**
   * Asks for the cheapest set, given the cost of each vertex in their order.
   *
   * @throws IllegalArgumentException if one is negative, or they have more than about 18 digits
   *     together
   */
  public Problem withCosts(BigDecimal... costs) {
    return new Problem(demand.withCosts(amounts(costs, "cost")));
  }

  /** The same with whole costs. */
  public Problem withCosts(long... costs) {
    return withCosts(Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new));
  }

  private Amounts amounts(BigDecimal[] values, String what) {
    if (values.length != graph().vertexCount()) {
      throw new IllegalArgumentException(
          "there are "
              + values.length
              + " "
              + what
              + "s for "
              + graph().vertexCount()
              + " vertices");
    }
    try {
      return Amounts.of(values, what);
    } catch (Amounts.Unfit e) {
      throw new IllegalArgumentException(
          "vertex '" + graph().name(e.vertex) + "': " + e.getMessage(), e);
    }
  }

  /** Checks a set of vertices against this question. */
  public Verdict check(int... vertices) {
    int[] set = setOf(vertices).stream().toArray();
    SetCover model = Model.of(demand);
    Amounts costs = demand.costs();
    return new Verdict(
        costs == null ? BigDecimal.valueOf(set.length) : costs.value(costs.sum(set)),
        Domination.undominated(demand, set),
        Domination.misplaced(demand, set),
        Greedy.redundant(model, set));
  }

  private BitSet setOf(int[] vertices) {
    BitSet set = new BitSet();
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= graph().vertexCount()) {
        throw new IllegalArgumentException("the graph has no vertex number " + vertex);
      }
      set.set(vertex);
    }
    return set;
  }
}
