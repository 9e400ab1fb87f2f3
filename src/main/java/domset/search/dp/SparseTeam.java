package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Reporter;
import domset.search.dp.order.Pace;
import domset.search.dp.order.Sweeps;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.CostLevels;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.search.dp.sparse.SparsePace;
import domset.util.IntList;
import domset.util.MemoryBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The best order of elements that the {@code dp} searches of a component have, and the elimination
 * that they share. Its time is hard to foresee, so it starts early, planning goes on beside it
 * while its end is far, and a much better order starts it afresh.
 */
final class SparseTeam {
  private static final Logger LOG = LoggerFactory.getLogger(SparseTeam.class);
  static final Pace PACE = new SparsePace();

  // Planning gets this part of the elimination's time while it finds better orders, and less after
  // that.
  private static final double PLANNING_SHARE = 0.3;
  private static final double STALLED_PLANNING_SHARE = 0.05;
  // It has stalled after this many times its time up to the last gain, and a few rounds of
  // annealing.
  private static final double PATIENCE = 5;
  private static final double ANNEALING_SECONDS_PER_SET = 3e-4;
  // An estimate may be too high by this much, so it is tried once planning has had that part of it.
  private static final double LUCK = 50;
  // An order counts as better from this part of the last one's estimate.
  private static final double GAIN = 0.7;
  // Until an elimination has run this long, its pace says less than the estimate.
  private static final double PRIOR_SECONDS = 0.5;
  // Each element too many makes it this much less likely that an order will ever fit.
  private static final double TOO_WIDE_FACTOR = 4;

  // A join that will take this many times all the time so far is bad luck, which another order of
  // the same estimate seldom has.
  private static final double BAD_LUCK = 3;
  private static final double LEAST_BAD_LUCK_SECONDS = 3;
  private static final double LEAST_SECONDS_TO_SWEEP = 0.05;
  // A sweep that is wider still has more rows, however straight it is.
  private static final int WIDER_SWEEP = 3;

  private final SetCover problem;
  private final long mostBytes;
  private final MemoryBudget memory;
  private final Grain grain;
  private final int widest;
  private @Nullable List<TreeDecomposition> sweeps;
  private @Nullable TreeDecomposition best;
  private double bestSeconds = Double.POSITIVE_INFINITY;
  private double plannedSeconds;
  private double gainedAtSeconds;
  private double gainedToSeconds = Double.POSITIVE_INFINITY;

  private @Nullable SparseElimination elimination;
  private @Nullable TreeDecomposition running;
  private double estimate;

  /** The same, as it compares with other orders. */
  private double rating;

  private boolean unlucky;
  private int setbacks;
  private double earlierSeconds;

  /** Sets of a minimum cover, from passes that could not keep the tables for all of it. */
  private final IntList chosen = new IntList();

  private boolean ended;
  private long reserved;
  private int members;

  SparseTeam(SetCover problem, long mostBytes, MemoryBudget memory, Grain grain) {
    this.mostBytes = mostBytes;
    this.problem = problem;
    this.memory = memory;
    this.grain = grain;
    widest = CostLevels.of(problem).widest();
    // The elements of one set all share a table.
    ended = IntStream.range(0, problem.setCount()).anyMatch(set -> problem.size(set) > widest + 1);
  }

  synchronized void join() {
    members++;
  }

  synchronized void leave() {
    if (--members == 0) {
      drop();
    }
  }

  private void drop() {
    earlierSeconds += elimination == null ? 0 : elimination.seconds();
    elimination = null;
    unlucky = false;
    memory.release(reserved);
    reserved = 0;
  }

  /** Whether it has done all that it can, with a proof or without. */
  synchronized boolean ended() {
    return ended;
  }

  synchronized @Nullable TreeDecomposition best() {
    return best;
  }

  /** The straight sweeps compete with it, at a correction: their estimates are far too high. */
  void offer(TreeDecomposition tree) {
    List<TreeDecomposition> orders = new ArrayList<>(List.of(tree));
    if (PACE.seconds(tree) > LEAST_SECONDS_TO_SWEEP) {
      sweeps(tree).stream()
          .filter(sweep -> sweep.width <= tree.width + WIDER_SWEEP)
          .forEach(orders::add);
    }
    TreeDecomposition quickest = Collections.min(orders, Comparator.comparingDouble(PACE::seconds));
    offer(tree, 1);
    orders.stream().skip(1).forEach(sweep -> offer(sweep, SparsePace.against(sweep, quickest)));
  }

  private synchronized List<TreeDecomposition> sweeps(TreeDecomposition first) {
    if (sweeps == null) {
      sweeps = new Sweeps(first.problem).straight(Math.min(widest, first.width + WIDER_SWEEP));
    }
    return sweeps;
  }

  private void offer(TreeDecomposition tree, double correction) {
    double seconds =
        correction
            * PACE.seconds(tree)
            * Math.pow(TOO_WIDE_FACTOR, Math.max(0, tree.width - widest));
    synchronized (this) {
      if (seconds < bestSeconds) {
        best = tree;
        bestSeconds = seconds;
      }
      if (seconds < GAIN * gainedToSeconds) {
        gainedToSeconds = seconds;
        gainedAtSeconds = plannedSeconds;
      }
    }
  }

