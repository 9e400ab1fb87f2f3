package domset.search.dp.sparse;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A scope cut into chunks of a few bits, with the repair of every pattern of each. The chunks'
 * repairs add up to one for the whole, which is larger than it need be where a set lies across a
 * cut. So elements that share a set are kept together.
 */
final class Chunks {
  static final int MOST_BITS = 9;
  // For fewer rows, the patterns of long chunks take longer to set up than they save.
  private static final int MANY_ROWS = 4_000;
  private static final int FEWER_BITS = 6;

  /**
   * Chunk c is the {@code bits[c]} from {@code shift[c]} up, of a packed row. The first is highest.
   */
  final int[] bits;

  final int[] shift;

  final CostLevels scale;

  /** By chunk and pattern. */
  private final long[][] repair;

  /** The same in whole units, up to a few. */
  final byte[][] units;

  private final long[] packing = new long[Long.BYTES << 8];
  private final long[] unpacking = new long[Long.BYTES << 8];

  Chunks(Repairs repairs, CostLevels scale, long rows, SplittableRandom random) {
    long[] chunks = cut(repairs, rows < MANY_ROWS ? FEWER_BITS : MOST_BITS, random);
    bits = new int[chunks.length];
    shift = new int[chunks.length];
    this.scale = scale;
    repair = new long[chunks.length][];
    units = new byte[chunks.length][];
    int[] slotAt = new int[Long.SIZE];
    int place = 0;
    for (; place < scale.bits(); place++) {
      packing[single(place)] = 1L << place;
      unpacking[single(place)] = 1L << place;
    }
    for (int c = chunks.length - 1; c >= 0; c--) {
      shift[c] = place;
      bits[c] = Long.bitCount(chunks[c]);
      for (long left = chunks[c]; left != 0; left &= left - 1, place++) {
        slotAt[place] = Long.numberOfTrailingZeros(left);
        packing[single(slotAt[place])] = 1L << place;
        unpacking[single(place)] = 1L << slotAt[place];
      }
    }
    complete(packing);
    complete(unpacking);
    for (int c = 0; c < chunks.length; c++) {
      repair[c] = new long[1 << bits[c]];
      for (int bit = bits[c] - 1; bit >= 0; bit--) {
        fillRepairs(c, bit, repairs.sets()[slotAt[shift[c] + bit]]);
      }
      units[c] = new byte[repair[c].length];
      for (int pattern = 0; pattern < units[c].length; pattern++) {
        units[c][pattern] = (byte) Math.min(Lanes.PLANES, repair[c][pattern] >> scale.bits());
      }
    }
  }

  private static int single(int bit) {
    return ((bit >> 3) << 8) | (1 << (bit & 7));
  }

  private static void complete(long[] byBytes) {
    for (int i = 0; i < byBytes.length; i++) {
      int low = Integer.lowestOneBit(i & 255);
      byBytes[i] = byBytes[i - low] | byBytes[(i & ~255) | low];
    }
  }

  /** For the patterns whose lowest bit is this one; those of higher bits are done. */
  private void fillRepairs(int chunk, int bit, Choices sets) {
    long[] table = repair[chunk];
    for (int i = 0; i < sets.parts().length; i++) {
      int part = key(move(sets.parts()[i], packing), chunk);
      for (int pattern = 1 << bit; pattern < table.length; pattern += 2 << bit) {
        long cost = sets.costs()[i] + table[pattern & ~part];
        table[pattern] = i == 0 ? cost : Math.min(cost, table[pattern]);
      }
    }
  }

  private static long[] cut(Repairs repairs, int most, SplittableRandom random) {
    long[] chunks = new long[Long.SIZE];
    int count = 0;
    long border = 0;
    for (long left = repairs.scope(); left != 0; ) {
      // A chain is followed to its end: with neighbours next to each other, a trie has fewer nodes.
      int seed =
          border != 0
              ? Long.numberOfTrailingZeros(border)
              : farthest(repairs, anyOf(left, random), left);
      long piece = grow(repairs, seed, left, most);
      int into = 0;
      while (Long.bitCount(chunks[into] | piece) > most) {
        into++;
      }
      chunks[into] |= piece;
      count = Math.max(count, into + 1);
      left &= ~piece;
      border = (border | repairs.around(piece)) & left;
    }
    return Arrays.copyOf(chunks, count);
  }

  private static int anyOf(long bits, SplittableRandom random) {
    int turn = random.nextInt(Long.SIZE);
    return (turn + Long.numberOfTrailingZeros(Long.rotateRight(bits, turn))) % Long.SIZE;
  }

  /** An end of the seed's chain. */
  private static int farthest(Repairs repairs, int seed, long among) {
    long reached = 0;
    long last = 0;
    for (long layer = 1L << seed; layer != 0; layer = repairs.around(layer) & among & ~reached) {
      reached |= layer;
      last = layer;
    }
    return Long.numberOfTrailingZeros(last);
  }

  private static long grow(Repairs repairs, int seed, long among, int most) {
    long piece = 1L << seed;
    long border = repairs.around(piece) & among & ~piece;
    while (border != 0 && Long.bitCount(piece) < most) {
      int best = 0;
      int bestTies = Integer.MIN_VALUE;
      for (long left = border; left != 0; left &= left - 1) {
        int bit = Long.numberOfTrailingZeros(left);
        long near = repairs.around(1L << bit) & among;
        int ties = 2 * Long.bitCount(near & piece) - Long.bitCount(near & ~piece);
        best = ties > bestTies ? bit : best;
        bestTies = Math.max(ties, bestTies);
      }
      piece |= 1L << best;
      border = (border | repairs.around(1L << best)) & among & ~piece;
    }
    return piece;
  }

  int count() {
    return bits.length;
  }

  int key(long packed, int chunk) {
    return (int) (packed >>> shift[chunk]) & ((1 << bits[chunk]) - 1);
  }

  /** The repair of these packed bits. */
  long repair(long packed) {
    long cost = 0;
    for (int chunk = 0; chunk < bits.length; chunk++) {
      cost += repair[chunk][key(packed, chunk)];
    }
    return cost;
  }

  /** The same rows with each chunk's bits side by side. */
  PartialCovers pack(PartialCovers rows) {
    return move(rows, packing);
  }

  PartialCovers unpack(PartialCovers rows) {
    return move(rows, unpacking);
  }

  private static PartialCovers move(PartialCovers rows, long[] byBytes) {
    long[][] levels = new long[rows.levels().length][];
    for (int level = 0; level < levels.length; level++) {
      levels[level] = rows.levels()[level].clone();
      for (int i = 0; i < levels[level].length; i++) {
        levels[level][i] = move(levels[level][i], byBytes);
      }
    }
    return new PartialCovers(rows.least(), levels);
  }

  private static long move(long row, long[] byBytes) {
    long moved = 0;
    for (int at = 0; at < Long.BYTES; at++) {
      moved |= byBytes[(at << 8) | ((int) (row >>> (8 * at)) & 255)];
    }
    return moved;
  }
}
