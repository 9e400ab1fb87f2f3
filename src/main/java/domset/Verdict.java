package domset;

import domset.cover.ModelBuilder;
import domset.cover.constrained.FirstCover;
import domset.graph.Domination;
import domset.graph.Question;
import domset.inverse.Quota;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What {@link Problem#check} found. */
public final class Verdict {
  private final int[] undominated;
  private final int[] misplaced;
  private final int[] redundant;
  private final List<String> violations;
  private final BigDecimal cost;
  private final @Nullable BigDecimal covered;

  private final OptionalDouble radius;

  Verdict(Question question, int[] set) {
    Question fixed = question.asAnsweredBy(set);
    radius =
        question.centres() == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(question.metric().radiusOf(question, set));
    BigDecimal share = question.share();
    redundant =
        share == null
            ? FirstCover.redundant(ModelBuilder.ofJust(fixed, set), set)
            : Quota.redundant(ModelBuilder.ofJust(Quota.budgeted(question), set), share, set);
    undominated = Domination.undominated(fixed, set);
    misplaced = Domination.misplaced(question, set);
    violations = List.copyOf(Domination.violations(question, set));
    cost = Domination.cost(question, set);
    covered = !question.isPartial() ? null : Domination.covered(question, set);
  }

  /**
   * Returns whether the set is a solution. Under a budget or a share, it need not dominate
   * everything.
   */
  public boolean isValid() {
    return (undominated.length == 0 || covered != null)
        && misplaced.length == 0
        && violations.isEmpty();
  }

  /** Returns the vertices that need dominating and are left out, or not dominated often enough. */
  public int[] undominated() {
    return undominated.clone();
  }

  /** Returns the included vertices that the set lacks, and the excluded ones that it has. */
  public int[] misplaced() {
    return misplaced.clone();
  }

  /**
   * Returns in words that it is not connected, not independent, over budget, too large or short of
   * its share, where that matters.
   */
  public List<String> violations() {
    return violations;
  }

  /** Returns the chosen vertices that could each be dropped. A solution with none is minimal. */
  public int[] redundant() {
    return redundant.clone();
  }

  /** Returns what the set costs; without costs, its size. */
  public BigDecimal cost() {
    return cost;
  }

  /**
   * Returns, where the radius is sought, that of the set. It is infinite if a target is out of
   * reach.
   */
  public OptionalDouble radius() {
    return radius;
  }

  /** Returns, under a budget or a share, the value of the targets that it covers. */
  public Optional<BigDecimal> covered() {
    return Optional.ofNullable(covered);
  }
}
