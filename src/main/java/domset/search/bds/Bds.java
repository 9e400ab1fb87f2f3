package domset.search.bds;

import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;

/** The {@code bds} worker. */
public record Bds() implements Algorithm {
  private static final long MOST_BYTES = 256L << 20;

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
    // One bit matrix for each level of the search.
    return (problem.elementCount() / 8.0 + 32) * problem.setCount() * (upper + 1) <= MOST_BYTES;
  }

  /** The paper's trial size, floor((L + 3U) / 4). */
  @Override
  public int trialSize(int lower, int upper) {
    return (int) ((lower + 3L * upper) / 4);
  }

  @Override
  public Search start(Assignment assignment) {
    return new BdsSearch(assignment);
  }
}
