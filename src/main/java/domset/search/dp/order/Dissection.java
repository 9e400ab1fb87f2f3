package domset.search.dp.order;

import domset.search.Slice;
import domset.util.Marks;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A nested-dissection order (George): remove a small separator, order the parts that fall off in
 * the same way, and put the separator last. Min-fill looks only at one set's neighbours, and misses
 * the rivers and ridges of a map that this finds.
 *
 * <p>A separator is a minimum vertex cut, by augmenting paths, between the two ends of a part: the
 * sets that are nearest to one random set and those nearest to another far from it.
 */
public final class Dissection {
  private static final int LEAF = 80;
  private static final int TRIES = 6;
  private static final int WIDEST_CUT = 90;
  private static final int NONE = -1;
  private static final int SOURCE = -2;

  private final int[][] neighbors;
  private final SplittableRandom random;

  /** The depth of the separator that holds each set; sets of the leaves have none. */
  private final int[] depthOf;

  private final int[] partOf;
  private final int[] rank;

  /** The set that sends its unit of flow into each set. */
  private final int[] fedBy;

  /** Node 2v is the way into set v, and node 2v + 1 the way out. */
  private final int[] cameFrom;

  private final int[] queue;
  private final Marks seen;
  private final Deque<Part> parts = new ArrayDeque<>();
  private int partCount;

  private record Part(int[] sets, int depth) {}

  public Dissection(int[][] neighbors, SplittableRandom random) {
    this.neighbors = neighbors;
    this.random = random;
    int n = neighbors.length;
    depthOf = new int[n];
    Arrays.fill(depthOf, NONE);
    partOf = new int[n];
    rank = new int[n];
    fedBy = new int[n];
    cameFrom = new int[2 * n];
    queue = new int[2 * n];
    seen = new Marks(2 * n);
    split(IntStream.range(0, n).toArray(), 0);
  }

  /** Cuts parts until the slice is over, and says whether all are small. */
  public boolean run(Slice slice) {
    while (!parts.isEmpty()) {
      cut(parts.pop());
      if (slice.over()) {
        break;
      }
    }
    return parts.isEmpty();
  }

  /** For each set its stage: all sets of a lower stage are eliminated first. */
  public int[] stages() {
    int deepest = Arrays.stream(depthOf).max().orElse(0);
    return Arrays.stream(depthOf).map(depth -> depth == NONE ? 0 : deepest + 1 - depth).toArray();
  }

  private void split(int[] sets, int depth) {
    int old = partCount;
    for (int root : sets) {
      if (depthOf[root] == NONE && partOf[root] <= old) {
        int size = breadthFirst(root);
        partCount++;
        for (int i = 0; i < size; i++) {
          partOf[queue[i]] = partCount;
        }
        if (size > LEAF) {
          parts.push(new Part(Arrays.copyOf(queue, size), depth));
        }
      }
    }
  }

  private int breadthFirst(int root) {
    seen.clear();
    seen.add(root);
    queue[0] = root;
    rank[root] = 0;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int next : neighbors[queue[head]]) {
        if (depthOf[next] == NONE && seen.add(next)) {
          rank[next] = rank[queue[head]] + 1;
          queue[size++] = next;
        }
      }
    }
    return size;
  }

  private void cut(Part part) {
    int[] best = null;
    double bestRatio = Double.POSITIVE_INFINITY;
    for (int i = 0; i < TRIES; i++) {
      int[] line = lineUp(part.sets());
      int ends = (int) (line.length * random.nextDouble(0.15, 0.4));
      int[] separator = minimumCut(line, ends);
      if (separator != null) {
        long near = Arrays.stream(line).filter(set -> seen.contains(2 * set + 1)).count();
        double ratio =
            separator.length
                / Math.sqrt(1.0 + Math.min(near, line.length - near - separator.length));
        best = ratio < bestRatio ? separator : best;
        bestRatio = Math.min(ratio, bestRatio);
      }
    }
    if (best != null) {
      for (int set : best) {
        depthOf[set] = part.depth();
      }
      split(part.sets(), part.depth() + 1);
    }
  }

  /** Sorts a part from one end to another, and leaves each set's place in {@code rank}. */
  private int[] lineUp(int[] sets) {
    breadthFirst(sets[random.nextInt(sets.length)]);
    int far = queue[sets.length - 1 - random.nextInt(sets.length / 3)];
    long[] keys = Arrays.stream(sets).mapToLong(set -> ((long) rank[set] << 32) | set).toArray();
    breadthFirst(far);
    Arrays.setAll(keys, i -> keys[i] - ((long) rank[sets[i]] << 32));
    Arrays.sort(keys);
    int[] line = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    for (int i = 0; i < line.length; i++) {
      rank[line[i]] = i;
      fedBy[line[i]] = NONE;
    }
    return line;
  }

  private int @Nullable [] minimumCut(int[] line, int ends) {
    for (int flow = 0; flow <= WIDEST_CUT; flow++) {
      if (!augment(line, ends)) {
        return Arrays.stream(line)
            .filter(set -> seen.contains(2 * set) && !seen.contains(2 * set + 1))
            .toArray();
      }
    }
    return null;
  }

  private boolean augment(int[] line, int ends) {
    seen.clear();
    int size = 0;
    for (int i = 0; i < ends; i++) {
      size = visit(2 * line[i], SOURCE, size);
    }
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      int set = node >> 1;
      if ((node & 1) == 0) {
        if (fedBy[set] != SOURCE) {
          size = visit(fedBy[set] == NONE ? node + 1 : 2 * fedBy[set] + 1, node, size);
        }
        continue;
      }
      if (rank[set] >= line.length - ends) {
        push(node);
        return true;
      }
      size = fedBy[set] == NONE ? size : visit(node - 1, node, size);
      for (int next : neighbors[set]) {
        size = depthOf[next] == NONE ? visit(2 * next, node, size) : size;
      }
    }
    return false;
  }

  private int visit(int node, int from, int size) {
    if (!seen.add(node)) {
      return size;
    }
    cameFrom[node] = from;
    queue[size] = node;
    return size + 1;
  }

  private void push(int last) {
    for (int node = last; node != SOURCE; node = cameFrom[node]) {
      if ((node & 1) == 0) {
        int from = cameFrom[node];
        fedBy[node >> 1] = from == SOURCE ? SOURCE : from == node + 1 ? NONE : from >> 1;
      }
    }
  }
}
