package domset.search.regions;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.bounds.PrimalDual;
import domset.search.Guidance;
import domset.search.Shared;
import domset.search.TaskPool;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeDecomposition;
import domset.util.Packer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A lower bound by dual decomposition: the sum of the least costs of {@link Region}s. The component
 * is cut into small disjoint ones, at its narrow places. In each round, cost is shifted between
 * them while that pays, and then they grow: neighbours merge. Growth never lowers the bound. Each
 * round may take a little more time for an element than the last, and takes time in proportion to
 * the component. Many small overlapping regions with smoothed message passing left several times
 * the gap.
 *
 * <p>Source: Komodakis, Paragios and Tziritas, "MRF energy minimization and beyond via dual
 * decomposition".
 */
final class Decomposition {
  // A cut through a map of n sets has up to about 2 sqrt(n) of them.
  private static final double MAP_CUT_PER_ROOT = 2;
  // With far more, regions would not beat the linear relaxation.
  private static final double MOST_CUT_PER_ROOT = 5;
  private static final int FEW_ELEMENTS = 200;
  private static final int PRICE_ROUNDS = 200;
  // So many first regions are merged at once, where that is quick enough.
  private static final int FIRST_GROWTH = 4;
  // With fewer, they would be nearly as slow as the whole.
  private static final int LEAST_FIRST_REGIONS = 4;
  // A first region has to be about as quick as the steps without a table.
  private static final int WIDEST_FIRST = 25;
  // Core time for solving a region, per element; it grows to this part of all the time so far.
  private static final double FIRST_SECONDS = 5e-5;
  private static final double SHARE_OF_PAST = 0.2;
  // The JIT and the collector can hold up any task.
  private static final double LEAST_SECONDS = 0.03;
  // A region that has been accepted is given up for one step only if its shares make it this much
  // slower.
  private static final double PATIENCE = 8;
  // One that is missing spoils the bound, and the first are solved before the JIT has done its
  // work.
  private static final double LEAST_PATIENCE_SECONDS = 2;
  // Shifting stops once a step closes less than this part of the gap.
  private static final double LEAST_GAIN = 0.1;
  // Steps are taken back and shortened when they lose as much, as they do far from the optimum.
  private static final double FIRST_STEP = 0.2;
  private static final double LEAST_STEP = 0.005;
  private static final double SHORTENING = 0.25;
  // A round that has nothing to merge makes the next one this much more patient.
  private static final double STALLED_GROWTH = 1.5;

  private static final String NOTE = "regions and their shares";

  final TaskPool pool = new TaskPool();
  final Incumbent incumbent;
  private final SetCover problem;
  private final Shares shares;
  private final SplittableRandom random;
  private final Shared shared;
  private final Part root;
  private double earlierSeconds;
  private final int firstSize;
  private final int mostSize;
  private List<Region> regions = List.of();
  private volatile boolean hopeless;
  private volatile boolean young = true;
  private double step = FIRST_STEP;

  /** The greatest sum of least costs so far. */
  private volatile long best;

  Decomposition(SetCover problem, int[] cover, Regions sizes, long seed, Shared shared) {
    this.shared = shared;
    this.problem = problem;
    firstSize =
        Math.max(1, Math.min(sizes.firstSize(), problem.elementCount() / LEAST_FIRST_REGIONS));
    mostSize = sizes.mostSize();
    incumbent = new Incumbent(problem, cover);
    shares = new Shares(problem);
    random = new SplittableRandom(seed);
    byte[] note = shared.notes.get(NOTE);
    if (note != null) {
      Packer in = new Packer(ByteBuffer.wrap(note));
      earlierSeconds = in.in().getDouble();
      root = Part.unpack(problem, in);
      regions = root.regions();
      solve(this::beginRound);
      return;
    }
    root = new Part(IntStream.range(0, problem.elementCount()).toArray());
    SplittableRandom own = random.split();
    PrimalDual rough = new PrimalDual(Model.of(problem).program());
    pool.begin(
        List.of(
            TaskPool.once(() -> divide(root, own)),
            slice -> shared.guidance != null || rough.run(PRICE_ROUNDS, slice::over)),
        () -> {
          if (!hopeless) {
            regions = root.regions();
            double usual = Math.max(1, problem.usualCost());
            Guidance guidance = shared.guidance;
            double[] prices = guidance != null ? guidance.prices() : rough.multipliers()[0];
            regions.forEach(region -> region.shareByPrices(prices, usual));
            solve(this::beginRound);
          }
        });
  }

  /** Only between phases. */
  List<Region> regions() {
    return regions;
  }

  /** No cover costs less. */
  long bound() {
    return shares.bound(best);
  }

