package domset.search.ls;

import static java.util.Objects.requireNonNull;

import domset.cover.Constraints;
import domset.cover.SetCover;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The tally where elements need several sets. An element weighs once for each that it lacks. */
final class MultipleTally extends Tally {
  private final Constraints.Needs needs;

  MultipleTally(SetCover problem, IntConsumer onLoss) {
    super(problem, IntStream.range(0, problem.setCount()).toArray(), onLoss);
    needs = requireNonNull(problem.constraints().needs());
  }

  /** How much of an element's need a set accounts for, when the element lacks so much. */
  private int part(int set, int element, int lack) {
    int share = needs.share(set, element);
    return Math.max(0, Math.min(share, selection.chosen[set] ? lack + share : lack));
  }

  @Override
  void raise(int element, long by) {
    weight[element] += by;
    for (int j = coreStart[element]; j < coreStart[element + 1]; j++) {
      change(
          coreSets[j], by * part(coreSets[j], element, needs.need()[element] - supplied[element]));
    }
    work += coreStart[element + 1] - coreStart[element];
  }

  @Override
  void flip(int set) {
    int sign = selection.chosen[set] ? -1 : 1;
    selection.flip(set);
    for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
      int element = problem.setElements()[i];
      int before = needs.need()[element] - supplied[element];
      supplied[element] += sign * needs.share(set, element);
      int after = needs.need()[element] - supplied[element];
      if ((before > 0) != (after > 0)) {
        setCovered(element, before > 0);
      }
      boolean matters =
          Math.max(before, after) + (needs.owner()[element] < 0 ? 1 : needs.need()[element]) > 0;
      for (int j = coreStart[element]; matters && j < coreStart[element + 1]; j++, work++) {
        int other = coreSets[j];
        if (other != set) {
          change(
              other,
              weight[element] * (part(other, element, after) - part(other, element, before)));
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
