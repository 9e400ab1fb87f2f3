package domset.certificate;

import domset.cover.Rows;
import domset.cover.SetCover;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The one reduction under needs and conflicts: a variable is forced if a row falls short without
 * it, even with all its others. Rows that the forced variables meet need no mention.
 */
final class Forcing {
  private Forcing() {}

  static void apply(Reduction reduction, Derivations lines, BooleanSupplier stop) {
    Rows rows = reduction.statement.rows;
    SetCover pattern = rows.pattern;
    for (int row = 0; row < rows.count() && !stop.getAsBoolean(); row++) {
      long spare = rows.supply(row) - rows.need(row);
      long room = Derivations.LINE_BYTES + 2L * Terms.MOST_BYTES * pattern.frequency(row);
      for (int i = pattern.elementStart()[row]; i < pattern.elementStart()[row + 1]; i++) {
        int variable = pattern.elementSets()[i];
        if (rows.need(row) > 0
            && rows.factorInRow(i) > spare
            && reduction.liveClass[variable]
            && lines.reserve(room)) {
          String line = forced(reduction.statement, row, i);
          reduction.forcedBy[variable] = lines.defer(() -> line);
          reduction.liveClass[variable] = false;
        }
      }
    }
    long[] lacks =
        rows.lacks(
            IntStream.range(0, pattern.setCount()).filter(v -> !reduction.liveClass[v]).toArray());
    for (int row = 0; row < lacks.length; row++) {
      reduction.liveRow[row] = lacks[row] > 0 || rows.need(row) < 0;
    }
  }

  /** The row less the upper bounds of its others, divided and rounded. Their factors are one. */
  private static String forced(Statement statement, int row, int place) {
    Rows rows = statement.rows;
    SetCover pattern = rows.pattern;
    long own = rows.factorInRow(place);
    String below = own == 1 ? "" : "/" + own;
    Terms terms = new Terms();
    terms.add(statement.rowLine(row), "1" + below);
    for (int i = pattern.elementStart()[row]; i < pattern.elementStart()[row + 1]; i++) {
      if (i != place) {
        terms.add(statement.upperBoundLine(pattern.elementSets()[i]), -rows.factorInRow(i) + below);
      }
    }
    return Derivations.line(
        "G 1 " + new Terms().add(pattern.elementSets()[place], 1), "rnd " + terms);
  }
}
