package domset.inverse;

import static java.util.Objects.requireNonNull;

import domset.cover.MaximumCoverage;
import domset.cover.Model;
import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.Watchlist;
import domset.cover.presolve.Kernel;
import domset.cover.presolve.Presolve;
import domset.cover.presolve.Rule;
import domset.graph.Constraint;
import domset.graph.Question;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.util.Cores;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Partial cover: the cheapest sets that leave at most some value uncovered. A trial asks whether a
 * budget covers that much, which is maximum coverage. The linear relaxation needs no trials.
 *
 * <p>Source: Daskin and Owen, "Two new location covering problems: the partial p-center problem and
 * the partial set covering problem".
 */
public final class Quota implements Inverse, Ladder {
  /** The same sets and elements, under any budget. */
  private final Model budgeted;

  private final MaximumCoverage coverage;

  /** The value that may stay uncovered. */
  private final long spare;

  private final Watchlist none = new Watchlist();

  private Quota(Model budgeted, BigDecimal share) {
    this.budgeted = budgeted;
    coverage = requireNonNull(budgeted.coverage());
    BigDecimal total = BigDecimal.valueOf(Arrays.stream(coverage.values()).sum());
    spare = BigDecimal.ONE.subtract(share).multiply(total).longValue();
  }

  /** The question whose model has the same sets and elements as that of one with a share. */
  public static Question budgeted(Question question) {
    return question.withShare(null).withBudget(BigDecimal.ZERO);
  }

  /** The sets that could each be dropped on their own. */
  public static int[] redundant(Model budgeted, BigDecimal share, int[] sets) {
    Quota quota = new Quota(budgeted, share);
    PartialCover cover = new PartialCover(budgeted, sets);
    return Arrays.stream(sets)
        .filter(set -> Arrays.binarySearch(quota.coverage.forced(), set) < 0)
        .filter(set -> cover.loss(set) <= Math.max(0, quota.spare - cover.uncovered()))
        .toArray();
  }

  /** From the model of the {@link #budgeted} question. */
  public static Model model(Model budgeted, BigDecimal share) {
    Quota quota = new Quota(budgeted, share);
    return Model.of(budgeted.cover().withCostsUnlessOnes(quota.coverage.weights()))
        .withObjective(quota);
  }

  @Override
  public Constraint kind() {
    return Constraint.SHARE;
  }

  @Override
  public List<Algorithm> workers(@Nullable Set<Rule> reductions) {
    return List.of(new Closing(this, reductions), new Bisecting(this, reductions));
  }

  @Override
  public Watchlist watchlist() {
    return none;
  }

  @Override
  public long leastValue() {
    return coverage.weight(coverage.forced());
  }

  @Override
  public long value(Model model, int[] sets) {
    return coverage.weight(sets);
  }

  @Override
  public boolean admits(Model model, int[] sets) {
    return coverage.withBudget(Long.MAX_VALUE).admits(budgeted, sets)
        && budgeted.value(sets) <= spare;
  }

  /** Long values are rounded down, so it is only for bounds. */
  @Override
  public Program program(Model model) {
    int sets = coverage.weights().length;
    Rows uncovered =
        coverage.knapsack(
            sets,
            MaximumCoverage.coarse(coverage.values(), spare),
            MaximumCoverage.coarse(new long[] {spare}, spare)[0]);
    return new Program(
        sets + coverage.values().length,
        v -> v < sets ? coverage.weights()[v] : 0,
        List.of(coverage.rows(model.cover()), uncovered));
  }

  @Override
  public int @Nullable [] complete(Model model, int[] preferred) {
    PartialCover cover = new PartialCover(budgeted, preferred);
    if (!cover.growTo(spare)) {
      return null;
    }
    cover.shrink(loss -> cover.uncovered() + loss <= spare);
    return cover.sets();
  }

  @Override
  public long below(long value) {
    return value - 1;
  }

  @Override
  public long between(long lower, long upper) {
    return lower + Math.max(0, upper - lower - 1) / 2;
  }

  @Override
  public Trial trial(
      Model model,
      long value,
      Bounds bounds,
      @Nullable Set<Rule> reductions,
      BooleanSupplier stop) {
    PartialCover cover = new PartialCover(budgeted, bounds.cover());
    cover.shrink(loss -> cover.weight() > value);
    // The first steps of its relaxation are left to the race, which can end them when the trial
    // ends.
    Kernel kernel =
        Presolve.reduce(
            budgeted.withObjective(coverage.withBudget(value)),
            cover.sets(),
            reductions,
            Cores.ONE,
            () -> true);
    return new Trial(kernel, spare + 1, value + 1);
  }

  @Override
  public int[] examine(Model model, long value, int[] candidate) {
    return requireNonNull(complete(model, candidate));
  }
}
