package domset.cover;

import domset.graph.Amounts;
import domset.graph.Attributes;
import domset.graph.Constraint;
import domset.graph.Graph;
import domset.graph.Question;
import domset.graph.Reaches;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A domination question as a model. Set v is the choice of vertex v, empty if that is excluded.
 * Each target is an element, once for each graph to dominate, and each included vertex has an
 * element of its own. So no worker knows about variants.
 */
public final class ModelBuilder {

  private final Question question;
  private final int[] targets;

  private ModelBuilder(Question question) {
    this.question = question;
    targets = IntStream.range(0, question.graph().vertexCount()).filter(question::needs).toArray();
  }

  public static Model of(Question question) {
    return of(question, () -> false);
  }

  /**
   * Builds the model; an element may lie in no set.
   *
   * @throws IllegalArgumentException if it would not fit in memory
   * @throws CancellationException if it is stopped, which it can be only while it lists wide
   *     reaches
   */
  public static Model of(Question question, BooleanSupplier stop) {
    ModelBuilder builder = new ModelBuilder(question);
    return builder.model(
        question.isPlain() && !Attributes.isUnlisted(question.graph())
            ? SetCover.dominating(question.graph())
            : builder.sets((v, supply) -> true, stop));
  }

  /**
   * The model whose targets are {@link ReachRows}, so that its only elements are those of the
   * included vertices. The question must {@linkplain Watching#obstacle allow} that.
   */
  public static Model watched(Question question, double meanReach, Watchlist watchlist) {
    SetCover cover = ofIncluded(question);
    return Model.of(cover)
        .withGenerator(new ReachRows(question, cover::cost, meanReach, watchlist));
  }

  /** All the sets, with an element for each included one and no others. */
  public static SetCover ofIncluded(Question question) {
    List<int[]> included = question.included().stream().mapToObj(v -> new int[] {v}).toList();
    return priced(question, SetCover.ofElements(question.graph().vertexCount(), included));
  }

  /**
   * For when there is no time to list every reach: most sets are left empty. A solution of it
   * answers the question, but no bound on it holds. The preferred vertices keep their sets.
   */
  public static Model sketch(Question question, int[] preferred) {
    ModelBuilder builder = new ModelBuilder(question);
    BitSet kept = (BitSet) question.included().clone();
    Arrays.stream(preferred).forEach(kept::set);
    int need = Math.max(question.tuple(), question.outside()) * question.layers().size();
    Graph graph = question.graph();
    IntUnaryOperator degree = v -> Attributes.isUnlisted(graph) ? 0 : graph.degree(v);
    return builder.model(
        builder.sets(
            (v, supply) ->
                kept.get(v)
                    || IntStream.concat(
                            IntStream.of(v),
                            IntStream.range(0, degree.applyAsInt(v)).map(i -> graph.neighbor(v, i)))
                        .anyMatch(near -> question.needs(near) && supply[near] < need),
            () -> false));
  }

  /**
   * Enough of the model to judge these vertices by: all other sets are empty, and nothing
   * conflicts.
   */
  public static Model ofJust(Question question, int[] vertices) {
    ModelBuilder builder = new ModelBuilder(question);
    BitSet kept = new BitSet();
    Arrays.stream(vertices).forEach(kept::set);
    Model model = builder.withoutEdges(builder.sets((v, supply) -> kept.get(v), () -> false));
    int[] allowed = Arrays.stream(vertices).filter(question::allows).toArray();
    return question.connected()
        ? model.withGenerator(new Connectivity(Subgraphs.onJust(question.graph(), allowed)))
        : model;
  }

  /** Says whether a vertex gets its set, given how many sets so far reach each vertex. */
  private interface Wanted {
    boolean test(int vertex, int[] supply);
  }

  private Model model(SetCover cover) {
    Model model = withoutEdges(cover);
    model = question.independent() ? model.withConflicts(amongAllowed()) : model;
    return question.connected() ? model.withGenerator(new Connectivity(amongAllowed())) : model;
  }

  /** Without what the graph's own edges ask. */
  private Model withoutEdges(SetCover cover) {
    BigDecimal budget = question.budget();
    if (budget != null) {
      return Model.of(cover).withObjective(coverage(budget));
    }
    Model model = Model.of(priced(question, cover));
    return question.constraints().contains(Constraint.MULTIPLE)
        ? model.withCovering(needs(cover))
        : model;
  }

