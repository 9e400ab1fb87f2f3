package domset.cover.presolve;

import domset.util.IntList;
import domset.util.Packer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The record that turns a cover of the reduced instance into one of the original. */
final class Lifting {
  private static final int NO_PIVOT = -1;

  private final int setCount;
  private final IntList taken = new IntList();
  private final IntList folds = new IntList();
  private long offset;

  Lifting(int setCount) {
    this.setCount = setCount;
  }

  void pack(Packer out) {
    out.room(12).putInt(setCount).putLong(offset);
    out.putInts(taken.toArray());
    out.putInts(folds.toArray());
  }

  static Lifting unpack(Packer in) {
    Lifting lifting = new Lifting(in.in().getInt());
    lifting.offset = in.in().getLong();
    Arrays.stream(in.ints()).forEach(lifting.taken::add);
    Arrays.stream(in.ints()).forEach(lifting.folds::add);
    return lifting;
  }

  void take(int set, long cost) {
    offset += cost;
    taken.add(set);
  }

  /**
   * Notes that {@code kept} now also stands for {@code merged}, and its absence for {@code pivot}.
   * The first two may be one set.
   */
  void fold(int pivot, int kept, int merged, long cost) {
    offset += cost;
    folds.add(pivot);
    folds.add(kept);
    folds.add(merged);
  }

  /** Notes that {@code kept} now also stands for {@code merged}. */
  void join(int kept, int merged) {
    fold(NO_PIVOT, kept, merged, 0);
  }

  /** Notes all that another record does, given each of its sets' numbers here. */
  void append(Lifting part, IntUnaryOperator number) {
    offset += part.offset;
    for (int i = 0; i < part.taken.size(); i++) {
      taken.add(number.applyAsInt(part.taken.get(i)));
    }
    for (int i = 0; i < part.folds.size(); i++) {
      int set = part.folds.get(i);
      folds.add(set == NO_PIVOT ? set : number.applyAsInt(set));
    }
  }

  Lifting copy() {
    Lifting copy = new Lifting(setCount);
    copy.append(this, set -> set);
    return copy;
  }

  /** Notes a cost that every cover has. */
  void writeOff(long cost) {
    offset += cost;
  }

  /** What lifting adds to the cost of any cover. */
  long offset() {
    return offset;
  }

  /** How many reductions it holds. */
  int steps() {
    return taken.size() + folds.size() / 3;
  }

  /** For each set, by how much a lifted cover grows with it. */
  int[] growths() {
    int[] growth = new int[setCount];
    Arrays.fill(growth, 1);
    for (int i = 0; i < folds.size(); i += 3) {
      int kept = folds.get(i + 1);
      growth[kept] += folds.get(i + 2) == kept ? 0 : growth[folds.get(i + 2)];
      growth[kept] -= folds.get(i) == NO_PIVOT ? 0 : growth[folds.get(i)];
    }
    // A taken set stays in a component where others must be linked to it.
    for (int i = 0; i < taken.size(); i++) {
      growth[taken.get(i)] = 0;
    }
    return growth;
  }

  /** The original cover, ascending, for these sets of the reduced instance. */
  int[] lift(IntList reduced) {
    boolean[] chosen = new boolean[setCount];
    for (int i = 0; i < reduced.size(); i++) {
      chosen[reduced.get(i)] = true;
    }
    for (int i = 0; i < taken.size(); i++) {
      chosen[taken.get(i)] = true;
    }
    for (int i = folds.size() - 3; i >= 0; i -= 3) {
      int set = chosen[folds.get(i + 1)] ? folds.get(i + 2) : folds.get(i);
      if (set != NO_PIVOT) {
        chosen[set] = true;
      }
    }
    IntList cover = new IntList(reduced.size() + steps());
    for (int s = 0; s < setCount; s++) {
      if (chosen[s]) {
        cover.add(s);
      }
    }
    return cover.toArray();
  }
}
