package domset.cover.presolve;

import domset.cover.SetCover;

/**
 * One connected part of the reduced instance, with its first bounds.
 *
 * @param original for each set of the part, its number before the split
 */
public record Component(SetCover problem, int[] original, long lower, int[] cover) {
  Component withLower(long bound) {
    return new Component(problem, original, bound, cover);
  }

  /** What its cover costs. Under constraints it may have none yet, and this is then above any. */
  public long upper() {
    return problem.costOrAbove(cover);
  }
}
