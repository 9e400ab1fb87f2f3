package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Shared;
import domset.search.Slice;
import domset.search.TeamSearch;
import domset.search.dp.dense.Case;
import domset.search.dp.dense.Cases;
import domset.search.dp.dense.DensePace;
import domset.search.dp.dense.Elimination;
import domset.search.dp.dense.Layout;
import domset.search.dp.dense.Plan;
import domset.search.dp.dense.TablePool;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@code dp} searches of a component. They plan from different starts, for dense tables
 * over sets and for sparse ones over elements, and most for whichever promises to end sooner. A
 * dense elimination is split into {@link Cases}: each search solves the case that it is given, or
 * else assists with another's. A sparse one is shared job by job. On a component that stays too
 * wide, the first search shares its time between planning and exact windows.
 */
final class DpSearch implements TeamSearch {
  private static final double FAR_SECONDS = 20_000;
  private static final int LEAST_SETS_FOR_WINDOWS = 300;
  // Anything shorter is over before a second planner has a plan.
  private static final double SHARED_FROM_SECONDS = 0.2;
  // An assistant starts at once, but a case of one slice is over before it is called.
  private static final double ASSISTED_FROM_SECONDS = 0.025;
  // A plan that is out of reach gets a few more starts, and no more.
  private static final int FAR_PLANNERS = 4;
  private static final long WAIT_NANOS = 50_000;
  // Annealing may yet turn the tables, if they are no further apart than this. The one behind gets
  // a share.
  private static final double WITHIN_SIGHT = 100;
  private static final double TRAILING_SHARE = 0.15;

  private final SetCover problem;
  private final Reporter reporter;
  private final SplittableRandom random;
  private final int index;
  private final Shared shared;
  private final DenseTeam dense;
  private final SparseTeam sparse;
  private int[] incumbent;
  private long upper;
  private @Nullable Planner densePlanner;
  private @Nullable Planner sparsePlanner;
  private @Nullable Windows windows;
  private @Nullable Case own;
  private double windowSeconds;
  private int setbacks;
  private boolean recalled;

