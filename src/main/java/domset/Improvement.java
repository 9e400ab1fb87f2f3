package domset;

import domset.race.proof.Standings;
import domset.solve.Measure;
import java.math.BigDecimal;

/** The two bounds just after one of them improved. */
public final class Improvement {
  private final Standings.Event event;

  private final Measure measure;

  Improvement(Standings.Event event, Measure measure) {
    this.measure = measure;
    this.event = event;
  }

  /** Returns the time since the solve began. */
  public double seconds() {
    return event.seconds();
  }

  /** Returns a size that no set is below. */
  public int lowerBound() {
    return measure.sizeBound(event.lower());
  }

  /** Returns the size of the best set. */
  public int size() {
    return event.size();
  }

  /** Returns whether the problem has costs. Without them, each vertex costs one. */
  public boolean hasCosts() {
    return measure.hasCosts();
  }

  /** Returns the cost of the best set. */
  public BigDecimal cost() {
    return measure.cost(event.upper());
  }

  /** Returns a cost that no set is below. */
  public BigDecimal costBound() {
    return measure.cost(event.lower());
  }

  /** Returns the worker that made the improvement, or {@code presolve}. */
  public String by() {
    return event.by();
  }
}
