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
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A lower bound by dual decomposition: the sum of the least costs of {@link Region}s. The component
 * is cut into small disjoint ones, at its narrow places. In each round, cost is shifted between
 * them while that pays, and then they grow: neighbours merge, and once neither helps, they overlap
 * where they still disagree. Growth never lowers the bound. Each round may take a little more time
 * for an element than the last, and takes time in proportion to the component. Many small
 * overlapping regions with smoothed message passing left several times the gap.
 *
 * <p>Source: Komodakis, Paragios and Tziritas, "MRF energy minimization and beyond via dual
 * decomposition".
 */
final class Decomposition {
  // A cut through a map of n sets has up to about 2 sqrt(n) of them. With far more, regions would
  // not beat the linear relaxation.
  private static final double MOST_CUT_PER_ROOT = 5;
  private static final int PRICE_ROUNDS = 200;
  // Regions this many times the first size are made at once, of however many.
  private static final int FIRST_GROWTH = 3;
  // A first region has to be about as quick as the steps without a table.
  private static final int WIDEST_FIRST = 26;
  // Core time for solving a region, per element; it grows to this part of all the time so far.
  private static final double FIRST_SECONDS = 5e-5;
  private static final double SHARE_OF_PAST = 0.2;
  // The JIT and the collector can hold up any task.
  private static final double LEAST_SECONDS = 0.03;
  // A region that has been accepted is given up for one step only if its shares make it this much
  // slower.
  private static final double PATIENCE = 8;
  // Shifting stops once so many steps have gained less than this part of what the round has.
  private static final int STEPS_PER_CHECK = 4;
  private static final double LEAST_GAIN = 0.3;

  // Overlap slows every later merge, so it waits for a round that closes less than this part of the
  // gap.
  private static final double STALLED_GAIN = 0.003;

  private static final String NOTE = "regions and their shares";

  final TaskPool pool = new TaskPool();
  final Incumbent incumbent;
  private final SetCover problem;
  private final Shares shares;
  private final Subgradient subgradient;
  private final SplittableRandom random;
  private final Map<String, byte[]> notes;
  private final Part root;
  private double earlierSeconds;
  private final int firstSize;
  private final int mostSize;
  private List<Region> regions = List.of();
  private volatile boolean hopeless;

  /** The greatest sum of least costs so far, and what it was when this round began. */
  private volatile long best;

  private long bestBefore;

  Decomposition(SetCover problem, int[] cover, Regions sizes, long seed, Shared shared) {
    notes = shared.notes;
    this.problem = problem;
    firstSize = sizes.firstSize();
    mostSize = sizes.mostSize();
    incumbent = new Incumbent(problem, cover);
    shares = new Shares(problem);
    subgradient = new Subgradient(problem);
    random = new SplittableRandom(seed);
    byte[] note = notes.get(NOTE);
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
        && part.size() > firstSize) {
      hopeless = true;
      return;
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
        tasks.add(new Solving(region, PATIENCE * seconds(region.part), random.split()));
      }
    }
    pool.begin(tasks, () -> sumUp(then));
  }

  /** Goes on unless the bounds have met. */
  private void sumUp(Runnable then) {
    if (regions.stream().allMatch(region -> region.least >= 0)) {
      incumbent.offerUnion(regions);
    }
    // One that was given up costs nothing at least.
    best = Math.max(best, regions.stream().mapToLong(region -> Math.max(0, region.least)).sum());
    if (bound() < incumbent.cost()) {
      then.run();
    }
  }

  private void beginRound() {
    Packer out = new Packer();
    out.room(8).putDouble(earlierSeconds + pool.seconds());
    root.pack(out);
    notes.put(NOTE, out.bytes());
    bestBefore = best;
    shift(STEPS_PER_CHECK, best);
  }

  private void shift(int steps, long checked) {
    if (steps > 0) {
      subgradient.step(regions);
      solve(() -> shift(steps - 1, checked));
    } else if (best - checked > LEAST_GAIN * (best - bestBefore)) {
      shift(STEPS_PER_CHECK, best);
    } else {
      incumbent.improve(regions, shares.factor, region -> seconds(region.part), pool, this::grow);
    }
  }

  /**
   * Each larger region is solved for the shares that it inherits, and takes over if that is quick
   * enough.
   */
  private void grow() {
    List<Region> larger = new ArrayList<>();
    proposeMerges(root, larger);
    if (larger.isEmpty()
        && best - bestBefore < STALLED_GAIN * (shares.factor * incumbent.cost() - best)) {
      regions.forEach(region -> proposeOverlap(region, larger));
    }
    pool.begin(
        larger.stream()
            .map(region -> new Solving(region, seconds(region.part), random.split()))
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
          sumUp(this::beginRound);
        });
  }

  private void proposeMerges(Part part, List<Region> larger) {
    if (part.region != null) {
      return;
    }
    boolean ripe =
        part.halves.stream().allMatch(half -> half.region != null)
            || (part.size() <= FIRST_GROWTH * firstSize && part.failedSeconds == 0);
    if (ripe && part.size() <= mostSize && seconds(part) >= 2 * part.failedSeconds) {
      larger.add(Region.union(problem, part, part.regions(), new int[0]));
    } else {
      part.halves.forEach(half -> proposeMerges(half, larger));
    }
  }

  private void proposeOverlap(Region region, List<Region> larger) {
    int[] disputed = disputedBeyond(region);
    if (disputed.length > 0) {
      larger.add(Region.union(problem, region.part, List.of(region), disputed));
    }
  }

  /** The elements that it lacks of the contested sets of its own part. */
  private int[] disputedBeyond(Region region) {
    return Arrays.stream(region.sets)
        .filter(
            set ->
                subgradient.isContested(set)
                    && problem.elementsOf(set).anyMatch(region.part::holds))
        .flatMap(problem::elementsOf)
        .filter(e -> Arrays.binarySearch(region.elements, e) < 0)
        .toArray();
  }
}
