package domset.cover.symmetry;

import domset.cover.SetCover;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A colour for each set and element that no automorphism changes. It is refined by hashing the
 * colours of neighbours (Weisfeiler and Leman). A collision can only hide a symmetry.
 *
 * @param classes how many colours the sets have
 * @param rounds how many its refinement took
 */
record Colouring(long[] sets, long[] elements, int classes, int rounds) {
  // Each round reaches two edges further. A longer graph is no case for enumeration.
  private static final int MOST_ROUNDS = 24;

  /** Takes over the sets' first colours. */
  static Colouring of(SetCover problem, long[] sets) {
    return refine(problem, sets, new long[problem.elementCount()]);
  }

  /** The same with one set told apart from its like. */
  Colouring singleOut(SetCover problem, int set) {
    long[] marked = sets.clone();
    marked[set] = mix(marked[set] + 1);
    return refine(problem, marked, elements.clone());
  }

  private static Colouring refine(SetCover problem, long[] sets, long[] elements) {
    int classes = 0;
    int rounds = 0;
    for (int before = -1;
        classes > before && classes < sets.length && rounds < MOST_ROUNDS;
        rounds++) {
      before = classes;
      spread(problem.elementStart(), problem.elementSets(), sets, elements);
      spread(problem.setStart(), problem.setElements(), elements, sets);
      classes = count(sets);
    }
    spread(problem.elementStart(), problem.elementSets(), sets, elements);
    return new Colouring(sets, elements, classes, rounds);
  }

  private static void spread(int[] start, int[] entries, long[] from, long[] to) {
    for (int row = 0; row < to.length; row++) {
      long sum = 31 * to[row];
      for (int i = start[row]; i < start[row + 1]; i++) {
        sum += from[entries[i]];
      }
      to[row] = mix(sum);
    }
  }

  static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  private static int count(long[] colours) {
    long[] sorted = sorted(colours);
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
    }
    return count;
  }

  private static long[] sorted(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  boolean isDiscrete() {
    return classes == sets.length;
  }

  /** Whether it may be an image of the other. */
  boolean resembles(Colouring other) {
    return classes == other.classes && Arrays.stream(sets).sum() == Arrays.stream(other.sets).sum();
  }

  long commonestColour() {
    long[] sorted = sorted(sets);
    int best = 0;
    int longest = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      best = to - from > longest ? from : best;
      longest = Math.max(longest, to - from);
    }
    return sorted[best];
  }

  int[] setsOf(long colour) {
    return IntStream.range(0, sets.length).filter(set -> sets[set] == colour).toArray();
  }

  /** The permutation that takes the k-th of these colours, in their order, to the k-th of those. */
  static int[] match(long[] from, long[] to) {
    int[] fromPlaces = places(from);
    int[] toPlaces = places(to);
    int[] atPlace = new int[to.length];
    for (int i = 0; i < to.length; i++) {
      atPlace[toPlaces[i]] = i;
    }
    Arrays.setAll(fromPlaces, i -> atPlace[fromPlaces[i]]);
    return fromPlaces;
  }

  private static int[] places(long[] colours) {
    long[] sorted = sorted(colours);
    int[] used = new int[colours.length];
    int[] places = new int[colours.length];
    for (int i = 0; i < colours.length; i++) {
      int first = Arrays.binarySearch(sorted, colours[i]);
      while (first > 0 && sorted[first - 1] == colours[i]) {
        first--;
      }
      places[i] = first + used[first]++;
    }
    return places;
  }
}
