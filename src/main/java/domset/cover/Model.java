package domset.cover;

import domset.graph.Amounts;
import domset.graph.Ball;
import domset.graph.Demand;
import domset.graph.Graph;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A domination question as set cover. Set v is the choice of vertex v, empty if that is excluded.
 * Each target is an element, once for each graph to dominate, and each included vertex has an
 * element of its own. So no worker knows about variants; the {@link Constraints} are beside the
 * sets.
 */
public final class Model {
  private static final int SAMPLES = 64;

  private final Demand demand;
  private final int[] elementOf;
  private final int[] targets;
  private final Ball balls;

  private Model(Demand demand) {
    this.demand = demand;
    int n = demand.graph().vertexCount();
    targets = IntStream.range(0, n).filter(demand::needs).toArray();
    elementOf = new int[n];
    for (int e = 0; e < targets.length; e++) {
      elementOf[targets[e]] = e;
    }
    balls = new Ball(n);
  }

  /**
   * Builds the model; an element may lie in no set.
   *
   * @throws IllegalArgumentException if it would not fit in memory
   */
  public static SetCover of(Demand demand) {
    SetCover model =
        demand.isPlain() ? SetCover.dominating(demand.graph()) : new Model(demand).build();
    Amounts costs = demand.costs();
    // What an excluded vertex costs does not matter, so it must not make equal costs differ.
    SetCover priced =
        costs == null || demand.budget() != null
            ? model
            : model.withCostsUnlessOnes(
                IntStream.range(0, model.setCount())
                    .mapToLong(v -> demand.allows(v) ? costs.units()[v] : 1)
                    .toArray());
    return demand.constraints().isEmpty() ? priced : Constraints.of(demand, priced).on(priced);
  }

  private SetCover build() {
    List<Graph> layers = demand.layers();
    int n = elementOf.length;
    String what = "distance " + demand.distance();
    IntList entries = new IntList();
    if (demand.distance() > 1 && n > SAMPLES) {
      // A sample refuses a hopeless model at once; the count below catches what it misses.
      for (int i = 0; i < SAMPLES; i++) {
        addReach(layers.get(0), (int) ((long) i * n / SAMPLES), 0, entries);
      }
      Demand.requireRoom((double) entries.size() * n / SAMPLES / 2, what);
      entries.clear();
    }
    int[] start = new int[n + 1];
    int elements = layers.size() * targets.length;
    for (int v = 0; v < n; v++) {
      for (int layer = 0; layer < layers.size(); layer++) {
        addReach(layers.get(layer), v, layer * targets.length, entries);
      }
      if (demand.included().get(v) && demand.budget() == null) {
        entries.add(elements++);
      }
      start[v + 1] = entries.size();
      if (demand.distance() > 1) {
        Demand.requireRoom(entries.size(), what);
      }
    }
    int[] rows = entries.toArray();
    for (int v = 0; v < n; v++) {
      Arrays.sort(rows, start[v], start[v + 1]);
    }
    return SetCover.ofRows(elements, start, rows);
  }

  private void addReach(Graph layer, int source, int offset, IntList entries) {
    if (!demand.allows(source)) {
      return;
    }
    IntList ball = balls.around(layer, source, demand.distance());
    for (int i = demand.total() ? 1 : 0; i < ball.size(); i++) {
      if (demand.needs(ball.get(i))) {
        entries.add(offset + elementOf[ball.get(i)]);
      }
    }
  }

  /** The vertices that nothing can dominate; with none, the model has a cover. */
  public static int[] stranded(Demand demand, SetCover model) {
    IntList bare = new IntList();
    for (int e = 0; e < model.elementCount(); e++) {
      if (!model.constraints().canBeMet(model, e)) {
        bare.add(e);
      }
    }
    if (bare.isEmpty()) {
      return new int[0];
    }
    int[] targets = IntStream.range(0, model.setCount()).filter(demand::needs).toArray();
    return Arrays.stream(bare.toArray())
        .map(e -> targets[e % targets.length])
        .sorted()
        .distinct()
        .toArray();
  }
}
