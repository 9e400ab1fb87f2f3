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
  private static final int FIRST_SIZE = 600;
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
  // Regions never close such a part of the cover, as on a mesh, so the walks keep their share.
  private static final double HOPELESS_GAP = 0.04;

  // So its first rounds go before that worker, until the gap is this part of the cover.
  private static final double FIRST_ROUNDS_WEIGHT = 60;
  private static final double FAIR_GAP = 0.011;
  private static final double FIRST_SECONDS = 3.5;
  private static final double FIRST_SECONDS_PER_INCIDENCE = 6e-5;

  // The first cut, which shows whether it is a map, takes this part of that time.
  private static final double FIRST_CUT_SHARE = 0.1;
  // Most components of so few elements are eliminated in this time, sooner than they are cut.
  private static final int SMALL_COMPONENT = 3 * FIRST_SIZE;
  private static final double SMALL_DELAY_SECONDS = 1;
  // A proof this near beats the first rounds. Early forecasts are hopeful, so it gets longer.
  private static final double QUICK_PROOF_SECONDS = 3;
  private static final double QUICK_PROOF_DELAY_SECONDS = 10;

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
    if (needsFirstRounds(situation)) {
      return FIRST_ROUNDS_WEIGHT;
    }
    boolean young = Double.isInfinite(situation.gain());
    double patience =
        PATIENCE_SECONDS + PATIENCE_SECONDS_PER_INCIDENCE * situation.problem().incidences();
    double freshness = young && situation.isMap() ? 1 : situation.freshness(patience);
    boolean leads =
        situation.isMap()
            && situation.gainedAtSeconds() > 0
            && !situation.overtaken()
            && situation.gap() < HOPELESS_GAP * situation.bounds().size();
    // Where it has never beaten the linear relaxation, as on a grid, it soon gives way.
    return (situation.proofIsNear()
            ? BESIDE_A_PROOF_WEIGHT
            : leads ? Weight.CERTAIN : Weight.FAVOURITE)
        * (situation.gainedAtSeconds() > 0 ? freshness : Math.pow(freshness, 3));
  }

  /**
   * Whether the gap is still wide, although an elimination that is quick would have ended by now.
   */
  private static boolean needsFirstRounds(Situation situation) {
    double allowed =
        (situation.isMap() ? 1 : FIRST_CUT_SHARE)
            * (FIRST_SECONDS + FIRST_SECONDS_PER_INCIDENCE * situation.problem().incidences());

    boolean promising = Double.isInfinite(situation.gain()) || situation.gainedAtSeconds() > 0;
    return promising
        && situation.gap() > FAIR_GAP * situation.bounds().size()
        && situation.usedSeconds() < allowed
        && situation.componentSeconds() >= delay(situation);
  }

  private static double delay(Situation situation) {
    if (situation.leastSecondsLeft() < QUICK_PROOF_SECONDS) {
      return QUICK_PROOF_DELAY_SECONDS;
    }
    return situation.problem().elementCount() <= SMALL_COMPONENT ? SMALL_DELAY_SECONDS : 0;
  }

  @Override
  public Search start(Assignment assignment) {
    return new RegionsSearch(PlainRelaxation.of(assignment), this);
  }
}
