package domset.search.dp.dense;

import domset.search.dp.order.TreeDecomposition;

/**
 * An elimination worked out in advance: each step's table, and so the time and memory of the whole.
 */
public final class Plan {
  // A block of a chain's last step cannot be cut short, and each link doubles its time.
  private static final int LONGEST_CHAIN = 13;
  private static final int WIDEST_STORED = 33;
  // Well below what a cell can count.
  private static final int WIDEST = 56;
  private static final double CELLS_PER_SECOND = 9e9;

  private static final double SECONDS_PER_STEP = 1.5e-6;

  /** Bit 0 of a cell's number is the first step of its scope. */
  public final TreeDecomposition tree;

  /** Whether each step's table is computed as its parent reads it, and never stored. */
  final boolean[] streamed;

  final int storedWidth;

  /** The cells of all tables, each counted once more per table that is read for it. */
  public final double cost;

  /** The memory of all stored tables. */
  public final double bytes;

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

    cost = all + read;
    bytes = stored;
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

  /** Whether its tables fit in so many bytes, and each in an array. */
  public boolean fits(long memory) {
    return bytes <= memory && storedWidth <= WIDEST_STORED && tree.width <= WIDEST;
  }

  /** An estimate of the time that it takes. */
  public double seconds() {
    return cost / CELLS_PER_SECOND + tree.order.length * SECONDS_PER_STEP;
  }
}
