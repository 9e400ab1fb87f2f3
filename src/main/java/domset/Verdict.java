package domset;

import domset.graph.Domination;
import domset.graph.Question;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@link Problem#check} found. */
public final class Verdict {
  private final int[] undominated;
  private final int[] misplaced;
  private final int[] redundant;
  private final List<String> violations;
  private final BigDecimal cost;
  private final @Nullable BigDecimal covered;

  Verdict(Question question, int[] set, int[] redundant) {
    this.redundant = redundant;
    undominated = Domination.undominated(question, set);
    misplaced = Domination.misplaced(question, set);
    violations = List.copyOf(Domination.violations(question, set));
    cost = Domination.cost(question, set);
    covered = question.budget() == null ? null : Domination.covered(question, set);
  }

  /** Returns whether the set is a solution. Under a budget, it need not dominate everything. */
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
   * Returns in words that it is not connected, not independent or over budget, where that matters.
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

  /** Returns, under a budget, the value of the targets that it covers. */
  public Optional<BigDecimal> covered() {
    return Optional.ofNullable(covered);
  }
}
