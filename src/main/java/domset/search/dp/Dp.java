package domset.search.dp;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Constraint;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.PlainRelaxation;
import domset.search.Search;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/**
 * The {@code dp} worker.
 *
 * @param memory the bytes that the tables of an elimination may hold
 */
public record Dp(long memory) implements Algorithm {

  // A planner with a few plans; tables are reserved apart.
  private static final long BYTES_PER_SET = 600;
  private static final long BYTES_PER_INCIDENCE = 60;
  private static final int LARGEST_FREQUENCY = 200;

  // Its first orders take time in proportion to the size, and say little until they are done.
  private static final double ORDERING_SECONDS_PER_INCIDENCE = 8e-6;
  private static final double ANNEALING_SECONDS_PER_INCIDENCE = 6e-5;
  private static final double WARM_UP_SECONDS = 0.06;
  // Enumeration is so quick on a dense component that only a plan of this length beats it.
  private static final double DENSE_NEAR_SECONDS = 1;
  // On a middling component it is second to enumeration, until a plan says otherwise.
  private static final double MIDDLE_ORDERING_WEIGHT = 10;
  private static final double MIDDLE_PLANNING_WEIGHT = 5;
  // Better orders often take this factor off a plan, so a far end may yet come near.
  private static final double PLANNING_GAIN = 10;
  private static final double OUTDONE_WEIGHT = 10;
  // Exact windows improve a cover slowly.
  private static final double WINDOW_PATIENCE_SECONDS = 1;

  @Override
  public String name() {
    return "dp";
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
    // The sets of one element are all neighbours, so they all share a table.
    long pairs = 0;
    for (int e = 0; e < problem.elementCount(); e++) {
      if (problem.frequency(e) > LARGEST_FREQUENCY) {
        return false;
      }
      pairs += (long) problem.frequency(e) * problem.frequency(e);
    }
    return size > 0
        && pairs * 16 < Runtime.getRuntime().maxMemory() / 8
        && problem.incidences() < 40L * problem.elementCount();
  }

  @Override
  public double weight(Situation situation) {
    return PlainRelaxation.weight(
        situation,
        switch (situation.shape()) {
          case VERTEX_COVER, SHALLOW -> denseWeight(situation);
          case MIDDLE -> middleWeight(situation);
          case SPARSE -> sparseWeight(situation);
        });
  }

  private static double denseWeight(Situation situation) {
    if (situation.secondsLeft() < DENSE_NEAR_SECONDS) {
      return Weight.CERTAIN;
    }
    return ordering(situation, 0) ? Weight.NEUTRAL : Weight.UNLIKELY;
  }

  private static double middleWeight(Situation situation) {
    if (situation.secondsLeft() < Situation.NEAR_SECONDS) {
      return Weight.CERTAIN;
    }
    if (ordering(situation, WARM_UP_SECONDS) || annealed(situation) < 1) {
      return MIDDLE_ORDERING_WEIGHT;
    }
    return situation.secondsLeft() < Situation.FAR_SECONDS
        ? MIDDLE_PLANNING_WEIGHT
        : Weight.UNLIKELY;
  }

  private static double sparseWeight(Situation situation) {
    double left = situation.secondsLeft();
    if (left < Situation.NEAR_SECONDS || ordering(situation, WARM_UP_SECONDS)) {
      return Weight.CERTAIN;
    }
    double byForecast =
        left < Situation.FAR_SECONDS
            ? Weight.FAVOURITE / (1 + left / PLANNING_GAIN / Situation.NEAR_SECONDS)
            : Weight.NEUTRAL * situation.freshness(WINDOW_PATIENCE_SECONDS);
    // On a map that is far too wide, the regions make better use of the time.
    boolean outdone = situation.isMap() && situation.overtaken() && left > Situation.FAR_SECONDS;
    return Math.max(
        byForecast,
        (outdone ? OUTDONE_WEIGHT : Weight.CERTAIN) / (1 + Math.pow(annealed(situation) / 2, 4)));
  }

  /**
   * Its time so far, in first rounds of annealing. Those take a factor of thousands off a forecast.
   */
  private static double annealed(Situation situation) {
    return Double.isInfinite(situation.secondsLeft())
        ? Double.POSITIVE_INFINITY
        : situation.usedSeconds()
            / (2 * WARM_UP_SECONDS
                + ANNEALING_SECONDS_PER_INCIDENCE * situation.problem().incidences());
  }

  private static boolean ordering(Situation situation, double warmUpSeconds) {
    return situation.usedSeconds()
        < warmUpSeconds + ORDERING_SECONDS_PER_INCIDENCE * situation.problem().incidences();
  }

  @Override
  public Search start(Assignment assignment) {
    return new DpSearch(this, PlainRelaxation.of(assignment));
  }

  @Override
  public long bytes(Model model, int size) {
    SetCover problem = model.cover();
    return BYTES_PER_SET * problem.setCount() + BYTES_PER_INCIDENCE * problem.incidences();
  }
}
