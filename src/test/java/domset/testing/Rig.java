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
import domset.search.TeamSearch;
import domset.search.TreeSearch;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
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

  /**
   * Runs a team of searches to the end. Each takes its cubes in turn with the others; on threads of
   * their own, the assistants help all along.
   */
  public Bounds team(Algorithm algorithm, int owners, int assistants, int polls) throws Exception {
    Shared shared = new Shared();
    List<TeamSearch> searches =
        IntStream.range(0, owners + assistants)
            .mapToObj(
                i ->
                    (TeamSearch)
                        algorithm.start(new Assignment(model, bounds(), this, i, i, shared)))
            .toList();
    Slice wide =
        new Slice() {
          @Override
          public boolean over() {
            return true;
          }

          @Override
          public int threads() {
            return owners;
          }
        };
    Deque<Cube> open = new ArrayDeque<>();
    for (int i = 0; open.isEmpty(); i++) {
      open.addAll(searches.get(i % owners).run(wide).split());
    }
    AtomicBoolean over = new AtomicBoolean();
    List<CompletableFuture<Void>> helping =
        searches.stream()
            .skip(owners)
            .map(
                search ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (!over.get()) {
                            search.assist(over::get);
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    long limit = model.valueOrAbove(cover) - 1;
    try {
      Cube[] held = new Cube[owners];
      for (int i = 0;
          !open.isEmpty() || Arrays.stream(held).anyMatch(Objects::nonNull);
          i = (i + 1) % owners) {
        Cube cube = held[i] != null ? held[i] : open.poll();
        if (cube != null) {
          Explored explored = searches.get(i).explore(cube, limit, polls(polls));
          limit = Math.min(limit, explored.limit());
          held[i] = explored.rest().isEmpty() ? null : explored.rest().get(0);
        }
      }
    } finally {
      over.set(true);
    }
    for (CompletableFuture<Void> helper : helping) {
      helper.get();
    }
    searches.forEach(Search::close);
    lowerBound(limit + 1);
    return bounds();
  }

  /** How many covers were reported. */
  public int reports() {
    return reports;
  }
}
