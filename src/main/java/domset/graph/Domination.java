package domset.graph;

import domset.util.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a set against the graph itself, with no help from the set-cover model. Internal.
 *
 * <p>One breadth-first search from all chosen vertices at once lets each vertex remember the two
 * nearest. Two are enough to find one other than the vertex itself, as total domination asks.
 */
public final class Domination {
  /** Stands for no vertex. */
  public static final int NONE = -1;

  private Domination() {}

  /** The vertices that need dominating and are not. */
  public static int[] undominated(Question question, int[] chosen) {
    BitSet missed = new BitSet();
    for (Graph layer : question.layers()) {
      int[] dominators =
          question.constraints().contains(Constraint.MULTIPLE) || layer.unlisted != null
              ? oftenEnough(layer, question, chosen)
              : dominators(layer, question, chosen);
      for (int v = 0; v < dominators.length; v++) {
        if (dominators[v] == NONE && question.needs(v)) {
          missed.set(v);
        }
      }
    }
    return missed.stream().toArray();
  }

  /** For each vertex, a nearest chosen one that dominates it in this layer, or none. */
  public static int[] dominators(Graph layer, Question question, int[] chosen) {
    int[] nearest = new int[layer.vertexCount()];
    Arrays.fill(nearest, NONE);
    int[] second = question.total() ? nearest.clone() : nearest;
    // Pairs of a vertex and the chosen one that has reached it.
    IntList frontier = new IntList(2 * chosen.length);
    for (int v : chosen) {
      nearest[v] = v;
      frontier.add(v);
      frontier.add(v);
    }
    for (int step = 1, head = 0; step <= question.distance() && head < frontier.size(); step++) {
      for (int end = frontier.size(); head < end; head += 2) {
        int v = frontier.get(head);
        int source = frontier.get(head + 1);
        for (int i = layer.degree(v) - 1; i >= 0; i--) {
          int w = layer.neighbor(v, i);
          if (nearest[w] != source && second[w] == NONE) {
            (nearest[w] == NONE ? nearest : second)[w] = source;
            if (step < question.distance()) {
              frontier.add(w);
              frontier.add(source);
            }
          }
        }
      }
    }
    for (int v : chosen) {
      nearest[v] = second[v];
    }
    return nearest;
  }

  /** The included vertices that are not chosen, and the excluded ones that are. */
  public static int[] misplaced(Question question, int[] chosen) {
    BitSet wrong = (BitSet) question.included().clone();
    for (int v : chosen) {
      wrong.set(v, !question.allows(v));
    }
    return wrong.stream().toArray();
  }

  /** The dominators in the graph itself, where under a radius the nearest is so by distance. */
  public static int[] nearestDominators(Question question, int[] chosen) {
    Graph graph = question.graph();
    int[] nearest =
        graph.unlisted == null || question.distance() > 1
            ? dominators(graph, question, chosen)
            : selves(question, chosen);
    if (!graph.attributes.hasRadius()) {
      return nearest;
    }
    Lengths lengths = graph.attributes.lengths();
    Points points = graph.attributes.points();
    int[] byPath = lengths == null ? null : lengths.nearest(chosen).source();
    Reaches reaches = Reaches.of(graph, 1);
    for (int source : chosen) {
      IntList reached = reaches.from(source);
      for (int i = 1; i < reached.size(); i++) {
        int v = reached.get(i);
        boolean nearer =
            nearest[v] == NONE
                || (byPath != null
                    ? byPath[v] == source
                    : points != null
                        && points.distance(source, v) < points.distance(nearest[v], v));
        nearest[v] = nearer ? source : nearest[v];
      }
    }
    return nearest;
  }

  /** For each vertex itself if it is chosen and that counts, and otherwise none. */
  private static int[] selves(Question question, int[] chosen) {
    int[] selves = new int[question.graph().vertexCount()];
    Arrays.fill(selves, NONE);
    Arrays.stream(chosen).forEach(v -> selves[v] = question.total() ? NONE : v);
    return selves;
  }

