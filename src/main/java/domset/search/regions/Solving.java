package domset.search.regions;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.search.TaskPool;
import domset.search.dp.order.Pace;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.CostLevels;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.search.dp.sparse.SparsePace;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds a region's least cost by elimination, after an order if it has none. It gives up after a
 * time.
 */
final class Solving implements TaskPool.Task {
  static final Pace PACE = new SparsePace();

  // An order serves many steps, so it may take this many times what its wide tables are estimated
  // to.
  private static final double PLANNING_FACTOR = 5;
  // And of the time allowed for one elimination.
  private static final double MOST_PLANNING_FACTOR = 3;
  private static final long LEAST_BYTES = 32 << 20;
  // The regions of a component may hold this part of the heap between them.
  private static final int HEAP_DIVISOR = 4;

  private final Region region;
  private final SetCover instance;
  private final double seconds;
  private final long mostBytes;
  private final SplittableRandom random;
  private @Nullable Planner planner;
  private double wideSeconds = Double.POSITIVE_INFINITY;
  private double plannedSeconds;
  private @Nullable SparseElimination elimination;

  static long mostBytes(Region region, SetCover problem) {
    return Math.max(
        LEAST_BYTES,
        Runtime.getRuntime().maxMemory()
            / HEAP_DIVISOR
            / problem.elementCount()
            * region.part.size());
  }

  Solving(SetCover problem, Region region, double seconds, SplittableRandom random) {
    mostBytes = mostBytes(region, problem);
    this.region = region;
    this.seconds = seconds;
    this.random = random;
    instance = region.instance.withCosts(region.costs);
    region.least = -1;
  }

  @Override
  public boolean run(Slice slice) {
    if (elimination == null) {
      int widest = CostLevels.of(instance).widest();
      while (region.tree == null || region.tree.width > widest) {
        boolean hope = plan(widest, slice);
        if (!hope || slice.over()) {
          return !hope;
        }
      }
      elimination =
          new SparseElimination(
              instance, region.tree, new boolean[instance.elementCount()], Grain.DEFAULT);
    }
    if (!elimination.work(slice)) {
      return elimination.seconds() > seconds || elimination.bytes() > mostBytes;
    }
    // A table that slow would hold up every later step.
    region.least = elimination.seconds() > seconds ? -1 : elimination.optimum();
    region.cover = elimination.sets();
    return true;
  }

  /** Says whether there is hope. */
  private boolean plan(int widest, Slice slice) {
    long start = System.nanoTime();
    if (planner == null) {
      // Number one anneals its first order next.
      planner = new Planner(instance.transposed(), PACE, random, 1);
    }
    if (planner.run(slice)) {
      wideSeconds = SparsePace.wideSeconds(requireNonNull(planner.best()));
    }
    plannedSeconds += (System.nanoTime() - start) / 1e9;
    boolean late = planner.begun() && plannedSeconds >= MOST_PLANNING_FACTOR * seconds;
    TreeDecomposition best = planner.best();
    if (best != null
        && best.width <= widest
        && (late || plannedSeconds >= PLANNING_FACTOR * wideSeconds)) {
      region.tree = best;
      return true;
    }
    return !late && !planner.hopeless();
  }
}