  DpSearch(Dp settings, Assignment assignment) {
    problem = assignment.problem();
    reporter = assignment.reporter();
    incumbent = assignment.bounds().cover();
    upper = assignment.bounds().upper();
    random = new SplittableRandom(assignment.seed());
    index = assignment.index();
    shared = assignment.shared();
    dense = assignment.shared().get(DenseTeam.class, () -> new DenseTeam(settings, problem));
    dense.join();
    sparse =
        assignment
            .shared()
            .get(SparseTeam.class, () -> new SparseTeam(problem, settings.tables(), Grain.DEFAULT));
    sparse.join();
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < upper) {
      incumbent = bounds.cover();
      upper = bounds.upper();
      if (windows != null) {
        windows.adopt(incumbent);
      }
    }
  }

  @Override
  public Outlook run(Slice slice) {
    if (index == 0 && !recalled) {
      recall(slice);
    }
    do {
      Cases cases = sparse.seconds() < dense.seconds() ? null : dense.settled();
      if (cases != null) {
        return split(cases, slice);
      }
      if (!advance(slice)) {
        return Outlook.FINISHED;
      }
    } while (!slice.over());
    // Only a search that has given up foresees no end at all.
    double seconds =
        hopeless()
            ? Double.POSITIVE_INFINITY
            : Math.min(Double.MAX_VALUE, Math.min(sparse.seconds(), dense.seconds()));
    int threads =
        seconds > FAR_SECONDS
            ? FAR_PLANNERS
            : sparse.threads() > 0 ? sparse.threads() : Integer.MAX_VALUE;
    return new Outlook(
        false,
        seconds,
        seconds < SHARED_FROM_SECONDS || Double.isInfinite(seconds) ? 1 : threads,
        List.of());
  }

  /** Goes on from the orders of an earlier run. */
  private void recall(Slice slice) {
    recalled = true;
    OrderNote.find(shared, OrderNote.DENSE)
        .ifPresent(
            note -> {
              dense.offer(Plan.of(problem, note.order()), slice.threads());
              dense.planned(note.seconds());
            });
    OrderNote.find(shared, OrderNote.SPARSE)
        .ifPresent(
            note -> {
              sparse.offer(TreeDecomposition.of(problem.transposed(), note.order()));
              sparse.planned(note.seconds());
            });
  }

  private Outlook split(Cases cases, Slice slice) {
    // The cases count on all the memory.
    sparse.abandon();
    List<Cube> cubes = cases.cubes();
    int threads =
        cases.each.seconds() < ASSISTED_FROM_SECONDS
            ? 1
            : (int) Math.round(dense.layoutOf(cubes.get(0), slice.threads()).tasks().parallelism);
    return new Outlook(false, cases.seconds, threads, cubes);
  }

  /** Says whether there is anything left to try. */
  private boolean advance(Slice slice) {
    boolean sparseToBegin = !sparse.ended() && (sparsePlanner == null || !sparsePlanner.begun());
    if (!denseIsHopeless()
        && (densePlanner == null || !densePlanner.begun())
        && !(sparseToBegin && index % 2 == 1)) {
      planDense(slice);
    } else if (sparseToBegin) {
      planSparse(slice);
    } else if (hopeless() || windowsAreDue()) {
      if (problem.setCount() < LEAST_SETS_FOR_WINDOWS) {
        return false;
      }
      solveWindows(slice);
    } else if (!isSparseTurn()) {
      planDense(slice);
    } else {
      SparseElimination elimination = sparse.due();
      if (elimination == null) {
        planSparse(slice);
      } else {
        eliminate(elimination, slice);
      }
    }
    return true;
  }

  private boolean hopeless() {
    return denseIsHopeless() && sparseIsHopeless();
  }

  /** A dense cell counts sets in six bits, and has no room for costs. */
  private boolean denseIsHopeless() {
    return !problem.isUnicost()
        || (densePlanner != null && densePlanner.begun() && densePlanner.hopeless());
  }

  private boolean sparseIsHopeless() {
    return sparse.ended() || (sparsePlanner != null && sparsePlanner.hopeless());
  }

  private boolean windowsAreDue() {
    return index == 0
        && problem.setCount() >= LEAST_SETS_FOR_WINDOWS
        && Math.min(sparse.seconds(), dense.seconds()) > FAR_SECONDS
        && windowSeconds < (dense.planned(0) + sparse.usedSeconds()) / 3 - 0.3;
  }

  private boolean isSparseTurn() {
    if (sparseIsHopeless() || denseIsHopeless()) {
      return !sparseIsHopeless();
    }
    double ratio = sparse.seconds() / dense.seconds();
    return ratio < 1
        ? ratio < 1 / WITHIN_SIGHT || dense.planned(0) > TRAILING_SHARE * sparse.usedSeconds()
        : ratio < WITHIN_SIGHT && sparse.usedSeconds() < TRAILING_SHARE * dense.planned(0);
  }

  private void planDense(Slice slice) {
    long start = System.nanoTime();
    if (densePlanner == null) {
      densePlanner = new Planner(problem, new DensePace(), random, index);
    }
    Plan best = dense.plan();
    densePlanner.adopt(best == null ? null : best.tree);
    if (densePlanner.run(slice)) {
      dense.offer(new Plan(requireNonNull(densePlanner.best())), slice.threads());
      new OrderNote(requireNonNull(dense.plan()).tree.order, dense.planned(0))
          .leave(shared, OrderNote.DENSE);
    }
    dense.planned((System.nanoTime() - start) / 1e9);
  }

  private void planSparse(Slice slice) {
    long start = System.nanoTime();
    if (sparsePlanner == null) {
      sparsePlanner = new Planner(problem.transposed(), SparseTeam.PACE, random, index);
    }
    sparsePlanner.adopt(sparse.best());
    if (setbacks < sparse.setbacks()) {
      setbacks++;
      sparsePlanner.distrust();
    }
    boolean better = sparsePlanner.run(slice);
    sparse.planned((System.nanoTime() - start) / 1e9);
    if (better) {
      sparse.offer(requireNonNull(sparsePlanner.best()));
      TreeDecomposition best = sparse.best();
      if (best != null) {
        new OrderNote(best.order, sparse.planned(0)).leave(shared, OrderNote.SPARSE);
      }
    }
  }

  private void eliminate(SparseElimination elimination, Slice slice) {
    boolean finished;
    try {
      finished = elimination.work(slice);
    } catch (RuntimeException | Error e) {
      if (sparse.failed(elimination)) {
        throw e;
      }
      return;
    }
    if (finished) {
      sparse.conclude(elimination, upper, reporter);
    } else {
      sparse.account(elimination);
      if (!slice.over()) {
        LockSupport.parkNanos(WAIT_NANOS);
      }
    }
  }

  @Override
  public Explored explore(Cube cube, long limit, Slice slice) {
    densePlanner = null;
    sparsePlanner = null;
    windows = null;
    if (own == null) {
      Layout layout = dense.layoutOf(cube, slice.threads());
      boolean[] covered = new boolean[problem.elementCount()];
      Arrays.stream(cube.taken()).forEach(set -> problem.markElements(set, covered));
      if (!IntStream.range(0, covered.length)
          .allMatch(e -> covered[e] || layout.cases().each.tree.problem.frequency(e) > 0)) {
        return new Explored(limit, List.of());
      }
      TablePool pool = dense.takePool((long) layout.cases().bytes);
      if (pool == null) {
        assist(slice);
        return new Explored(limit, List.of(cube));
      }
      try {
        own = new Case(cube, layout, covered, pool);
      } catch (OutOfMemoryError e) {
        dense.giveBack(pool);
        throw e;
      }
      dense.began(own.elimination);
    }
    return carryOn(own, cube, Math.min(limit, upper - 1), slice);
  }

  private Explored carryOn(Case present, Cube cube, long limit, Slice slice) {
    if (!present.isOf(cube)) {
      throw new IllegalStateException("a case was taken away before it was finished");
    }
    if (!present.run(limit, slice)) {
      return new Explored(
          limit,
          List.of(cube.withShare(present.cube.share() * (1 - present.elimination.finishedShare()))),
          true);
    }
    dense.ended(present.elimination, present.pool);
    own = null;
    int[] cover = present.cover();
    if (cover != null) {
      offer(cover);
    }
    return new Explored(Math.min(limit, upper - 1), List.of());
  }

  @Override
  public void assist(Slice slice) {
    Elimination other = dense.inNeed();
    if (other == null) {
      LockSupport.parkNanos(WAIT_NANOS);
    } else {
      other.assist(slice);
    }
  }

  private void solveWindows(Slice slice) {
    long start = System.nanoTime();
    if (windows == null) {
      windows = new Windows(problem, incumbent, random);
    }
    do {
      windows.step();
    } while (!slice.over());
    if (windows.cost() < upper) {
      offer(windows.cover());
    }
    windowSeconds += (System.nanoTime() - start) / 1e9;
  }

  private void offer(int[] cover) {
    if (problem.cost(cover) < upper) {
      upper = problem.cost(cover);
      incumbent = cover;
      reporter.cover(cover);
    }
  }

  @Override
  public void close() {
    if (own != null) {
      // An assistant may still be writing to the old pool's tables.
      dense.ended(own.elimination, new TablePool());
      own = null;
    }
    dense.leave();
    sparse.leave();
  }
}
