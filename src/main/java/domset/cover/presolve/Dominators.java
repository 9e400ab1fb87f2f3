package domset.cover.presolve;

import domset.util.IntList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.Stream;

/**
 * For each vertex of an undirected graph, the last vertex that every path from a root to it passes.
 * That is the cut vertex by which its block hangs, or the root. It comes from the low points of a
 * depth-first search (Hopcroft and Tarjan).
 */
final class Dominators {
  /** For the root and what it does not reach, -1. */
  final int[] of;

  /** The vertices that are reached, each after its dominator. */
  private final int[] order;

  /** Each vertex dominates those from its place up to its end. */
  private final int[] place;

  private final int[] end;

  Dominators(ShrinkingRows graph, int root) {
    of = new int[graph.count()];
    place = new int[of.length];
    end = new int[of.length];
    int[] low = new int[of.length];
    order = search(graph, root, low);
    for (int i = 1; i < order.length; i++) {
      int parent = of[order[i]];
      of[order[i]] = low[order[i]] >= place[parent] ? parent : of[parent];
    }
    int[] size = low;
    Arrays.fill(size, 1);
    for (int i = order.length - 1; i > 0; i--) {
      size[of[order[i]]] += size[order[i]];
    }
    for (int v : order) {
      place[v] = v == root ? 0 : end[of[v]];
      end[v] = place[v] + 1;
      if (v != root) {
        end[of[v]] += size[v];
      }
    }
  }

  /** Leaves each vertex's parent in {@link #of}, and its number in {@link #place}. */
  private int[] search(ShrinkingRows graph, int root, int[] low) {
    Arrays.fill(of, -1);
    int[] next = graph.start.clone();
    IntList found = new IntList();
    found.add(root);
    for (int v = root; v >= 0; ) {
      if (next[v] == graph.end[v]) {
        int child = v;
        v = of[v];
        if (v >= 0) {
          low[v] = Math.min(low[v], low[child]);
        }
        continue;
      }
      int w = graph.pool[next[v]++];
      if (graph.alive[w] && (w == root || of[w] >= 0)) {
        low[v] = Math.min(low[v], place[w]);
      } else if (graph.alive[w]) {
        of[w] = v;
        place[w] = found.size();
        low[w] = place[w];
        found.add(w);
        v = w;
      }
    }
    return found.toArray();
  }

  /** The vertices that every path passes, from the root to any vertex of one of these groups. */
  int[] onTheWayTo(Stream<int[]> groups) {
    // For each place, how soon a group that begins there or below may end.
    int[] soonest = new int[order.length];
    Arrays.fill(soonest, order.length);
    groups.forEach(
        group -> {
          IntSummaryStatistics span = Arrays.stream(group).map(v -> place[v]).summaryStatistics();
          soonest[span.getMin()] = Math.min(soonest[span.getMin()], span.getMax());
        });
    for (int i = order.length - 1; i > 0; i--) {
      int above = place[of[order[i]]];
      soonest[above] = Math.min(soonest[above], soonest[place[order[i]]]);
    }
    return Arrays.stream(order).filter(v -> soonest[place[v]] < end[v]).toArray();
  }
}
