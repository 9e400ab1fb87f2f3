package domset;

import domset.graph.Amounts;
import domset.graph.Combinations;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.UnfitAmount;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.slf4j.LoggerFactory;

/**
 * A graph and the question asked of it. Immutable: each method returns a changed copy. Parts that
 * do not combine are refused by {@link #check} and by a solve. On a directed graph, an arc lets its
 * tail dominate its head.
 */
public final class Problem {
  final Question question;

  /** The set to begin from; empty for none. */
  final int[] start;

  private Problem with(Question changed) {
    return new Problem(changed, start);
  }

  private Problem(Question question, int[] start) {
    this.start = start;
    BitSet both = (BitSet) question.included().clone();
    both.and(question.excluded());
    if (!both.isEmpty()) {
      throw new IllegalArgumentException(
          "vertex '"
              + question.graph().name(both.nextSetBit(0))
              + "' is both included and excluded");
    }
    for (int vertex : question.included().stream().toArray()) {
      if (!question.allows(vertex)) {
        throw new IllegalArgumentException(
            "'"
                + question.graph().name(vertex)
                + "' is a customer, and only sites can be included");
      }
    }
    this.question = question;
  }

  /** Returns plain domination of all vertices of a graph. */
  public static Problem of(Graph graph) {
    return new Problem(Question.plain(graph), new int[0]);
  }

  /** Returns the graph. */
  public Graph graph() {
    return question.graph();
  }

  /** Asks for another kind of domination. */
  public Problem withVariant(Variant variant) {
    boolean total = variant == Variant.TOTAL || variant == Variant.GLOBAL_TOTAL;
    boolean global = variant == Variant.GLOBAL || variant == Variant.GLOBAL_TOTAL;
    return with(question.withKind(total, global));
  }

  /** Lets a chosen vertex reach everything within this many steps, at least one. */
  public Problem withDistance(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("the distance must be at least 1, not " + steps);
    }
    return with(question.withDistance(steps));
  }

  /** Sets the vertices that must be chosen. They count towards the size. */
  public Problem withIncluded(int... vertices) {
    return with(question.withIncluded(setOf(vertices)));
  }

  /** Sets the vertices that may not be chosen. They still need dominating. */
  public Problem withExcluded(int... vertices) {
    return with(question.withExcluded(setOf(vertices)));
  }

  /** Sets the only vertices that need dominating. */
  public Problem withTargets(int... vertices) {
    return with(question.withTargets(setOf(vertices)));
  }

  /**
   * Asks for the cheapest set, given the cost of each vertex in their order. Decimals beyond about
   * 18 digits of their total are rounded, with a warning in the log.
   *
   * @throws IllegalArgumentException if one is negative, or so large that the others would be lost
   */
  public Problem withCosts(BigDecimal... costs) {
    return with(question.withCosts(amounts(costs, "cost")));
  }

  /** The same with whole costs. */
  public Problem withCosts(long... costs) {
    return withCosts(Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new));
  }

  /** Asks for a set that induces a connected graph. */
  public Problem withConnected() {
    return with(question.withConnected());
  }

  /** Asks for a set of which no two are neighbours. */
  public Problem withIndependent() {
    return with(question.withIndependent());
  }

  /** Asks that every vertex have k chosen among itself and its neighbours. */
  public Problem withKTuple(int k) {
    return with(question.withTuple(positive(k)));
  }

  /** Asks that every vertex that is not chosen have k chosen neighbours. */
  public Problem withKDominating(int k) {
    return with(question.withOutside(positive(k)));
  }

  private static int positive(int k) {
    if (k < 1) {
      throw new IllegalArgumentException("K must be at least 1, not " + k);
    }
    return k;
  }

  /** Asks to cover the most with this many vertices or, if there are costs, at this cost. */
  public Problem withBudget(BigDecimal budget) {
    if (budget.signum() < 0) {
      throw new IllegalArgumentException("the budget must be zero or more, not " + budget);
    }
    return with(question.withBudget(budget));
  }

  /** The same with a whole budget. */
  public Problem withBudget(long budget) {
    return withBudget(BigDecimal.valueOf(budget));
  }

  /**
   * Asks for the fewest or cheapest vertices that cover at least this part of the targets, from 0
   * to 1.
   */
  public Problem withShare(BigDecimal share) {
    if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
      throw new IllegalArgumentException("the share must be from 0 to 1, not " + share);
    }
    return with(question.withShare(share));
  }

  /**
   * Asks for at most k vertices with the least distance to the farthest target. That is measured
   * between the points or over the lengths of a graph that was built or read with distances, and
   * otherwise in steps.
   */
  public Problem withCentres(int k) {
    return with(question.withCentres(positive(k)));
  }

  /** Under a budget or a share, gives what covering each vertex is worth, in their order. */
  public Problem withValues(BigDecimal... values) {
    return with(question.withValues(amounts(values, "value")));
  }

  /** Begins a solve from this set. If it is no solution, it is repaired. It changes no optimum. */
  public Problem withStart(int... vertices) {
    return new Problem(question, setOf(vertices).stream().toArray());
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
      return Amounts.of(
          Amounts.round(
              values, what, warning -> LoggerFactory.getLogger(Problem.class).warn(warning)),
          what);
    } catch (UnfitAmount e) {
      throw new IllegalArgumentException(
          "vertex '" + graph().name(e.vertex) + "': " + e.getMessage(), e);
    }
  }

  /** Checks a set of vertices against this question. */
  public Verdict check(int... vertices) {
    int[] set = setOf(vertices).stream().toArray();
    Combinations.check(question);
    return new Verdict(question, set);
  }

  /**
   * Returns for each of these vertices the targets that it would dominate in the graph, ascending.
   * Where the radius is sought, it is that of all these together.
   */
  public int[][] dominatedBy(int... vertices) {
    return Domination.reaches(question.asAnsweredBy(setOf(vertices).stream().toArray()), vertices);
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
