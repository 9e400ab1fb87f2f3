package domset.cover;

import domset.graph.Amounts;
import domset.graph.Constraint;
import domset.graph.Graph;
import domset.graph.Parts;
import domset.graph.Question;
import domset.graph.Subgraphs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What a cover must be besides, over the sets and elements of an instance. Immutable.
 *
 * @param conflicts no two neighbours in it are both chosen
 * @param links the chosen induce a connected part of it
 */
public record Constraints(
    @Nullable Needs needs,
    @Nullable Graph conflicts,
    @Nullable Graph links,
    @Nullable Budget budget) {
  public static final Constraints NONE = new Constraints(null, null, null, null);

  /**
   * How many chosen sets each element needs.
   *
   * @param owner for each element a set of it that is enough on its own, or -1
   */
  public record Needs(int[] need, int[] owner) {
    /** How many of an element's needs one of its sets meets. */
    public int share(int set, int element) {
      return owner[element] == set ? need[element] : 1;
    }
  }

  /**
   * The chosen sets may weigh only so much, and need not cover. They cost the value that they leave
   * uncovered.
   *
   * @param forced sets that must be among them
   */
  public record Budget(long[] weights, long limit, long[] values, int[] forced) {
    public long weight(int[] sets) {
      return Arrays.stream(sets).mapToLong(set -> weights[set]).sum();
    }
  }

  /** Those of a question, for its {@link ModelBuilder}. */
  static Constraints of(Question question, SetCover model) {
    int[] targets = IntStream.range(0, model.setCount()).filter(question::needs).toArray();
    Graph graph = question.connected() || question.independent() ? amongAllowed(question) : null;
    return new Constraints(
        question.constraints().contains(Constraint.MULTIPLE)
            ? needsOf(question, model, targets)
            : null,
        question.independent() ? graph : null,
        question.connected() ? graph : null,
        budgetOf(question, targets));
  }

  private static Graph amongAllowed(Question question) {
    Graph graph = question.graph();
    return graph.isDirected() || !question.excluded().isEmpty()
        ? Subgraphs.induced(
            graph,
            graph.vertexCount(),
            IntStream.range(0, graph.vertexCount()).filter(question::allows).toArray(),
            v -> question.allows(v) ? v : -1)
        : graph;
  }

  private static Needs needsOf(Question question, SetCover model, int[] targets) {
    int[] need = new int[model.elementCount()];
    int[] owner = new int[need.length];
    for (int e = 0; e < need.length; e++) {
      boolean ofTarget = e < question.layers().size() * targets.length;
      int vertex = ofTarget ? targets[e % targets.length] : -1;
      owner[e] = ofTarget && question.outside() > 1 && question.allows(vertex) ? vertex : -1;
      // More than all its sets is as good as any greater need.
      need[e] =
          ofTarget
              ? Math.min(Math.max(question.tuple(), question.outside()), model.frequency(e) + 1)
              : 1;
    }
    return new Needs(need, owner);
  }

  private static @Nullable Budget budgetOf(Question question, int[] targets) {
    BigDecimal most = question.budget();
    if (most == null) {
      return null;
    }
    Amounts costs = question.costs();
    Amounts values = question.values();
    long[] weights =
        costs != null
            ? costs.units()
            : LongStream.generate(() -> 1).limit(question.graph().vertexCount()).toArray();
    BigDecimal units = costs == null ? most : most.divideToIntegralValue(costs.unit());
    return new Budget(
        weights,
        units.min(BigDecimal.valueOf(Arrays.stream(weights).sum())).longValue(),
        Arrays.stream(targets).mapToLong(v -> values == null ? 1 : values.units()[v]).toArray(),
        question.included().stream().toArray());
  }

  /** The same instance under these constraints. */
  public SetCover on(SetCover problem) {
    return problem.with(this);
  }

  public boolean isEmpty() {
    return needs == null && conflicts == null && links == null && budget == null;
  }

  public Set<Constraint> kinds() {
    Set<Constraint> kinds = EnumSet.noneOf(Constraint.class);
    if (needs != null) {
      kinds.add(Constraint.MULTIPLE);
    }
    if (conflicts != null) {
      kinds.add(Constraint.INDEPENDENT);
    }
    if (links != null) {
      kinds.add(Constraint.CONNECTED);
    }
    if (budget != null) {
      kinds.add(Constraint.BUDGET);
    }
    return kinds;
  }

  public int need(int element) {
    return needs == null ? 1 : needs.need()[element];
  }

  public int share(int set, int element) {
    return needs == null ? 1 : needs.share(set, element);
  }

  /** Whether an element has sets enough, or does not need them. */
  boolean canBeMet(SetCover problem, int element) {
    return budget != null
        || problem.frequency(element) >= need(element)
        || (needs != null && needs.owner()[element] >= 0);
  }

  /**
   * For each element, by how much these sets fall short of its need; negative where they exceed it.
   */
  public int[] lacks(SetCover problem, int[] sets) {
    int[] lack = new int[problem.elementCount()];
    Arrays.setAll(lack, this::need);
    for (int set : sets) {
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        lack[problem.setElements()[i]] -= share(set, problem.setElements()[i]);
      }
    }
    return lack;
  }

  /** Whether these sets of the instance are distinct, and all that is asked. */
  boolean areMetBy(SetCover problem, int[] sets) {
    BitSet chosen = new BitSet();
    Arrays.stream(sets).forEach(chosen::set);
    if (chosen.cardinality() < sets.length) {
      return false;
    }
    if (budget != null) {
      return budget.weight(sets) <= budget.limit()
          && Arrays.stream(budget.forced()).allMatch(chosen::get);
    }
    Graph rivals = conflicts;
    return Arrays.stream(lacks(problem, sets)).allMatch(lack -> lack <= 0)
        && (links == null || Parts.of(links, sets).count() <= 1)
        && (rivals == null
            || Arrays.stream(sets)
                .noneMatch(
                    set ->
                        IntStream.range(0, rivals.degree(set))
                            .anyMatch(i -> chosen.get(rivals.neighbor(set, i)))));
  }
}
