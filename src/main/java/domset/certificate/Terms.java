package domset.certificate;

import java.util.Map;

/** Pairs of an index and a factor, as VIPR lists a line's variables and a combination's lines. */
final class Terms {
  /** No term is longer. */
  static final int MOST_BYTES = 32;

  private final StringBuilder text = new StringBuilder();
  private int count;

  static Terms of(Map<Integer, Long> factors) {
    Terms terms = new Terms();
    factors.forEach(terms::add);
    return terms;
  }

  /** Each index may come once. A factor of zero is left out. */
  Terms add(int index, long factor) {
    if (factor != 0) {
      count++;
      text.append(' ').append(index).append(' ').append(factor);
    }
    return this;
  }

  /** With a factor that is written already. */
  void add(int index, String factor) {
    if (!factor.equals("0")) {
      count++;
      text.append(' ').append(index).append(' ').append(factor);
    }
  }

  @Override
  public String toString() {
    return count + text.toString();
  }
}
