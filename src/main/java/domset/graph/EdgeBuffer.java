package domset.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Collects numbered edges, loops and repeats included, and packs them into a graph. Internal. */
public final class EdgeBuffer {
  /** Names the vertices 1 to n. */
  public static final IntFunction<String> NUMBERS = vertex -> Integer.toString(vertex + 1);

  // Blocks, so that a hundred million edges are never copied to grow.
  private static final int BLOCK = 1 << 16;

  private final List<int[]> blocks = new ArrayList<>();
  private int[] block = new int[0];
  private int filled;

  /** Adds the edge between two vertices counted from 0. */
  public void add(int from, int to) {
    if (from == to) {
      return;
    }
    if (filled == block.length) {
      block = new int[Math.min(BLOCK, Math.max(64, 2 * block.length))];
      blocks.add(block);
      filled = 0;
    }
    block[filled++] = from;
    block[filled++] = to;
  }

  /** Builds the graph with its vertices named 1 to {@code vertexCount}. */
  public Graph build(int vertexCount) {
    return build(vertexCount, NUMBERS, false);
  }

  /** Builds the graph, of arcs if directed. Every endpoint must be below {@code vertexCount}. */
  public Graph build(int vertexCount, IntFunction<String> names, boolean directed) {
    int[] start = new int[vertexCount + 1];
    for (int[] ends : blocks) {
      for (int i = 0, count = used(ends); i < count; i += directed ? 2 : 1) {
        start[ends[i]]++;
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      start[v + 1] += start[v];
    }
    int[] neighbors = new int[start[vertexCount]];
    // Filled backwards, which leaves the rows of a sorted file sorted.
    for (int b = blocks.size() - 1; b >= 0; b--) {
      int[] ends = blocks.get(b);
      for (int i = used(ends) - 2; i >= 0; i -= 2) {
        neighbors[--start[ends[i]]] = ends[i + 1];
        if (!directed) {
          neighbors[--start[ends[i + 1]]] = ends[i];
        }
      }
    }
    return new Graph(start, sortRowsAndDropRepeats(start, neighbors), names, directed);
  }

  private int used(int[] ends) {
    return ends == block ? filled : ends.length;
  }

  private static int[] sortRowsAndDropRepeats(int[] start, int[] neighbors) {
    int kept = 0;
    for (int v = 0; v + 1 < start.length; v++) {
      int from = start[v];
      int to = start[v + 1];
      Arrays.sort(neighbors, from, to);
      start[v] = kept;
      int previous = -1;
      for (int i = from; i < to; i++) {
        if (neighbors[i] != previous) {
          previous = neighbors[i];
          neighbors[kept++] = previous;
        }
      }
    }
    start[start.length - 1] = kept;
    return kept == neighbors.length ? neighbors : Arrays.copyOf(neighbors, kept);
  }
}
