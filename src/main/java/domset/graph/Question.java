package domset.graph;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What a set must achieve on a graph. Immutable, and internal: the bit sets are never written to.
 */
public final class Question {
  /** About what a pair of a vertex and one that it reaches costs, in all copies of the model. */
  private static final int BYTES_PER_PAIR = 40;

  private final Graph graph;

  /** Built at first need, and shared by all copies. */
  private final AtomicReference<@Nullable Graph> complement;

  private final AtomicReference<@Nullable Metric> metric;

  // Written only by the method that makes a copy.
  private boolean total;
  private boolean global;
  private int distance = 1;
  private BitSet included = new BitSet();
  private BitSet excluded = new BitSet();
  private @Nullable BitSet targets;
  private @Nullable Amounts costs;
  private boolean connected;
  private boolean independent;
  private int tuple = 1;
  private int outside = 1;
  private @Nullable BigDecimal budget;
  private @Nullable Amounts values;
  private int centres;
  private @Nullable BigDecimal share;

  private Question(
      Graph graph,
      AtomicReference<@Nullable Graph> complement,
      AtomicReference<@Nullable Metric> metric) {
    this.graph = graph;
    this.complement = complement;
    this.metric = metric;
  }

  /** Every vertex needs dominating; or, where the graph has two sides, every customer by a site. */
  public static Question plain(Graph graph) {
    return new Question(graph, new AtomicReference<>(), new AtomicReference<>());
  }

  private Question copy() {
    return copyTo(new Question(graph, complement, metric));
  }

  private Question copyTo(Question copy) {
    copy.centres = centres;
    copy.share = share;
    copy.total = total;
    copy.global = global;
    copy.distance = distance;
    copy.included = included;
    copy.excluded = excluded;
    copy.targets = targets;
    copy.costs = costs;
    copy.connected = connected;
    copy.independent = independent;
    copy.tuple = tuple;
    copy.outside = outside;
    copy.budget = budget;
    copy.values = values;
    return copy;
  }

  public Question withKind(boolean isTotal, boolean isGlobal) {
    Question copy = copy();
    copy.total = isTotal;
    copy.global = isGlobal;
    return copy;
  }

  public Question withDistance(int steps) {
    Question copy = copy();
    copy.distance = steps;
    return copy;
  }

  public Question withIncluded(BitSet vertices) {
    Question copy = copy();
    copy.included = vertices;
    return copy;
  }

  public Question withExcluded(BitSet vertices) {
    Question copy = copy();
    copy.excluded = vertices;
    return copy;
  }

  public Question withTargets(BitSet vertices) {
    Question copy = copy();
    copy.targets = vertices;
    return copy;
  }

  public Question withCosts(Amounts ofVertices) {
    Question copy = copy();
    copy.costs = ofVertices;
    return copy;
  }

  public Question withConnected() {
    Question copy = copy();
    copy.connected = true;
    return copy;
  }

  public Question withIndependent() {
    Question copy = copy();
    copy.independent = true;
    return copy;
  }

  public Question withTuple(int k) {
    Question copy = copy();
    copy.tuple = k;
    return copy;
  }

  public Question withOutside(int k) {
    Question copy = copy();
    copy.outside = k;
    return copy;
  }

  public Question withBudget(BigDecimal most) {
    Question copy = copy();
    copy.budget = most;
    return copy;
  }

  public Question withValues(Amounts ofTargets) {
    Question copy = copy();
    copy.values = ofTargets;
    return copy;
  }

  public Question withCentres(int k) {
    Question copy = copy();
    copy.centres = k;
    return copy;
  }

  /** On a graph of the same vertices. */
  Question withoutCentres(Graph within) {
    return copyTo(plain(within)).withCentres(0);
  }

  public Question withShare(@Nullable BigDecimal least) {
    Question copy = copy();
    copy.share = least;
    return copy;
  }

  /** How many may be chosen, where their radius is sought; else zero. */
  public int centres() {
    return centres;
  }

  /** The part of the targets' value that must be covered, if not all need be. */
  public @Nullable BigDecimal share() {
    return share;
  }

  /** Whether a solution may leave targets out. */
  public boolean isPartial() {
    return budget != null || share != null;
  }

