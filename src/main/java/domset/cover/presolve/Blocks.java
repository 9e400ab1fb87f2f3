package domset.cover.presolve;

import domset.cover.SetCover;
import domset.util.Cores;
import domset.util.IntList;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Reduces a large instance block by block, on all cores, before one pass over the little that is
 * left.
 *
 * <p>A block is a run of sets with their elements. An element that also lies in a set elsewhere is
 * {@linkplain Workspace#share shared}: no rule concludes anything from its sets, so each reduction
 * only exchanges sets of the block, and leaves covered all that they covered. It therefore keeps an
 * optimum whatever is chosen outside, and the blocks' reductions hold together. It pays where near
 * sets have near numbers, as in maps.
 */
final class Blocks {
  /** Small enough for a core's cache, and large enough that most of a map's block is inside it. */
  static final int SETS = 1 << 16;

  private static final int SAMPLES = 500;

  /**
   * What is left of a block. Set i of it is {@code first + i}, and its rows name elements of the
   * whole.
   */
  private record Rest(int first, int[] start, int[] entries, Lifting lifting) {}

  private final SetCover problem;
  private final Set<Rule> rules;
  private final BooleanSupplier stop;

  /** The elements that some block has seen to. */
  private final boolean[] gone;

  /** What the sets cost after their blocks, if they have costs. */
  private final long[] costs;

  private Blocks(SetCover problem, Set<Rule> rules, BooleanSupplier stop) {
    this.problem = problem;
    this.rules = rules;
    this.stop = stop;
    gone = new boolean[problem.elementCount()];
    costs = new long[problem.isUnicost() ? 0 : problem.setCount()];
  }

  /** Whether there are several blocks, and most elements lie within one. */
  static boolean pay(SetCover problem) {
    if (problem.setCount() < 2 * SETS || problem.elementCount() == 0) {
      return false;
    }
    int inside = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int element = (int) ((long) i * problem.elementCount() / SAMPLES);
      inside += firstSet(problem, element) / SETS == lastSet(problem, element) / SETS ? 1 : 0;
    }
    return 3 * inside > 2 * SAMPLES;
  }

  private static int firstSet(SetCover problem, int element) {
    return problem.elementSets()[problem.elementStart()[element]];
  }

  private static int lastSet(SetCover problem, int element) {
    return problem.elementSets()[problem.elementStart()[element + 1] - 1];
  }

  /** What is left after reducing each block of this many sets, with the sets numbered as before. */
  static Workspace reduce(
      SetCover problem, int size, Set<Rule> rules, Cores cores, BooleanSupplier stop) {
    Blocks blocks = new Blocks(problem, rules, stop);
    Rest[] rests = new Rest[Cores.ranges(problem.setCount(), size)];
    cores.forRanges(
        problem.setCount(), size, (from, to) -> rests[from / size] = blocks.reduce(from, to));
    return blocks.join(rests);
  }

  private Rest reduce(int from, int to) {
    int offset = problem.setStart()[from];
    int[] start = new int[to - from + 1];
    Arrays.setAll(start, i -> problem.setStart()[from + i] - offset);
    int[] entries = Arrays.copyOfRange(problem.setElements(), offset, problem.setStart()[to]);
    int[] elements = renumber(entries);
    SetCover block = SetCover.ofRows(elements.length, start, entries);
    Workspace work =
        new Workspace(
            problem.isUnicost()
                ? block
                : block.withCostsOf(problem, IntStream.range(from, to).toArray()));
    // The budget's constant part is for the whole instance, not for each block.
    work.budget =
        Workspace.STEPS_PER_INCIDENCE * entries.length
            + Workspace.LEAST_STEPS / Cores.ranges(problem.setCount(), to - from);
    for (int e = 0; e < elements.length; e++) {
      if (firstSet(problem, elements[e]) < from || lastSet(problem, elements[e]) >= to) {
        work.share(e);
      }
    }
    new Reducer(work, rules).run(stop);
    for (int e = 0; e < elements.length; e++) {
      if (!work.elements.alive[e]) {
        gone[elements[e]] = true;
      }
    }
    for (int set = from; set < Math.min(to, costs.length); set++) {
      costs[set] = work.cost(set - from);
    }
    IntList left = new IntList();
    for (int set = 0; set < to - from; set++) {
      for (int i = work.sets.start[set]; work.sets.alive[set] && i < work.sets.end[set]; i++) {
        left.add(elements[work.sets.pool[i]]);
      }
      start[set + 1] = left.size();
    }
    return new Rest(from, start, left.toArray(), work.lifting);
  }

  /** Numbers the entries from 0 up, in their order, and returns what each number stood for. */
  private int[] renumber(int[] entries) {
    long[] present = new long[(problem.elementCount() >> 6) + 1];
    for (int element : entries) {
      present[element >> 6] |= 1L << element;
    }
    int[] before = new int[present.length + 1];
    for (int word = 0; word < present.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(present[word]);
    }
    int[] elements = new int[before[present.length]];
    for (int i = 0; i < entries.length; i++) {
      int element = entries[i];
      entries[i] =
          before[element >> 6] + Long.bitCount(present[element >> 6] & ((1L << element) - 1));
      elements[entries[i]] = element;
    }
    return elements;
  }

  private Workspace join(Rest[] rests) {
    int[] number = new int[gone.length];
    int elements = 0;
    for (int e = 0; e < gone.length; e++) {
      number[e] = gone[e] ? -1 : elements++;
    }
    int[] start = new int[problem.setCount() + 1];
    IntList entries = new IntList();
    for (Rest rest : rests) {
      for (int set = 0; set + 1 < rest.start().length; set++) {
        for (int i = rest.start()[set]; i < rest.start()[set + 1]; i++) {
          if (!gone[rest.entries()[i]]) {
            entries.add(number[rest.entries()[i]]);
          }
        }
        start[rest.first() + set + 1] = entries.size();
      }
    }
    SetCover left = SetCover.ofRows(elements, start, entries.toArray());
    Workspace work = new Workspace(problem.isUnicost() ? left : left.withCostsUnlessOnes(costs));
    for (Rest rest : rests) {
      work.lifting.append(rest.lifting(), set -> rest.first() + set);
    }
    return work;
  }
}
