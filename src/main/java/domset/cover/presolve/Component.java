package domset.cover.presolve;

import domset.cover.Model;
import domset.cover.SetCover;

/**
 * One connected part of the reduced model, with its first bounds.
 *
 * @param original for each set of the part, its number before the split
 */
public record Component(Model model, int[] original, long lower, int[] cover) {
  Component(SetCover plain, int[] original, long lower, int[] cover) {
    this(Model.of(plain), original, lower, cover);
  }

  /** Its sets and elements. */
  public SetCover problem() {
    return model.cover();
  }

  public Component with(long bound, int[] sets) {
    return new Component(model, original, bound, sets);
  }

  /** The value of its cover. Under constraints it may have none yet, and this is then above any. */
  public long upper() {
    return model.valueOrAbove(cover);
  }
}
