package domset.search.dp;

import domset.cover.SetCover;
import domset.search.Cube;
import domset.search.Unavailable;
import domset.search.dp.dense.Cases;
import domset.search.dp.dense.Elimination;
import domset.search.dp.dense.Layout;
import domset.search.dp.dense.Plan;
import domset.search.dp.dense.TablePool;
import domset.search.dp.dense.Tasks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the {@code dp} searches of one component have in common on one machine: the best plan, the
 * memory for tables, and the eliminations under way.
 */
final class DenseTeam {
  private static final Logger LOG = LoggerFactory.getLogger(DenseTeam.class);
  // Of the estimated time, which is for a fast machine and is often half the real one.
  private static final double PLANNING_SHARE = 0.4;
  private static final double ALWAYS_WORTH_SECONDS = 0.02;

  private final Dp settings;
  private final SetCover problem;
  private @Nullable Plan plan;
  private @Nullable Cases cases;
  private @Nullable Layout layout;
  private double planningSeconds;
  private boolean split;

  private final Deque<TablePool> idlePools = new ArrayDeque<>();
  private final List<Elimination> running = new ArrayList<>();
  private long reserved;
  private int members;
  private int turn;

  DenseTeam(Dp settings, SetCover problem) {
    this.settings = settings;
    this.problem = problem;
  }

  synchronized void join() {
    members++;
  }

  /** The last to leave gives the memory back. */
  synchronized void leave() {
    if (--members == 0) {
      idlePools.clear();
      settings.tables().release(reserved);
      reserved = 0;
    }
  }

  synchronized @Nullable Plan plan() {
    return plan;
  }

  /** Takes a plan if it is the best. Splitting it takes a while, and holds up nobody. */
  void offer(Plan found, int threads) {
    synchronized (this) {
      if (split || (plan != null && plan.cost <= found.cost)) {
        return;
      }
      plan = found;
    }
    Cases divided = Cases.of(found, (double) settings.memory(), threads);
    synchronized (this) {
      if (!split
          && divided != null
          && (cases == null || divided.seconds < cases.seconds || plan == found)) {
        cases = divided;
      }
    }
  }

  synchronized double planned(double seconds) {
    planningSeconds += seconds;
    return planningSeconds;
  }

  /** The core time of the best plan; infinite before there is one. */
  synchronized double seconds() {
    if (cases != null) {
      return cases.seconds;
    }
    return plan == null ? Double.POSITIVE_INFINITY : plan.seconds();
  }

  /**
   * The split to carry out, once planning has had its share of the time. It does not change after
   * that.
   */
  synchronized @Nullable Cases settled() {
    if (!split
        && cases != null
        && (cases.seconds < ALWAYS_WORTH_SECONDS
            || planningSeconds >= PLANNING_SHARE * cases.seconds)) {
      split = true;
      if (cases.seconds >= ALWAYS_WORTH_SECONDS) {
        LOG.debug(
            "dp: after {} ms of planning, {} cases of width {} and {} MB, for about {} ms",
            (long) (planningSeconds * 1e3),
            1 << cases.fixed.length,
            cases.each.tree.width,
            (long) cases.bytes >> 20,
            (long) (cases.seconds * 1e3));
      }
    }
    return split ? cases : null;
  }

  /** On another machine than the planners', this works the plan out again from the cube. */
  synchronized Layout layoutOf(Cube cube, int threads) {
    if (layout == null || !layout.cases().has(cube)) {
      Cases made =
          split && cases != null && cases.has(cube)
              ? cases
              : Cases.of(problem, cube, (double) settings.memory(), threads);
      if (!made.fits((double) settings.memory())) {
        throw new Unavailable(
            "its tables need "
                + ((long) made.bytes >> 20)
                + " MB, more than dp.memory allows there");
      }
      layout = new Layout(made, new Tasks(made.each, settings.grain()));
    }
    return layout;
  }

  /** Memory for one more case, or null while there is none. */
  synchronized @Nullable TablePool takePool(long bytes) {
    if (!idlePools.isEmpty()) {
      return idlePools.pop();
    }
    if (!settings.tables().reserve(bytes, running.isEmpty())) {
      return null;
    }
    reserved += bytes;
    return new TablePool();
  }

  synchronized void began(Elimination elimination) {
    running.add(elimination);
  }

  synchronized void ended(Elimination elimination, TablePool pool) {
    running.remove(elimination);
    giveBack(pool);
  }

  synchronized void giveBack(TablePool pool) {
    idlePools.push(pool);
  }

  /** An elimination to help with, each in turn; null if none is under way. */
  synchronized @Nullable Elimination inNeed() {
    return running.isEmpty() ? null : running.get(Math.floorMod(turn++, running.size()));
  }
}
