package domset.testing;

import static org.assertj.core.api.Assertions.assertThat;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.search.Algorithm;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Reporter;
import domset.search.Search;
import domset.search.Shared;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.TreeSearch;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Runs one search on one thread, as the supervisor would, and checks all that it reports. */
public final class Rig implements Reporter {
  private final Model model;
  private int[] cover;
  private long lower;
  private int reports;

  /** Starts from the worst incumbent there is: every set. */
  public Rig(SetCover problem) {
    this(Model.of(problem), IntStream.range(0, problem.setCount()).toArray());
  }

  public Rig(Model model, int[] cover) {
    this.model = model;
    this.cover = cover;
  }

  /** A slice that is over after this many polls, so that tests do not depend on a clock. */
  public static Slice polls(int count) {
    int[] left = {count};
    return new Slice() {
      @Override
      public boolean over() {
        return left[0]-- <= 0;
      }

      // So that tests meet a search both with and without idle threads.
      @Override
      public int wantedCubes() {
        return count % 2 == 0 ? 0 : 5;
      }
    };
  }

  @Override
  public void cover(int[] sets) {
    assertThat(model.isSolution(sets)).as("%s is a cover", Arrays.toString(sets)).isTrue();
    reports++;
    if (model.value(sets) < model.valueOrAbove(cover)) {
      cover = sets;
    }
  }

  @Override
  public void lowerBound(long bound) {
    lower = Math.max(lower, bound);
  }

  public Bounds bounds() {
    return Bounds.of(model, lower, cover);
  }

  public Search start(Algorithm algorithm, long seed) {
    return algorithm.start(new Assignment(model, bounds(), this, 0, seed));
  }

  /** Runs a solo search until it finishes, the bounds meet or the slices run out. */
  public Bounds run(SoloSearch search, int pollsPerSlice, int slices) {
    for (int i = 0; i < slices && !bounds().closed(); i++) {
      search.hear(bounds());
      if (search.run(polls(pollsPerSlice)).finished()) {
        break;
      }
    }
    return bounds();
  }

  /** Explores the cubes to the end, looking for anything below the incumbent. */
  public Bounds exhaust(TreeSearch search, List<Cube> cubes, int pollsPerSlice) {
    Deque<Cube> open = new ArrayDeque<>(cubes);
    long limit = model.valueOrAbove(cover) - 1;
    while (!open.isEmpty()) {
      search.hear(bounds());
      Explored explored = search.explore(open.removeLast(), limit, polls(pollsPerSlice));
      limit = Math.min(limit, explored.limit());
      open.addAll(explored.rest());
    }
    lowerBound(limit + 1);
    return bounds();
  }

  /** Runs the searches of a team in turn, until the bounds meet or one has finished. */
  public Bounds team(Algorithm algorithm, int members, int polls) {
    Shared shared = new Shared();
    List<SoloSearch> searches =
        IntStream.range(0, members)
            .mapToObj(
                i ->
                    (SoloSearch)
                        algorithm.start(new Assignment(model, bounds(), this, i, i, shared)))
            .toList();
    int turn = 0;
    while (!bounds().closed() && !searches.get(turn % members).run(polls(polls)).finished()) {
      turn++;
    }
    searches.forEach(Search::close);
    return bounds();
  }

  /** How many covers were reported. */
  public int reports() {
    return reports;
  }
}
