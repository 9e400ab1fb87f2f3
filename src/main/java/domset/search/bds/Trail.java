package domset.search.bds;

import domset.cover.Model;
import domset.cover.constrained.FirstCover;
import domset.search.Assignment;
import domset.search.Cube;
import domset.search.Reporter;
import domset.search.Slice;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The decisions on the way to the present node, and all else that the levels of a search share. */
class Trail {
  /** The sets taken; the present depth says how many count. */
  final int[] path;

  final IntList excluded = new IntList();

  /** The unexplored cubes of an interrupted search, deepest first. */
  final List<Cube> rest = new ArrayList<>();

  int[] incumbent;
  long upper;
  long limit;
  boolean interrupted;
  long nodes;

  private final Model model;
  private final boolean listing;
  private final Reporter reporter;
  private int top;
  private int wanted;
  private Slice slice = () -> false;

  /** When listing, the incumbent is minimum, and every cover of its cost is reported. */
  Trail(Assignment assignment, boolean listing) {
    this.listing = listing;
    model = assignment.model();
    reporter = assignment.reporter();
    incumbent = assignment.bounds().cover();
    upper = assignment.bounds().upper();
    path = new int[model.cover().setCount() + 1];
  }

  /** Whether any cover does as well as its image under a symmetry. */
  boolean needsOnlyOneCover() {
    return !listing;
  }

  void enter(Cube cube, long most, Slice turn) {
    slice = turn;
    limit = Math.min(most, upper - (listing ? 0 : 1));
    interrupted = false;
    top = cube.taken().length;
    wanted = turn.wantedCubes();
    rest.clear();
    excluded.clear();
    Arrays.stream(cube.excluded()).forEach(excluded::add);
    System.arraycopy(cube.taken(), 0, path, 0, cube.taken().length);
  }

  /**
   * What a set adds to the objective. Under a budget that is nothing, as only what stays uncovered
   * counts.
   */
  long cost(int set) {
    return model.coverage() == null ? model.cover().cost(set) : 0;
  }

  /** The same for the sets of the path. */
  long spent(int depth) {
    long spent = 0;
    for (int i = 0; i < depth; i++) {
      spent += cost(path[i]);
    }
    return spent;
  }

  /** Without costs, how many more sets the limit allows. */
  int toGo(int depth) {
    return (int) limit - depth;
  }

  boolean mustStop() {
    interrupted = interrupted || slice.over();
    return interrupted;
  }

  /**
   * Whether a node that is cut short should leave one more child as a cube of its own. The largest
   * are at the top.
   */
  boolean fansOut(int depth) {
    return depth == top && wanted-- > 0;
  }

  /** Leaves the present node, with what has been excluded at it so far, for later. */
  void handBack(int depth, double share) {
    rest.add(new Cube(Arrays.copyOf(path, depth), excluded.toArray(), share));
  }

  /** Reports the path, which is a cover, if it is within the limit. */
  void improve(int depth) {
    if (spent(depth) > limit) {
      return;
    }
    int[] sets = Arrays.copyOf(path, depth);
    accept(FirstCover.purify(model, sets));
  }

  void accept(int[] cover) {
    if (!listing) {
      incumbent = cover;
      upper = model.value(cover);
      limit = upper - 1;
    }
    reporter.cover(cover);
  }
}
