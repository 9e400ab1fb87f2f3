package domset.search.dp.order;

import domset.cover.SetCover;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Orders that go from one end to the other. A long strip needs one front, where a tree of
 * separators needs two.
 *
 * <p>On a lattice, a breadth-first front runs diagonally. One that runs parallel to a side is no
 * narrower, but its tables have a fifteenth of the rows. It follows the difference of the distances
 * from two corners.
 */
public final class Sweeps {
  private static final int SETS_PER_STAGE = 8;

  private final SetCover problem;
  private final int[][] neighbors;

  public Sweeps(SetCover problem) {
    this.problem = problem;
    neighbors = MinFill.neighbors(problem);
  }

  /** Min-fill within the stages of a breadth-first search, or null if that front is too wide. */
  @Nullable MinFill breadthFirst(int widestFront, int widest, SplittableRandom random) {
    int[] hops = new int[neighbors.length];
    int[] line = visit(hops, random.nextInt(neighbors.length));
    line = visit(hops, line[line.length - 1]);
    if (widestFront(line) > widestFront) {
      return null;
    }
    int[] stages = new int[neighbors.length];
    for (int i = 0; i < line.length; i++) {
      stages[line[i]] =
          (int)
              ((long) i
                  * MinFill.LAST_STAGE
                  / Math.max(line.length, MinFill.LAST_STAGE * SETS_PER_STAGE));
    }
    return new MinFill(neighbors, stages, widest, random);
  }

  /** Along either side, and as the sets are numbered; those that are no wider than this. */
  public List<TreeDecomposition> straight(int widest) {
    int[] fromStart = distances(farthest(distances(farthest(distances(0)))));
    int[] fromEnd = distances(farthest(fromStart));
    int middle = farthest(each(set -> Math.min(fromStart[set], fromEnd[set])));
    int[] fromLeft = distances(farthest(distances(middle)));
    int[] fromRight = distances(farthest(fromLeft));
    return Stream.of(along(fromStart, fromLeft), along(fromStart, fromRight), each(set -> set))
        .filter(line -> widestFront(line) <= widest)
        .map(line -> TreeDecomposition.of(problem, line))
        .toList();
  }

  private int[] along(int[] fromOne, int[] fromOther) {
    return IntStream.range(0, neighbors.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(set -> fromOne[set] - fromOther[set])
                .thenComparingInt(set -> fromOne[set]))
        .mapToInt(set -> set)
        .toArray();
  }

  /**
   * A hop spans two edges of a graph. Hops from a vertex and from its neighbourhood add up to the
   * distance in edges.
   */
  private int[] distances(int root) {
    int[] around =
        problem
            .elementsOf(root)
            .mapToObj(problem::setsOf)
            .min(Comparator.comparingInt(sets -> sets.length))
            .orElse(new int[] {root});
    int[] fromRoot = new int[neighbors.length];
    int[] fromAround = new int[neighbors.length];
    visit(fromRoot, root);
    visit(fromAround, around);
    return each(set -> fromRoot[set] + fromAround[set]);
  }

  /** Returns the sets breadth first, and notes the hops to all but the roots. */
  private int[] visit(int[] hops, int... roots) {
    Marks seen = new Marks(neighbors.length);
    IntList queue = new IntList();
    Arrays.stream(roots).filter(seen::add).forEach(queue::add);
    for (int head = 0; head < queue.size(); head++) {
      for (int next : neighbors[queue.get(head)]) {
        if (seen.add(next)) {
          hops[next] = hops[queue.get(head)] + 1;
          queue.add(next);
        }
      }
    }
    return queue.toArray();
  }

  private int widestFront(int[] line) {
    Marks reached = new Marks(neighbors.length);
    int front = 0;
    int widest = 0;
    for (int set : line) {
      front -= reached.add(set) ? 0 : 1;
      for (int next : neighbors[set]) {
        front += reached.add(next) ? 1 : 0;
      }
      widest = Math.max(widest, front);
    }
    return widest;
  }

  private int[] each(IntUnaryOperator value) {
    return IntStream.range(0, neighbors.length).map(value).toArray();
  }

  private static int farthest(int[] distances) {
    int best = 0;
    for (int set = 1; set < distances.length; set++) {
      best = distances[set] > distances[best] ? set : best;
    }
    return best;
  }
}
