package domset.search.dp;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Assignment;
import domset.search.Bounds;
import domset.search.Outlook;
import domset.search.Reporter;
import domset.search.Slice;
import domset.search.SoloSearch;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Plans until planning has taken about as long as the best plan would, then eliminates. On a
 * component that stays too wide, it shares its time between planning and exact windows.
 */
final class DpSearch implements SoloSearch {

  private static final double PLANNING_SHARE = 0.25;
  private static final double ALWAYS_WORTH_SECONDS = 0.02;
  private static final double FAR_SECONDS = 20_000;
  private static final int LEAST_SETS_FOR_WINDOWS = 300;

  private final Dp settings;
  private final SetCover problem;
  private final Reporter reporter;
  private final SplittableRandom random;
  private final Planner planner;
  private int[] incumbent;
  private @Nullable Cases cases;
  private @Nullable Windows windows;
  private long reserved = -1;
  private double planningSeconds;
  private double windowSeconds;

  DpSearch(Dp settings, Assignment assignment) {
    this.settings = settings;
    problem = assignment.problem();
    reporter = assignment.reporter();
    incumbent = assignment.bounds().cover();
    random = new SplittableRandom(assignment.seed());
    planner = new Planner(problem, random);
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
    do {
      if (cases != null && (reserved >= 0 || begin(cases))) {
        return eliminate(cases, slice);
      }
      long start = System.nanoTime();
      boolean wide =
          planner.hopeless()
              || (planner.best() != null
                  && secondsToEliminate() > FAR_SECONDS
                  && windowSeconds < planningSeconds / 3 - 0.3);
      if (wide && problem.setCount() >= LEAST_SETS_FOR_WINDOWS) {
        solveWindows(slice);
        windowSeconds += (System.nanoTime() - start) / 1e9;
      } else if (planner.hopeless()) {
        return Outlook.FINISHED;
      } else {
        if (planner.run(slice)) {
          cases = Cases.of(requireNonNull(planner.best()), (double) settings.memory());
        }
        planningSeconds += (System.nanoTime() - start) / 1e9;
      }
    } while (!slice.over());
    return new Outlook(false, secondsToEliminate());
  }

  private double secondsToEliminate() {
    Plan plan = planner.best();
    if (plan == null || planner.hopeless()) {
      return Double.POSITIVE_INFINITY;
    }
    return cases != null ? cases.seconds : plan.seconds();
  }

  private boolean begin(Cases ready) {
    double seconds = secondsToEliminate();
    if ((seconds < ALWAYS_WORTH_SECONDS || planningSeconds >= PLANNING_SHARE * seconds)
        && settings.reserve((long) ready.bytes)) {
      reserved = (long) ready.bytes;
    }
    return reserved >= 0;
  }

  private Outlook eliminate(Cases running, Slice slice) {
    running.offer(incumbent);
    boolean solved = running.run(slice);
    int[] best = requireNonNull(running.best());
    offer(best);
    if (!solved) {
      return new Outlook(false, secondsToEliminate() * (1 - running.finishedShare()));
    }
    reporter.lowerBound(best.length);
    close();
    return Outlook.FINISHED;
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
    cases = null;
    settings.release(Math.max(0, reserved));
    reserved = -1;
  }
}
