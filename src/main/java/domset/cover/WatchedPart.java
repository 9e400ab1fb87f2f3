package domset.cover;

import static java.util.Objects.requireNonNull;

import domset.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The model of some watched elements, which is a relaxation of the whole. Over so few, nearly every
 * set lies inside others that cost no more, and is left out. That holds only for these elements, so
 * a part is never added to: it is made afresh from all the sets.
 *
 * @param model a row for each watched element, and then one for each included set
 * @param sets for each of its sets the number in the whole, ascending
 */
public record WatchedPart(Model model, int[] sets) {
  /**
   * Leaves out the sets that enough others dominate.
   *
   * @param among the sets to consider; unless that is all, no bound of the part holds
   * @param kept sets that stay whatever they hold
   */
  public static WatchedPart of(
      Model whole, Watch watch, int[] elements, IntPredicate among, int[] kept) {
    ReachRows rows = requireNonNull(whole.reachRows());
    SetCover given = whole.cover();
    BitSet stay = new BitSet();
    Arrays.stream(kept).forEach(stay::set);
    Arrays.stream(given.elementSets()).forEach(stay::set);
    Arrays.stream(elements).map(rows::owner).filter(set -> set >= 0).forEach(stay::set);
    int[][] holders = Arrays.stream(elements).mapToObj(watch::holders).toArray(int[][]::new);
    Undominated all = new Undominated(given, holders, set -> stay.get(set) || among.test(set));
    all.addTo(stay, rows.need());
    int[] sets = stay.stream().toArray();
    int[] start = new int[sets.length + 1];
    IntList entries = new IntList();
    for (int i = 0; i < sets.length; i++) {
      all.addRows(sets[i], entries);
      given.elementsOf(sets[i]).forEach(e -> entries.add(elements.length + e));
      start[i + 1] = entries.size();
    }
    SetCover cover =
        SetCover.ofRows(elements.length + given.elementCount(), start, entries.toArray())
            .withCostsOf(given, sets);
    int[] need = new int[cover.elementCount()];
    int[] owner = new int[need.length];
    for (int e = 0; e < need.length; e++) {
      need[e] = e < elements.length ? rows.need() : 1;
      owner[e] =
          e < elements.length
              ? Math.max(-1, Arrays.binarySearch(sets, rows.owner(elements[e])))
              : -1;
    }
    Model model = Model.of(cover);
    return new WatchedPart(
        rows.need() == 1 ? model : model.withCovering(Rows.atLeast(cover, need, owner)), sets);
  }

  /** Of these sets of the whole, its numbers for those that it has. */
  public int[] own(int[] ofWhole) {
    return Arrays.stream(ofWhole)
        .map(set -> Arrays.binarySearch(sets, set))
        .filter(i -> i >= 0)
        .toArray();
  }
}
