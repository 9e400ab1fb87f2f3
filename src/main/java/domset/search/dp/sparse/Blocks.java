package domset.search.dp.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Work on each row of a table by itself, as a job for each block of rows. */
record Blocks(Executor jobs, int size) {
  /** The results for all blocks as one table. A small table is done at once, by the caller. */
  CompletableFuture<PartialCovers> map(PartialCovers rows, UnaryOperator<PartialCovers> work) {
    if (rows.count() <= 2L * size) {
      return CompletableFuture.completedFuture(work.apply(rows));
    }
    List<CompletableFuture<PartialCovers>> parts = new ArrayList<>();
    for (int level = 0; level < rows.levels().length; level++) {
      int units = rows.least() + level;
      parts.addAll(
          start(
              rows.levels()[level],
              block ->
                  CompletableFuture.completedFuture(
                      work.apply(new PartialCovers(units, new long[][] {block})))));
    }
    return all(parts).thenCompose(this::together);
  }

  /** The results for all blocks, in their order. */
  CompletableFuture<long[]> flatMap(long[] rows, Function<long[], CompletableFuture<long[]>> work) {
    return rows.length <= size
        ? later(() -> work.apply(rows))
        : all(start(rows, work)).thenApply(Blocks::concat);
  }

  /** As a job of its own. */
  <T> CompletableFuture<T> later(Supplier<CompletableFuture<T>> work) {
    return CompletableFuture.completedFuture(work).thenComposeAsync(Supplier::get, jobs);
  }

  static <T> CompletableFuture<List<T>> all(List<CompletableFuture<T>> parts) {
    return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> parts.stream().map(CompletableFuture::join).toList());
  }

  static long[] concat(List<long[]> parts) {
    long[] whole = new long[parts.stream().mapToInt(part -> part.length).sum()];
    int at = 0;
    for (long[] part : parts) {
      System.arraycopy(part, 0, whole, at, part.length);
      at += part.length;
    }
    return whole;
  }

  private <T> List<CompletableFuture<T>> start(
      long[] rows, Function<long[], CompletableFuture<T>> work) {
    long count = (rows.length + size - 1L) / size;
    List<CompletableFuture<T>> parts = new ArrayList<>();
    for (int block = 0; block < count; block++) {
      int from = (int) (block * (long) rows.length / count);
      int to = (int) ((block + 1L) * rows.length / count);
      parts.add(later(() -> work.apply(Arrays.copyOfRange(rows, from, to))));
    }
    return parts;
  }

  private CompletableFuture<PartialCovers> together(List<PartialCovers> parts) {
    int least = parts.stream().mapToInt(PartialCovers::least).min().orElseThrow();
    int end =
        parts.stream().mapToInt(part -> part.least() + part.levels().length).max().orElseThrow();
    return all(IntStream.range(least, end)
            .mapToObj(
                units ->
                    CompletableFuture.supplyAsync(
                        () -> concat(parts.stream().map(part -> part.ofUnits(units)).toList()),
                        jobs))
            .toList())
        .thenApply(levels -> PartialCovers.trimmed(least, levels.toArray(long[][]::new)));
  }
}
