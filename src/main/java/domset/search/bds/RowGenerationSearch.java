package domset.search.bds;

import static java.util.Objects.requireNonNull;

import domset.cover.Connectivity;
import domset.cover.Model;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.RowPool;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a model that generates rows. It runs the usual search under the rows so far;
 * every solution meets those, so its cuts hold. At a cover that the generator does not accept, it
 * adds rows, and branches on the sets of which that cover needs one more.
 */
final class RowGenerationSearch implements TreeSearch {
  // With new rows, a cube that has had less work than this is searched afresh.
  private static final int RESTART_NODES = 2000;

  private final Assignment assignment;
  private final Model model;
  private final Connectivity generator;
  private final RowPool pool;
  private Bounds bounds;
  private @Nullable Model relaxation;
  private @Nullable BdsSearch search;
  private long earlierNodes;
  private boolean separated;

  RowGenerationSearch(Assignment assignment) {
    this.assignment = assignment;
    model = assignment.model();
    generator = requireNonNull(model.connectivity());
    bounds = assignment.bounds();
    pool = assignment.shared().get(RowPool.class, () -> new RowPool(model));
  }

  @Override
  public void hear(Bounds heard) {
    if (heard.upper() < bounds.upper()) {
      bounds = heard;
      if (search != null) {
        search.hear(heard);
      }
    }
  }

  @Override
  public long nodes() {
    return earlierNodes + (search == null ? 0 : search.nodes());
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    for (long lowest = limit; ; ) {
      Model latest = pool.relaxation();
      if (search == null || latest != relaxation) {
        earlierNodes = nodes();
        relaxation = latest;
        Assignment relaxed = new Assignment(latest, bounds, assignment.reporter(), 0, 0);
        search = Bds.search(relaxed, new Growing(relaxed));
      }
      separated = false;
      long before = nodes();
      Explored explored = search.explore(cube, lowest, slice);
      lowest = explored.limit();
      if (!separated || explored.rest().isEmpty() || nodes() - before > RESTART_NODES) {
        return explored;
      }
      if (slice.over()) {
        // No narrower, but the rows are finite.
        return new Explored(lowest, List.of(cube));
      }
    }
  }

  private final class Growing extends Trail {
    Growing(Assignment relaxed) {
      super(relaxed, false);
    }

    @Override
    boolean needsOnlyOneCover() {
      return false;
    }

    @Override
    void improve(int depth) {
      long spent = spent(depth);
      if (spent > limit) {
        return;
      }
      int[] sets = Arrays.copyOf(path, depth);
      if (generator.accepts(sets)) {
        accept(FirstCover.purify(model, sets));
        bounds = new Bounds(0, incumbent, upper);
        return;
      }
      if (!separated && pool.separate(sets)) {
        separated = true;
        interrupted = true;
      }
      int mark = excluded.size();
      BitSet out = new BitSet();
      IntStream.range(0, mark).map(excluded::get).forEach(out::set);
      for (int next :
          generator.extensions(sets, set -> !out.get(set) && cost(set) <= limit - spent)) {
        path[depth] = next;
        handBack(depth + 1, 0);
        excluded.add(next);
      }
      excluded.truncate(mark);
      interrupted |= rest.size() > model.cover().setCount();
    }
  }
}
