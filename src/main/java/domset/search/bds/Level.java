package domset.search.bds;

/** The scratch space of one depth of the search, allocated once. */
final class Level {
  final Table table;

  /** The gain of each candidate of the table; they fall. */
  final int[] gain;

  /** The candidates to branch on, in order. */
  final int[] branches;

  /** The uncovered elements of the child being searched. */
  final int[] mask;

  int branchCount;

  /** How many branches have been entered. */
  int entered;

  Level(int candidates, int elements) {
    table = new Table(candidates, elements);
    gain = new int[candidates];
    branches = new int[candidates];
    mask = new int[Table.wordsFor(elements) + 4];
  }
}
