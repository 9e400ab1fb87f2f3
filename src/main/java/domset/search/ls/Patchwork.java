package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.Window;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One cover of a large component, which several searches improve in different regions at once.
 *
 * <p>A search claims the elements of its region, and no other region may have a set that holds one.
 * So their changes are independent, and all their gains add up. Each change is checked all the
 * same, as a cover from elsewhere may have replaced the one that it started from.
 */
final class Patchwork {
  /**
   * Sets of the component, the instance that they are left to cover, their present cover of it, and
   * how many sweeps over the component came before.
   */
  record Region(int[] sets, SetCover problem, int[] cover, int sweep) {}

  // Listing the cover reads every set, so it may take only this part of one thread's time.
  private static final int REST_FACTOR = 20;

  private final SetCover problem;
  private final Window window;
  private final boolean[] chosen;
  private final int[] coverers;
  private final boolean[] claimed;

  /** For each set, how many sweeps have dealt with it. */
  private final int[] swept;

  private int sweep;
  private int cursor;
  private int passed;
  private boolean dealt;
  private int size;
  private long cost;
  private int uncovered;

  /** The cost of the best cover that the supervisor is known to have. */
  private long shared;

  private long restUntil = System.nanoTime();

  Patchwork(SetCover problem, int[] cover) {
    this.problem = problem;
    window = new Window(problem);
    chosen = new boolean[problem.setCount()];
    coverers = new int[problem.elementCount()];
    claimed = new boolean[problem.elementCount()];
    swept = new int[problem.setCount()];
    uncovered = problem.elementCount();
    moveTo(cover);
    shared = problem.cost(cover);
  }

  /**
   * The next region of up to this many sets. Each sweep starts anywhere, so that the borders move.
   */
  synchronized Region claim(int most, Dice dice) {
    while (swept[cursor] > sweep || !isFree(cursor)) {
      cursor = cursor + 1 == swept.length ? 0 : cursor + 1;
      if (++passed == swept.length) {
        // What is left borders on regions at work, and waits for the next sweep.
        passed = 0;
        cursor = dice.below(swept.length);
        sweep += dealt ? 1 : 0;
        dealt = false;
        break;
      }
    }
    int[] sets = window.grow(cursor, most, set -> swept[set] <= sweep && isFree(set));
    Arrays.stream(sets).forEach(set -> swept[set] = sweep + 1);
    dealt |= sets.length > 0;
    mark(sets, true);
    return new Region(
        sets,
        window.extract(chosen),
        IntStream.range(0, sets.length).filter(i -> chosen[sets[i]]).toArray(),
        sweep);
  }

  private boolean isFree(int set) {
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      if (claimed[problem.setElements()[i]]) {
        return false;
      }
    }
    return true;
  }

  private void mark(int[] sets, boolean claim) {
    for (int set : sets) {
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        claimed[problem.setElements()[i]] = claim;
      }
    }
  }

  /**
   * Gives a region back with a cover of it, which is kept unless the whole would be dearer or no
   * cover.
   */
  synchronized void release(Region region, int[] cover) {
    mark(region.sets(), false);
    boolean[] wanted = new boolean[region.sets().length];
    for (int set : cover) {
      wanted[set] = true;
    }
    long before = cost;
    int[] changed =
        IntStream.range(0, wanted.length)
            .filter(i -> wanted[i] != chosen[region.sets()[i]])
            .map(i -> region.sets()[i])
            .toArray();
    Arrays.stream(changed).forEach(this::flip);
    if (uncovered > 0 || cost > before) {
      Arrays.stream(changed).forEach(this::flip);
    }
  }

  /** Takes the best of this cover and a cover that the supervisor has. */
  synchronized void hear(int[] cover) {
    if (problem.cost(cover) < shared) {
      shared = problem.cost(cover);
      moveTo(Crossover.of(Model.of(problem), cover, list()));
    }
  }

  /**
   * The cover, if it is better than any that the supervisor has, and it is time or the last chance.
   */
  synchronized int @Nullable [] news(boolean last) {
    long start = System.nanoTime();
    if (cost >= shared || (!last && start - restUntil < 0)) {
      return null;
    }
    shared = cost;
    int[] cover = list();
    restUntil = start + REST_FACTOR * (System.nanoTime() - start);
    return cover;
  }

  private int[] list() {
    int[] cover = new int[size];
    for (int set = 0, count = 0; count < size; set++) {
      cover[count] = set;
      count += chosen[set] ? 1 : 0;
    }
    return cover;
  }

  private void moveTo(int[] cover) {
    Selection.move(chosen, cover, this::flip);
  }

  private void flip(int set) {
    int change = chosen[set] ? -1 : 1;
    chosen[set] = !chosen[set];
    size += change;
    cost += change * problem.cost(set);
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      uncovered -= coverers[element] == 0 ? 1 : 0;
      coverers[element] += change;
      uncovered += coverers[element] == 0 ? 1 : 0;
    }
  }
}
