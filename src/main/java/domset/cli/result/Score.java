package domset.cli.result;

import domset.Improvement;
import java.math.BigDecimal;

/**
 * How good a set is, in the terms of its question: its size, its cost or what it covers, beside the
 * proven bound.
 *
 * @param word what the value is
 * @param boundWord what the bound is
 */
public record Score(String word, BigDecimal value, String boundWord, BigDecimal bound) {
  public static Score of(Improvement step) {
    if (step.radius().isPresent()) {
      return new Score(
          "radius",
          decimal(step.radius().orElseThrow()),
          "lower bound",
          decimal(step.radiusBound().orElseThrow()));
    }
    if (step.covered().isPresent()) {
      return new Score(
          "covered",
          step.covered().orElseThrow(),
          "upper bound",
          step.coveredBound().orElseThrow());
    }
    return new Score(
        step.hasCosts() ? "cost" : "size", step.cost(), "lower bound", step.costBound());
  }

  /**
   * With all the digits that tell it from the next double, so that it can be given back as a
   * radius.
   */
  public static BigDecimal decimal(double radius) {
    BigDecimal brief = BigDecimal.valueOf(radius).stripTrailingZeros();
    return brief.scale() < 0 ? brief.setScale(0) : brief;
  }

  public BigDecimal gap() {
    return value.subtract(bound).abs();
  }

  /** As a part of the greater of the two. */
  public double gapShare() {
    return gap().signum() == 0 ? 0 : gap().doubleValue() / value.max(bound).doubleValue();
  }

  /** As in {@code size 12}. */
  public String valueInWords() {
    return word + " " + value.toPlainString();
  }

  public String boundInWords() {
    return boundWord + " " + bound.toPlainString();
  }
}
