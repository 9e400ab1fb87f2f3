package domset.search.bds;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Reporter;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Slice;
import domset.search.Weight;
import java.util.Set;
import java.util.function.Consumer;

/** The {@code bds} worker. */
public record Bds() implements Algorithm {
  private static final long MOST_BYTES = 256L << 20;
  // With much overlap the relaxation is far too weak to pay for its prices, and the denser the
  // sets, the more bit sets prune. On random graphs the two are level where overlap times density
  // is about this.
  private static final double DENSE_OVERLAP = 0.28;
  private static final int DENSE_BITSET_DEPTH = 9;
  private static final int BITSET_DEPTH = 4;

  // It usually wins there too, but leaves room for an elimination to be planned.
  private static final double MIDDLE_WEIGHT = 15;
  // On a sparse component, prices close only a gap that is small to begin with.
  private static final int SMALL_GAP = 6;
  private static final double SMALL_GAP_WEIGHT = 4;

  @Override
  public String name() {
    return "bds";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(
        Constraint.CONNECTED, Constraint.INDEPENDENT, Constraint.MULTIPLE, Constraint.BUDGET);
  }

  @Override
  public Style style() {
    return Style.TREE;
  }

  @Override
  public boolean fits(Model model, int size) {
    return bytes(model, size) <= MOST_BYTES && model.cover().elementCount() <= Units.MOST_ELEMENTS;
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    double bitMatrices =
        (problem.elementCount() / 8.0 + 32) * problem.setCount() * (DENSE_BITSET_DEPTH + 3);
    double lists =
        4.0
            * (problem.incidences() + 4.0 * problem.setCount() + problem.elementCount())
            * (size + 2);
    // Where there are no bit sets, fixing leaves the deeper lists short.
    return (long) (BdsSearch.counts(model) ? bitMatrices + lists : lists / 2);
  }

  /** The paper's trial size, floor((L + 3U) / 4). */
  @Override
  public long trialSize(long lower, long upper) {
    return (lower + 3 * upper) / 4;
  }

  @Override
  public double weight(Situation situation) {
    double byShape =
        switch (situation.shape()) {
          case VERTEX_COVER -> Weight.HOPELESS;
          case SHALLOW -> Weight.FAVOURITE;
          case MIDDLE -> MIDDLE_WEIGHT;
          case SPARSE -> situation.gap() <= SMALL_GAP ? SMALL_GAP_WEIGHT : Weight.UNLIKELY;
        };
    return byShape * situation.forecastFactor();
  }

  @Override
  public Search start(Assignment assignment) {
    return assignment.model().generator() != null
        ? new RowGenerationSearch(assignment)
        : search(assignment, new Trail(assignment, false));
  }

  /**
   * Hands over every cover as small as this minimum one, and says whether it got to the end. No cut
   * of the search rests on dominance, so none loses a cover of the size asked for.
   */
  public static boolean listAll(
      SetCover problem, int[] minimum, Consumer<int[]> sink, Slice slice) {
    Reporter reporter =
        new Reporter() {
          @Override
          public void cover(int[] sets) {
            sink.accept(sets);
          }

          @Override
          public void lowerBound(long bound) {}
        };
    Model model = Model.of(problem);
    Assignment assignment = new Assignment(model, Bounds.of(model, 0, minimum), reporter, 0, 0);
    return search(assignment, new Trail(assignment, true))
        .explore(Cube.ROOT, problem.cost(minimum), slice)
        .rest()
        .isEmpty();
  }

  static BdsSearch search(Assignment assignment, Trail trail) {
    SetCover problem = assignment.problem();
    double density = (double) problem.incidences() / problem.setCount() / problem.elementCount();
    // Density times size is how often a cover of average sets would cover an element.
    return new BdsSearch(
        assignment,
        size -> density * size * density >= DENSE_OVERLAP ? DENSE_BITSET_DEPTH : BITSET_DEPTH,
        trail);
  }
}
