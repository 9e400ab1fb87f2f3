package domset.search.ls;

import domset.cover.SetCover;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Row-weighting local search on a model that gains rows as it goes. It stays cheaper than a limit:
 * for a random short row it adds the set that gains most for its cost, and then removes those that
 * lose least. Rows that stay short gain weight.
 *
 * <p>Source: Zhang, Lü, Su, Li, Fang and Ma, "Vertex weighting-based tabu search for p-center
 * problem".
 */
final class GrowingWalk {
  // Steps for which a removed set stays out.
  private static final int TABU = 1;
  // The sets of a longer row are much alike, so only a sample is tried against all chosen ones.
  private static final int MOST_SWAPS = 40;

  /** An element, and the sets that hold it. */
  static final class Row {
    final int element;
    long weight;

    /** When it was last short. */
    long shortAt;

    private int[] sets = new int[0];
    private int need;
    private int owner;
    private int supplied;
    private int covererXor;
    private int place;

    Row(int element, long weight, long step) {
      this.element = element;
      this.weight = weight;
      shortAt = step;
    }
  }

  final List<Row> rows = new ArrayList<>();
  long step;

  /** Of the rows of elements together. */
  long weights;

  /** The incidences read so far. */
  long work;

  private final SetCover costs;
  private final Row[][] rowsOf;
  private final int[] rowCount;
  private final boolean[] chosen;
  private final long[] score;
  private final long[] changedAt;
  private final double[] perCost;
  private final LossHeap heap;
  private final List<Row> open = new ArrayList<>();
  private final Dice dice;
  private final long[] relief;
  private final IntList relieved = new IntList();
  private long cost;
  private int lastAdded = -1;

  /** With no rows yet. The costs are all that is read of the instance. */
  GrowingWalk(SetCover costs, int[] sets, long step, Dice dice) {
    this.costs = costs;
    this.step = step;
    this.dice = dice;
    int n = costs.setCount();
    rowsOf = new Row[n][];
    Arrays.setAll(rowsOf, set -> new Row[costs.size(set) + 4]);
    rowCount = new int[n];
    chosen = new boolean[n];
    score = new long[n];
    relief = new long[n];
    changedAt = new long[n];
    perCost =
        IntStream.range(0, n)
            .mapToDouble(set -> 1 / Math.max(1e-6, (double) costs.cost(set)))
            .toArray();
    heap = new LossHeap(changedAt);
    Arrays.stream(sets).forEach(this::flip);
  }

  /** The owner is enough on its own, or is -1. */
  void add(Row row, int[] sets, int need, int owner) {
    row.sets = sets;
    row.need = need;
    row.owner = owner;
    row.supplied = 0;
    row.covererXor = 0;
    rows.add(row);
    weights += row.element < 0 ? 0 : row.weight;
    for (int set : sets) {
      if (rowCount[set] == rowsOf[set].length) {
        rowsOf[set] = Arrays.copyOf(rowsOf[set], 2 * rowCount[set]);
      }
      rowsOf[set][rowCount[set]++] = row;
      row.supplied += chosen[set] ? factor(row, set) : 0;
      row.covererXor ^= chosen[set] ? set : 0;
    }
    if (row.supplied < need) {
      setShort(row, true);
    }
    credit(row, row.weight);
  }

  private static int factor(Row row, int set) {
    return set == row.owner ? row.need : 1;
  }

  /** Adds to each set's score so much for each unit of the row's need that the set accounts for. */
  private void credit(Row row, long amount) {
    int lack = row.need - row.supplied;
    for (int set : row.sets) {
      int factor = factor(row, set);
      int part = Math.min(factor, chosen[set] ? lack + factor : lack);
      if (part > 0) {
        score[set] += amount * part;
        rank(set);
      }
    }
    work += row.sets.length;
  }

  private void rank(int set) {
    if (chosen[set]) {
      heap.update(set, score[set] * perCost[set]);
    }
  }

  boolean isCover() {
    return open.isEmpty();
  }

  int[] sets() {
    return IntStream.range(0, heap.size()).map(heap::get).toArray();
  }

