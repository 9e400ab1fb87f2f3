package domset.search.ls;

import domset.cover.SetCover;
import domset.cover.bounds.Greedy;
import domset.util.IntList;

/**
 * The best of two covers, region by region: partition crossover, after Whitley, Hains and Howe.
 *
 * <p>Sets in both covers stay. The others are grouped by the elements that the common ones leave
 * open. Such an element has all its coverers, from either parent, in one group, so each group can
 * take its cheaper side on its own. The child is never dearer than either parent.
 */
final class Crossover {
  private Crossover() {}

  /** Ties go to the second cover. */
  static int[] of(SetCover problem, int[] first, int[] second) {

    byte[] parents = new byte[problem.setCount()];
    for (int set : first) {
      parents[set] = 1;
    }
    IntList child = new IntList(second.length);
    boolean[] settled = new boolean[problem.elementCount()];
    for (int set : second) {
      parents[set] = (byte) (parents[set] + 2);
      if (parents[set] == 3) {
        child.add(set);
        problem.markElements(set, settled);
      }
    }
    IntList group = new IntList();
    boolean[] grouped = new boolean[parents.length];
    for (int root : second) {
      if (parents[root] == 2 && !grouped[root]) {
        int cheaper = gather(problem, root, parents, settled, grouped, group) <= 0 ? 2 : 1;
        for (int i = 0; i < group.size(); i++) {
          if (parents[group.get(i)] == cheaper) {
            child.add(group.get(i));
          }
        }
      }
    }
    return Greedy.purify(problem, child.toArray());
  }

  /** Fills the group of a set, and returns how much more the second cover pays in it. */
  private static long gather(
      SetCover problem,
      int root,
      byte[] parents,
      boolean[] settled,
      boolean[] grouped,
      IntList group) {
    group.clear();
    group.add(root);
    grouped[root] = true;
    long surplus = 0;
    for (int head = 0; head < group.size(); head++) {
      int set = group.get(head);
      surplus += parents[set] == 2 ? problem.cost(set) : -problem.cost(set);
      for (int i = problem.setStart()[set]; i < problem.setStart()[set + 1]; i++) {
        int element = problem.setElements()[i];
        for (int j = problem.elementStart()[element];
            !settled[element] && j < problem.elementStart()[element + 1];
            j++) {
          int other = problem.elementSets()[j];
          if (parents[other] != 0 && !grouped[other]) {
            grouped[other] = true;
            group.add(other);
          }
        }
        settled[element] = true;
      }
    }
    return surplus;
  }
}
