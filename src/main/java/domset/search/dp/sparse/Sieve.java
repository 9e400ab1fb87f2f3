package domset.search.dp.sparse;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Takes the dominated rows out of a table, or out of the product of two. A row is dominated by one
 * that, with a repair of all that it lacks, costs no more. Whatever completes the first then
 * completes the second at no greater cost, so no optimum is lost. Domination has no cycles, and to
 * miss a case of it costs only time.
 *
 * <p>Levels are done from the cheapest up, each against those that are done and then against
 * itself.
 */
final class Sieve {
  // Pairs of a row and one that may dominate it: about ten milliseconds.
  private static final double PAIRS_PER_JOB = 1e9;
  // Jobs differ in length, so each thread should get a few.
  private static final int JOBS_PER_THREAD = 3;

  // Halving so many rows takes about as long as handing them to another thread.
  private static final int SERIAL_ROWS = 1 << 16;
  private static final int SAMPLE = 31;

  private final Executor jobs;
  private final Grain grain;
  private final int threads;
  private final Chunks chunks;
  private final Product product;
  private final long[][] kept;

  Sieve(Rows left, Rows right, Chunks chunks, Executor jobs, Grain grain, int threads) {
    this.threads = threads;
    this.jobs = jobs;
    this.grain = grain;
    this.chunks = chunks;
    product = new Product(chunks.pack(left), chunks.pack(right), chunks.scale);
    kept = new long[product.levels()][];
  }

  /** For few rows. */
  static Rows sift(Product product, Repairs repairs) {
    Scale scale = product.scale();
    long[][] kept = new long[product.levels()][];
    for (int level = 0; level < kept.length; level++) {
      long[] own = distinct(product.unions(level, 0, product.pairs(level)), scale);
      kept[level] = own;
      long[] survivors = new long[own.length];
      int count = 0;
      for (long row : own) {
        boolean dominated = false;
        for (int slack = 0; slack <= level && !dominated; slack++) {
          long[] others = kept[level - slack];
          for (int i = 0; i < others.length && !dominated; i++) {
            dominated =
                repairs.within(scale.bonus(row & ~others[i]), scale.budget(row, others[i], slack));
          }
        }
        survivors[count] = row;
        count += dominated ? 0 : 1;
      }
      kept[level] = Arrays.copyOf(survivors, count);
    }
    return Rows.trimmed(product.least(), kept);
  }

  CompletableFuture<Rows> start() {
    return from(0).thenApply(done -> chunks.unpack(Rows.trimmed(product.least(), done)));
  }

  private CompletableFuture<long[][]> from(int level) {
    if (level == kept.length) {
      return CompletableFuture.completedFuture(kept);
    }
    int lower = Arrays.stream(kept, 0, level).mapToInt(rows -> rows.length).sum();
    return candidates(level, 0, product.pairs(level), lower)
        .thenCompose(
            all ->
                inRanges(
                    all,
                    range(all.length, all.length),
                    rows -> new Lanes(chunks).survivors(rows, all, 0)))
        .thenCompose(
            rows -> {
              kept[level] = rows;
              return from(level + 1);
            });
  }

  /** Halves a large product, so that only few of its pairs are in memory at once. */
  private CompletableFuture<long[]> candidates(int level, long from, long to, int lower) {
    if (to - from <= grain.batch() || product.right().count() == 1) {
      long[] rows = product.unions(level, from, to);
      return inRanges(rows, range(product.pairs(level), lower), part -> survivors(part, level));
    }
    long middle = (from + to) / 2;
    return later(() -> candidates(level, from, middle, lower))
        .thenCombine(
            later(() -> candidates(level, middle, to, lower)),
            (some, others) -> distinct(both(some, others), chunks.scale));
  }

  /** The less slack, the quicker the test and the more it strikes out. */
  private long[] survivors(long[] candidates, int level) {
    Lanes lanes = new Lanes(chunks);
    long[] rows = distinct(candidates, chunks.scale);
    rows = product.right().count() > 1 ? lanes.survivors(rows, rows, 0) : rows;
    for (int slack = 1; slack <= level; slack++) {
      rows = lanes.survivors(rows, kept[level - slack], slack);
    }
    return rows;
  }

  /** The rows of one job. */
  private int range(long rows, int others) {
    double share = threads == 1 ? rows : (double) rows / threads / JOBS_PER_THREAD;
    return (int)
        Math.max(grain.leastRange(), Math.min(share, PAIRS_PER_JOB / (others + rows / 4.0)));
  }

  /**
   * Parts the rows by value, so that those of one job have much in common, and the results are in
   * order.
   */
  private CompletableFuture<long[]> inRanges(long[] rows, int range, UnaryOperator<long[]> work) {
    long[][] halves = rows.length > range ? halves(rows) : new long[][] {Rows.NONE, rows};
    if (halves[0].length == 0) {
      return CompletableFuture.supplyAsync(() -> work.apply(rows), jobs);
    }
    return half(halves[0], range, work).thenCombine(half(halves[1], range, work), Sieve::both);
  }

  private CompletableFuture<long[]> half(long[] rows, int range, UnaryOperator<long[]> work) {
    return rows.length > SERIAL_ROWS
        ? later(() -> inRanges(rows, range, work))
        : inRanges(rows, range, work);
  }

  /** Those below the median of a sample, and the others, each in their order. */
  private static long[][] halves(long[] rows) {
    long[] sample = new long[SAMPLE];
    Arrays.setAll(sample, i -> rows[(int) ((i + 0.5) * rows.length / SAMPLE)]);
    Arrays.sort(sample);
    long median = sample[SAMPLE / 2];
    long[] low = new long[rows.length];
    long[] high = new long[rows.length];
    int lows = 0;
    for (int i = 0; i < rows.length; i++) {
      low[lows] = rows[i];
      high[i - lows] = rows[i];
      lows += rows[i] < median ? 1 : 0;
    }
    return new long[][] {Arrays.copyOf(low, lows), Arrays.copyOf(high, rows.length - lows)};
  }

  private CompletableFuture<long[]> later(Supplier<CompletableFuture<long[]>> work) {
    return CompletableFuture.completedFuture(work).thenComposeAsync(Supplier::get, jobs);
  }

  private static long[] both(long[] some, long[] others) {
    long[] both = Arrays.copyOf(some, some.length + others.length);
    System.arraycopy(others, 0, both, some.length, others.length);
    return both;
  }

  /** Sorts them, and keeps the cheapest of each bonus. */
  private static long[] distinct(long[] rows, Scale scale) {
    Arrays.sort(rows);
    int count = Math.min(1, rows.length);
    for (int i = 1; i < rows.length; i++) {
      rows[count] = rows[i];
      count += scale.bonus(rows[i] ^ rows[count - 1]) != 0 ? 1 : 0;
    }
    return Arrays.copyOf(rows, count);
  }
}
