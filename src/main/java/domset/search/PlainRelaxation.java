package domset.search;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.graph.Constraint;
import java.util.Set;

/**
 * Lets a search that knows no constraints serve a component that has them. Unless there is a
 * budget, each of its covers is a plain cover too, so a plain lower bound holds. A plain cover
 * counts only if it happens to meet the constraints.
 */
public final class PlainRelaxation {
  public static final Set<Constraint> SOUND_FOR =
      Set.of(Constraint.CONNECTED, Constraint.INDEPENDENT, Constraint.MULTIPLE);

  // The linear relaxation knows the constraints, and only on a map is the plain optimum higher.
  private static final double MAP_WEIGHT = 3;

  private PlainRelaxation() {}

  /** The same assignment, on the plain instance. It needs an incumbent. */
  public static Assignment of(Assignment given) {
    if (given.model().isPlain()) {
      return given;
    }
    Reporter filter =
        new Reporter() {
          @Override
          public void cover(int[] sets) {
            if (given.model().isSolution(sets)) {
              given.reporter().cover(sets);
            }
          }

          @Override
          public void lowerBound(long bound) {
            given.reporter().lowerBound(bound);
          }
        };
    return new Assignment(
        Model.of(given.problem()),
        given.bounds(),
        filter,
        given.index(),
        given.seed(),
        given.shared());
  }

  public static double weight(Situation situation, double plainWeight) {
    if (situation.model().isPlain()) {
      return plainWeight;
    }
    SetCover problem = situation.problem();
    boolean map = problem.incidences() < Shape.MIDDLE_FREQUENCY * problem.elementCount();
    double most = map ? MAP_WEIGHT : Weight.UNLIKELY;
    return Math.min(plainWeight, situation.model().covering().arePlain() ? most : Weight.HOPELESS);
  }
}
