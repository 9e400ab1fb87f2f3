package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Reporter;
import domset.search.Shared;
import domset.search.Slice;
import domset.search.dp.dense.DenseElimination;
import domset.search.dp.dense.DensePace;
import domset.search.dp.dense.Plan;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeDecomposition;
import domset.util.MemoryBudget;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plans and runs an elimination of sets. One search runs it, and the others may help with its
 * tables. Sparse tables are quicker on maps and grids; this is for where the elements make far
 * wider scopes than the sets do.
 */
final class DenseSearch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DenseSearch.class);
  // As on formulas, vertex cover, and needs that were stated as elements.
  private static final double LEAST_ELEMENTS_PER_SET = 1.5;
  // Planning goes on until it has taken this part of the time that its plan would.
  private static final double PLANNING_SHARE = 0.6;
  // Fresh memory is slow, so larger tables are kept only once the best cover proves too dear.
  private static final double KEPT_AT_ONCE_BYTES = 64 << 20;

  private final SetCover problem;
  private final long mostBytes;
  private final Shared shared;
  private final Planner planner;
  private @Nullable Plan plan;
  private volatile @Nullable DenseElimination elimination;
  private volatile double seconds = Double.POSITIVE_INFINITY;
  private double plannedSeconds;

  private long reserved;
  private boolean ended;

  /** A hub is a set too large for any sparse table. */
  static boolean suits(SetCover problem, boolean hasHub) {
    return problem.isUnicost()
        && (hasHub || problem.elementCount() >= LEAST_ELEMENTS_PER_SET * problem.setCount());
  }

  DenseSearch(SetCover problem, long mostBytes, Shared shared, SplittableRandom random) {
    this.problem = problem;
    this.mostBytes = mostBytes;
    this.shared = shared;
    planner = new Planner(problem, new DensePace(), random, 0);
    OrderNote.find(shared, OrderNote.OF_SETS).ifPresent(this::recall);
  }

  private void recall(OrderNote note) {
    planner.adopt(TreeDecomposition.of(problem, note.order()));
    plan = new Plan(requireNonNull(planner.best()));
    plannedSeconds = note.seconds();
  }

  boolean begun() {
    return planner.begun();
  }

  boolean hopeless() {
    return ended || planner.hopeless();
  }

  double usedSeconds() {
    return plannedSeconds + eliminatedSeconds();
  }

  private double eliminatedSeconds() {
    DenseElimination running = elimination;
    return running == null ? 0 : running.pool.seconds();
  }

  boolean isEliminating() {
    return elimination != null;
  }

  /** Says whether there is an elimination to help with. */
  boolean help(Slice slice) {
    DenseElimination running = elimination;
    if (running != null && !running.pool.work(slice)) {
      LockSupport.parkNanos(DpSearch.WAIT_NANOS);
    }
    return running != null;
  }

  /** Core time to the proof. */
  double seconds() {
    return seconds;
  }

  void run(Slice slice, long upper, Reporter reporter) {
    long start = System.nanoTime();
    if (elimination == null
        && plan != null
        && plannedSeconds >= PLANNING_SHARE * plan.seconds()
        && plan.fits(mostBytes)
        && MemoryBudget.PROCESS.hasRoom((long) plan.bytes)) {
      reserved = (long) plan.bytes;
      MemoryBudget.PROCESS.take(reserved);
      elimination = new DenseElimination(plan, plan.bytes < KEPT_AT_ONCE_BYTES);
      LOG.debug(
          "dp: after {} ms of planning, dense tables of width {} and {} MB, for about {} ms",
          (long) (plannedSeconds * 1e3),
          plan.tree.width,
          reserved >> 20,
          (long) (plan.seconds() * 1e3));
    }
    DenseElimination running = elimination;
    if (running == null) {
      if (planner.run(slice)) {
        plan = new Plan(requireNonNull(planner.best()));
        new OrderNote(plan.tree.order, plannedSeconds).leave(shared, OrderNote.OF_SETS);
      }
      plannedSeconds += (System.nanoTime() - start) / 1e9;
    } else if (help(slice) && running.pool.size() == 0) {
      if (running.keepsTables) {
        reporter.cover(running.cover());
      }
      reporter.lowerBound(running.optimum());
      if (running.keepsTables || running.optimum() >= upper) {
        close();
      } else {
        elimination = new DenseElimination(requireNonNull(plan), true);
      }
    }
    seconds =
        plan == null || hopeless()
            ? Double.POSITIVE_INFINITY
            : Math.max(0, plan.seconds() - eliminatedSeconds());
  }

  @Override
  public void close() {
    MemoryBudget.PROCESS.release(reserved);
    reserved = 0;
    elimination = null;
    seconds = Double.POSITIVE_INFINITY;
    ended = true;
  }
}
