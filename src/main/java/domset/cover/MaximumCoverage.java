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

  @Override
  public Program program(Model model) {
    int sets = weights.length;
    return new Program(
        sets + values.length,
        v -> v < sets ? 0 : values[v - sets],
        List.of(rows(model.cover()), knapsack(0, weights, budget)));
  }

  /**
   * The rows of the elements and the forced sets. After the sets comes a variable for each element,
   * which says that it stays uncovered.
   */
  public Rows rows(SetCover cover) {
    int sets = cover.setCount();
    int variables = sets + values.length;
    int[] start = Arrays.copyOf(cover.setStart(), variables + 1);
    int[] entries = Arrays.copyOf(cover.setElements(), cover.incidences() + values.length);
    for (int e = 0; e < values.length; e++) {
      entries[cover.incidences() + e] = e;
      start[sets + e + 1] = cover.incidences() + e + 1;
    }
    Rows covering = Rows.atLeastOne(SetCover.ofRows(values.length, start, entries));
    List<int[]> given = Arrays.stream(forced).mapToObj(set -> new int[] {set}).toList();
    return given.isEmpty() ? covering : covering.and(given);
  }

  /** The row that limits the weights of the variables from this one on. */
  public Rows knapsack(int first, long[] ofVariables, long most) {
    return Rows.of(
        SetCover.ofElements(
            weights.length + values.length,
            List.<int[]>of(IntStream.range(first, first + ofVariables.length).toArray())),
        Arrays.stream(ofVariables).map(weight -> -weight).toArray(),
        new long[] {-most});
  }

  public MaximumCoverage withBudget(long other) {
    return new MaximumCoverage(weights, other, values, forced);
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
    return new MaximumCoverage(
        coarse(weights, budget), coarse(new long[] {budget}, budget)[0], values, forced);
  }

  /** Amounts in units that make their limit short, rounded down. */
  public static long[] coarse(long[] amounts, long limit) {
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(limit) - BITS_FOR_BOUNDS);
    return Arrays.stream(amounts)
        .map(amount -> Math.min((limit >> shift) + 1, amount >> shift))
        .toArray();
  }
}