  public Metric metric() {
    return requireNonNull(metric.updateAndGet(known -> known != null ? known : Metric.of(graph)));
  }

  /** Where the radius is sought, the question at that of this set. Otherwise itself. */
  public Question asAnsweredBy(int[] set) {
    return centres == 0 ? this : metric().within(this, metric().radiusOf(this, set));
  }

  public boolean connected() {
    return connected;
  }

  public boolean independent() {
    return independent;
  }

  /** How many chosen vertices must dominate each target. */
  public int tuple() {
    return tuple;
  }

  /** How many must dominate each target that is not chosen itself. */
  public int outside() {
    return outside;
  }

  /** What the chosen may cost, or null where all targets must be dominated. */
  public @Nullable BigDecimal budget() {
    return budget;
  }

  /** Where some may be left out, what each target is worth; null where each counts one. */
  public @Nullable Amounts values() {
    return values;
  }

  public Set<Constraint> constraints() {
    Set<Constraint> asked = EnumSet.noneOf(Constraint.class);
    if (connected) {
      asked.add(Constraint.CONNECTED);
    }
    if (independent) {
      asked.add(Constraint.INDEPENDENT);
    }
    if (tuple > 1 || outside > 1) {
      asked.add(Constraint.MULTIPLE);
    }
    if (budget != null) {
      asked.add(Constraint.BUDGET);
    }
    if (centres > 0) {
      asked.add(Constraint.CENTRES);
    }
    if (share != null) {
      asked.add(Constraint.SHARE);
    }
    return asked;
  }

  /** Null where the fewest vertices are asked for. */
  public @Nullable Amounts costs() {
    return costs;
  }

  public Graph graph() {
    return graph;
  }

  /** Whether a vertex does not dominate itself. */
  public boolean total() {
    return total;
  }

  /** Whether the set must do the same in the complement. */
  public boolean global() {
    return global;
  }

  /** How many steps a chosen vertex reaches. */
  public int distance() {
    return distance;
  }

  public BitSet included() {
    return included;
  }

  public BitSet excluded() {
    return excluded;
  }

  /** The vertices that need dominating, or null for all. */
  public @Nullable BitSet targets() {
    return targets;
  }

  /** Whether this is plain domination, for whose size alone the classical bounds hold. */
  public boolean isPlain() {
    return !graph.isDirected()
        && !total
        && !global
        && distance == 1
        && included.isEmpty()
        && excluded.isEmpty()
        && targets == null;
  }

  public boolean needs(int vertex) {
    return vertex >= graph.attributes.sites() && (targets == null || targets.get(vertex));
  }

  /** Whether a vertex may be chosen. */
  public boolean allows(int vertex) {
    return !excluded.get(vertex) && graph.attributes.isSite(vertex);
  }

  /** The graphs that the set must dominate: the graph itself, and its complement if global. */
  public List<Graph> layers() {
    if (!global) {
      return List.of(graph);
    }
    return List.of(
        graph,
        requireNonNull(
            complement.updateAndGet(known -> known != null ? known : buildComplement())));
  }

  private Graph buildComplement() {
    int n = graph.vertexCount();
    requireRoom((double) n * n, "the complement of a graph of " + n + " vertices");
    EdgeBuffer edges = new EdgeBuffer();
    for (int v = 0; v < n; v++) {
      for (int u = 0, i = 0; u < (graph.isDirected() ? n : v); u++) {
        if (i < graph.degree(v) && graph.neighbor(v, i) == u) {
          i++;
        } else {
          edges.add(v, u);
        }
      }
    }
    return edges.build(n, graph::name, graph.isDirected());
  }

  public static boolean hasRoom(double pairs) {
    return pairs <= Math.min(1e9, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR);
  }

  /** Refuses a model of this many pairs before it fills the heap. */
  public static void requireRoom(double pairs, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (!hasRoom(pairs)) {
      throw new IllegalArgumentException(
          what
              + " is too large a model: at least "
              + (long) pairs
              + " pairs of vertices, where "
              + (pairs > 1e9
                  ? "a billion is the limit"
                  : "-Xmx" + (heap >> 20) + "m has room for " + heap / BYTES_PER_PAIR));
    }
  }
}