  private SetCover sets(Wanted wanted, BooleanSupplier stop) {
    List<Graph> layers = question.layers();
    int n = question.graph().vertexCount();
    int[] elementOf = new int[n];
    IntStream.range(0, targets.length).forEach(e -> elementOf[targets[e]] = e);
    List<Reaches> reaches =
        layers.stream().map(layer -> Reaches.of(layer, question.distance())).toList();
    boolean wide = question.distance() > 1 || Attributes.isUnlisted(question.graph());
    IntList entries = new IntList();
    int[] start = new int[n + 1];
    int elements = layers.size() * targets.length;
    int[] supply = new int[n];
    for (int v = 0; v < n; v++) {
      boolean listed = question.allows(v) && wanted.test(v, supply);
      for (int layer = 0; layer < layers.size() && listed; layer++) {
        IntList ball = reaches.get(layer).from(v);
        for (int i = question.total() ? 1 : 0; i < ball.size(); i++) {
          if (question.needs(ball.get(i))) {
            entries.add(layer * targets.length + elementOf[ball.get(i)]);
            supply[ball.get(i)]++;
          }
        }
      }
      if (question.included().get(v) && question.budget() == null) {
        entries.add(elements++);
      }
      entries.sort(start[v]);
      start[v + 1] = entries.size();
      if (wide) {
        Question.requireRoom(
            Watching.roomFor(question, entries.size()), Watching.reachOf(question));
        if (stop.getAsBoolean()) {
          throw new CancellationException();
        }
      }
    }
    return SetCover.ofRows(elements, start, entries.toArray());
  }

  /** What an excluded vertex costs does not matter, so it must not make equal costs differ. */
  private static SetCover priced(Question question, SetCover cover) {
    Amounts costs = question.costs();
    return costs == null
        ? cover
        : cover.withCostsUnlessOnes(
            IntStream.range(0, cover.setCount())
                .mapToLong(v -> question.allows(v) ? costs.units()[v] : 1)
                .toArray());
  }

  private Graph amongAllowed() {
    Graph graph = question.graph();
    int[] allowed = IntStream.range(0, graph.vertexCount()).filter(question::allows).toArray();
    return graph.isDirected() || allowed.length < graph.vertexCount()
        ? Subgraphs.induced(graph, graph.vertexCount(), allowed, v -> question.allows(v) ? v : -1)
        : graph;
  }

  private Rows needs(SetCover cover) {
    int[] need = new int[cover.elementCount()];
    int[] owner = new int[need.length];
    int ofTargets = question.layers().size() * targets.length;
    for (int e = 0; e < need.length; e++) {
      int vertex = e < ofTargets ? targets[e % targets.length] : -1;
      owner[e] = vertex >= 0 && question.outside() > 1 && question.allows(vertex) ? vertex : -1;
      // More than all its sets is as good as any greater need.
      need[e] =
          vertex < 0
              ? 1
              : Math.min(Math.max(question.tuple(), question.outside()), cover.frequency(e) + 1);
    }
    return Rows.atLeast(cover, need, owner);
  }

  private MaximumCoverage coverage(BigDecimal budget) {
    Amounts costs = question.costs();
    Amounts values = question.values();
    long[] weights =
        costs != null
            ? costs.units()
            : LongStream.generate(() -> 1).limit(question.graph().vertexCount()).toArray();
    BigDecimal units = costs == null ? budget : budget.divideToIntegralValue(costs.unit());
    return new MaximumCoverage(
        weights,
        units.min(BigDecimal.valueOf(Arrays.stream(weights).sum())).longValue(),
        Arrays.stream(targets).mapToLong(v -> values == null ? 1 : values.units()[v]).toArray(),
        question.included().stream().toArray());
  }

  /** The targets that must be dominated and cannot be. */
  public static int[] stranded(Question question, Model model) {
    Rows rows = model.covering();
    int[] bare =
        IntStream.range(0, model.coversAll() ? rows.count() : 0)
            .filter(e -> rows.supply(e) < rows.need(e))
            .toArray();
    int[] targets = bare.length == 0 ? bare : new ModelBuilder(question).targets;
    return Arrays.stream(bare).map(e -> targets[e % targets.length]).sorted().distinct().toArray();
  }
}
