package domset.race.proof;

import domset.search.Cube;
import domset.search.Explored;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.ArrayList;
import java.util.List;

/**
 * Cubes lent to one worker for one slice, to be searched for covers that cost at most {@code
 * limit}.
 */
public record CubeBatch(long limit, List<Cube> cubes) {

  public CubeBatch {
    cubes = List.copyOf(cubes);
  }

  /** Searches the cubes, last first, until the slice is over, and returns all that is left. */
  public Explored explore(TreeSearch search, Slice slice) {
    List<Cube> open = new ArrayList<>(cubes);
    long lowest = limit;
    do {
      Explored explored = search.explore(open.remove(open.size() - 1), lowest, slice);
      lowest = Math.min(lowest, explored.limit());
      open.addAll(explored.rest());
    } while (!open.isEmpty() && !slice.over());
    return new Explored(lowest, open);
  }

  public static double shareOf(List<Cube> cubes) {
    double share = 0;
    for (Cube cube : cubes) {
      share += cube.share();
    }
    return share;
  }
}
