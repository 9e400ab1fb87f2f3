package domset.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Maximum coverage: the chosen sets may weigh only so much, and the value of the elements that they
 * leave uncovered is to be least.
 *
 * @param forced sets that must be among them
 */
public record MaximumCoverage(long[] weights, long budget, long[] values, int[] forced)
    implements Objective {
  // Finer weights gain a bound nothing, and leave its multipliers no digits.
  private static final int BITS_FOR_BOUNDS = 30;

  public long weight(int[] sets) {
    return Arrays.stream(sets).mapToLong(set -> weights[set]).sum();
  }

  @Override
  public long value(Model model, int[] sets) {
    long[] lack = model.covering().lacks(sets);
    return IntStream.range(0, lack.length).mapToLong(e -> lack[e] > 0 ? values[e] : 0).sum();
  }

  @Override
  public boolean admits(Model model, int[] sets) {
    BitSet chosen = new BitSet();
    Arrays.stream(sets).forEach(chosen::set);
    return weight(sets) <= budget && Arrays.stream(forced).allMatch(chosen::get);
  }

  /** After the sets comes a variable for each element, which says that it stays uncovered. */
  @Override
  public Program program(Model model) {
    SetCover cover = model.cover();
    int sets = cover.setCount();
    int variables = sets + values.length;
    int[] start = Arrays.copyOf(cover.setStart(), variables + 1);
    int[] entries = Arrays.copyOf(cover.setElements(), cover.incidences() + values.length);
    for (int e = 0; e < values.length; e++) {
      entries[cover.incidences() + e] = e;
      start[sets + e + 1] = cover.incidences() + e + 1;
    }
    Rows covering = Rows.atLeastOne(SetCover.ofRows(values.length, start, entries));
    Rows knapsack =
        Rows.of(
            SetCover.ofElements(variables, List.<int[]>of(IntStream.range(0, sets).toArray())),
            Arrays.stream(weights).map(weight -> -weight).toArray(),
            new long[] {-budget});
    List<int[]> given = Arrays.stream(forced).mapToObj(set -> new int[] {set}).toList();
    return new Program(
        variables,
        v -> v < sets ? 0 : values[v - sets],
        List.of(given.isEmpty() ? covering : covering.and(given), knapsack));
  }

  @Override
  public Objective restrict(int[] sets, int[] elements, int[] taken) {
    return new MaximumCoverage(
        Arrays.stream(sets).mapToLong(set -> weights[set]).toArray(),
        budget - weight(taken),
        Arrays.stream(elements).mapToLong(e -> values[e]).toArray(),
        Arrays.stream(forced)
            .map(set -> Arrays.binarySearch(sets, set))
            .filter(set -> set >= 0)
            .toArray());
  }

  /** A relaxation with short weights: all are rounded down, so whatever fitted still does. */
  public MaximumCoverage coarsened() {
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(budget) - BITS_FOR_BOUNDS);
    long most = (budget >> shift) + 1;
    return new MaximumCoverage(
        Arrays.stream(weights).map(weight -> Math.min(most, weight >> shift)).toArray(),
        most - 1,
        values,
        forced);
  }
}
