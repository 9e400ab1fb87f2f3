package domset.search.dp.order;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.util.IntList;
import domset.util.LongHeap;
import domset.util.Marks;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A randomised min-fill elimination order: keep eliminating the set whose neighbours lack the
 * fewest edges among themselves. Two sets are neighbours when they share an element.
 *
 * <p>Only the neighbours of an eliminated set are scored again, and a set of too many neighbours is
 * not scored at all. It works in steps, so that a huge component can be ordered across slices.
 */
public final class MinFill {
  static final int LAST_STAGE = 2_000;
  private static final int JITTER = 4;
  // Counting the fill around a larger clique takes cubic time, so only the clique is counted, as
  // Rothberg and Eisenstat do.
  private static final int EXACT_CLIQUE = 24;

  private final int widest;
  private final SplittableRandom random;
  private final int[][] neighbors;
  private final int[] stage;
  private final int[] degree;
  private final int[] key;
  private final Marks marks;
  private final Marks around;
  private final int[] order;
  private final LongHeap heap;
  private int scored;
  private int eliminated;

  public MinFill(SetCover problem, int widest, SplittableRandom random) {
    this(neighbors(problem), new int[problem.setCount()], widest, random);
  }

  /** Takes over the rows. Sets of a lower stage go first. */
  public MinFill(int[][] neighbors, int[] stage, int widest, SplittableRandom random) {
    this.neighbors = neighbors;
    this.stage = stage;
    this.widest = widest;
    this.random = random;
    int n = neighbors.length;
    degree = Arrays.stream(neighbors).mapToInt(row -> row.length).toArray();
    key = new int[n];
    marks = new Marks(n);
    around = new Marks(n);
    order = new int[n];
    heap = new LongHeap(n);
  }

  /** For each set, the others that share an element with it. */
  public static int[][] neighbors(SetCover problem) {
    int[][] neighbors = new int[problem.setCount()][];
    Marks met = new Marks(neighbors.length);
    IntList row = new IntList();
    for (int set = 0; set < neighbors.length; set++) {
      row.clear();
      met.clear();
      met.add(set);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        int element = problem.setElements()[i];
        for (int j = problem.elementStart()[element];
            j < problem.elementStart()[element + 1];
            j++) {
          if (met.add(problem.elementSets()[j])) {
            row.add(problem.elementSets()[j]);
          }
        }
      }
      neighbors[set] = row.toArray();
    }
    return neighbors;
  }

  /** Works until the slice is over, and says whether it has ended, with an order or without. */
  public boolean run(Slice slice) {
    while (scored < order.length) {
      score(scored++, 0);
      if (scored % 256 == 0 && slice.over()) {
        return false;
      }
    }
    while (!heap.isEmpty()) {
      long top = heap.pop();
      int set = (int) top;
      if (key[set] == (int) (top >> 32)) {
        eliminate(set);
        if (eliminated % 16 == 0 && slice.over()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The order, or null if every remaining set had too many neighbours. */
  public int @Nullable [] order() {
    return eliminated == order.length ? order : null;
  }

  /** So many of its neighbours are known to be a clique. */
  private void score(int set, int clique) {
    int count = degree[set];
    if (count > widest) {
      key[set] = -1;
      return;
    }
    int missing =
        clique > EXACT_CLIQUE ? count * (count - 1) - clique * (clique - 1) : missing(set);
    key[set] =
        (Math.min(stage[set], LAST_STAGE) << 20)
            + 2 * missing
            + count
            + random.nextInt(JITTER + missing / 4);
    heap.push(((long) key[set] << 32) | set);
  }

  /** Twice the edges that its neighbours lack. */
  private int missing(int set) {
    int count = degree[set];
    int[] row = neighbors[set];
    around.clear();
    for (int i = 0; i < count; i++) {
      around.add(row[i]);
    }
    int missing = count * (count - 1);
    for (int i = 0; i < count; i++) {
      int[] other = neighbors[row[i]];
      // Only the start of a hub's row is read, which overrates the fill a little.
      for (int j = Math.min(degree[row[i]], 4 * widest) - 1; j >= 0; j--) {
        missing -= around.contains(other[j]) ? 1 : 0;
      }
    }
    return missing;
  }

  private void eliminate(int set) {
    order[eliminated++] = set;
    key[set] = -1;
    int[] clique = neighbors[set];
    int count = degree[set];
    for (int i = 0; i < count; i++) {
      int member = clique[i];
      int[] row = neighbors[member];
      marks.clear();
      marks.add(member);
      int kept = 0;
      for (int j = 0; j < degree[member]; j++) {
        if (row[j] != set) {
          marks.add(row[j]);
          row[kept++] = row[j];
        }
      }
      for (int j = 0; j < count; j++) {
        if (!marks.contains(clique[j])) {
          row = kept < row.length ? row : Arrays.copyOf(row, kept + count);
          row[kept++] = clique[j];
        }
      }
      neighbors[member] = row;
      degree[member] = kept;
    }
    for (int i = 0; i < count; i++) {
      score(clique[i], count - 1);
    }
  }
}
