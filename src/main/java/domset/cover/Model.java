package domset.cover;

import domset.graph.Constraint;
import domset.graph.EdgeBuffer;
import domset.graph.Graph;
import domset.graph.Subgraphs;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is solved: sets to choose, rows over them, and an objective. Immutable. A plain model is
 * just its {@link SetCover}, and that is all that most searches ever see.
 */
public final class Model {
  private static final Rows NO_ROWS = Rows.atMostOne(SetCover.ofElements(0, List.of()));

  private final SetCover cover;
  private final Rows covering;
  private final Rows packing;
  private final Objective objective;
  private final @Nullable RowGenerator generator;
  private volatile @Nullable Graph conflicts;

  /** The covering rows are those of the cover's elements. */
  Model(
      SetCover cover,
      Rows covering,
      Rows packing,
      Objective objective,
      @Nullable RowGenerator generator) {
    this.cover = cover;
    this.covering = covering;
    this.packing = packing;
    this.objective = objective;
    this.generator = generator;
  }

  /** Cover every element once, at the least cost. */
  public static Model of(SetCover cover) {
    return new Model(cover, Rows.atLeastOne(cover), NO_ROWS, Objective.MINIMUM_COST, null);
  }

  /**
   * The sets with their costs and elements. Under minimum cost, every solution is a cover of it.
   */
  public SetCover cover() {
    return cover;
  }

  /** A row for each element. */
  public Rows covering() {
    return covering;
  }

  /** Rows of which at most one set may be chosen. */
  public Rows packing() {
    return packing;
  }

  public Objective objective() {
    return objective;
  }

  /** Its objective, if that is maximum coverage. */
  public @Nullable MaximumCoverage coverage() {
    return objective instanceof MaximumCoverage coverage ? coverage : null;
  }

  public @Nullable RowGenerator generator() {
    return generator;
  }

  public @Nullable Connectivity connectivity() {
    return generator instanceof Connectivity connectivity ? connectivity : null;
  }

  /** The rows of its targets, if those are not among its elements. */
  public @Nullable ReachRows reachRows() {
    return generator instanceof ReachRows rows ? rows : null;
  }

  /**
   * Null if it is listed in full. Otherwise it needs its graph, and neither travels nor is stored.
   */
  public @Nullable Watchlist watchlist() {
    return generator instanceof ReachRows rows
        ? rows.watchlist()
        : objective instanceof Goal goal ? goal.watchlist() : null;
  }

  /** The graph in which the chosen must be connected, if they must. */
  public @Nullable Graph links() {
    return generator instanceof Connectivity connectivity ? connectivity.links() : null;
  }

  /** The pairs of sets that share a packing row. */
  public Graph conflicts() {
    Graph known = conflicts;
    if (known == null) {
      EdgeBuffer pairs = new EdgeBuffer();
      for (int row = 0; row < packing.count(); row++) {
        int[] sets = packing.pattern.setsOf(row);
        for (int i = 1; i < sets.length; i++) {
          for (int j = 0; j < i; j++) {
            pairs.add(sets[j], sets[i]);
          }
        }
      }
      known = pairs.build(cover.setCount());
      conflicts = known;
    }
    return known;
  }

  public Program program() {
    return objective.program(this);
  }

  /** The program for bounds: a relaxation of the true one where that has very long numbers. */
  public Program relaxedProgram() {
    return objective instanceof MaximumCoverage coverage
        ? coverage.coarsened().program(this)
        : program();
  }

  /** What it asks beyond a plain cover. */
  public Set<Constraint> kinds() {
    Set<Constraint> kinds = EnumSet.noneOf(Constraint.class);
    if (!covering.arePlain()) {
      kinds.add(Constraint.MULTIPLE);
    }
    if (packing.count() > 0) {
      kinds.add(Constraint.INDEPENDENT);
    }
    if (generator != null) {
      kinds.add(generator instanceof Connectivity ? Constraint.CONNECTED : Constraint.WATCHED);
    }
    if (objective instanceof MaximumCoverage) {
      kinds.add(Constraint.BUDGET);
    }
    if (objective instanceof Goal goal) {
      kinds.add(goal.kind());
    }
    return kinds;
  }

  public boolean isPlain() {
    return covering.arePlain() && packing.count() == 0 && generator == null && coversAll();
  }

