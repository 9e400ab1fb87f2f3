package domset.search.regions;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.search.TaskPool;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.CostLevels;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best cover that the regions know, which they improve. A region's part of it is replaced by a
 * cheapest one, with all sets that reach into other parts left as they are. A region whose least
 * cost comes within one of what the cover pays there has nothing to gain, and is passed over.
 */
final class Incumbent {
  private final SetCover problem;
  private int[] cover;
  private long cost;

  /**
   * The cover that the moves start from. It takes over only the better places of others, so most
   * moves stay. Only between phases.
   */
  private final boolean[] chosen;

  Incumbent(SetCover problem, int[] cover) {
    chosen = new boolean[problem.setCount()];
    // An empty set lies in no region, so no move would drop it.
    Arrays.stream(cover).forEach(set -> chosen[set] = problem.size(set) > 0);
    this.problem = problem;
    this.cover = cover;
    cost = problem.cost(cover);
  }

  synchronized int[] cover() {
    return cover;
  }

  synchronized long cost() {
    return cost;
  }

  synchronized void offer(int[] other) {
    long offered = problem.cost(other);
    if (offered < cost) {
      cover = other;
      cost = offered;
    }
  }

  /**
   * Makes the moves of the regions' covers that gain and leave nothing uncovered, and notes the
   * others with their regions.
   */
  void learn(List<Region> regions) {
    Move.between(problem, set -> set, chosen, cover()).forEach(this::makeIfBetter);
    for (Region region : regions) {
      if (region.least >= 0) {
        List<Move> moves =
            Move.between(region.instance, set -> region.sets[set], chosen, region.cover);
        moves.forEach(this::makeIfBetter);
        region.moves.addAll(moves);
      }
    }
    regions.forEach(
        region -> region.moves.removeIf(move -> !move.suits(problem, chosen, region::holds)));
    offer(IntStream.range(0, chosen.length).filter(set -> chosen[set]).toArray());
  }

  private void makeIfBetter(Move move) {
    if (problem.cost(move.in()) < problem.cost(move.out())
        && move.suits(problem, chosen, e -> true)) {
      move.flip(chosen);
    }
  }

  /** A phase that improves it. A set costs the regions {@code factor} times what it does here. */
  void improve(
      List<Region> regions,
      long factor,
      ToDoubleFunction<Region> seconds,
      TaskPool pool,
      Runnable then) {
    List<Repair> repairs =
        regions.stream()
            .filter(region -> region.least >= 0 && paid(region) >= region.least + factor)
            .map(region -> new Repair(region, seconds.applyAsDouble(region)))
            .toList();
    pool.begin(
        repairs,
        () -> {
          repairs.forEach(
              repair -> Arrays.stream(repair.dropped).forEach(set -> chosen[set] = false));
          repairs.forEach(repair -> Arrays.stream(repair.taken).forEach(set -> chosen[set] = true));
          offer(IntStream.range(0, chosen.length).filter(set -> chosen[set]).toArray());
          then.run();
        });
  }

  private long paid(Region region) {
    long paid = 0;
    for (int i = 0; i < region.sets.length; i++) {
      paid += chosen[region.sets[i]] ? region.costs[i] : 0;
    }
    return paid;
  }

  private final class Repair implements TaskPool.Task {
    private final Region region;
    private final double seconds;
    private final IntList free = new IntList();
    private @Nullable SparseElimination elimination;
    int[] dropped = new int[0];
    int[] taken = new int[0];

    Repair(Region region, double seconds) {
      this.region = region;
      this.seconds = seconds;
    }

    @Override
    public boolean run(Slice slice) {
      if (elimination == null) {
        SetCover instance = region.instance.withCostsOf(problem, region.sets);
        TreeDecomposition tree = requireNonNull(region.tree);
        if (tree.width > CostLevels.of(instance).widest()) {
          return true;
        }
        elimination = new SparseElimination(instance, tree, freeSets(), Grain.DEFAULT);
      }
      if (!elimination.work(slice)) {
        return elimination.seconds() > seconds
            || elimination.bytes() > Solving.mostBytes(region, problem);
      }
      if (elimination.optimum() < problem.cost(free.toArray())) {
        dropped = free.toArray();
        taken = Arrays.stream(elimination.sets()).map(set -> region.sets[set]).toArray();
      }
      return true;
    }

    /**
     * Lists the chosen sets that lie wholly in its part, and returns the elements that do not rest
     * on them.
     */
    private boolean[] freeSets() {
      boolean[] covered = new boolean[region.elements.length];
      for (int e = 0; e < covered.length; e++) {
        covered[e] = !region.part.holds(region.elements[e]);
      }
      for (int i = 0; i < region.sets.length; i++) {
        int set = region.sets[i];
        if (!chosen[set]) {
          continue;
        }
        if (problem.elementsOf(set).allMatch(region.part::holds)) {
          free.add(set);
        } else {
          region.instance.markElements(i, covered);
        }
      }
      return covered;
    }
  }
}
