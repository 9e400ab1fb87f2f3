package domset.search.dp.sparse;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.Slice;
import domset.search.TaskPool;
import domset.search.dp.order.TreeDecomposition;
import domset.util.Failures;
import domset.util.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates elements, with tables that list only the partial covers worth going on with.
 *
 * <p>A row is a partial cover of the elements eliminated below it. Each step joins the tables that
 * mention its element, and a row that does not cover it yet branches on its sets. So the best
 * choice of one row from each table, completed as well as possible, is always a minimum cover. The
 * {@link Sieve} keeps that true while it takes out nearly all rows: a front of k grid vertices is
 * left with about 1.9^k of them, where a table over sets has 4^k cells, and at least nine times the
 * undominated rows.
 *
 * <p>Sources: the three states of a front are those of Alber and Niedermeier, "Improved tree
 * decomposition based algorithms for domination-like problems". Dropping a row that a cheaper one
 * can be repaired to is the argument behind finite integer index (Bodlaender and van Antwerpen-de
 * Fluiter).
 *
 * <p>Any number of threads may {@link #work} on it at any time.
 */
public final class SparseElimination {
  // Most of a sieve's time goes to the rows that stay, so it waits until many can go.
  private static final int GROWTH = 3;
  private static final int STEPS_PER_JOB = 16;
  private static final double SECONDS_PER_PAIR = 2e-6;

  private final SetCover problem;
  private final TreeDecomposition tree;
  private final CostLevels scale;
  private final Slots slots;
  private final Grain grain;
  private final TaskPool jobs = new TaskPool();
  private final Blocks blocks;
  private final @Nullable SparseTable[] tables;
  private final AtomicIntegerArray childrenLeft;
  private final AtomicLong pairsInHand = new AtomicLong();
  private final List<SparseTable> roots = new ArrayList<>();

  /** The tables that have been read, oldest first. */
  private final Deque<SparseTable> read = new ArrayDeque<>();

  private long readBytes;
  private long largestBytes;
  private int nextLeaf;
  private int stepsLeft;
  private double foreseenSeconds;

  private volatile boolean finished;
  private volatile @Nullable Throwable failure;

  /**
   * @param tree of the transposed instance, and no wider than its {@link CostLevels} allows
   * @param covered the elements that need no set
   */
  public SparseElimination(
      SetCover problem, TreeDecomposition tree, boolean[] covered, Grain grain) {
    this.problem = problem;
    this.tree = tree;
    this.grain = grain;
    blocks = new Blocks(jobs, grain.range());
    scale = CostLevels.of(problem);
    if (tree.width > scale.widest()) {
      throw new IllegalArgumentException("a scope of " + tree.width + " does not fit in a row");
    }
    slots = new Slots(problem, tree, scale, covered);
    stepsLeft = tree.order.length;
    finished = stepsLeft == 0;
    tables = new SparseTable[stepsLeft];
    childrenLeft = new AtomicIntegerArray(stepsLeft);
    for (int step = 0; step < stepsLeft; step++) {
      childrenLeft.set(step, tree.children[step].length);
    }
  }

  /**
   * Works until the slice is over or no job is free, and says whether it has finished. It throws
   * what any thread's job threw.
   */
  public boolean work(Slice slice) {
    boolean busy = true;
    while (busy && !finished && failure == null) {
      busy = (jobs.runOne(slice) || beginLeaf()) && !slice.over();
    }
    Failures.rethrow(failure);
    return finished;
  }

  private synchronized boolean beginLeaf() {
    while (nextLeaf < tables.length && tree.children[nextLeaf].length > 0) {
      nextLeaf++;
    }
    if (nextLeaf == tables.length) {
      return false;
    }
    int leaf = nextLeaf++;
    jobs.execute(() -> climb(leaf));
    return true;
  }

  /** Runs a step whose children are done, and then those that wait for it alone. */
  private void climb(int first) {
    try {
      int step = first;
      for (int count = 0; step >= 0 && count < STEPS_PER_JOB; count++) {
        CompletableFuture<SparseTable> table = eliminate(step);
        if (!table.isDone()) {
          int waiting = step;
          table.thenAccept(made -> climbLater(finish(waiting, made))).exceptionally(this::fail);
          return;
        }
        step = finish(step, table.join());
      }
      climbLater(step);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private void climbLater(int step) {
    if (step >= 0) {
      jobs.execute(() -> climb(step));
    }
  }

  private @Nullable Void fail(Throwable thrown) {
    failure = thrown instanceof CompletionException ? thrown.getCause() : thrown;
    return null;
  }

  private CompletableFuture<SparseTable> eliminate(int step) {
    int[] children = tree.children[step];
    CompletableFuture<SparseTable> input =
        CompletableFuture.completedFuture(
            children.length == 0 ? SparseTable.START : take(children[0]));
    if (children.length > 1) {
      Repairs repairs = slots.repairs(step, true);
      for (int i = 1; i < children.length; i++) {
        SparseTable other = take(children[i]);
        Function<SparseTable, CompletableFuture<SparseTable>> join =
            table -> join(table, other, repairs);
        input =
            i % STEPS_PER_JOB == 0 ? input.thenComposeAsync(join, jobs) : input.thenCompose(join);
      }
    }
    return input.thenCompose(table -> cover(table, step));
  }

  private SparseTable take(int step) {
    SparseTable table = requireNonNull(tables[step]);
    tables[step] = null;
    return table;
  }

  private CompletableFuture<SparseTable> join(
      SparseTable left, SparseTable right, Repairs repairs) {
    if (left == SparseTable.START || right == SparseTable.START) {
      return CompletableFuture.completedFuture(left == SparseTable.START ? right : left);
    }
    long pairs = (long) left.rows().count() * right.rows().count();
    pairsInHand.addAndGet(pairs);
    return sift(left.rows(), right.rows(), repairs)
        .thenApply(
            rows -> {
              pairsInHand.addAndGet(-pairs);
              retire(left);
              retire(right);
              return new SparseTable(rows, rows.count(), SparseTable.JOIN, left, right);
            });
  }

  private CompletableFuture<SparseTable> cover(SparseTable input, int step) {
    if (slots.bit(step) == 0) {
      return CompletableFuture.completedFuture(input);
    }
    Choices choices = slots.choices(step);
    return blocks
        .map(input.rows(), rows -> rows.cover(slots.bit(step), choices, scale))
        .thenCompose(rows -> siftIfGrown(rows, input, step));
  }

  private CompletableFuture<SparseTable> siftIfGrown(
      PartialCovers rows, SparseTable input, int step) {
    SparseTable table = new SparseTable(rows, input.sifted, step, input, null);
    retire(input);
    int parent = tree.parent(step);
    boolean joinedNext = parent >= 0 && tree.children[parent].length > 1;
    return rows.count() > (joinedNext ? 1 : GROWTH * input.sifted)
        ? sift(rows, PartialCovers.START, slots.repairs(step, false)).thenApply(table::keeping)
        : CompletableFuture.completedFuture(table);
  }

  private CompletableFuture<PartialCovers> sift(
      PartialCovers left, PartialCovers right, Repairs repairs) {
    long pairs = (long) left.count() * right.count();

    if (pairs <= grain.fewRows() || repairs.scope() == 0) {
      return CompletableFuture.completedFuture(
          Sieve.sift(new Product(left, right, scale), repairs));
    }
    Chunks chunks = new Chunks(repairs, scale, pairs, new SplittableRandom(pairs));
    return Sieve.sift(left, right, chunks, jobs, grain);
  }

  private synchronized void retire(SparseTable table) {
    if (table != SparseTable.START) {
      read.add(table);
      readBytes += table.rows().bytes();
      largestBytes = Math.max(largestBytes, table.rows().bytes());
    }
  }

  /** Returns the step that can now run, or -1. */
  private int finish(int step, SparseTable table) {
    tables[step] = table;
    int parent = tree.parent(step);
    double seconds = SparsePace.seconds(tree, step);
    synchronized (this) {
      foreseenSeconds += seconds;
      if (parent < 0) {
        roots.add(table);
      }
      finished = --stepsLeft == 0;
    }
    return parent >= 0 && childrenLeft.decrementAndGet(parent) == 0 ? parent : -1;
  }

  /** The core time that it has taken. */
  public double seconds() {
    return jobs.seconds();
  }

  /** What {@link SparsePace} foresaw for the steps that are done. */
  public synchronized double foreseenSeconds() {
    return foreseenSeconds;
  }

  /** An estimate of the whole core time of the joins under way, from their real sizes. */
  public double joinSeconds() {
    return SECONDS_PER_PAIR * (double) pairsInHand.get();
  }

  /** How many threads it could have kept busy so far. */
  public double parallelism() {
    return jobs.parallelism();
  }

  /**
   * About the memory that it holds: the tables that have been read, and a sieve's copies of the
   * next.
   */
  public synchronized long bytes() {
    return readBytes + 8 * largestBytes;
  }

  /** Frees the older half of the tables that have been read, and says whether there were any. */
  public synchronized boolean forget() {
    boolean any = !read.isEmpty();
    for (long half = readBytes / 2; readBytes > half; ) {
      SparseTable oldest = read.remove();
      readBytes -= oldest.rows().bytes();
      oldest.forget();
    }
    return any;
  }

  /** The least cost of a cover. Only after it has finished. */
  public synchronized long optimum() {
    return roots.stream().mapToLong(root -> root.rows().leastCost(scale)).sum();
  }

  /** A minimum cover; if tables were forgotten, a part of one. Only after it has finished. */
  public synchronized int[] sets() {
    IntList chosen = new IntList();
    roots.forEach(new Backtrace(problem, tree, slots, scale, chosen)::from);
    // A free set may have been taken for several of its elements.
    return Arrays.stream(chosen.toArray()).distinct().toArray();
  }
}
