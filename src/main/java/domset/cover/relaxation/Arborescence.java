package domset.cover.relaxation;

import domset.cover.RowBuffer;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.graph.Graph;
import domset.graph.Subgraphs;
import domset.util.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Connected sets as a tree that is directed away from a root. Each arc has a variable after those
 * of the sets. A chosen set has one arc coming in, and of the two arcs of a link at most one is
 * used, and only between chosen sets. This is far tighter than rows over the sets alone.
 *
 * <p>The arc into the root comes from nowhere, and only the sets of the rarest element have one.
 * Where that is a single set, its neighbours may as well hang from it. They then have just an arc
 * from nowhere, whose variable is their own.
 *
 * <p>Source: Goemans and Myung, "A catalog of Steiner tree formulations".
 */
final class Arborescence {
  static final int NOWHERE = -1;

  /** The arcs into set v are those from {@code start[v]} up to {@code start[v + 1]}. */
  final int[] start;

  final int[] tail;
  final int[] variable;
  final int variables;
  private final int sets;

  Arborescence(SetCover cover, Graph links) {
    sets = cover.setCount();
    int[] roots = roots(cover, links);
    start = new int[sets + 1];
    IntList tails = new IntList();
    IntList numbers = new IntList();
    int next = sets;
    for (int v = 0; v < sets; v++) {
      boolean given = roots.length == 1 && (v == roots[0] || Subgraphs.hasEdge(links, v, roots[0]));
      if (given || Arrays.binarySearch(roots, v) >= 0) {
        tails.add(NOWHERE);
        numbers.add(given ? v : next++);
      }
      for (int i = 0; !given && i < links.degree(v); i++) {
        tails.add(links.neighbor(v, i));
        numbers.add(next++);
      }
      start[v + 1] = tails.size();
    }
    tail = tails.toArray();
    variable = numbers.toArray();
    variables = next;
  }

  /** Of the rarest elements, the sets of that which has most links. */
  private static int[] roots(SetCover cover, Graph links) {
    int[] firstSet = cover.elementSets();
    return cover.setsOf(
        IntStream.range(0, cover.elementCount())
            .boxed()
            .min(
                Comparator.comparingInt(cover::frequency)
                    .thenComparingInt(e -> -links.degree(firstSet[cover.elementStart()[e]])))
            .orElseThrow());
  }

  /** The arc between two sets, or a negative number. */
  int arc(int from, int to) {
    return Arrays.binarySearch(tail, start[to], start[to + 1], from);
  }

  /** All rows but the {@link DirectedCuts}. */
  Rows rows() {
    RowBuffer rows = new RowBuffer();
    for (int v = 0; v < sets; v++) {
      if (start[v] < start[v + 1] && variable[start[v]] == v) {
        continue;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        for (int arc = start[v]; arc < start[v + 1]; arc++) {
          rows.term(variable[arc], sign);
        }
        rows.term(v, -sign).atLeast(0);
      }
      for (int arc = start[v]; arc < start[v + 1]; arc++) {
        if (tail[arc] != NOWHERE) {
          int back = arc(v, tail[arc]);
          if (back >= 0) {
            rows.term(variable[back], -1);
          }
          rows.term(variable[arc], -1).term(tail[arc], 1).atLeast(0);
        }
      }
    }
    IntStream.range(0, tail.length)
        .filter(arc -> tail[arc] == NOWHERE && variable[arc] >= sets)
        .forEach(arc -> rows.term(variable[arc], -1));
    rows.atLeast(-1);
    return rows.build(variables);
  }
}
