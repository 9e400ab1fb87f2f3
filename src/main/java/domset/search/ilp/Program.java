package domset.search.ilp;

import domset.cover.Constraints;
import domset.cover.SetCover;
import domset.graph.Graph;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a 0/1 program. Variable s says that set s is chosen; under a budget, one more for
 * each element says that it stays uncovered. Links are left out.
 */
final class Program {
  /** Takes a row: the variables times their factors add up to at least so much. */
  interface Rows {
    void atLeast(int[] variables, long[] factors, long least);
  }

  private final SetCover problem;
  private final Constraints.@Nullable Budget budget;

  Program(SetCover problem) {
    this.problem = problem;
    budget = problem.constraints().budget();
  }

  int variables() {
    return problem.setCount() + (budget == null ? 0 : problem.elementCount());
  }

  long cost(int variable) {
    if (budget == null) {
      return problem.cost(variable);
    }
    return variable < problem.setCount() ? 0 : budget.values()[variable - problem.setCount()];
  }

  /** The values of the variables for a cover. */
  double[] values(int[] cover) {
    double[] values = new double[variables()];
    Arrays.stream(cover).forEach(set -> values[set] = 1);
    int[] lack = problem.constraints().lacks(problem, cover);
    for (int v = problem.setCount(); v < values.length; v++) {
      values[v] = lack[v - problem.setCount()] > 0 ? 1 : 0;
    }
    return values;
  }

  /**
   * A large program takes seconds to build, so a stop ends that with a {@link
   * CancellationException}.
   */
  void state(Rows rows, IntPredicate elements, BooleanSupplier stopped) {
    for (int e = 0; e < problem.elementCount(); e++) {
      if (stopped.getAsBoolean()) {
        throw new CancellationException();
      }
      if (elements.test(e)) {
        stateElement(e, rows);
      }
    }
    Graph conflicts = problem.constraints().conflicts();
    for (int set = 0; conflicts != null && set < problem.setCount(); set++) {
      for (int i = 0; i < conflicts.degree(set) && conflicts.neighbor(set, i) < set; i++) {
        rows.atLeast(new int[] {conflicts.neighbor(set, i), set}, new long[] {-1, -1}, -1);
      }
    }
    if (budget != null) {
      rows.atLeast(
          IntStream.range(0, problem.setCount()).toArray(),
          Arrays.stream(budget.weights()).map(weight -> -weight).toArray(),
          -budget.limit());
    }
  }

  private void stateElement(int element, Rows rows) {
    int[] variables = problem.setsOf(element);
    if (budget != null) {
      variables = Arrays.copyOf(variables, variables.length + 1);
      variables[variables.length - 1] = problem.setCount() + element;
    }
    long[] factors = new long[variables.length];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = problem.constraints().share(variables[i], element);
    }
    rows.atLeast(variables, factors, problem.constraints().need(element));
  }
}
