package domset.solve;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.CheapBounds;
import domset.graph.Amounts;
import domset.graph.Question;
import domset.inverse.Centres;
import domset.race.proof.Standings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the race's bounds, which are in the units of the model, into those of the question. */
public final class Measure {
  private final @Nullable Amounts costs;
  private final boolean isSketch;
  private final boolean hasRadius;
  private final long boundOfSketch;
  private final long dearest;
  private final int leastSize;
  private final @Nullable Amounts values;

  /** Under a budget, the value of all targets; else -1. */
  private final long totalValue;

  Measure(Question question, Modelling modelling) {
    Model stated = modelling.model();
    boundOfSketch = modelling.firstBound();
    isSketch = modelling.isSketch();
    SetCover model = stated.cover();
    MaximumCoverage budget = stated.coverage();
    totalValue = budget == null ? -1 : Arrays.stream(budget.values()).sum();
    values = question.values();
    hasRadius = question.centres() > 0;
    costs = budget == null ? question.costs() : null;
    dearest =
        model.isUnicost()
            ? 1
            : Math.max(
                1, IntStream.range(0, model.setCount()).mapToLong(model::cost).max().orElse(1));
    leastSize =
        model.isUnicost() || isSketch || !stated.coversAll()
            ? 0
            : (int) CheapBounds.efficiency(model.withoutCosts());
  }

  /** The race on a sketch has bounds that do not hold for the question. */
  public Standings.Event proven(Standings.Event event) {
    return isSketch
        ? new Standings.Event(
            event.seconds(), boundOfSketch, event.upper(), event.size(), event.by())
        : event;
  }

  public boolean hasCosts() {
    return costs != null;
  }

  /** Without costs, a vertex costs one. */
  public BigDecimal cost(long units) {
    return costs == null ? BigDecimal.valueOf(units) : costs.value(units);
  }

  /** A size that no solution is below, given a cost that none is. */
  public int sizeBound(long lower) {
    return !isOfCost() ? 0 : Math.max(leastSize, (int) ((lower + dearest - 1) / dearest));
  }

  /** Whether the race's bounds are on the cost. */
  public boolean isOfCost() {
    return !hasBudget() && !hasRadius;
  }

  /** Where the radius is sought, the one that a bound of the race stands for. */
  public OptionalDouble radius(long bound) {
    return hasRadius ? OptionalDouble.of(Centres.radius(bound)) : OptionalDouble.empty();
  }

  /** Whether the race's bounds are on the value that stays uncovered, and not on the cost. */
  public boolean hasBudget() {
    return totalValue >= 0;
  }

  /** Under a budget, the value that is covered when so much is not. */
  public BigDecimal covered(long uncovered) {
    return values == null
        ? BigDecimal.valueOf(totalValue - uncovered)
        : values.value(totalValue - uncovered);
  }
}
