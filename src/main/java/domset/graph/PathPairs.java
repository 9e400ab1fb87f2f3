package domset.graph;

import domset.util.Cores;
import domset.util.IntList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pairs that a path of at most some length joins. */
record PathPairs(Lengths lengths, double radius, IntFunction<String> names)
    implements Unlisted.Source {
  // Counting takes a search from every vertex, which for more pairs would outlast most solves.
  private static final double MOST_COUNTED = 2e8;

  Graph graph(Cores cores) {
    return Unlisted.graph(this, lengths.n, lengths.n, names, lengths.directed, cores);
  }

  @Override
  public Graph list(Cores cores) {
    Pairs pairs = new Pairs(lengths.directed);
    cores.forRanges(
        lengths.n,
        Math.max(256, lengths.n / (4 * cores.count())),
        (from, to) -> {
          Paths paths = new Paths(lengths);
          IntList ends = new IntList();
          for (int v = from; v < to; v++) {
            IntList reached = paths.within(radius, v);
            for (int i = 1; i < reached.size(); i++) {
              if (lengths.directed || reached.get(i) > v) {
                ends.add(v);
                ends.add(reached.get(i));
              }
            }
            pairs.offer(ends);
          }
          pairs.take(ends);
        });
    return pairs.build(lengths.n, names, cores);
  }

  @Override
  public long count(double estimate) {
    if (estimate > MOST_COUNTED) {
      return Math.round(estimate);
    }
    Paths paths = new Paths(lengths);
    long arcs =
        IntStream.range(0, lengths.n).mapToLong(v -> paths.within(radius, v).size() - 1L).sum();
    return lengths.directed ? arcs : arcs / 2;
  }

  @Override
  public Reaches reaches() {
    return new Reaches() {
      private final Paths forwards = new Paths(lengths);
      private @Nullable Paths backwards;

      @Override
      public IntList from(int site) {
        return forwards.within(radius, site);
      }

      @Override
      public IntList to(int vertex) {
        if (backwards == null) {
          backwards = lengths.directed ? new Paths(lengths.reversed()) : forwards;
        }
        return backwards.within(radius, vertex);
      }

      @Override
      public int[] beyond(int[] sites, IntPredicate wanted) {
        forwards.within(radius, sites);
        int[] holes =
            IntStream.range(0, lengths.n)
                .filter(v -> forwards.source[v] < 0 && wanted.test(v))
                .toArray();
        if (holes.length > 1) {
          forwards.within(Double.POSITIVE_INFINITY, sites);
        }
        return Arrays.stream(holes)
            .mapToLong(v -> (long) -Float.floatToIntBits((float) forwards.distance[v]) << 32 | v)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
      }
    };
  }
}
