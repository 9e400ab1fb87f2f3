package domset.cover.presolve;

import domset.graph.Graph;
import domset.util.IntList;
import domset.util.WorkList;
import java.util.Arrays;

/**
 * One direction of an instance under reduction: for each set its elements, or the reverse.
 *
 * <p>Rows stay sorted. A deleted entry stays in place until its row is next read in full, so a
 * deletion never searches the row of a hub.
 */
final class ShrinkingRows {
  int[] pool;
  final int[] start;

  /** The end of each row, deleted entries included. */
  final int[] end;

  /** The number of entries that are not deleted. */
  final int[] live;

  final boolean[] alive;

  /** The rows that changed since the rules last saw them. */
  final WorkList changed;

  private int used;

  ShrinkingRows(int[] rowStart, int[] entries) {
    int count = rowStart.length - 1;
    used = rowStart[count];
    pool = Arrays.copyOf(entries, used);
    start = Arrays.copyOf(rowStart, count);
    end = Arrays.copyOfRange(rowStart, 1, count + 1);
    live = new int[count];
    alive = new boolean[count];
    changed = new WorkList(count);
    for (int row = 0; row < count; row++) {
      live[row] = end[row] - start[row];
      alive[row] = true;
      changed.add(row);
    }
  }

  /** The neighbours of each vertex. Such rows are their own other direction. */
  static ShrinkingRows of(Graph graph) {
    int[] start = new int[graph.vertexCount() + 1];
    int[] entries = new int[2 * graph.edgeCount()];
    for (int v = 0; v < graph.vertexCount(); v++) {
      start[v + 1] = start[v] + graph.degree(v);
      for (int i = 0; i < graph.degree(v); i++) {
        entries[start[v] + i] = graph.neighbor(v, i);
      }
    }
    return new ShrinkingRows(start, entries);
  }

  int count() {
    return alive.length;
  }

  int stored(int row) {
    return end[row] - start[row];
  }

  /** Squeezes the deleted entries out of a row. */
  void compact(int row, ShrinkingRows other) {
    if (stored(row) != live[row]) {
      int kept = start[row];
      for (int i = start[row]; i < end[row]; i++) {
        if (other.alive[pool[i]]) {
          pool[kept++] = pool[i];
        }
      }
      end[row] = kept;
    }
  }

  /** Deletes a row, and with it an entry of each row that it names in the other direction. */
  void delete(int row, ShrinkingRows other) {
    alive[row] = false;
    for (int i = start[row]; i < end[row]; i++) {
      if (other.alive[pool[i]]) {
        other.live[pool[i]]--;
        other.changed.add(pool[i]);
      }
    }
  }

  /** Gives a row new, sorted contents. */
  void replace(int row, IntList entries) {
    if (entries.size() > stored(row)) {
      if (used + entries.size() > pool.length) {
        pool = Arrays.copyOf(pool, used + entries.size() + used / 8);
      }
      start[row] = used;
      used += entries.size();
    }
    for (int i = 0; i < entries.size(); i++) {
      pool[start[row] + i] = entries.get(i);
    }
    end[row] = start[row] + entries.size();
    live[row] = entries.size();
  }

  /** Puts one entry in the place of another, keeping the row sorted. */
  void rename(int row, int from, int to) {
    int at = Arrays.binarySearch(pool, start[row], end[row], from);
    for (; at > start[row] && pool[at - 1] > to; at--) {
      pool[at] = pool[at - 1];
    }
    for (; at + 1 < end[row] && pool[at + 1] < to; at++) {
      pool[at] = pool[at + 1];
    }
    pool[at] = to;
  }

  boolean holds(int row, int entry) {
    return Arrays.binarySearch(pool, start[row], end[row], entry) >= 0;
  }

  /** Of the rows that this compact one names in the other direction, the shortest. */
  int shortestNamed(int row, ShrinkingRows other) {
    int best = pool[start[row]];
    for (int i = start[row] + 1; i < end[row]; i++) {
      if (other.live[pool[i]] < other.live[best]) {
        best = pool[i];
      }
    }
    return best;
  }

  /** The entries of a row that are not deleted. */
  int[] entries(int row, ShrinkingRows other) {
    compact(row, other);
    return Arrays.copyOfRange(pool, start[row], end[row]);
  }
}