  /** For each vertex itself if enough chosen ones dominate it, and otherwise none. */
  private static int[] oftenEnough(Graph layer, Question question, int[] chosen) {
    int[] count = new int[layer.vertexCount()];
    Reaches reaches = Reaches.of(layer, question.distance());
    for (int source : chosen) {
      IntList reached = reaches.from(source);
      for (int i = question.total() ? 1 : 0; i < reached.size(); i++) {
        count[reached.get(i)]++;
      }
    }
    int[] needed = new int[count.length];
    Arrays.fill(needed, Math.max(question.tuple(), question.outside()));
    Arrays.stream(chosen).forEach(v -> needed[v] = question.tuple());
    return IntStream.range(0, count.length).map(v -> count[v] >= needed[v] ? v : NONE).toArray();
  }

  /**
   * What else is wrong with a set, in words: that it is not connected, not independent, too dear or
   * too large, or covers too little.
   */
  public static List<String> violations(Question question, int[] chosen) {
    Graph graph = question.graph();
    List<String> faults = new ArrayList<>();
    if (question.connected() || question.independent()) {
      Graph among = Subgraphs.onJust(graph, chosen);
      int parts = question.connected() ? Parts.of(among, chosen).count() : 0;
      if (parts > 1) {
        faults.add("it is not connected, but falls into " + parts + " parts");
      }
      Arrays.stream(chosen)
          .filter(v -> question.independent() && among.degree(v) > 0)
          .findFirst()
          .ifPresent(
              v ->
                  faults.add(
                      "it is not independent: '"
                          + graph.name(v)
                          + "' and '"
                          + graph.name(among.neighbor(v, 0))
                          + "' are neighbours"));
    }
    BigDecimal budget = question.budget();
    if (budget != null && cost(question, chosen).compareTo(budget) > 0) {
      faults.add("it is over the budget of " + budget.toPlainString());
    }
    if (question.centres() > 0 && chosen.length > question.centres()) {
      faults.add(
          "it has more than "
              + question.centres()
              + (question.centres() == 1 ? " centre" : " centres"));
    }
    BigDecimal share = question.share();
    if (share != null && covered(question, chosen).compareTo(share.multiply(total(question))) < 0) {
      faults.add(
          "it covers "
              + covered(question, chosen).toPlainString()
              + " of "
              + total(question).toPlainString()
              + ", which is less than "
              + percent(share));
    }
    return faults;
  }

  /** What a set costs; without costs, its size. */
  public static BigDecimal cost(Question question, int[] chosen) {
    Amounts costs = question.costs();
    return costs == null ? BigDecimal.valueOf(chosen.length) : costs.value(costs.sum(chosen));
  }

  /** The value of the targets that it dominates; without values, their number. */
  public static BigDecimal covered(Question question, int[] chosen) {
    return worth(question, undominated(question, chosen));
  }

  /** The same of all targets. */
  public static BigDecimal total(Question question) {
    return worth(question, new int[0]);
  }

  private static BigDecimal worth(Question question, int[] missed) {
    int[] targets =
        IntStream.range(0, question.graph().vertexCount()).filter(question::needs).toArray();
    Amounts values = question.values();
    return values == null
        ? BigDecimal.valueOf(targets.length - missed.length)
        : values.value(values.sum(targets) - values.sum(missed));
  }

  public static String percent(BigDecimal share) {
    return share.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  /** For each of these vertices, the targets that it dominates in the graph itself. */
  public static int[][] reaches(Question question, int[] vertices) {
    Reaches reaches = Reaches.of(question.graph(), question.distance());
    return Arrays.stream(vertices)
        .mapToObj(
            v ->
                Arrays.stream(reaches.from(v).toArray())
                    .skip(question.total() ? 1 : 0)
                    .filter(question::needs)
                    .sorted()
                    .toArray())
        .toArray(int[][]::new);
  }
}