  /** Whether it asks for the cheapest sets that meet all its covering rows. */
  public boolean coversAll() {
    return objective instanceof Objective.MinimumCost;
  }

  /** Whether these are distinct sets of it that meet all that is asked. */
  public boolean isSolution(int[] sets) {
    if (isPlain()) {
      return cover.isCover(sets);
    }
    return cover.isSelection(sets)
        && Arrays.stream(sets).allMatch(new Marks(cover.setCount())::add)
        && objective.admits(this, sets)
        && packing.areMetBy(sets)
        && (generator == null || generator.accepts(sets));
  }

  /** What is to be least. */
  public long value(int[] sets) {
    return objective.value(this, sets);
  }

  /**
   * Whether this is the empty list that stands for a solution not yet found, as under packing rows.
   */
  public boolean isUnknown(int[] sets) {
    return sets.length == 0 && cover.elementCount() > 0 && coversAll();
  }

  /** As {@link #value}, but for an {@linkplain #isUnknown unknown} solution more than any. */
  public long valueOrAbove(int[] sets) {
    return isUnknown(sets) ? cover.totalCost() + 1 : value(sets);
  }

  public Model withCosts(long[] costs) {
    return new Model(cover.withCosts(costs), covering, packing, objective, generator);
  }

  /** The same sets under other covering rows. */
  public Model withCovering(Rows rows) {
    return new Model(rows.pattern.withCostsOf(cover), rows, packing, objective, generator);
  }

  /** With a packing row for each edge of a graph on the sets. */
  public Model withConflicts(Graph graph) {
    IntList ends = Subgraphs.edges(graph);
    int[] start = IntStream.rangeClosed(0, ends.size() / 2).map(row -> 2 * row).toArray();
    Rows pairs =
        Rows.atMostOne(SetCover.ofRows(cover.setCount(), start, ends.toArray()).transposed());
    Model model = new Model(cover, covering, pairs, objective, generator);
    model.conflicts = graph;
    return model;
  }

  public Model withObjective(Objective other) {
    return new Model(cover, covering, packing, other, generator);
  }

  public Model withGenerator(@Nullable RowGenerator other) {
    return new Model(cover, covering, packing, objective, other);
  }

  /** Just these sets, ascending, over all the elements. */
  public Model restrict(int[] sets) {
    return restrict(sets, IntStream.range(0, cover.elementCount()).toArray(), new int[0]);
  }

  /**
   * The model of these sets and elements, both ascending, once some other sets are taken and the
   * rest excluded. Elements that the taken sets see to are dropped. Everything else is kept: costs,
   * needs, packing rows, the objective and the generator. Without taken sets, it takes time in
   * proportion to the part.
   *
   * @throws IllegalArgumentException if a taken set conflicts with a kept one, or must be linked to
   *     it
   */
  public Model restrict(int[] sets, int[] elements, int[] taken) {
    long[] lack = taken.length == 0 ? null : covering.lacks(taken);
    IntToLongFunction need = e -> lack == null ? covering.need(e) : lack[e];
    int[] open = Arrays.stream(elements).filter(e -> need.applyAsLong(e) > 0).toArray();
    Rows rows = covering.restrict(sets, open, need);
    if (generator instanceof ReachRows || (taken.length > 0 && generator != null)) {
      throw new IllegalArgumentException(
          "a set that generated rows speak of must stay in the model");
    }
    return new Model(
        rows.pattern.withCostsOf(cover, sets),
        rows,
        packing.count() == 0 ? packing : restrictPacking(sets, taken),
        objective.restrict(sets, open, taken),
        generator instanceof Connectivity connectivity ? connectivity.restrict(sets) : null);
  }

  private Rows restrictPacking(int[] sets, int[] taken) {
    int[] touched = Arrays.stream(sets).flatMap(packing.pattern::elementsOf).sorted().toArray();
    if (Arrays.stream(taken)
        .flatMap(packing.pattern::elementsOf)
        .anyMatch(row -> Arrays.binarySearch(touched, row) >= 0)) {
      throw new IllegalArgumentException("a kept set conflicts with a taken one");
    }
    // A row with one set left says nothing.
    int[] rows =
        IntStream.range(1, touched.length)
            .filter(i -> touched[i] == touched[i - 1] && (i == 1 || touched[i] != touched[i - 2]))
            .map(i -> touched[i])
            .toArray();
    return packing.restrict(sets, rows, packing::need);
  }
}
