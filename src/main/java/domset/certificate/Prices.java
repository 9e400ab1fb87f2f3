package domset.certificate;

import domset.cover.SetCover;
import java.util.Arrays;

/**
 * Whole multipliers for some rows of a part, and the bound that they give at a node.
 *
 * @param scale so many of their units make one of cost; zero if they show that there is no solution
 */
record Prices(int[] rows, long[] multipliers, long scale, long bound) {
  /** They prove nothing. */
  static final Prices NONE = new Prices(new int[0], new long[0], 1, 0);

  /** For a node at which this row cannot be met. */
  static Prices ofViolated(int row) {
    return new Prices(new int[] {row}, new long[] {1}, 0, Long.MAX_VALUE);
  }

  /** For one whose assumptions alone cost this much. */
  static Prices ofTaken(long cost) {
    return new Prices(NONE.rows, NONE.multipliers, 1, cost);
  }

  /**
   * Writes the contradiction between a node's assumptions and a cost below this bound: the rows at
   * their multipliers, less the cutoff. What that leaves of each class is made up by the
   * assumptions where they gain, and otherwise by its bounds.
   *
   * @param cutoff the line that assumes that the part costs less than {@code bound}
   */
  int refute(Part part, Node node, int cutoff, long bound, Derivations lines) {
    Terms terms = new Terms().add(cutoff, -scale);
    long[] slack = new long[part.costs.length];
    Arrays.setAll(slack, c -> scale * part.costs[c]);
    long side = -scale * (bound - 1);
    SetCover pattern = part.rows.pattern;
    for (int r = 0; r < rows.length; r++) {
      int row = rows[r];
      terms.add(part.rowLine(row), multipliers[r]);
      side += multipliers[r] * part.rows.need(row);
      for (int i = pattern.elementStart()[row]; i < pattern.elementStart()[row + 1]; i++) {
        slack[pattern.elementSets()[i]] -= multipliers[r] * part.rows.factorInRow(i);
      }
    }
    for (Node step : node.path()) {
      long least = Long.MAX_VALUE;
      for (int c : step.group) {
        least = Math.min(least, slack[c]);
      }
      if (step.takes ? least > 0 : least < 0) {
        terms.add(step.assumptionLine(part, lines), least);
        side += step.takes ? least : 0;
        for (int c : step.group) {
          slack[c] -= least;
        }
      }
    }
    for (int c = 0; c < slack.length; c++) {
      if (slack[c] != 0) {
        terms.add(slack[c] > 0 ? part.lowerBoundLine(c) : part.upperBoundLine(c), slack[c]);
        side += Math.min(0, slack[c]);
      }
    }
    if (side <= 0) {
      throw new IllegalStateException("the multipliers of a leaf do not prove its bound");
    }
    return lines.contradict(terms);
  }
}
