package domset.cover.presolve;

import domset.cover.SetCover;
import domset.util.IntList;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Splits an instance into connected components, whose optima add up. Each is numbered breadth
 * first, so that neighbours lie close in memory whatever the input's order.
 */
final class Splitter {
  private Splitter() {}

  /** Hands over each component and the original numbers of its sets. */
  static void split(Workspace work, BiConsumer<SetCover, int[]> sink) {
    ShrinkingRows sets = work.sets;
    ShrinkingRows elements = work.elements;
    boolean[] seen = new boolean[sets.count()];
    int[] local = new int[elements.count()];
    Arrays.fill(local, -1);
    IntList members = new IntList();
    for (int root = 0; root < sets.count(); root++) {
      if (seen[root] || !sets.alive[root] || sets.live[root] == 0) {
        continue;
      }
      members.clear();
      members.add(root);
      seen[root] = true;
      int elementCount = 0;
      for (int head = 0; head < members.size(); head++) {
        int set = members.get(head);
        sets.compact(set, elements);
        for (int i = sets.start[set]; i < sets.end[set]; i++) {
          int element = sets.pool[i];
          if (local[element] < 0) {
            local[element] = elementCount++;
            enqueueSets(work, element, seen, members);
          }
        }
      }
      int[] original = members.toArray();
      sink.accept(work.priced(extract(sets, original, local, elementCount), original), original);
    }
  }

  private static void enqueueSets(Workspace work, int element, boolean[] seen, IntList members) {
    ShrinkingRows elements = work.elements;
    for (int i = elements.start[element]; i < elements.end[element]; i++) {
      int set = elements.pool[i];
      if (work.sets.alive[set] && !seen[set]) {
        seen[set] = true;
        members.add(set);
      }
    }
  }

  private static SetCover extract(
      ShrinkingRows sets, int[] members, int[] local, int elementCount) {
    int[] start = new int[members.length + 1];
    for (int s = 0; s < members.length; s++) {
      start[s + 1] = start[s] + sets.live[members[s]];
    }
    int[] entries = new int[start[members.length]];
    for (int s = 0; s < members.length; s++) {
      int from = sets.start[members[s]];
      for (int i = start[s]; i < start[s + 1]; i++) {
        entries[i] = local[sets.pool[from++]];
      }
      Arrays.sort(entries, start[s], start[s + 1]);
    }
    return SetCover.ofRows(elementCount, start, entries);
  }
}
