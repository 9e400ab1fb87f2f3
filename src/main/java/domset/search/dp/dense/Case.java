package domset.search.dp.dense;

import domset.search.Cube;
import domset.search.Slice;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elimination of one cube, from its first table to its cover. */
public final class Case {
  public final Cube cube;
  public final TablePool pool;
  public final Elimination elimination;
  private final double spare;
  private int optimum = -1;
  private int @Nullable [] cover;

  /** {@code covered} marks the elements of the sets that the cube takes. */
  public Case(Cube cube, Layout layout, boolean[] covered, TablePool pool) {
    this.cube = cube;
    this.pool = pool;
    spare = layout.cases().spare;
    elimination =
        new Elimination(
            layout.cases().each, layout.tasks(), covered, pool, layout.cases().firstSpare);
  }

  public boolean isOf(Cube other) {
    return Arrays.equals(cube.taken(), other.taken())
        && Arrays.equals(cube.excluded(), other.excluded());
  }

  /**
   * Works until the slice is over, and says whether it is done. Only a cover within the limit is
   * rebuilt.
   */
  public boolean run(long limit, Slice slice) {
    // A cover heard meanwhile may end a rebuilding, but only between passes: other threads write to
    // the tables.
    if (!elimination.run(slice)) {
      return false;
    }
    optimum = optimum >= 0 ? optimum : cube.taken().length + elimination.optimum();
    if (optimum <= limit) {
      if (!elimination.rebuild(slice, spare)) {
        return false;
      }
      cover =
          IntStream.concat(Arrays.stream(cube.taken()), Arrays.stream(elimination.cover()))
              .toArray();
    }
    elimination.release();
    return true;
  }

  /** Once it is done: its minimum cover, if that was within the limit. */
  public int @Nullable [] cover() {
    return cover;
  }
}
