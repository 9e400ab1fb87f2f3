package domset.cover.relaxation;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.LongHeap;
import domset.util.Marks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first {@link DirectedCuts}, without any flow. Each arc costs as much as the set that it
 * enters. Around an element lies the group of sets that reach it for nothing, and the arcs into
 * that are a cut. They all get cheaper until one is free, and the group grows, until it has the
 * root. Short cuts go first.
 *
 * <p>Source: Wong, "A dual ascent approach for Steiner tree problems on a directed graph".
 */
final class DualAscent {
  private static final int MOST_PASSES = 300;

  private final SetCover cover;
  private final Arborescence tree;
  private final long[] reduced;
  private final IntList group = new IntList();
  private final IntList cut = new IntList();
  private final Marks inGroup;
  private long work;

  DualAscent(SetCover cover, Arborescence tree) {
    this.cover = cover;
    this.tree = tree;
    inGroup = new Marks(cover.setCount());
    reduced = new long[tree.tail.length];
    for (int set = 0; set < cover.setCount(); set++) {
      Arrays.fill(reduced, tree.start[set], tree.start[set + 1], cover.cost(set));
    }
  }

  void addCuts(CutPool cuts) {
    LongHeap waiting = new LongHeap(cover.elementCount());
    IntStream.range(0, cover.elementCount()).forEach(waiting::push);
    while (!waiting.isEmpty() && !cuts.isFull() && work < (long) MOST_PASSES * reduced.length) {
      long key = waiting.pop();
      if (findCut((int) key)) {
        if (cut.size() <= key >> 32) {
          raise(cuts);
        }
        waiting.push((long) cut.size() << 32 | (int) key);
      }
    }
  }

  /** Says whether the element's group still lacks the root. */
  private boolean findCut(int element) {
    group.clear();
    inGroup.clear();
    cut.clear();
    for (int set : cover.setsOf(element)) {
      inGroup.add(set);
      group.add(set);
    }
    for (int head = 0; head < group.size(); head++) {
      int set = group.get(head);
      for (int arc = tree.start[set]; arc < tree.start[set + 1]; arc++, work++) {
        if (reduced[arc] > 0) {
          cut.add(arc);
        } else if (tree.tail[arc] == Arborescence.NOWHERE) {
          return false;
        } else if (inGroup.add(tree.tail[arc])) {
          group.add(tree.tail[arc]);
        }
      }
    }
    int kept = 0;
    for (int i = 0; i < cut.size(); i++) {
      int tail = tree.tail[cut.get(i)];
      if (tail == Arborescence.NOWHERE || !inGroup.contains(tail)) {
        cut.set(kept++, cut.get(i));
      }
    }
    cut.truncate(kept);
    return kept > 0;
  }

  private void raise(CutPool cuts) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < cut.size(); i++) {
      least = Math.min(least, reduced[cut.get(i)]);
    }
    for (int i = 0; i < cut.size(); i++) {
      reduced[cut.get(i)] -= least;
      cuts.term(tree.variable[cut.get(i)], 1);
    }
    cuts.atLeast(1);
  }
}
