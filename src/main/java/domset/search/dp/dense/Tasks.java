package domset.search.dp.dense;

import domset.util.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan cut into tasks for several threads. A cheap subtree of steps is one task. Each step above
 * those is a task of its own, whose table is computed in chunks of blocks. Tasks are numbered as
 * the steps are, children first.
 */
public final class Tasks {
  /**
   * Table cells, as {@link Plan#cost} counts them, that are worth a turn at the lock: about 50
   * microseconds.
   */
  public static final double GRAIN = 4e5;

  // Threads that share a table also share its memory's bandwidth.
  static final int MOST_THREADS_PER_TABLE = 16;

  final double grain;

  /** Task t runs the stored steps from {@code first[t]} to {@code last[t]}. */
  final int[] first;

  final int[] last;

  /** The task that reads each one's table, or -1. */
  final int[] reader;

  /** For each task, the memory of the tables that all earlier ones leave. */
  final double[] bytesBefore;

  /** The whole cost over that of the longest chain: how many threads it can keep busy. */
  public final double parallelism;

  public Tasks(Plan plan, double grain) {
    this.grain = grain;
    int n = plan.tree.order.length;
    double[] subtree = new double[n];
    double[] chain = new double[n];
    double[] own = new double[n];
    int[] leftmost = new int[n];
    double total = 0;
    double longest = 1;
    for (int step = 0; step < n; step++) {
      own[step] = plan.costOf(step);
      subtree[step] = own[step];
      leftmost[step] = step;
      for (int child : plan.tree.children[step]) {
        subtree[step] += subtree[child];
        own[step] += plan.streamed[child] ? own[child] : 0;
        chain[step] = Math.max(chain[step], chain[child]);
        leftmost[step] = Math.min(leftmost[step], leftmost[child]);
      }
      chain[step] +=
          plan.streamed[step]
              ? 0
              : Math.max(Math.min(own[step], grain), own[step] / MOST_THREADS_PER_TABLE);
      total += plan.costOf(step);
      longest = Math.max(longest, chain[step]);
    }
    parallelism = Math.max(1, total / longest);

    int[] readerStep = new int[n];
    IntList ends = new IntList();
    for (int step = n - 1; step >= 0; step--) {
      int parent = plan.tree.parent(step);
      readerStep[step] = parent >= 0 && plan.streamed[parent] ? readerStep[parent] : parent;
      if (!plan.streamed[step] && (parent < 0 || subtree[readerStep[step]] > grain)) {
        ends.add(step);
      }
    }
    last = IntStream.range(0, ends.size()).map(i -> ends.get(ends.size() - 1 - i)).toArray();
    first =
        Arrays.stream(last).map(step -> subtree[step] > grain ? step : leftmost[step]).toArray();
    reader =
        Arrays.stream(last)
            .map(step -> readerStep[step] < 0 ? -1 : Arrays.binarySearch(last, readerStep[step]))
            .toArray();
    bytesBefore = new double[last.length + 1];
    for (int task = 0; task < last.length; task++) {
      bytesBefore[task + 1] =
          bytesBefore[task] + Math.scalb(1.0, plan.tree.scope[last[task]].length);
    }
  }

  int count() {
    return last.length;
  }
}
