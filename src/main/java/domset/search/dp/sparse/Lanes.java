package domset.search.dp.sparse;

/**
 * Holds 64 rows, one to each bit of a word, against all rows of a {@link Trie}. Going down it, four
 * words say which lanes have at least 0, 1, 2 and 3 units to spare after repairing the chunks so
 * far. A subtree is left once no lane is alive, which is soon: sorted rows have much in common.
 * Whole units err on the side of life, so a lane that gets to the end is checked in full.
 */
final class Lanes {
  static final int PLANES = 4;

  private final Chunks chunks;
  private final Trie trie;
  private final int last;

  /** By chunk, the different keys of the lanes and who has each. */
  private final int[][] keys;

  private final long[][] holders;
  private final int[] keyCount;
  private final int[] placeOfKey = new int[1 << Chunks.MOST_BITS];

  /**
   * By chunk and key, the lanes that at most 0, 1, 2 and 3 units repair; filled when first asked
   * for.
   */
  private final long[][] within;

  private final int[][] filledFor;
  private final long[] byRepair = new long[PLANES + 1];
  private int round;
  private final int[] loadedFor;
  private final long[] lanes;
  private int firstLane;
  private int laneCount;

  private final int slack;

  /** The lanes are taken from rows that are {@code slack} levels lower than the trie's. */
  Lanes(Chunks chunks, Trie trie, long[] lanes, int slack) {
    this.chunks = chunks;
    this.trie = trie;
    this.lanes = lanes;
    this.slack = slack;
    last = chunks.count() - 1;
    keys = new int[last + 1][Long.SIZE];
    holders = new long[last + 1][Long.SIZE];
    keyCount = new int[last + 1];
    loadedFor = new int[last + 1];
    within = new long[last + 1][];
    filledFor = new int[last + 1][];
    for (int chunk = 0; chunk <= last; chunk++) {
      within[chunk] = new long[PLANES << chunks.bits[chunk]];
      filledFor[chunk] = new int[1 << chunks.bits[chunk]];
    }
  }

  /** Strikes what the rows from {@code from} to before {@code to} dominate. */
  void strike(int from, int to) {
    for (firstLane = from; firstLane < to; firstLane += Long.SIZE) {
      round++;
      laneCount = Math.min(Long.SIZE, to - firstLane);

      long all = -1L >>> -laneCount;
      descend(
          0,
          0,
          trie.keys[0].length,
          all,
          slack > 0 ? all : 0,
          slack > 1 ? all : 0,
          slack > 2 ? all : 0);
    }
  }

  private void load(int chunk) {
    loadedFor[chunk] = round;
    int distinct = 0;
    for (int lane = 0; lane < laneCount; lane++) {
      int key = chunks.key(lanes[firstLane + lane], chunk);
      int place = placeOfKey[key];
      if (place >= distinct || keys[chunk][place] != key) {
        place = distinct++;
        placeOfKey[key] = place;
        keys[chunk][place] = key;
        holders[chunk][place] = 0;
      }
      holders[chunk][place] |= 1L << lane;
    }
    keyCount[chunk] = distinct;
  }

  private void fill(int chunk, int key) {
    if (loadedFor[chunk] != round) {
      load(chunk);
    }
    filledFor[chunk][key] = round;
    byte[] repair = chunks.units[chunk];
    int[] own = keys[chunk];
    long[] held = holders[chunk];
    for (int i = keyCount[chunk] - 1; i >= 0; i--) {
      byRepair[repair[key & ~own[i]]] |= held[i];
    }
    long sum = 0;
    for (int plane = 0; plane < PLANES; plane++) {
      sum |= byRepair[plane];
      byRepair[plane] = 0;
      within[chunk][PLANES * key + plane] = sum;
    }
  }

  private void descend(int depth, int from, int to, long s0, long s1, long s2, long s3) {
    short[] nodeKeys = trie.keys[depth];
    long[] table = within[depth];
    int[] filled = filledFor[depth];
    for (int node = from; node < to; node++) {
      int key = nodeKeys[node];
      if (filled[key] != round) {
        fill(depth, key);
      }
      long r0 = table[PLANES * key];
      long r1 = table[PLANES * key + 1];
      long r2 = table[PLANES * key + 2];
      long alive = (s0 & r0) | (s1 & r1) | (s2 & r2) | (s3 & table[PLANES * key + 3]);
      if (alive == 0) {
        continue;
      }
      if (depth < last) {
        int[] first = trie.firstChild[depth];
        descend(
            depth + 1,
            first[node],
            first[node + 1],
            alive,
            (s1 & r0) | (s2 & r1) | (s3 & r2),
            (s2 & r0) | (s3 & r1),
            s3 & r0);
      } else if (!trie.struck[node]) {
        trie.struck[node] = isDominated(trie.rows[node], alive);
      }
    }
  }

  private boolean isDominated(long row, long alive) {
    for (long left = alive; left != 0; left &= left - 1) {
      long other = lanes[firstLane + Long.numberOfTrailingZeros(left)];
      long budget = chunks.scale.budget(row, other, slack);
      if (budget >= 0 && chunks.repair(row & ~other) <= budget) {
        return true;
      }
    }
    return false;
  }
}
