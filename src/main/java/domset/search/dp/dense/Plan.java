package domset.search.dp.dense;

import domset.cover.SetCover;
import domset.search.dp.order.TreeDecomposition;
import domset.util.IntList;

/**
 * An elimination worked out in advance: each step's table, and so the time and memory of the whole.
 */
public final class Plan {
  // A block of a chain's last step cannot be cut short, and each link doubles its time.
  private static final int LONGEST_CHAIN = 13;
  private static final double CELLS_PER_SECOND = 9e9;
  private static final double SECONDS_PER_STEP = 1.5e-6;

  /** Bit 0 of a cell's number is the first step of its scope. */
  public final TreeDecomposition tree;

  /** Whether each step's table is computed as its parent reads it, and never stored. */
  final boolean[] streamed;

  final int storedWidth;

  /** The table cells of all steps. */
  final double cells;

  /** The same, each counted once more per table that is read for it. */
  public final double cost;

  /** The memory of all stored tables. */
  public final double bytes;

  /** The same when each table's memory is used again once it has been read. */
  final double pooledBytes;

  public static Plan of(SetCover problem, int[] order) {
    return new Plan(TreeDecomposition.of(problem, order));
  }

  public Plan(TreeDecomposition tree) {
    this.tree = tree;
    int n = tree.order.length;
    streamed = chooseStreamed();

    int widestStored = 0;
    double all = 0;
    double read = 0;
    double stored = 0;
    for (int step = 0; step < n; step++) {
      double size = Math.scalb(1.0, tree.scope[step].length);

      widestStored = Math.max(widestStored, streamed[step] ? 0 : tree.scope[step].length);
      all += size;
      read += size * tree.children[step].length;
      stored += streamed[step] ? 0 : size;
    }

    storedWidth = widestStored;
    cells = all;
    cost = all + read;
    bytes = stored;
    pooledBytes = pooledBytes();
  }

  /** A table is read just once if it depends on all that its parent does. */
  private boolean[] chooseStreamed() {
    boolean[] chosen = new boolean[tree.order.length];
    int[] chain = new int[tree.order.length];
    for (int step = 0; step < tree.order.length; step++) {
      for (int child : tree.children[step]) {
        chosen[child] =
            tree.scope[child].length > Math.max(tree.scope[step].length, Step.BLOCK_BITS + 3)
                && chain[child] < LONGEST_CHAIN;
        chain[step] = Math.max(chain[step], chosen[child] ? chain[child] + 1 : 0);
      }
    }
    return chosen;
  }

  private double pooledBytes() {
    int[] spare = new int[tree.width + 1];
    IntList read = new IntList();
    double total = 0;
    for (int step = 0; step < tree.order.length; step++) {
      if (streamed[step]) {
        continue;
      }
      int size = tree.scope[step].length;
      total += spare[size] > 0 ? 0 : Math.scalb(1.0, size);
      spare[size] = Math.max(0, spare[size] - 1);
      for (read.add(step); !read.isEmpty(); ) {
        for (int child : tree.children[read.pop()]) {
          if (streamed[child]) {
            read.add(child);
          } else {
            spare[tree.scope[child].length]++;
          }
        }
      }
    }
    return total;
  }

  /** The memory of the stored tables that a step reads directly. */
  double bytesRead(int step) {
    double read = 0;
    for (int child : tree.children[step]) {
      read += streamed[child] ? 0 : Math.scalb(1.0, tree.scope[child].length);
    }
    return read;
  }

  /** One step's part of the time, in cells. */
  double costOf(int step) {
    return Math.scalb(1.0 + tree.children[step].length, tree.scope[step].length)
        + CELLS_PER_SECOND * SECONDS_PER_STEP;
  }

  /** An estimate of the time that it takes. */
  public double seconds() {
    return cost / CELLS_PER_SECOND + tree.order.length * SECONDS_PER_STEP;
  }
}