  /** Removes sets until they cost less than this. */
  void getBelow(long limit, int spared) {
    while (cost >= limit && heap.size() > 0) {
      int out = heap.bestBut(spared);
      flip(out < 0 ? spared : out);
    }
  }

  /** One step. Some row must be short. */
  void exchange(long limit) {
    step++;
    int in = bestFor(open.get(dice.below(open.size())));
    if (in >= 0) {
      flip(in);
    }
    getBelow(limit, in);
    lastAdded = in;
    for (int i = 0; i < open.size(); i++) {
      Row row = open.get(i);
      row.weight++;
      weights++;
      row.shortAt = step;
      if (row.need == 1) {
        spread(row, 1);
      } else {
        credit(row, 1);
      }
    }
  }

  /** The set to add for a row, or -1. Of equals it takes the one that has been out longest. */
  private int bestFor(Row row) {
    boolean swaps = costs.isUnicost() && row.need == 1 && heap.size() > 1;
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    int stride = swaps ? 1 + row.sets.length / MOST_SWAPS : 1;
    for (int i = dice.below(stride); i < row.sets.length; i += stride) {
      int set = row.sets[i];
      if (!chosen[set]) {
        double worth =
            step - changedAt[set] <= TABU
                ? -Double.MAX_VALUE
                : swaps ? (double) (score[set] - leastLossBeside(set)) : score[set] * perCost[set];
        if (worth > most || (worth == most && changedAt[set] < changedAt[best])) {
          most = worth;
          best = set;
        }
      }
    }
    work += row.sets.length;
    return best;
  }

  /** What removing a set would lose at the least, once this one has relieved the chosen. */
  private long leastLossBeside(int set) {
    Row[] own = rowsOf[set];
    for (int i = 0; i < rowCount[set]; i++) {
      Row row = own[i];
      if (row.supplied == 1) {
        if (relief[row.covererXor] == 0) {
          relieved.add(row.covererXor);
        }
        relief[row.covererXor] += row.weight;
      }
    }
    work += rowCount[set];
    long least = score[heap.bestBut(lastAdded)];
    while (!relieved.isEmpty()) {
      int out = relieved.pop();
      least = out == lastAdded ? least : Math.min(least, score[out] - relief[out]);
      relief[out] = 0;
    }
    return least;
  }

  private void flip(int set) {
    boolean adding = !chosen[set];
    long own = score[set];
    for (int i = 0; i < rowCount[set]; i++) {
      Row row = rowsOf[set][i];
      if (row.need > 1) {
        credit(row, -row.weight);
      }
    }
    chosen[set] = adding;
    changedAt[set] = step;
    cost += adding ? costs.cost(set) : -costs.cost(set);
    if (adding) {
      heap.add(set, own * perCost[set]);
    } else {
      heap.remove(set);
    }
    for (int i = 0; i < rowCount[set]; i++) {
      supply(rowsOf[set][i], set, adding);
    }
    score[set] = own;
    rank(set);
    work += rowCount[set];
  }

  private void supply(Row row, int set, boolean adding) {
    boolean wasShort = row.supplied < row.need;
    row.supplied += adding ? factor(row, set) : -factor(row, set);
    if (wasShort != row.supplied < row.need) {
      setShort(row, !wasShort);
    }
    int others = row.supplied - (adding ? 1 : 0);
    long change = adding ? -row.weight : row.weight;
    if (row.need > 1) {
      credit(row, row.weight);
    } else if (others == 0) {
      spread(row, change);
    } else if (others == 1) {
      int only = adding ? row.covererXor : row.covererXor ^ set;
      score[only] += change;
      rank(only);
    }
    row.covererXor ^= set;
  }

  private void spread(Row row, long change) {
    for (int set : row.sets) {
      score[set] += change;
    }
    work += row.sets.length;
  }

  private void setShort(Row row, boolean isShort) {
    if (isShort) {
      row.place = open.size();
      open.add(row);
    } else {
      Row moved = open.remove(open.size() - 1);
      if (moved != row) {
        moved.place = row.place;
        open.set(row.place, moved);
      }
    }
  }
}
