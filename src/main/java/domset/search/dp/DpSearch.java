package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Shared;
import domset.search.Slice;
import domset.search.SoloSearch;
import domset.search.dp.order.Planner;
import domset.search.dp.order.TreeDecomposition;
import domset.search.dp.sparse.Grain;
import domset.search.dp.sparse.SparseElimination;
import domset.util.MemoryBudget;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@code dp} searches of a component. They look for a narrow tree decomposition from
 * different starts, and share the elimination over it job by job. On a component that stays too
 * wide, the first search shares its time between planning and exact windows. Where dense tables
 * suit, it also tries those, and spends most on the kind that promises to end sooner.
 */
final class DpSearch implements SoloSearch {
  private static final double FAR_SECONDS = 20_000;
  private static final int LEAST_SETS_FOR_WINDOWS = 300;
  // Anything shorter is over before a second planner has a plan.
  private static final double SHARED_FROM_SECONDS = 0.2;
  // A plan that is out of reach gets a few more starts, and no more.
  private static final int FAR_PLANNERS = 4;
  // Dense tables are bound by the speed of memory from about so many threads.
  private static final int DENSE_THREADS = 8;
  static final long WAIT_NANOS = 50_000;
  // Annealing may yet turn the tables, so the kind that is behind gets a share.
  private static final double TRAILING_SHARE = 0.15;

  private final SetCover problem;
  private final Reporter reporter;
  private final SplittableRandom random;
  private final int index;
  private final Shared shared;
  private final SparseTeam team;
  private final @Nullable DenseSearch dense;
  private int[] incumbent;
  private long upper;
  private @Nullable Planner planner;
  private @Nullable Windows windows;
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
    team =
        shared.get(
            SparseTeam.class,
            () -> new SparseTeam(problem, settings.memory(), MemoryBudget.PROCESS, Grain.DEFAULT));
    team.join();
    dense =
        DenseSearch.suits(problem, team.ended())
            ? shared.get(
                DenseSearch.class,
                () -> new DenseSearch(problem, settings.memory(), shared, random.split()))
            : null;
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
      recalled = true;
      OrderNote.find(shared, OrderNote.OF_ELEMENTS).ifPresent(this::recall);
    }
    do {
      if (!advance(slice)) {
        return Outlook.FINISHED;
      }
    } while (!slice.over());
    if (dense != null && dense.seconds() < team.seconds()) {
      return new Outlook(false, dense.seconds(), dense.isEliminating() ? DENSE_THREADS : 1);
    }
    // Only a search that has given up foresees no end at all.
    double seconds =
        hopeless() ? Double.POSITIVE_INFINITY : Math.min(Double.MAX_VALUE, team.seconds());
    int threads =
        seconds > FAR_SECONDS
            ? FAR_PLANNERS
            : team.threads() > 0 ? team.threads() : Integer.MAX_VALUE;
    return new Outlook(
        false, seconds, seconds < SHARED_FROM_SECONDS || Double.isInfinite(seconds) ? 1 : threads);
  }

  /** Goes on from the order of an earlier run. */
  private void recall(OrderNote note) {
    team.offer(TreeDecomposition.of(problem.transposed(), note.order()));
    team.planned(note.seconds());
  }

  /** Says whether there is anything left to try. */
  private boolean advance(Slice slice) {
    if (dense != null && index > 0 && dense.help(slice)) {
      return true;
    }
    if (dense != null && index == 0 && isTurnOf(dense)) {
      dense.run(slice, upper, reporter);
    } else if (!team.ended() && (planner == null || !planner.begun())) {
      plan(slice);
    } else if (hopeless() || windowsAreDue()) {
      if (problem.setCount() < LEAST_SETS_FOR_WINDOWS) {
        // That would end the first search too, which may have dense tables yet to try.
        return dense != null && index > 0;
      }
      solveWindows(slice);
    } else {
      SparseElimination elimination = team.due();
      if (elimination == null) {
        plan(slice);
      } else {
        eliminate(elimination, slice);
      }
    }
    return true;
  }

  private boolean isTurnOf(DenseSearch other) {
    if (other.hopeless() || !other.begun() || other.isEliminating()) {
      return !other.hopeless();
    }
    double rest = team.usedSeconds() + windowSeconds;
    boolean ahead = other.seconds() < Math.min(FAR_SECONDS, team.seconds());
    boolean alone = hopeless() && problem.setCount() < LEAST_SETS_FOR_WINDOWS;
    return alone
        || (ahead
            ? hopeless() || rest > TRAILING_SHARE * other.usedSeconds()
            : other.usedSeconds() < TRAILING_SHARE * rest);
  }

  private boolean hopeless() {
    return team.ended() || (planner != null && planner.hopeless());
  }

  private boolean windowsAreDue() {
    return index == 0
        && problem.setCount() >= LEAST_SETS_FOR_WINDOWS
        && team.seconds() > FAR_SECONDS
        && windowSeconds < team.usedSeconds() / 3 - 0.3;
  }

  private void plan(Slice slice) {
    long start = System.nanoTime();
    if (planner == null) {
      planner = new Planner(problem.transposed(), SparseTeam.PACE, random, index);
    }
    planner.adopt(team.best());
    if (setbacks < team.setbacks()) {
      setbacks++;
      planner.distrust();
    }
    boolean better = planner.run(slice);
    double planned = team.planned((System.nanoTime() - start) / 1e9);
    if (better) {
      team.offer(requireNonNull(planner.best()));
      TreeDecomposition best = team.best();
      if (best != null) {
        new OrderNote(best.order, planned).leave(shared, OrderNote.OF_ELEMENTS);
      }
    }
  }

  private void eliminate(SparseElimination elimination, Slice slice) {
    boolean finished;
    try {
      finished = elimination.work(slice);
    } catch (RuntimeException | Error e) {
      if (team.failed(elimination)) {
        throw e;
      }
      return;
    }
    if (finished) {
      team.conclude(elimination, upper, reporter);
    } else {
      team.account(elimination);
      if (!slice.over()) {
        LockSupport.parkNanos(WAIT_NANOS);
      }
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
      upper = windows.cost();
      incumbent = windows.cover();
      reporter.cover(incumbent);
    }
    windowSeconds += (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void close() {
    team.leave();
    if (dense != null && index == 0) {
      dense.close();
    }
  }
}
