package domset.solve;

import static java.util.Objects.requireNonNull;

import domset.cover.Model;
import domset.cover.ModelBuilder;
import domset.cover.SetCover;
import domset.cover.Watching;
import domset.cover.constrained.WatchedCover;
import domset.graph.Attributes;
import domset.graph.Constraint;
import domset.graph.Domination;
import domset.graph.Graph;
import domset.graph.Lengths;
import domset.graph.Parts;
import domset.graph.Points;
import domset.graph.Question;
import domset.inverse.Centres;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A solve has no set to give. */
public final class NoSet extends RuntimeException {
  private static final int MOST_NAMED = 50;

  /** Whether none exists, rather than that none was found. */
  public final boolean proven;

  /** Those that cannot be dominated, if that is the cause. */
  public final int[] vertices;

  /** For sites and customers, the smallest radius that has a solution; else not finite. */
  public final double leastRadius;

  private NoSet(String cause, boolean proven, int[] vertices, double leastRadius) {
    super(proven ? "no solution: " + cause : cause);
    this.proven = proven;
    this.vertices = vertices;
    this.leastRadius = leastRadius;
  }

  private static NoSet because(String cause) {
    return new NoSet(cause, true, new int[0], Double.NaN);
  }

  /**
   * Throws one if a vertex is out of reach, or the included ones break a constraint on their own.
   */
  static void ruleOut(Question question, Model model) {
    int[] stranded = ModelBuilder.stranded(question, model);
    if (model.objective() instanceof Centres centres
        && centres.leastValue() == Centres.OUT_OF_REACH) {
      Model widest = Watching.of(question.metric().within(question, Double.MAX_VALUE)).model();
      stranded =
          requireNonNull(widest.reachRows())
              .withWatch(watch -> watch.holes(WatchedCover.of(widest, new int[0])));
      Arrays.sort(stranded);
    }
    if (stranded.length > 0) {
      throw stranded(question, stranded);
    }
    if (question.centres() > 0) {
      ruleOutParts(question);
    }
    List<String> faults =
        question.connected() || question.share() != null || question.included().isEmpty()
            ? List.of()
            : Domination.violations(question, question.included().stream().toArray());
    if (!faults.isEmpty()) {
      throw because("with just the included vertices, " + faults.get(0));
    }
  }

  /** Each part of an undirected graph needs its own centres. Points have no parts. */
  private static void ruleOutParts(Question question) {
    Graph graph = question.graph();
    Attributes attributes = Attributes.of(graph);
    if (!graph.isDirected() && (attributes.lengths() != null || !attributes.hasRadius())) {
      Parts parts = new Parts(graph, v -> true);
      long count =
          IntStream.range(0, graph.vertexCount())
              .filter(question::needs)
              .map(v -> parts.of[v])
              .distinct()
              .count();
      if (count > 1 && count * question.tuple() > question.centres()) {
        throw because(
            "the targets lie in "
                + count
                + " separate parts, so at least "
                + count * question.tuple()
                + " centres are needed");
      }
    }
  }

  static NoSet stranded(Question question, int[] vertices) {
    double radius = leastRadius(question, vertices);
    return new NoSet(outOfReach(question, vertices, radius), true, vertices, radius);
  }

  static NoSet inPieces(Question question) {
    int parts = new Parts(question.graph(), question::allows).count();
    return because(
        (question.excluded().isEmpty()
                ? "the graph has "
                : "without the excluded vertices, the graph has ")
            + parts
            + " parts, and no connected set reaches them all");
  }

  /** For a share, given the sets of its model. */
  static NoSet shortOf(Question question, SetCover sets) {
    int[] all = IntStream.range(0, sets.setCount()).filter(set -> sets.size(set) > 0).toArray();
    BigDecimal most = Domination.covered(question, all);
    BigDecimal total = Domination.total(question);
    return because(
        Domination.percent(requireNonNull(question.share()))
            + " cannot be covered; the most is "
            + most.toPlainString()
            + " of "
            + total.toPlainString()
            + " ("
            + Domination.percent(most.divide(total, 4, RoundingMode.DOWN))
            + ")");
  }

  /** For a question that may have no solution, when the race has found none. */
  static NoSet afterRace(Question question, boolean proven) {
    String set =
        question.independent()
            ? "independent set"
            : "set of " + question.centres() + (question.centres() == 1 ? " centre" : " centres");
    String does =
        question.independent()
            ? " meets the demands"
            : " reaches every target"
                + (question.tuple() > 1 ? " often enough" : "")
                + ", at any radius";
    return proven
        ? because("it is proven that no " + set + does)
        : new NoSet(
            "no " + set + " that" + does + " was found in time; one may still exist",
            false,
            new int[0],
            Double.NaN);
  }

  private static double leastRadius(Question question, int[] stranded) {
    Attributes attributes = Attributes.of(question.graph());
    Lengths lengths = attributes.lengths();
    Points points = attributes.points();
    if (!attributes.hasRadius()
        || !attributes.hasSides()
        || question.global()
        || !question.constraints().isEmpty()) {
      return Double.NaN;
    }
    int n = question.graph().vertexCount();
    int[] sites = IntStream.range(0, n).filter(question::allows).toArray();
    if (lengths == null) {
      // Only those out of reach can set the radius.
      return Arrays.stream(stranded)
          .mapToDouble(
              v ->
                  Arrays.stream(sites)
                      .mapToDouble(site -> requireNonNull(points).distance(site, v))
                      .min()
                      .orElse(Double.POSITIVE_INFINITY))
          .max()
          .orElse(0);
    }
    double[] distance = lengths.nearest(sites).distance();
    return IntStream.range(0, n)
        .filter(question::needs)
        .mapToDouble(v -> distance[v])
        .max()
        .orElse(0);
  }

  private static String outOfReach(Question question, int[] vertices, double leastRadius) {
    Graph graph = question.graph();
    String often = question.constraints().contains(Constraint.MULTIPLE) ? " often enough" : "";
    if (!Attributes.of(graph).hasSides()) {
      return "nothing can dominate vertex '"
          + graph.name(vertices[0])
          + "'"
          + often
          + (vertices.length > 1 ? ", nor " + (vertices.length - 1) + " more" : "");
    }
    if (Attributes.of(graph).isSetCover()) {
      return "the allowed sets do not hold element " + graph.name(vertices[0]) + often;
    }
    String cause =
        (vertices.length == 1 ? "1 customer is" : vertices.length + " customers are")
            + (often.isEmpty() ? " out of reach: " : " in reach of too few sites: ")
            + Arrays.stream(vertices)
                .limit(MOST_NAMED)
                .mapToObj(v -> "'" + graph.name(v) + "'")
                .collect(Collectors.joining(", "))
            + (vertices.length > MOST_NAMED ? " and more" : "");
    if (Double.isNaN(leastRadius)) {
      return cause;
    }
    return Double.isInfinite(leastRadius)
        ? cause + "; no radius works, as some have no distance to any allowed site"
        : cause
            + "; the smallest radius that works is "
            + BigDecimal.valueOf(leastRadius).stripTrailingZeros().toPlainString()
            + (Attributes.of(graph).points() != null
                    && requireNonNull(Attributes.of(graph).points()).onGlobe()
                ? "m"
                : "");
  }
}
