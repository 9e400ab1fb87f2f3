package domset.search.relax;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.presolve.Rule;
import domset.graph.Constraint;
import domset.graph.Graph;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import domset.search.Shape;
import domset.search.Situation;
import domset.search.Weight;
import java.util.Set;

/**
 * The {@code relax} worker.
 *
 * @param reductions for a component that its reduced costs have shrunk
 */
public record Relax(Set<Rule> reductions) implements Algorithm {
  // The program in both directions with its factors, and as many terms again in added rows.
  private static final long BYTES_PER_INCIDENCE = 60;
  private static final long BYTES_PER_SET = 200;
  // An arc is a variable, with a row of its own.
  private static final long BYTES_PER_LINK = 500;
  // Closing this part of the gap with each doubling of its time earns it the full weight.
  private static final double GOOD_GAIN = 0.05;
  // Within this part of the cover, presolve's first steps have left it little to find.
  private static final double LOOSE_GAP = 0.08;
  // Without constraints its first steps give most of the bound, and the walks need the time more.
  static final double PLAIN_WEIGHT = 8;
  // Up to here, enumeration finds its own prices as soon.
  private static final int FEW_SETS = 1_000;

  @Override
  public String name() {
    return "relax";
  }

  @Override
  public Set<Constraint> soundFor() {
    return Set.of(
        Constraint.CONNECTED,
        Constraint.INDEPENDENT,
        Constraint.MULTIPLE,
        Constraint.BUDGET,
        Constraint.SHARE);
  }

  @Override
  public Style style() {
    return Style.TEAM;
  }

  @Override
  public boolean fits(Model model, int size) {
    return wholeBytes(model) < Runtime.getRuntime().maxMemory() / 2;
  }

  @Override
  public long bytes(Model model, int size) {
    return wholeBytes(model) / RelaxSearch.threads(model);
  }

  private static long wholeBytes(Model model) {
    SetCover cover = model.cover();
    Graph links = model.links();
    return (model.isPlain() ? 0 : BYTES_PER_INCIDENCE * cover.incidences())
        + BYTES_PER_SET * cover.setCount()
        + (links == null ? 0 : BYTES_PER_LINK * links.edgeCount());
  }

  @Override
  public double weight(Situation situation) {
    return byGain(fullWeight(situation), situation);
  }

  /** A weight falls with the part of the gap that it still closes. */
  static double byGain(double full, Situation situation) {
    double gap = (double) (situation.bounds().upper() - situation.bounds().lower());
    return Math.max(Weight.UNLIKELY, full * Math.min(1, situation.gain() / gap / GOOD_GAIN));
  }

  private static double fullWeight(Situation situation) {
    SetCover problem = situation.problem();

    if (situation.proofIsNear()) {
      return Weight.UNLIKELY;
    }
    if (situation.shape() != Shape.SPARSE && problem.setCount() <= FEW_SETS) {
      return Weight.OUTSIDER;
    }
    if (!situation.model().isPlain()) {
      // Presolve has given a budget its first steps.
      return situation.model().coverage() == null ? Weight.CERTAIN : Weight.NEUTRAL;
    }
    boolean needed =
        !problem.isUnicost()
            || situation.hasWideGap()
            || situation.gap() > LOOSE_GAP * situation.bounds().size();
    return needed && !situation.isFormula() ? PLAIN_WEIGHT : Weight.OUTSIDER;
  }

  @Override
  public Search start(Assignment assignment) {
    return new RelaxSearch(assignment, reductions);
  }
}
