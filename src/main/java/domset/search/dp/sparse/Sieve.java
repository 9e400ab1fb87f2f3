package domset.search.dp.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Takes the dominated rows out of a table, or out of the product of two. A row is dominated by one
 * that, with a repair of all that it lacks, costs no more. Whatever completes the first then
 * completes the second at no greater cost, so no optimum is lost. Domination has no cycles, and to
 * miss a case of it costs only time. A bound by the linear relaxation would take out hardly any
 * more: 0.04% on a grid.
 *
 * <p>Levels are done from the cheapest up, each against those that are done and then against
 * itself.
 */
final class Sieve {
  private static final int SAMPLE = 31;

  private final Blocks blocks;
  private final Grain grain;
  private final Chunks chunks;
  private final Product product;
  private final long[][] kept;

  private Sieve(Product product, Chunks chunks, Blocks blocks, Grain grain) {
    this.product = product;
    this.chunks = chunks;
    this.blocks = blocks;
    this.grain = grain;
    kept = new long[product.levels()][];
  }

  /** For many rows, in jobs. */
  static CompletableFuture<PartialCovers> sift(
      PartialCovers left, PartialCovers right, Chunks chunks, Executor jobs, Grain grain) {
    Blocks blocks = new Blocks(jobs, grain.range());
    return blocks
        .map(left, chunks::pack)
        .thenCombine(
            blocks.map(right, chunks::pack),
            (some, others) -> new Product(some, others, chunks.scale))
        .thenCompose(product -> new Sieve(product, chunks, blocks, grain).start())
        .thenCompose(rows -> blocks.map(rows, chunks::unpack));
  }

  /** For few rows. */
  static PartialCovers sift(Product product, Repairs repairs) {
    CostLevels scale = product.scale();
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
    return PartialCovers.trimmed(product.least(), kept);
  }

  private CompletableFuture<PartialCovers> start() {
    if (product.right().count() > 1) {
      return from(0, level -> candidates(level, 0, product.pairs(level)));
    }
    // A single table fits in memory twice, so all its levels are sorted side by side.
    return Blocks.all(
            IntStream.range(0, kept.length)
                .mapToObj(
                    level ->
                        blocks.later(
                            () ->
                                inRanges(
                                    product.unions(level, 0, product.pairs(level)),
                                    CompletableFuture::completedFuture)))
                .toList())
        .thenCompose(
            sorted ->
                from(
                    0,
                    level -> blocks.flatMap(sorted.get(level), rows -> againstLower(rows, level))));
  }

  /** The candidates of a level are sorted, and have stood up to the lower levels. */
  private CompletableFuture<PartialCovers> from(
      int level, IntFunction<CompletableFuture<long[]>> candidates) {
    if (level == kept.length) {
      return CompletableFuture.completedFuture(PartialCovers.trimmed(product.least(), kept));
    }
    return candidates
        .apply(level)
        .thenCompose(all -> blocks.flatMap(all, rows -> survivors(rows, all, 0)))
        .thenCompose(
            rows -> {
              kept[level] = rows;
              return from(level + 1, candidates);
            });
  }

  /** Halves a large product, so that only few of its pairs are in memory at once. */
  private CompletableFuture<long[]> candidates(int level, long from, long to) {
    if (to - from <= grain.batch()) {
      return inRanges(product.unions(level, from, to), rows -> againstLower(rows, level));
    }
    long middle = (from + to) / 2;
    return blocks
        .later(() -> candidates(level, from, middle))
        .thenCombine(
            blocks.later(() -> candidates(level, middle, to)),
            (some, others) -> distinct(both(some, others), chunks.scale));
  }

  /**
   * The less slack, the quicker the test and the more it strikes out. A product has many rows that
   * fall to their neighbours.
   */
  private CompletableFuture<long[]> againstLower(long[] sorted, int level) {
    CompletableFuture<long[]> left =
        survivors(sorted, product.right().count() > 1 ? sorted : PartialCovers.NONE, 0);
    for (int lower = level - 1; lower >= 0; lower--) {
      int slack = level - lower;
      left = left.thenCompose(rows -> survivors(rows, kept[level - slack], slack));
    }
    return left;
  }

  /**
   * The rows that none of the others, which are {@code slack} levels lower, dominates. Both are
   * sorted and distinct.
   */
  private CompletableFuture<long[]> survivors(long[] rows, long[] others, int slack) {
    if (rows.length == 0 || others.length == 0) {
      return CompletableFuture.completedFuture(rows);
    }
    Trie trie = new Trie(rows, chunks);
    int share = Long.SIZE * (int) Math.max(1, grain.pairsPerJob() / Long.SIZE / rows.length);
    IntConsumer job =
        from ->
            new Lanes(chunks, trie, others, slack)
                .strike(from, Math.min(others.length, from + share));
    if (share >= others.length) {
      job.accept(0);
      return CompletableFuture.completedFuture(trie.survivors());
    }
    return CompletableFuture.allOf(
            IntStream.iterate(0, from -> from < others.length, from -> from + share)
                .mapToObj(from -> CompletableFuture.runAsync(() -> job.accept(from), blocks.jobs()))
                .toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> trie.survivors());
  }

  /**
   * Parts the rows by value, so that those of one range have much in common, and the results are in
   * order.
   */
  private CompletableFuture<long[]> inRanges(
      long[] rows, Function<long[], CompletableFuture<long[]>> work) {
    long[][] halves =
        rows.length > grain.range() ? halves(rows) : new long[][] {PartialCovers.NONE, rows};
    if (halves[0].length == 0) {
      return blocks.later(() -> work.apply(distinct(rows, chunks.scale)));
    }
    return blocks
        .later(() -> inRanges(halves[0], work))
        .thenCombine(blocks.later(() -> inRanges(halves[1], work)), Sieve::both);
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

  private static long[] both(long[] some, long[] others) {
    return Blocks.concat(List.of(some, others));
  }

  /** Sorts them, and keeps the cheapest of each bonus. */
  private static long[] distinct(long[] rows, CostLevels scale) {
    Arrays.sort(rows);
    int count = Math.min(1, rows.length);
    for (int i = 1; i < rows.length; i++) {
      rows[count] = rows[i];
      count += scale.bonus(rows[i] ^ rows[count - 1]) != 0 ? 1 : 0;
    }
    return Arrays.copyOf(rows, count);
  }
}
