package domset.search.regions;

import domset.cover.SetCover;
import domset.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some sets that come into a cover, and those that then go. Both are ascending. */
record Move(int[] in, int[] out) {
  /**
   * The moves that lead from one cover of an instance to another. No two share an element that the
   * common sets leave open, so each can be made on its own.
   *
   * @param numbers what each set is called in a move, and in {@code chosen}; ascending
   */
  static List<Move> between(
      SetCover instance, IntUnaryOperator numbers, boolean[] chosen, int[] other) {
    BitSet differs = new BitSet();
    IntStream.range(0, instance.setCount())
        .filter(set -> chosen[numbers.applyAsInt(set)])
        .forEach(differs::set);
    boolean[] settled = new boolean[instance.elementCount()];
    for (int set : other) {
      if (differs.get(set)) {
        instance.markElements(set, settled);
      }
      differs.flip(set);
    }
    List<Move> moves = new ArrayList<>();
    for (int first = differs.nextSetBit(0); first >= 0; first = differs.nextSetBit(first)) {
      int[] sets =
          Arrays.stream(group(instance, first, differs, settled)).map(numbers).sorted().toArray();
      moves.add(
          new Move(
              Arrays.stream(sets).filter(set -> !chosen[set]).toArray(),
              Arrays.stream(sets).filter(set -> chosen[set]).toArray()));
    }
    return moves;
  }

  /** Takes out the differing sets that open elements tie to this one. */
  private static int[] group(SetCover instance, int first, BitSet differs, boolean[] settled) {
    IntList group = new IntList();
    group.add(first);
    differs.clear(first);
    for (int head = 0; head < group.size(); head++) {
      for (int element : instance.elementsOf(group.get(head)).filter(e -> !settled[e]).toArray()) {
        settled[element] = true;
        for (int set : instance.setsOf(element)) {
          if (differs.get(set)) {
            differs.clear(set);
            group.add(set);
          }
        }
      }
    }
    return group.toArray();
  }

  /** Whether it can be made, and keeps these elements covered. */
  boolean suits(SetCover problem, boolean[] chosen, IntPredicate needed) {
    if (Arrays.stream(in).anyMatch(set -> chosen[set])
        || !Arrays.stream(out).allMatch(set -> chosen[set])) {
      return false;
    }
    flip(chosen);
    boolean covers =
        Arrays.stream(out)
            .flatMap(problem::elementsOf)
            .filter(needed)
            .allMatch(e -> Arrays.stream(problem.setsOf(e)).anyMatch(set -> chosen[set]));
    flip(chosen);
    return covers;
  }

  /** Makes it, or takes it back. */
  void flip(boolean[] chosen) {
    IntStream.concat(Arrays.stream(in), Arrays.stream(out))
        .forEach(set -> chosen[set] = !chosen[set]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move move && Arrays.equals(in, move.in) && Arrays.equals(out, move.out);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(in) + Arrays.hashCode(out);
  }
}