  private void divide(Part part, SplittableRandom dice) {
    Region region = new Region(problem, part, part.elements);
    if (part.size() <= firstSize) {
      Planner planner = new Planner(region.instance.transposed(), Solving.PACE, dice, 1);
      planner.run(() -> false);
      TreeDecomposition tree = planner.best();
      if (tree != null && tree.width <= WIDEST_FIRST) {
        region.tree = tree;
        part.settle(region);
        return;
      }
    }
    Bisection bisection = new Bisection(region.instance, dice);
    pool.add(
        slice -> {
          boolean[] sides = bisection.run(slice);
          if (sides != null) {
            divideHalves(part, part.halve(region.instance, sides), dice);
          }
          return sides != null;
        });
  }

  private void divideHalves(Part part, int cut, SplittableRandom dice) {
    if (part == root
        && cut > MOST_CUT_PER_ROOT * Math.sqrt(problem.setCount())
        && part.size() > FEW_ELEMENTS) {
      hopeless = true;
      return;
    }
    if (part == root && cut <= MAP_CUT_PER_ROOT * Math.sqrt(problem.setCount())) {
      shared.isMap = true;
    }
    for (Part half : part.halves) {
      SplittableRandom own = dice.split();
      pool.add(TaskPool.once(() -> divide(half, own)));
    }
  }

  private double seconds(Part part) {
    return LEAST_SECONDS
        + part.size()
            * Math.max(
                FIRST_SECONDS, SHARE_OF_PAST * (earlierSeconds + pool.seconds()) / root.size());
  }

  /** Solves the regions whose whole shares have changed. */
  private void solve(Runnable then) {
    long[][] costs = shares.round(regions);
    List<Solving> tasks = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      Region region = regions.get(i);
      if (region.least < 0 || !Arrays.equals(region.costs, costs[i])) {
        region.costs = costs[i];
        tasks.add(
            new Solving(
                problem,
                region,
                Math.max(LEAST_PATIENCE_SECONDS, PATIENCE * seconds(region.part)),
                random.split()));
      }
    }
    pool.begin(tasks, () -> sumUp(then));
  }

  /** Of the least costs. One that was given up costs nothing at least. */
  private long sum() {
    return regions.stream().mapToLong(region -> Math.max(0, region.least)).sum();
  }

  /** Whether its first round has not ended yet. */
  boolean isYoung() {
    return young;
  }

  /** Goes on unless the bounds have met. */
  private void sumUp(Runnable then) {
    incumbent.learn(regions);
    best = Math.max(best, sum());
    if (bound() < incumbent.cost()) {
      then.run();
    }
  }

  private void beginRound() {
    Packer out = new Packer();
    out.room(8).putDouble(earlierSeconds + pool.seconds());
    root.pack(out);
    shared.notes.put(NOTE, out.bytes());
    shift(sum());
  }

  /** From shares at which the least costs have this sum. */
  private void shift(long centreSum) {
    long before = best;
    List<double[]> centre = regions.stream().map(region -> region.shares.clone()).toList();
    Balancing.step(problem, regions, step);
    solve(
        () -> {
          double enough = LEAST_GAIN * (shares.factor * incumbent.cost() - before);
          if (centreSum - sum() > enough
              && step > LEAST_STEP
              && regions.stream().allMatch(region -> region.least >= 0)) {
            step *= SHORTENING;
            for (int r = 0; r < regions.size(); r++) {
              System.arraycopy(centre.get(r), 0, regions.get(r).shares, 0, centre.get(r).length);
            }
            shift(centreSum);
          } else if (best - before > enough) {
            shift(sum());
          } else {
            incumbent.improve(
                regions, shares.factor, region -> seconds(region.part), pool, this::grow);
          }
        });
  }

  /**
   * Each larger region is solved for the shares that it inherits, and takes over if that is quick
   * enough.
   */
  private void grow() {
    List<Region> larger = new ArrayList<>();
    proposeMerges(root, larger);
    if (larger.isEmpty()) {
      earlierSeconds += (STALLED_GROWTH - 1) * (earlierSeconds + pool.seconds());
    }
    pool.begin(
        larger.stream()
            .map(region -> new Solving(problem, region, seconds(region.part), random.split()))
            .toList(),
        () -> {
          for (Region region : larger) {
            if (region.least >= 0) {
              region.part.settle(region);
            } else if (region.part.region == null) {
              region.part.failedSeconds = seconds(region.part);
            }
          }
          regions = root.regions();
          young = false;
          sumUp(this::beginRound);
        });
  }

  private void proposeMerges(Part part, List<Region> larger) {
    if (part.region != null) {
      return;
    }
    boolean ripe =
        part.halves.stream().allMatch(half -> half.region != null)
            || (young && part.regions().size() <= FIRST_GROWTH);
    if (ripe && part.size() <= mostSize && seconds(part) >= 2 * part.failedSeconds) {
      larger.add(Region.union(problem, part, part.regions()));
    } else {
      part.halves.forEach(half -> proposeMerges(half, larger));
    }
  }
}
