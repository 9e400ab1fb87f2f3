package domset.search.dp.sparse;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Rows, and how they came about: from one table by a step, or from two by a join. */
final class SparseTable {
  static final int JOIN = -1;
  static final SparseTable START = new SparseTable(PartialCovers.START, 1, JOIN, null, null);

  /** The step that made it, or {@link #JOIN}. */
  final int step;

  final @Nullable SparseTable left;
  final @Nullable SparseTable right;

  /** How many rows it had, or its source had, when dominated ones were last taken out. */
  final int sifted;

  private @Nullable PartialCovers rows;

  SparseTable(
      PartialCovers rows,
      int sifted,
      int step,
      @Nullable SparseTable left,
      @Nullable SparseTable right) {
    this.rows = rows;
    this.sifted = sifted;
    this.step = step;
    this.left = left;
    this.right = right;
  }

  PartialCovers rows() {
    return requireNonNull(rows);
  }

  /** The same table with its undominated rows. */
  SparseTable keeping(PartialCovers undominated) {
    return new SparseTable(undominated, undominated.count(), step, left, right);
  }

  boolean forgotten() {
    return rows == null;
  }

  /** Frees the rows, which only a {@link Backtrace} would still read. */
  void forget() {
    rows = null;
  }
}
