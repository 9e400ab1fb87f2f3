package domset.search.ls;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.WorkList;
import java.util.function.IntConsumer;

/**
 * The chosen sets of a walk, and the best choice it has passed through. Marking the present choice
 * as the best costs only the sets flipped since the last mark, never a copy of the cover.
 */
final class Selection {
  final boolean[] chosen;
  int size;

  private final boolean[] best;
  private final WorkList flipped;

  Selection(SetCover problem) {

    chosen = new boolean[problem.setCount()];
    best = new boolean[problem.setCount()];
    flipped = new WorkList(problem.setCount());
  }

  void flip(int set) {
    size += chosen[set] ? -1 : 1;
    chosen[set] = !chosen[set];
    flipped.add(set);
  }

  void markBest() {
    while (!flipped.isEmpty()) {
      int set = flipped.poll();
      best[set] = chosen[set];
    }
  }

  /** The best choice, which need not be a whole cover. */
  int[] best() {
    return listed(best);
  }

  int[] present() {
    return listed(chosen);
  }

  /** Flips sets until exactly those of the cover are chosen. */
  void moveTo(int[] cover, IntConsumer flip) {
    move(chosen, cover, flip);
  }

  static void move(boolean[] chosen, int[] cover, IntConsumer flip) {
    boolean[] wanted = new boolean[chosen.length];
    for (int set : cover) {
      wanted[set] = true;
    }
    for (int set = 0; set < chosen.length; set++) {
      if (wanted[set] != chosen[set]) {
        flip.accept(set);
      }
    }
  }

  private static int[] listed(boolean[] sets) {
    IntList list = new IntList();
    for (int set = 0; set < sets.length; set++) {
      if (sets[set]) {
        list.add(set);
      }
    }
    return list.toArray();
  }
}
