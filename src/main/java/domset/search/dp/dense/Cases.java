package domset.search.dp.dense;

import domset.cover.SetCover;
import domset.search.Cube;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An elimination as several narrower ones, to fit in memory or to keep many cores busy. A few sets
 * that lie in the largest tables are fixed in every possible way; the best of the cases is the
 * optimum. Each case is a {@link Cube}, which carries the order of elimination with it. Immutable.
 */
public final class Cases {
  private static final int MOST_FIXED = 16;
  private static final double SECONDS_PER_NEW_BYTE = 2e-9;
  private static final double MOST_SPARE_BYTES = 256 << 20;
  private static final double SMALL_BYTES = 8 << 20;
  // A shorter case is mostly the mail that it takes.
  private static final double SHORT_SECONDS = 0.02;
  // Fixing a set repeats all steps without it, so more of that never pays once the time has grown
  // by this.
  private static final double PAST_BEST = 1.3;
  // A thread that shares a case waits at every narrow step, and a thread elsewhere cannot share it
  // at all.
  private static final double ASSISTANT_WORTH = 0.4;

  /**
   * The plan without the fixed sets. All cases share it, so none needs more memory than foreseen.
   */
  public final Plan each;

  public final int[] fixed;

  /** An estimate of the core time for all cases together. */
  public final double seconds;

  /** The memory of one case. */
  public final double bytes;

  /**
   * What a case may keep of its tables when rebuilding a cover, and before it knows that it must.
   */
  final double spare;

  final double firstSpare;

  /** A case keeps no more tables than it must once it has {@code memory}. */
  private Cases(int[] fixed, Plan each, double memory) {
    this.fixed = fixed;
    this.each = each;
    double working = Math.min(each.bytes, (1 + Pass.LOOKAHEAD) * each.pooledBytes);
    spare =
        Math.min(
            each.bytes, Math.max(each.pooledBytes, Math.min(MOST_SPARE_BYTES, memory - working)));
    bytes = Math.min(each.bytes, working + spare);
    // The incumbent is usually optimal already, so large tables are kept only once it is beaten.
    firstSpare = fixed.length == 0 && each.bytes < 8 * SMALL_BYTES ? spare : 0;
    seconds = Math.scalb(each.seconds(), fixed.length) + freshSeconds();
  }

  private double freshSeconds() {
    return Math.max(firstSpare, each.pooledBytes) * SECONDS_PER_NEW_BYTE;
  }

  /**
   * The split that fits in memory and ends soonest on these threads, or null if that takes too many
   * cases.
   */
  public static @Nullable Cases of(Plan plan, double memory, int threads) {
    IntList fixed = new IntList();
    Cases best = null;
    Plan narrowed = plan;
    while (Math.scalb(narrowed.pooledBytes, fixed.size() - MOST_FIXED) <= memory
        && narrowed.tree.width <= Elimination.WIDEST) {
      Cases split = new Cases(fixed.toArray(), narrowed, memory / threads);
      if (split.fits(memory)
          && (best == null
              || split.wallSeconds(memory, threads) < best.wallSeconds(memory, threads))) {
        best = split;
      }
      boolean small =
          narrowed.pooledBytes < SMALL_BYTES
              && ((1 << fixed.size()) >= 4 * (threads - 1) || narrowed.seconds() < SHORT_SECONDS);
      boolean pastBest =
          best != null
              && (small || split.seconds / threads > PAST_BEST * best.wallSeconds(memory, threads));
      if (pastBest || fixed.size() == MOST_FIXED || narrowed.tree.width == 0) {
        break;
      }
      fixed.add(heaviest(narrowed));
      narrowed = Plan.of(without(plan.tree.problem, fixed.toArray()), plan.tree.order);
    }
    return best;
  }

  /** The split that a cube of {@link #cubes} belongs to, made again from the cube alone. */
  public static Cases of(SetCover problem, Cube cube, double memory, int threads) {
    int[] fixed = fixedBy(cube).toArray();
    return new Cases(fixed, Plan.of(without(problem, fixed), cube.guide()), memory / threads);
  }

  public boolean fits(double memory) {
    return bytes <= memory && each.storedWidth <= Elimination.WIDEST_STORED;
  }

  private double wallSeconds(double memory, int threads) {
    int count = 1 << fixed.length;
    int atOnce = (int) Math.min(Math.min(threads, count), memory / Math.max(1, bytes));
    double speed =
        1
            + ASSISTANT_WORTH
                * (Math.min(Tasks.MOST_THREADS_PER_TABLE, (double) threads / atOnce) - 1);
    return Math.ceil((double) count / atOnce) * each.seconds() / speed + freshSeconds();
  }

  /** One for each way to choose among the fixed sets; together they hold every cover. */
  public List<Cube> cubes() {
    List<Cube> cubes = new ArrayList<>();
    for (int choice = 0; choice < 1 << fixed.length; choice++) {
      cubes.add(
          new Cube(
              picked(choice), picked(~choice), Math.scalb(1.0, -fixed.length), each.tree.order));
    }
    return cubes;
  }

  private int[] picked(int choice) {
    return IntStream.range(0, fixed.length)
        .filter(i -> ((choice >>> i) & 1) != 0)
        .map(i -> fixed[i])
        .toArray();
  }

  /** Whether a cube fixes just the sets that this split does. */
  public boolean has(Cube cube) {
    return Arrays.equals(fixedBy(cube).sorted().toArray(), Arrays.stream(fixed).sorted().toArray());
  }

  private static IntStream fixedBy(Cube cube) {
    return IntStream.concat(Arrays.stream(cube.taken()), Arrays.stream(cube.excluded()));
  }

  private static int heaviest(Plan plan) {
    double[] load = new double[plan.tree.order.length];
    int heaviest = 0;
    for (int at = 0; at < load.length; at++) {
      for (int step : plan.tree.scope[at]) {
        load[step] += plan.streamed[at] ? 0 : Math.scalb(1.0, plan.tree.scope[at].length);
        heaviest = load[step] > load[heaviest] ? step : heaviest;
      }
    }
    return plan.tree.order[heaviest];
  }

  /** The same numbering, with these sets empty. */
  private static SetCover without(SetCover problem, int[] gone) {
    if (gone.length == 0) {
      return problem;
    }
    boolean[] sets = new boolean[problem.setCount()];
    Arrays.stream(gone).forEach(set -> sets[set] = true);
    int[] start = new int[problem.setCount() + 1];
    IntList entries = new IntList(problem.incidences());
    for (int set = 0; set < problem.setCount(); set++) {
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1] && !sets[set]; i++) {
        entries.add(problem.setElements()[i]);
      }
      start[set + 1] = entries.size();
    }
    return SetCover.ofRows(problem.elementCount(), start, entries.toArray());
  }
}
