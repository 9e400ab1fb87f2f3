package domset.certificate;

import domset.cover.Program;
import domset.cover.Rows;
import domset.cover.SetCover;
import domset.util.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the assumptions of a node leave of a part. */
final class Residual {
  private final Part part;
  private final Rows rows;
  private final boolean[] decided;
  private final IntList taken = new IntList();

  /** By row: what it still needs, and the most and the least that its free classes can give. */
  private final long[] lack;

  private final long[] most;
  private final long[] least;

  Residual(Part part, Node node) {
    this.part = part;
    rows = part.rows;
    decided = new boolean[part.costs.length];
    lack = rows.lacks(new int[0]);
    most = new long[lack.length];
    least = new long[lack.length];
    // The factors of a row have one sign.
    Arrays.setAll(most, row -> Math.max(0, rows.supply(row)));
    Arrays.setAll(least, row -> Math.min(0, rows.supply(row)));
    for (Node step : node.path()) {
      assume(step);
    }
  }

  void assume(Node step) {
    SetCover pattern = rows.pattern;
    for (int c : step.group) {
      decided[c] = true;
      for (int i = pattern.setStart()[c]; i < pattern.setStart()[c + 1]; i++) {
        long factor = rows.factorOfVariable(i);
        (factor > 0 ? most : least)[pattern.setElements()[i]] -= factor;
      }
    }
    if (step.takes) {
      taken.add(step.group[0]);
      rows.add(step.group[0], -1, lack);
    }
  }

  boolean isFree(int c) {
    return !decided[c];
  }

  int[] taken() {
    return taken.toArray();
  }

  /** Whether the taken classes are a solution. */
  boolean isMet() {
    return Arrays.stream(lack).allMatch(left -> left <= 0);
  }

  /** A row that can no longer be met, or -1. */
  int violatedRow() {
    for (int row = 0; row < lack.length; row++) {
      if (lack[row] > most[row]) {
        return row;
      }
    }
    return -1;
  }

  /** A row would be violated if these classes were all left out, or if any were taken. */
  record Implied(int row, int[] group, boolean taken) {}

  /** Only if no row is violated. */
  @Nullable Implied implied() {
    SetCover pattern = rows.pattern;
    for (int row = 0; row < lack.length; row++) {
      long spare = most[row] - lack[row];
      boolean tight = lack[row] > least[row] && (spare == 0 || !part.isPlain);
      for (int i = pattern.elementStart()[row]; tight && i < pattern.elementStart()[row + 1]; i++) {
        int c = pattern.elementSets()[i];
        if (!decided[c] && Math.abs(rows.factorInRow(i)) > spare) {
          return new Implied(row, new int[] {c}, rows.factorInRow(i) > 0);
        }
      }
    }
    return null;
  }

  /** The rows that may yet be violated, over the free classes that stand in them. */
  record Open(int[] classes, int[] rows, Program program, long takenCost) {}

  Open open() {
    int[] open = IntStream.range(0, lack.length).filter(row -> lack[row] > least[row]).toArray();
    boolean[] used = new boolean[decided.length];
    SetCover byRow = rows.pattern.transposed();
    for (int row : open) {
      byRow.markElements(row, used);
    }
    int[] classes = IntStream.range(0, used.length).filter(c -> used[c] && !decided[c]).toArray();
    Rows left = rows.part(classes, open, row -> lack[row]);
    return new Open(
        classes,
        open,
        new Program(classes.length, v -> part.costs[classes[v]], List.of(left)),
        part.cost(taken()));
  }
}
