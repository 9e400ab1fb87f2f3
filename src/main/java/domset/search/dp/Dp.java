package domset.search.dp;

import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Search;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The {@code dp} worker.
 *
 * @param memory the bytes that the tables of all searches may hold at once
 */
public record Dp(long memory) implements Algorithm {
  private static final int LARGEST_FREQUENCY = 200;
  // One account for the process, as all solves share one heap.
  private static final AtomicLong RESERVED = new AtomicLong();

  @Override
  public String name() {
    return "dp";
  }

  @Override
  public Style style() {
    return Style.SINGLE;
  }

  @Override
  public boolean fits(SetCover problem, int upper) {
    // The sets of one element are all neighbours, so they all share a table.
    long pairs = 0;
    for (int e = 0; e < problem.elementCount(); e++) {
      if (problem.frequency(e) > LARGEST_FREQUENCY) {
        return false;
      }
      pairs += (long) problem.frequency(e) * problem.frequency(e);
    }
    return pairs * 16 < Runtime.getRuntime().maxMemory() / 8
        && problem.incidences() < 40L * problem.elementCount();
  }

  @Override
  public Search start(Assignment assignment) {
    return new DpSearch(this, assignment);
  }

  boolean reserve(long bytes) {
    if (RESERVED.addAndGet(bytes) > memory && bytes > 0) {
      RESERVED.addAndGet(-bytes);
      return false;
    }
    return true;
  }

  void release(long bytes) {
    RESERVED.addAndGet(-bytes);
  }
}
