package domset.search.msc;

import domset.util.Marks;

/**
 * The base case: when no set has more than two elements, the sets are edges, and a minimum cover is
 * a maximum matching plus one set for each unmatched element (Gallai). The matching is by Edmonds'
 * blossom algorithm, in cubic time.
 */
final class EdgeCover {
  private static final int NONE = -1;

  private final DancingLinks links;
  private final Scope scope;
  private final int[] mate;
  private final int[] parent;
  private final int[] base;
  private final int[] queue;
  private final Marks outer;
  private final Marks marked;
  private int queued;

  EdgeCover(DancingLinks links, Scope scope) {
    this.links = links;
    this.scope = scope;
    int elements = links.frequency.length;
    mate = new int[elements];
    parent = new int[elements];
    base = new int[elements];
    queue = new int[elements];
    outer = new Marks(elements);
    marked = new Marks(elements);
  }

  /** Takes a minimum cover of the range. */
  void take(int from, int to) {
    int[] elements = scope.elements;
    for (int i = from; i < to; i++) {
      mate[elements[i]] = NONE;
    }
    for (int i = from; i < to; i++) {
      if (mate[elements[i]] == NONE) {
        augment(findPath(elements[i], from, to));
      }
    }
    for (int i = from; i < to; i++) {
      int element = elements[i];
      if (mate[element] > element) {
        int n = links.down[element];
        while (across(n) != mate[element]) {
          n = links.down[n];
        }
        links.take(links.setOf[n]);
      }
    }
    for (int i = from; i < to; i++) {
      if (links.elementAlive[elements[i]]) {
        links.take(links.setOf[links.down[elements[i]]]);
      }
    }
  }

  /** The other end of a node's edge; the element itself for a set of one. */
  private int across(int node) {
    int set = links.setOf[node];
    int first = links.right[set];
    return links.elementOf[first == node && links.size[set] == 2 ? links.right[first] : first];
  }

  private void augment(int end) {
    int v = end;
    while (v != NONE) {
      int previous = parent[v];
      int next = mate[previous];
      mate[v] = previous;
      mate[previous] = v;
      v = next;
    }
  }

  /** The far end of an augmenting path from the root, or none. */
  private int findPath(int root, int from, int to) {
    for (int i = from; i < to; i++) {
      parent[scope.elements[i]] = NONE;
      base[scope.elements[i]] = scope.elements[i];
    }
    outer.clear();
    queued = 0;
    enqueue(root);
    for (int head = 0; head < queued; head++) {
      int v = queue[head];
      for (int n = links.down[v]; n != v; n = links.down[n]) {
        int w = across(n);
        if (base[v] == base[w] || mate[v] == w) {
          continue;
        }
        if (outer.contains(w)) {
          contract(v, w, from, to);
        } else if (parent[w] == NONE) {
          parent[w] = v;
          if (mate[w] == NONE) {
            return w;
          }
          enqueue(mate[w]);
        }
      }
    }
    return NONE;
  }

  private void enqueue(int v) {
    if (outer.add(v)) {
      queue[queued++] = v;
    }
  }

  private void contract(int v, int w, int from, int to) {
    marked.clear();
    for (int a = base[v]; marked.add(a) && mate[a] != NONE; ) {
      a = base[parent[mate[a]]];
    }
    int top = base[w];
    while (!marked.contains(top)) {
      top = base[parent[mate[top]]];
    }
    marked.clear();
    markSide(v, w, top);
    markSide(w, v, top);
    for (int i = from; i < to; i++) {
      int element = scope.elements[i];
      if (marked.contains(base[element])) {
        base[element] = top;
        enqueue(element);
      }
    }
  }

  private void markSide(int start, int otherSide, int top) {
    int child = otherSide;
    for (int v = start; base[v] != top; v = parent[child]) {
      marked.add(base[v]);
      marked.add(base[mate[v]]);
      parent[v] = child;
      child = mate[v];
    }
  }
}
