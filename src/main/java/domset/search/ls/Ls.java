package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.constrained.Reformulation;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Shape;
import domset.search.Shared;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/** The {@code ls} worker. */
public record Ls() implements Algorithm {
  // Two walks, each from two starting weights. On a shallow component any of them finds the best.
  static final int WHOLE_STRATEGIES = 4;
  // A region, and its share of the patchwork.
  private static final long REGION_BYTES = 8 << 20;

  // A small component has its best cover within milliseconds; a sparse one needs time for each set.
  private static final double PATIENCE_SECONDS = 0.03;
  private static final double PATIENCE_SECONDS_PER_SET = 2e-5;
  // A cover that is one too large can make a proof many times longer, so it never rests.
  private static final double STALLED_WEIGHT = 1.5;
  // With no proof in reach, the cover is what the user gets.
  private static final double WIDE_GAP_WEIGHT = 8;

  @Override
  public String name() {
    return "ls";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(
        Constraint.CONNECTED, Constraint.INDEPENDENT, Constraint.MULTIPLE, Constraint.BUDGET);
  }

  @Override
  public Style style() {
    return Style.SEEDED;
  }

  @Override
  public double weight(Situation situation) {

    boolean sparse = situation.shape() == Shape.SPARSE;

    double least = sparse && situation.hasWideGap() ? WIDE_GAP_WEIGHT : STALLED_WEIGHT;
    return Math.max(least, Weight.FAVOURITE * freshness(situation));
  }

  private static double freshness(Situation situation) {
    int sets = situation.shape() == Shape.SPARSE ? situation.problem().setCount() : 0;
    return situation.freshness(PATIENCE_SECONDS + PATIENCE_SECONDS_PER_SET * sets);
  }

  @Override
  public int strategies(Situation situation) {
    if (situation.shape() == Shape.SHALLOW) {
      return 1;
    }
    SetCover problem = situation.problem();
    int regions =
        situation.model().isPlain() && Locality.holds(problem)
            ? problem.setCount() / RegionalSearch.LEAST_SETS
            : 0;
    return Math.max(WHOLE_STRATEGIES, (int) (regions * freshness(situation)));
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    return model.isPlain() && onlyRegions(problem)
        ? REGION_BYTES + 8L * problem.setCount()
        : Algorithm.super.bytes(model, size);
  }

  @Override
  public Search start(Assignment given) {

    Walked walked = given.shared().get(Walked.class, () -> Walked.of(given));
    Assignment assignment =
        new Assignment(
            walked.model(),
            given.bounds(),
            given.reporter(),
            given.index(),
            given.seed(),
            walked.shared());
    SetCover problem = assignment.problem();
    boolean regional =
        assignment.model().isPlain()
            && (onlyRegions(problem) || (assignment.index() >= 2 && Locality.holds(problem)));
    return regional ? new RegionalSearch(assignment) : new LocalSearch(assignment);
  }

  /**
   * The plain walks are the best, so they get needs as elements wherever those are not too many.
   */
  private record Walked(Model model, Shared shared) {
    static Walked of(Assignment given) {
      Model model = Reformulation.needsAsElements(given.model(), Reformulation.MOST_GROWTH);
      // The prices of other elements mean nothing here.
      return new Walked(model, model.equals(given.model()) ? given.shared() : new Shared());
    }
  }

  private static boolean onlyRegions(SetCover problem) {
    return problem.setCount() >= 2 * RegionalSearch.MOST_SETS && Locality.holds(problem);
  }
}
