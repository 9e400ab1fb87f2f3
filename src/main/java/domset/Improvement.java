package domset;

import domset.race.proof.Standings;
import domset.solve.Measure;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/** The two bounds just after one of them improved. */
public final class Improvement {
  private final Standings.Event event;

  private final Measure measure;

  Improvement(Standings.Event event, Measure measure) {
    this.measure = measure;
    this.event = measure.proven(event);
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

  /** Returns whether the cheapest set is sought. Otherwise each vertex costs one here. */
  public boolean hasCosts() {
    return measure.hasCosts();
  }

  /** Returns the cost of the best set. */
  public BigDecimal cost() {
    return measure.cost(measure.isOfCost() ? event.upper() : event.size());
  }

  /** Returns a cost that no set is below. */
  public BigDecimal costBound() {
    return measure.cost(measure.isOfCost() ? event.lower() : 0);
  }

  /** Returns, under a budget, the value of the targets that the best set covers. */
  public Optional<BigDecimal> covered() {
    return measure.hasBudget() ? Optional.of(measure.covered(event.upper())) : Optional.empty();
  }

  /** Returns, under a budget, a value that no set within it covers more than. */
  public Optional<BigDecimal> coveredBound() {
    return measure.hasBudget() ? Optional.of(measure.covered(event.lower())) : Optional.empty();
  }

  /** Returns, where the radius is sought, that of the best set. */
  public OptionalDouble radius() {
    return measure.radius(event.upper());
  }

  /** Returns, where the radius is sought, one that no set of so many centres is below. */
  public OptionalDouble radiusBound() {
    return measure.radius(event.lower());
  }

  /** Returns the worker that made the improvement, or {@code presolve}. */
  public String by() {
    return event.by();
  }
}
