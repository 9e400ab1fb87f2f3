package domset.cover;

import domset.graph.Amounts;
import domset.graph.Ball;
import domset.graph.Graph;
import domset.graph.Question;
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
public final class ModelBuilder {
  private static final int SAMPLES = 64;

  private final Question question;
  private final int[] elementOf;
  private final int[] targets;
  private final Ball balls;

  private ModelBuilder(Question question) {
    this.question = question;
    int n = question.graph().vertexCount();
    targets = IntStream.range(0, n).filter(question::needs).toArray();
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
  public static SetCover of(Question question) {
    SetCover model =
        question.isPlain()
            ? SetCover.dominating(question.graph())
            : new ModelBuilder(question).build();
    Amounts costs = question.costs();
    // What an excluded vertex costs does not matter, so it must not make equal costs differ.
    SetCover priced =
        costs == null || question.budget() != null
            ? model
            : model.withCostsUnlessOnes(
                IntStream.range(0, model.setCount())
                    .mapToLong(v -> question.allows(v) ? costs.units()[v] : 1)
                    .toArray());
    return question.constraints().isEmpty() ? priced : Constraints.of(question, priced).on(priced);
  }

  private SetCover build() {
    List<Graph> layers = question.layers();
    int n = elementOf.length;
    String what = "distance " + question.distance();
    IntList entries = new IntList();
    if (question.distance() > 1 && n > SAMPLES) {
      // A sample refuses a hopeless model at once; the count below catches what it misses.
      for (int i = 0; i < SAMPLES; i++) {
        addReach(layers.get(0), (int) ((long) i * n / SAMPLES), 0, entries);
      }
      Question.requireRoom((double) entries.size() * n / SAMPLES / 2, what);
      entries.clear();
    }
    int[] start = new int[n + 1];
    int elements = layers.size() * targets.length;
    for (int v = 0; v < n; v++) {
      for (int layer = 0; layer < layers.size(); layer++) {
        addReach(layers.get(layer), v, layer * targets.length, entries);
      }
      if (question.included().get(v) && question.budget() == null) {
        entries.add(elements++);
      }
      start[v + 1] = entries.size();
      if (question.distance() > 1) {
        Question.requireRoom(entries.size(), what);
      }
    }
    int[] rows = entries.toArray();
    for (int v = 0; v < n; v++) {
      Arrays.sort(rows, start[v], start[v + 1]);
    }
    return SetCover.ofRows(elements, start, rows);
  }

  private void addReach(Graph layer, int source, int offset, IntList entries) {
    if (!question.allows(source)) {
      return;
    }
    IntList ball = balls.around(layer, source, question.distance());
    for (int i = question.total() ? 1 : 0; i < ball.size(); i++) {
      if (question.needs(ball.get(i))) {
        entries.add(offset + elementOf[ball.get(i)]);
      }
    }
  }

  /** The vertices that nothing can dominate; with none, the model has a cover. */
  public static int[] stranded(Question question, SetCover model) {
    IntList bare = new IntList();
    for (int e = 0; e < model.elementCount(); e++) {
      if (!model.constraints().canBeMet(model, e)) {
        bare.add(e);
      }
    }
    if (bare.isEmpty()) {
      return new int[0];
    }
    int[] targets = IntStream.range(0, model.setCount()).filter(question::needs).toArray();
    return Arrays.stream(bare.toArray())
        .map(e -> targets[e % targets.length])
        .sorted()
        .distinct()
        .toArray();
  }
}
