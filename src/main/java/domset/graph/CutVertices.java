package domset.graph;

import domset.util.Marks;

/**
 * Finds the vertices whose removal would split the part that some vertices induce, by the low
 * points of a depth-first search (Hopcroft and Tarjan). It allocates nothing per search. Internal.
 */
public final class CutVertices {
  private final Graph graph;
  private final Marks seen;
  private final Marks cut;
  private final int[] number;
  private final int[] low;
  private final int[] next;
  private final int[] stack;

  public CutVertices(Graph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    seen = new Marks(n);
    cut = new Marks(n);
    number = new int[n];
    low = new int[n];
    next = new int[n];
    stack = new int[n];
  }

  /** Searches the part of the root, and returns how many edges it read. */
  public int search(int root, boolean[] inside) {
    seen.clear();
    cut.clear();
    int count = 0;
    int read = 0;
    int rootChildren = 0;
    enter(root, count++, 0);
    for (int top = 0; top >= 0; ) {
      int v = stack[top];
      int w = -1;
      int i = next[v];
      for (int degree = graph.degree(v); i < degree && w < 0; i++) {
        int other = graph.neighbor(v, i);
        if (inside[other] && seen.contains(other)) {
          low[v] = Math.min(low[v], number[other]);
        } else if (inside[other]) {
          w = other;
        }
      }
      read += i - next[v];
      next[v] = i;
      if (w >= 0) {
        enter(w, count++, ++top);
      } else if (--top >= 0) {
        int parent = stack[top];
        low[parent] = Math.min(low[parent], low[v]);
        if (parent == root ? ++rootChildren > 1 : low[v] >= number[parent]) {
          cut.add(parent);
        }
      }
    }
    return read;
  }

  private void enter(int vertex, int count, int top) {
    seen.add(vertex);
    number[vertex] = count;
    low[vertex] = count;
    next[vertex] = 0;
    stack[top] = vertex;
  }

  /** As of the last search. */
  public boolean isCut(int vertex) {
    return cut.contains(vertex);
  }
}
