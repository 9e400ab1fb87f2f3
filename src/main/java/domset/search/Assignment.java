package domset.search;

import domset.cover.Model;
import domset.cover.SetCover;

/**
 * All that a new search is given.
 *
 * @param model one component; every element lies in some set
 * @param bounds the bounds at the start
 * @param index 0 for the first search of its algorithm on this component, then 1, 2 and so on
 * @param seed differs from search to search
 */
public record Assignment(
    Model model, Bounds bounds, Reporter reporter, int index, long seed, Shared shared) {
  /** For a search that has no siblings. */
  public Assignment(Model model, Bounds bounds, Reporter reporter, int index, long seed) {
    this(model, bounds, reporter, index, seed, new Shared());
  }

  /** The component's sets and elements, which are all that a plain one has. */
  public SetCover problem() {
    return model.cover();
  }
}
