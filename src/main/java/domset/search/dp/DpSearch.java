package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Outlook;
import domset.search.Reporter;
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
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@code dp} searches of a component. They plan from different starts until planning has
 * had its share of the time, and then split the elimination into {@link Cases}. Each solves the
 * case that it is given, or else assists with another's. On a component that stays too wide, the
 * first shares its time between planning and exact windows.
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
  private static final long WAIT_NANOS = 200_000;

  private final SetCover problem;
  private final Reporter reporter;
  private final SplittableRandom random;
  private final int index;
  private final DenseTeam team;
  private int[] incumbent;
  private @Nullable Planner planner;
  private @Nullable Windows windows;
  private @Nullable Case own;
  private double windowSeconds;

  DpSearch(Dp settings, Assignment assignment) {
    problem = assignment.problem();
    reporter = assignment.reporter();
    incumbent = assignment.bounds().cover();
    random = new SplittableRandom(assignment.seed());
    index = assignment.index();
    team = assignment.shared().get(DenseTeam.class, () -> new DenseTeam(settings, problem));
    team.join();
  }

  @Override
  public void hear(Bounds bounds) {
    if (bounds.upper() < incumbent.length) {
      incumbent = bounds.cover();
      if (windows != null) {
        windows.adopt(incumbent);
      }
    }
  }

  @Override
  public Outlook run(Slice slice) {
    if (planner == null) {
      planner = new Planner(problem, new DensePace(), random, index);
    }
    double seconds;
    do {
      Cases cases = team.settled();
      if (cases != null) {
        return split(cases, slice);
      }
      if (!planOrSolveWindows(planner, slice)) {
        return Outlook.FINISHED;
      }
      seconds = planner.hopeless() ? Double.POSITIVE_INFINITY : team.seconds();
    } while (!slice.over());
    boolean alone = seconds < SHARED_FROM_SECONDS || Double.isInfinite(seconds);
    return new Outlook(
        false,
        seconds,
        alone ? 1 : seconds > FAR_SECONDS ? FAR_PLANNERS : Integer.MAX_VALUE,
        List.of());
  }

  private Outlook split(Cases cases, Slice slice) {
    List<Cube> cubes = cases.cubes();
    int threads =
        cases.each.seconds() < ASSISTED_FROM_SECONDS
            ? 1
            : (int) Math.round(team.layoutOf(cubes.get(0), slice.threads()).tasks().parallelism);
    return new Outlook(false, cases.seconds, threads, cubes);
  }

  /** Says whether there is anything left to try. */
  private boolean planOrSolveWindows(Planner planning, Slice slice) {
    long start = System.nanoTime();
    Plan shared = team.plan();
    planning.adopt(shared == null ? null : shared.tree);
    boolean far =
        planning.best() != null
            && team.seconds() > FAR_SECONDS
            && index == 0
            && windowSeconds < team.planned(0) / 3 - 0.3;
    if ((planning.hopeless() || far) && problem.setCount() >= LEAST_SETS_FOR_WINDOWS) {
      solveWindows(slice);
      windowSeconds += (System.nanoTime() - start) / 1e9;
    } else if (planning.hopeless()) {
      return false;
    } else {
      if (planning.run(slice)) {
        team.offer(new Plan(requireNonNull(planning.best())), slice.threads());
      }
      team.planned((System.nanoTime() - start) / 1e9);
    }
    return true;
  }

  @Override
  public Explored explore(Cube cube, int limit, Slice slice) {
    planner = null;
    windows = null;
    if (own == null) {
      Layout layout = team.layoutOf(cube, slice.threads());
      boolean[] covered = new boolean[problem.elementCount()];
      Arrays.stream(cube.taken()).forEach(set -> problem.markElements(set, covered));
      if (!IntStream.range(0, covered.length)
          .allMatch(e -> covered[e] || layout.cases().each.tree.problem.frequency(e) > 0)) {
        return new Explored(limit, List.of());
      }
      TablePool pool = team.takePool((long) layout.cases().bytes);
      if (pool == null) {
        assist(slice);
        return new Explored(limit, List.of(cube));
      }
      try {
        own = new Case(cube, layout, covered, pool);
      } catch (OutOfMemoryError e) {
        team.giveBack(pool);
        throw e;
      }
      team.began(own.elimination);
    }
    return carryOn(own, cube, Math.min(limit, incumbent.length - 1), slice);
  }

  private Explored carryOn(Case present, Cube cube, int limit, Slice slice) {
    if (!present.isOf(cube)) {
      throw new IllegalStateException("a case was taken away before it was finished");
    }
    if (!present.run(limit, slice)) {
      return new Explored(
          limit,
          List.of(cube.withShare(present.cube.share() * (1 - present.elimination.finishedShare()))),
          true);
    }
    team.ended(present.elimination, present.pool);
    own = null;
    int[] cover = present.cover();
    if (cover != null) {
      offer(cover);
    }
    return new Explored(Math.min(limit, incumbent.length - 1), List.of());
  }

  @Override
  public void assist(Slice slice) {
    Elimination other = team.inNeed();
    if (other == null) {
      LockSupport.parkNanos(WAIT_NANOS);
    } else {
      other.assist(slice);
    }
  }

  private void solveWindows(Slice slice) {
    if (windows == null) {
      windows = new Windows(problem, incumbent, random);
    }
    do {
      windows.step();
    } while (!slice.over());
    if (windows.size() < incumbent.length) {
      offer(windows.cover());
    }
  }

  private void offer(int[] cover) {
    if (cover.length < incumbent.length) {
      incumbent = cover;
      reporter.cover(cover);
    }
  }

  @Override
  public void close() {
    if (own != null) {
      // An assistant may still be writing to the old pool's tables.
      team.ended(own.elimination, new TablePool());
      own = null;
    }
    team.leave();
  }
}
