package domset;

import java.math.BigDecimal;

/** What {@link Problem#check} found. */
public final class Verdict {
  private final int[] undominated;
  private final int[] misplaced;
  private final int[] redundant;

  private final BigDecimal cost;

  Verdict(BigDecimal cost, int[] undominated, int[] misplaced, int[] redundant) {
    this.cost = cost;
    this.undominated = undominated;
    this.misplaced = misplaced;
    this.redundant = redundant;
  }

  /** Returns whether the set is a solution. */
  public boolean isValid() {
    return undominated.length == 0 && misplaced.length == 0;
  }

  /** Returns the vertices that need dominating and are left out. */
  public int[] undominated() {
    return undominated.clone();
  }

  /** Returns the included vertices that the set lacks, and the excluded ones that it has. */
  public int[] misplaced() {
    return misplaced.clone();
  }

  /** Returns the chosen vertices that could each be dropped. A solution with none is minimal. */
  public int[] redundant() {
    return redundant.clone();
  }

  /** Returns what the set costs; without costs, its size. */
  public BigDecimal cost() {
    return cost;
  }
}
