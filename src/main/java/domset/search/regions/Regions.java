package domset.search.regions;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.PlainRelaxation;
import domset.search.Search;
import domset.search.Shape;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/**
 * The {@code regions} worker.
 *
 * @param firstSize the most elements of a first region
 * @param mostSize and of one that is merged from others
 */
public record Regions(int firstSize, int mostSize) implements Algorithm {
  // Smaller ones have more border, and a step over them takes no less time.
  private static final int FIRST_SIZE = 200;
  // The tables of a larger one would not fit in the memory that a region is allowed.
  private static final int MOST_SIZE = 100_000;
  // Beyond these an instance is no map: a region would be all border.
  private static final int MOST_MEAN_FREQUENCY = 40;
  // The first cut cannot be interrupted, and its time grows with the incidences.
  private static final int MOST_INCIDENCES = 5_000_000;
  private static final long BYTES_PER_INCIDENCE = 100;
  // A round of steps and merges, in which the bound may stand still.
  private static final double PATIENCE_SECONDS = 0.05;
  private static final double PATIENCE_SECONDS_PER_INCIDENCE = 3e-5;
  // Another worker's forecast may be wrong, and then this bound is what the user gets.
  private static final double BESIDE_A_PROOF_WEIGHT = 3;

  public Regions() {
    this(FIRST_SIZE, MOST_SIZE);
  }

  @Override
  public String name() {
    return "regions";
  }

  @Override
  public Set<Constraint> soundFor() {
    return PlainRelaxation.SOUND_FOR;
  }

  @Override
  public Style style() {
    return Style.TEAM;
  }

  @Override
  public boolean fits(Model model, int size) {
    SetCover problem = model.cover();
    return size > 0
        && problem.totalCost() <= Shares.MOST_COST
        && problem.incidences()
            <= Math.min(MOST_INCIDENCES, (long) MOST_MEAN_FREQUENCY * problem.elementCount());
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    return BYTES_PER_INCIDENCE * problem.incidences();
  }

  @Override
  public double weight(Situation situation) {
    return PlainRelaxation.weight(situation, plainWeight(situation));
  }

  private static double plainWeight(Situation situation) {
    if (situation.shape() != Shape.SPARSE) {
      return Weight.HOPELESS;
    }
    if (situation.isFormula()) {
      return Weight.OUTSIDER;
    }
    double patience =
        PATIENCE_SECONDS + PATIENCE_SECONDS_PER_INCIDENCE * situation.problem().incidences();
    double freshness = situation.freshness(patience);
    // Where it has never beaten the linear relaxation, as on a grid, it soon gives way.
    return (situation.proofIsNear() ? BESIDE_A_PROOF_WEIGHT : Weight.FAVOURITE)
        * (situation.gainedAtSeconds() > 0 ? freshness : Math.pow(freshness, 3));
  }

  @Override
  public Search start(Assignment assignment) {
    return new RegionsSearch(PlainRelaxation.of(assignment), this);
  }
}
