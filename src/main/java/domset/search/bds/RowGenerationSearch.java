package domset.search.bds;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.cover.constrained.FirstCover;
import domset.cover.constrained.Separators;
import domset.graph.Parts;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Slice;
import domset.search.TreeSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for connected covers. It runs the plain search on the instance with the {@link
 * Separators} so far; every connected cover is a cover of that, so its cuts hold. At a cover that
 * falls apart it adds separators, and grows the cover: any connected one that holds it also holds a
 * neighbour of each of its parts, so it branches on the part that has the fewest.
 */
final class RowGenerationSearch implements TreeSearch {
  // With new separators, a cube that has had less work than this is searched afresh.
  private static final int RESTART_NODES = 2000;

  private final Assignment assignment;
  private final SetCover problem;
  private final Separators separators;
  private Bounds bounds;
  private @Nullable SetCover relaxation;
  private @Nullable BdsSearch search;
  private long earlierNodes;
  private boolean separated;

  RowGenerationSearch(Assignment assignment) {
    this.assignment = assignment;
    problem = assignment.problem();
    bounds = assignment.bounds();
    separators = assignment.shared().get(Separators.class, () -> new Separators(problem));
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
      SetCover latest = separators.relaxation();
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
        // No narrower, but the separators are finite.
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
      Parts parts = Parts.of(requireNonNull(problem.constraints().links()), sets);
      if (parts.count() <= 1) {
        accept(FirstCover.purify(problem, sets));
        bounds = new Bounds(0, incumbent, upper);
        return;
      }
      if (!separated && separators.separate(sets)) {
        separated = true;
        interrupted = true;
      }
      int mark = excluded.size();
      for (int next : narrowestBorder(parts, limit - spent)) {
        path[depth] = next;
        handBack(depth + 1, 0);
        excluded.add(next);
      }
      excluded.truncate(mark);
      interrupted |= rest.size() > problem.setCount();
    }

    private int[] narrowestBorder(Parts parts, long affordable) {
      BitSet out = new BitSet();
      IntStream.range(0, excluded.size()).map(excluded::get).forEach(out::set);
      return IntStream.range(0, parts.count())
          .mapToObj(
              part ->
                  separators.border(parts.members(part)).stream()
                      .filter(set -> !out.get(set) && problem.cost(set) <= affordable)
                      .toArray())
          .min(Comparator.comparingInt(border -> border.length))
          .orElseThrow();
    }
  }
}
