package domset.search.ls;

/** The chosen sets of a walk, least loss for the cost first, and of equals the oldest. */
final class LossHeap {
  private final int[] sets;
  private final int[] place;
  private final double[] key;
  private final long[] changedAt;
  private int size;

  LossHeap(long[] changedAt) {
    this.changedAt = changedAt;
    sets = new int[changedAt.length];
    place = new int[changedAt.length];
    key = new double[changedAt.length];
  }

  int size() {
    return size;
  }

  /** In an order that puts no set before a better one above it. */
  int get(int index) {
    return sets[index];
  }

  /** The best that is not this one, or -1. */
  int bestBut(int spared) {
    if (size == 0 || sets[0] != spared) {
      return size == 0 ? -1 : sets[0];
    }
    return size == 1 ? -1 : size > 2 && before(sets[2], sets[1]) ? sets[2] : sets[1];
  }

  void add(int set, double value) {
    place[set] = size++;
    update(set, value);
  }

  void remove(int set) {
    int last = sets[--size];
    if (last != set) {
      place[last] = place[set];
      update(last, key[last]);
    }
  }

  void update(int set, double value) {
    key[set] = value;
    int at = place[set];
    for (; at > 0 && before(set, sets[(at - 1) / 2]); at = (at - 1) / 2) {
      put(sets[(at - 1) / 2], at);
    }
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && before(sets[child + 1], sets[child]) ? 1 : 0;
      if (!before(sets[child], set)) {
        break;
      }
      put(sets[child], at);
      at = child;
    }
    put(set, at);
  }

  boolean before(int a, int b) {
    return key[a] < key[b] || (key[a] == key[b] && changedAt[a] < changedAt[b]);
  }

  private void put(int set, int at) {
    sets[at] = set;
    place[set] = at;
  }
}
