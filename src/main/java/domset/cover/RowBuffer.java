package domset.cover;

import domset.util.IntList;
import domset.util.LongList;
import java.util.Arrays;

/** Collects rows term by term, and packs them into {@link Rows}. */
public final class RowBuffer {
  private final IntList start = new IntList();

  /** A variable above its factor, so that they sort by the variable. */
  private long[] terms = new long[64];

  private int size;
  private final LongList needs = new LongList(0);

  public RowBuffer() {
    start.add(0);
  }

  /** Adds to the row under way. The factors of a variable that comes twice add up. */
  public RowBuffer term(int variable, int factor) {
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, size + size / 2);
    }
    terms[size++] = (long) variable << 32 | Integer.toUnsignedLong(factor);
    return this;
  }

  /** Ends the row under way: its terms must come to at least this. */
  public void atLeast(long need) {
    int from = start.get(count());
    Arrays.sort(terms, from, size);
    int end = size;
    size = from;
    for (int i = from; i < end; ) {
      int variable = (int) (terms[i] >> 32);
      int factor = 0;
      for (; i < end && terms[i] >> 32 == variable; i++) {
        factor += (int) terms[i];
      }
      if (factor != 0) {
        term(variable, factor);
      }
    }
    start.add(size);
    needs.add(need);
  }

  /** Adds a row of others, whose factors are short. */
  public void copy(Rows rows, int row) {
    for (int i = rows.pattern.elementStart()[row]; i < rows.pattern.elementStart()[row + 1]; i++) {
      term(rows.pattern.elementSets()[i], Math.toIntExact(rows.factorInRow(i)));
    }
    atLeast(rows.need(row));
  }

  /** A hash of the last row's terms. */
  public long lastHash() {
    long hash = 0;
    for (int i = start.get(count() - 1); i < size; i++) {
      hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + terms[i];
    }
    return hash;
  }

  public void dropLast() {
    start.pop();
    size = start.get(count());
    needs.pop();
  }

  public int count() {
    return start.size() - 1;
  }

  public int terms() {
    return size;
  }

  public Rows build(int variables) {
    int[] entries = new int[size];
    long[] factors = new long[size];
    for (int i = 0; i < size; i++) {
      entries[i] = (int) (terms[i] >> 32);
      factors[i] = (int) terms[i];
    }
    return Rows.of(
        SetCover.ofRows(variables, start.toArray(), entries).transposed(),
        factors,
        needs.toArray());
  }
}
