package domset.search.bds;

import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;

/** The {@code bds} worker. */
public record Bds() implements Algorithm {
  private static final long MOST_BYTES = 256L << 20;
  // With much overlap the relaxation is far too weak to pay for its prices.
  private static final double DENSE_OVERLAP = 1.5;
  private static final int DENSE_BITSET_DEPTH = 9;
  private static final int BITSET_DEPTH = 4;

  @Override
  public String name() {
    return "bds";
  }

  @Override
  public Style style() {
    return Style.TREE;
  }

  @Override
  public boolean fits(SetCover problem, int upper) {
    double bitMatrices =
        (problem.elementCount() / 8.0 + 32) * problem.setCount() * (DENSE_BITSET_DEPTH + 3);
    double lists =
        4.0
            * (problem.incidences() + 4.0 * problem.setCount() + problem.elementCount())
            * (upper + 2);
    return bitMatrices + lists <= MOST_BYTES && problem.elementCount() <= Prices.MOST_ELEMENTS;
  }

  /** The paper's trial size, floor((L + 3U) / 4). */
  @Override
  public int trialSize(int lower, int upper) {
    return (int) ((lower + 3L * upper) / 4);
  }

  @Override
  public Search start(Assignment assignment) {
    SetCover problem = assignment.problem();
    double density = (double) problem.incidences() / problem.setCount() / problem.elementCount();
    // Density times size is how often a cover of average sets would cover an element.
    return new BdsSearch(
        assignment, size -> density * size >= DENSE_OVERLAP ? DENSE_BITSET_DEPTH : BITSET_DEPTH);
  }
}
