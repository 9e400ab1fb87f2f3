package domset.search.dp.sparse;

import java.util.Arrays;

/**
 * Sorted, distinct, packed rows as a tree with a depth for each chunk, and a mark on those struck
 * out.
 */
final class Trie {
  final long[] rows;

  /** By depth and node. The nodes of the last depth are the rows. */
  final short[][] keys;

  /** A node's children are those from its entry to the next node's. */
  final int[][] firstChild;

  /** Threads only ever set these, so they need no lock. */
  final boolean[] struck;

  Trie(long[] rows, Chunks chunks) {
    this.rows = rows;
    struck = new boolean[rows.length];
    int depths = chunks.count();
    keys = new short[depths][];
    firstChild = new int[depths][];
    // From the rows up; each node is known by its first row.
    long[] nodes = rows;
    int count = rows.length;
    long[] above = new long[count];
    for (int depth = depths - 1; depth >= 0; depth--) {
      keys[depth] = new short[count];
      for (int i = 0; i < count; i++) {
        keys[depth][i] = (short) chunks.key(nodes[i], depth);
      }
      if (depth > 0) {
        int[] first = new int[count + 1];
        int shift = chunks.shift[depth - 1];
        int parents = 0;
        long previous = count == 0 ? 0 : ~nodes[0];
        for (int i = 0; i < count; i++) {
          long row = nodes[i];
          first[parents] = i;
          above[parents] = row;
          parents += (row ^ previous) >>> shift != 0 ? 1 : 0;
          previous = row;
        }
        first[parents] = count;
        firstChild[depth - 1] = first;
        nodes = above;
        count = parents;
      }
    }
  }

  long[] survivors() {
    long[] left = new long[rows.length + 1];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      left[count] = rows[i];
      count += struck[i] ? 0 : 1;
    }
    return Arrays.copyOf(left, count);
  }
}
