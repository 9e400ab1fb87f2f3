package domset.search.ls;

import domset.cover.Rows;
import domset.cover.SetCover;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The tally where elements need several sets. An element weighs once for each that it lacks. */
final class MultipleTally extends Tally {
  private final Rows rows;

  /** For each element, the most that one set supplies. */
  private final long[] largest;

  /** All sets are in its core, so a place there is one in the rows. */
  MultipleTally(SetCover problem, Rows rows, IntConsumer onLoss) {
    super(problem, IntStream.range(0, problem.setCount()).toArray(), onLoss);
    this.rows = rows;
    largest = new long[rows.count()];
    Arrays.setAll(
        largest,
        e ->
            IntStream.range(coreStart[e], coreStart[e + 1])
                .mapToLong(rows::factorInRow)
                .max()
                .orElse(1));
  }

  /**
   * How much of an element's need the set at this place accounts for, when the element lacks so
   * much.
   */
  private long part(int place, long lack) {
    long share = rows.factorInRow(place);
    return Math.max(0, Math.min(share, selection.chosen[coreSets[place]] ? lack + share : lack));
  }

  @Override
  void raise(int element, long by) {
    weight[element] += by;
    for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
      change(coreSets[j], by * part(j, rows.need(element) - supplied[element]));
    }
    work += coreStart[element + 1] - coreStart[element];
  }

  @Override
  void flip(int set) {
    int sign = selection.chosen[set] ? -1 : 1;
    selection.flip(set);
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      long before = rows.need(element) - supplied[element];
      supplied[element] += sign * (int) rows.factorOfVariable(i);
      long after = rows.need(element) - supplied[element];
      if ((before > 0) != (after > 0)) {
        setCovered(element, before > 0);
      }
      boolean matters = Math.max(before, after) + largest[element] > 0;
      for (int j = coreStart[element]; matters && j < coreStart[element + 1]; j++, work++) {
        if (coreSets[j] != set) {
          change(coreSets[j], weight[element] * (part(j, after) - part(j, before)));
        }
      }
    }
    mayReturn[set] = false;
    work += problem.size(set);
  }

  private void change(int set, long by) {
    if (by != 0) {
      score[set] += by;
      mayReturn[set] = true;
      if (selection.chosen[set]) {
        onLoss.accept(set);
      }
    }
  }
}
