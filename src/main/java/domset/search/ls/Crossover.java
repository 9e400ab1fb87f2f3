package domset.search.ls;

import domset.cover.Model;
import domset.cover.SetCover;
import domset.cover.constrained.FirstCover;
import domset.graph.Graph;
import domset.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The best of two solutions, region by region: partition crossover, after Whitley, Hains and Howe.
 *
 * <p>Sets in both stay. The others are grouped by the elements that the common ones leave short,
 * and by their conflicts. Such an element has all its other sets, from either parent, in one group,
 * so each group can take its cheaper side on its own. The child is never dearer than either parent.
 * Links tie groups too, but a child may still fall apart, or exceed a budget. The better parent
 * then stands.
 */
final class Crossover {
  private static final byte FIRST = 1;
  private static final byte SECOND = 2;

  private final SetCover problem;
  private final @Nullable Graph ties;
  private final byte[] parents;
  private final boolean[] grouped;
  private final long[] lack;
  private final IntList child = new IntList();
  private final IntList group = new IntList();

  private Crossover(Model model, int[] first, int[] second) {
    problem = model.cover();
    ties = model.packing().count() > 0 ? model.conflicts() : model.links();
    parents = new byte[problem.setCount()];
    grouped = new boolean[parents.length];
    for (int set : first) {
      parents[set] = FIRST;
    }
    for (int set : second) {
      grouped[set] = parents[set] == FIRST;
      parents[set] = SECOND;
      if (grouped[set]) {
        child.add(set);
      }
    }
    lack = model.covering().lacks(child.toArray());
  }

  /** Ties go to the second solution. The first may be unknown. */
  static int[] of(Model model, int[] first, int[] second) {
    if (model.coverage() == null && !model.isUnknown(first)) {
      int[] child = new Crossover(model, first, second).takeCheaperSides(second);
      if (model.isPlain() || model.isSolution(child)) {
        return FirstCover.purify(model, child);
      }
    }
    return model.valueOrAbove(first) < model.value(second) ? first : second;
  }

  private int[] takeCheaperSides(int[] second) {
    for (int root : second) {
      if (!grouped[root]) {
        byte cheaper = gather(root) <= 0 ? SECOND : FIRST;
        for (int i = 0; i < group.size(); i++) {
          if (parents[group.get(i)] == cheaper) {
            child.add(group.get(i));
          }
        }
      }
    }
    return child.toArray();
  }

  /** Fills the group of a set, and returns how much more the second solution pays in it. */
  private long gather(int root) {
    group.clear();
    admit(root);
    long surplus = 0;
    for (int head = 0; head < group.size(); head++) {
      int set = group.get(head);
      surplus += parents[set] == SECOND ? problem.cost(set) : -problem.cost(set);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        int element = problem.setElements()[i];
        for (int j = problem.elementStart()[element];
            lack[element] > 0 && j < problem.elementStart()[element + 1];
            j++) {
          admit(problem.elementSets()[j]);
        }
        lack[element] = 0;
      }
      for (int i = 0; ties != null && i < ties.degree(set); i++) {
        admit(ties.neighbor(set, i));
      }
    }
    return surplus;
  }

  private void admit(int set) {
    if (parents[set] != 0 && !grouped[set]) {
      grouped[set] = true;
      group.add(set);
    }
  }
}
