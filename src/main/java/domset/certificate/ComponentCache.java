package domset.certificate;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.search.dp.order.MinFill;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of a plain cover with small separators, where branch and bound would prove the same
 * pieces over and over. Some set must cover the first open row. Each choice leaves rows that fall
 * into components, and each component is solved once. The rows come in the reverse of an
 * elimination order, so the separators go first.
 *
 * <p>A component is known by its rows alone, as no set is ever left out. What it costs is therefore
 * true without assumptions, and can be stated once as a {@link Lemma}.
 *
 * <p>Source: Bacchus, Dalmao and Pitassi, "Algorithms and complexity results for #SAT".
 */
final class ComponentCache {
  // Each lemma lists its sets, so longer ones cost too much of the file. It bounds the stack too.
  private static final int MOST_ROWS = 1_000;
  // Wider orders, in rows, do not end within the most lemmas.
  private static final int WIDEST = 30;
  // They are found in a few tenths of a second, and take some tens of megabytes.
  private static final int MOST_LEMMAS = 30_000;

  private final long[] costs;
  private final BooleanSupplier stop;
  private final SetCover pattern;

  /** The rows in the order of branching. Sets of rows are sets of places in it. */
  private final int[] order;

  private final BitSet[] covered;
  private final BitSet[] covering;
  private final BitSet[] linked;
  private final Map<BitSet, Lemma> known = new HashMap<>();

  private ComponentCache(Part part, int[] order, BooleanSupplier stop) {
    this.order = order;
    this.stop = stop;
    costs = part.costs;
    pattern = part.rows.pattern;
    covered = empty(costs.length);
    covering = empty(order.length);
    linked = empty(order.length);
    for (int place = 0; place < order.length; place++) {
      for (int set : pattern.setsOf(order[place])) {
        covered[set].set(place);
        covering[place].set(set);
      }
    }
    for (BitSet rows : covered) {
      rows.stream().forEach(place -> linked[place].or(rows));
    }
  }

  private static BitSet[] empty(int count) {
    return Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
  }

  /** The lemma for all of a part; null if it is too wide for that, or the stop comes first. */
  static @Nullable Lemma solve(Part part, BooleanSupplier stop) {
    int count = part.rows.count();
    if (!part.isPlain || count > MOST_ROWS) {
      return null;
    }
    MinFill minFill = new MinFill(part.rows.pattern.transposed(), WIDEST, new SplittableRandom(0));
    int[] eliminated = minFill.run(stop::getAsBoolean) ? minFill.order() : null;
    if (eliminated == null) {
      return null;
    }
    int[] order = IntStream.range(0, count).map(i -> eliminated[count - 1 - i]).toArray();
    BitSet all = new BitSet();
    all.set(0, count);
    return new ComponentCache(part, order, stop).solve(all);
  }

  private @Nullable Lemma solve(BitSet rows) {
    Lemma lemma = known.get(rows);
    if (lemma != null || known.size() > MOST_LEMMAS || stop.getAsBoolean()) {
      return lemma;
    }
    int row = order[rows.nextSetBit(0)];
    List<Lemma.Case> cases = new ArrayList<>();
    for (int[] group : groups(row, rows)) {
      List<Lemma> rest = new ArrayList<>();
      BitSet left = without(rows, covered[group[0]]);
      while (!left.isEmpty()) {
        Lemma next = solve(takeComponent(left));
        if (next == null) {
          return null;
        }
        rest.add(next);
      }
      cases.add(
          new Lemma.Case(
              group, rest, costs[group[0]] + rest.stream().mapToLong(Lemma::cost).sum()));
    }
    BitSet sets = new BitSet();
    rows.stream().forEach(place -> sets.or(covering[place]));
    lemma = new Lemma(row, cases, sets);
    known.put(rows, lemma);
    return lemma;
  }

  /** The sets of a row, each behind one that covers as many of these rows for no more. */
  private List<int[]> groups(int row, BitSet rows) {
    record Choice(int set, BitSet left) {}
    List<Choice> choices =
        Arrays.stream(pattern.setsOf(row))
            .mapToObj(set -> new Choice(set, without(rows, covered[set])))
            .sorted(
                Comparator.<Choice>comparingInt(c -> c.left.cardinality())
                    .thenComparingLong(c -> costs[c.set]))
            .toList();
    List<int[]> groups = new ArrayList<>();
    while (!choices.isEmpty()) {
      Choice first = choices.get(0);
      Map<Boolean, List<Choice>> dominated =
          choices.stream()
              .collect(
                  Collectors.partitioningBy(
                      c ->
                          costs[c.set] >= costs[first.set]
                              && !covered[c.set].intersects(first.left)));
      groups.add(requireNonNull(dominated.get(true)).stream().mapToInt(Choice::set).toArray());
      choices = requireNonNull(dominated.get(false));
    }
    return groups;
  }

  private BitSet takeComponent(BitSet rows) {
    BitSet component = new BitSet();
    BitSet front = new BitSet();
    for (int place = rows.nextSetBit(0); place >= 0; place = front.nextSetBit(0)) {
      component.set(place);
      rows.clear(place);
      front.or(linked[place]);
      front.and(rows);
    }
    return component;
  }

  private static BitSet without(BitSet rows, BitSet gone) {
    BitSet left = (BitSet) rows.clone();
    left.andNot(gone);
    return left;
  }
}
