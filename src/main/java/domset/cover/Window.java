package domset.cover;

import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A connected part of an instance, to be covered afresh while the chosen sets outside it stay. */
public final class Window {
  private final SetCover problem;
  private final Marks inside;
  private final Marks met;
  private final int[] local;
  private final IntList sets = new IntList();

  public Window(SetCover problem) {
    this.problem = problem;
    inside = new Marks(problem.setCount());
    met = new Marks(problem.elementCount());
    local = new int[problem.elementCount()];
  }

  /** Becomes up to this many of the allowed sets, breadth first from a root, and returns them. */
  public int[] grow(int root, int most, IntPredicate allowed) {
    sets.clear();
    inside.clear();
    met.clear();
    admit(root, allowed);
    for (int head = 0; head < sets.size() && sets.size() < most; head++) {
      int set = sets.get(head);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        int element = problem.setElements()[i];
        int end = met.add(element) ? problem.elementStart()[element + 1] : 0;
        for (int j = problem.elementStart()[element]; j < end && sets.size() < most; j++) {
          admit(problem.elementSets()[j], allowed);
        }
      }
    }
    return sets.toArray();
  }

  private void admit(int set, IntPredicate allowed) {
    if (!inside.contains(set) && allowed.test(set)) {
      inside.add(set);
      sets.add(set);
    }
  }

  /** Its sets in their order, over the elements that no chosen set outside it covers. */
  public SetCover extract(boolean[] chosen) {
    met.clear();
    int elements = 0;
    int[] start = new int[sets.size() + 1];
    IntList entries = new IntList();
    for (int s = 0; s < sets.size(); s++) {
      for (int i = problem.setStart()[sets.get(s)]; i < problem.setStart()[sets.get(s) + 1]; i++) {
        int element = problem.setElements()[i];
        if (met.add(element)) {
          local[element] = coveredOutside(element, chosen) ? -1 : elements++;
        }
        if (local[element] >= 0) {
          entries.add(local[element]);
        }
      }
      start[s + 1] = entries.size();
    }
    int[] rows = entries.toArray();
    for (int s = 0; s < sets.size(); s++) {
      Arrays.sort(rows, start[s], start[s + 1]);
    }
    return SetCover.ofRows(elements, start, rows).withCostsOf(problem, sets.toArray());
  }

  private boolean coveredOutside(int element, boolean[] chosen) {
    for (int j = problem.elementStart()[element]; j < problem.elementStart()[element + 1]; j++) {
      if (chosen[problem.elementSets()[j]] && !inside.contains(problem.elementSets()[j])) {
        return true;
      }
    }
    return false;
  }
}
