package domset.search.ls;

import domset.cover.SetCover;
import domset.cover.Window;
import java.util.Arrays;

/**
 * Whether a component falls into regions, as a map does. A region of a random graph is all border.
 *
 * @param local whether it is large, and most elements of a sample region lie wholly inside it
 */
record Locality(boolean local) {
  static boolean holds(SetCover problem) {
    return problem.setCount() >= 2 * RegionalSearch.LEAST_SETS
        && problem.derived(Locality.class, Locality::sample).local();
  }

  private static Locality sample(SetCover problem) {
    Window window = new Window(problem);
    window.grow(problem.setCount() / 2, RegionalSearch.LEAST_SETS / 2, set -> true);
    int touched = window.extract(new boolean[problem.setCount()]).elementCount();
    boolean[] all = new boolean[problem.setCount()];
    Arrays.fill(all, true);
    return new Locality(3 * window.extract(all).elementCount() > 2 * touched);
  }
}