  /** How often an order has turned out far worse than it looked. */
  synchronized int setbacks() {
    return setbacks;
  }

  synchronized double planned(double seconds) {
    plannedSeconds += seconds;
    return plannedSeconds;
  }

  /** Its core time so far, planning included. */
  synchronized double usedSeconds() {
    return plannedSeconds + earlierSeconds + (elimination == null ? 0 : elimination.seconds());
  }

  /** Core time to the proof; infinite without an order. */
  synchronized double seconds() {
    if (ended) {
      return Double.POSITIVE_INFINITY;
    }
    return elimination == null
        ? bestSeconds
        : slowness(elimination) * Math.max(0, estimate - elimination.foreseenSeconds());
  }

  private static double slowness(SparseElimination elimination) {
    return (elimination.seconds() + PRIOR_SECONDS)
        / (elimination.foreseenSeconds() + PRIOR_SECONDS);
  }

  /** The elimination to work on, or null if it is planning's turn. */
  synchronized @Nullable SparseElimination due() {
    boolean stalled =
        plannedSeconds
            > PATIENCE * gainedAtSeconds
                + PRIOR_SECONDS
                + ANNEALING_SECONDS_PER_SET * problem.setCount();
    if (ended || best == null || best.width > widest) {
      // Long costs leave a row few bits for its scope, and then no order may ever fit.
      ended |= elimination == null && stalled;
      return elimination;
    }
    if (elimination != null
        && !unlucky
        && elimination.joinSeconds() > BAD_LUCK * usedSeconds() + LEAST_BAD_LUCK_SECONDS) {
      unlucky = true;
      setbacks++;
      bestSeconds *= BAD_LUCK;
      gainedAtSeconds = plannedSeconds;
    }
    double left = Math.max(seconds(), unlucky ? requireNonNull(elimination).joinSeconds() : 0);
    if (plannedSeconds
            < (stalled ? STALLED_PLANNING_SHARE : PLANNING_SHARE)
                * (left + (elimination == null ? 0 : elimination.seconds()))
        && (plannedSeconds < left / LUCK || 2 * plannedSeconds < usedSeconds())) {
      return null;
    }
    // Half of a surprise is put down to the order, and half to the instance.
    if (elimination == null
        || (best != running
            && bestSeconds < GAIN * rating * (unlucky ? BAD_LUCK : 1)
            && bestSeconds * Math.sqrt(slowness(elimination)) < GAIN * left)) {
      begin(best);
    }
    return elimination;
  }

  private void begin(TreeDecomposition tree) {
    drop();
    boolean[] covered = new boolean[problem.elementCount()];
    Arrays.stream(chosen.toArray()).forEach(set -> problem.markElements(set, covered));
    elimination = new SparseElimination(problem, tree, covered, grain);
    running = tree;
    estimate = PACE.seconds(tree);
    rating = Math.min(estimate, bestSeconds);
    if (estimate > PRIOR_SECONDS) {
      LOG.debug(
          "dp: after {} ms of planning, sparse tables of width {}, for about {} ms",
          (long) (plannedSeconds * 1e3),
          tree.width,
          (long) (estimate * 1e3));
    }
  }

  /** How many threads its elimination could use. */
  synchronized int threads() {
    // Subtrees, which the jobs do not show, keep two busy.
    return elimination == null ? 0 : 1 + (int) Math.round(elimination.parallelism());
  }

  /** Accounts for the tables after a turn. Where memory is short, old ones go. */
  synchronized void account(SparseElimination worked) {
    if (worked != elimination) {
      return;
    }
    memory.release(reserved);
    reserved = 0;
    boolean more = true;
    // Tables that only save a second pass leave room for other components.
    while (more && (worked.bytes() > mostBytes / 2 || !memory.hasRoom(worked.bytes()))) {
      more = worked.forget();
    }
    long bytes = worked.bytes();
    if (bytes > mostBytes) {
      LOG.debug("dp: the sparse tables need more than dp.memory allows");
      abandon();
    } else {
      // They exist already, so it is for the others to wait.
      memory.take(bytes);
      reserved = bytes;
    }
  }

  /** Frees its tables, and does no more. */
  synchronized void abandon() {
    drop();
    ended = true;
  }

  /** Drops an elimination that has thrown, and says whether this thread is the first to know. */
  synchronized boolean failed(SparseElimination broken) {
    boolean first = broken == elimination;
    if (first) {
      drop();
    }
    return first;
  }

  /** Reports what a finished elimination has shown, unless another thread has. */
  synchronized void conclude(SparseElimination finished, long upper, Reporter reporter) {
    if (finished != elimination) {
      return;
    }
    long optimum = problem.cost(chosen.toArray()) + finished.optimum();
    int[] sets = optimum < upper ? finished.sets() : new int[0];
    Arrays.stream(sets).forEach(chosen::add);
    boolean whole = problem.isCover(chosen.toArray());
    if (whole) {
      reporter.cover(chosen.toArray());
    }
    reporter.lowerBound(optimum);
    drop();
    ended = sets.length == 0 || whole;
  }
}
