package domset.cover;

import domset.graph.Question;
import domset.graph.Reaches;
import domset.util.IntList;
import domset.util.Marks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's searches for {@link ReachRows}: the sets of an element, and the holes of a
 * selection.
 */
public final class Watch {
  // A shorter row costs so little that it is taken even beside a similar one.
  private static final int SHORT_ROW = 40;

  // One check adds rows of at most so many entries.
  private static final long MOST_ENTRIES = 4_000_000;

  private final ReachRows rows;
  private final Question question;
  private final Reaches reaches;
  private final @Nullable Reaches routes;
  private final Marks near;
  private final IntList found = new IntList();

  Watch(ReachRows rows) {
    this.rows = rows;
    question = rows.question;
    reaches = Reaches.of(question.graph(), question.distance());
    routes = rows.routes == null ? null : Reaches.of(rows.routes, question.distance());
    near = new Marks(question.graph().vertexCount());
  }

  /** The sets of an element, but for some that others can stand in for. Never write to them. */
  public int[] holders(int element) {
    return rows.holders(element, this::searchHolders);
  }

  private int[] searchHolders(int element) {
    return among(routes != null ? routes.from(element) : reaches.to(element), rows.sets).toArray();
  }

  /** The elements of a set, but for some that others imply. Valid until the next call. */
  public IntList members(int set) {
    return among(reaches.from(set), rows.elements);
  }

  private IntList among(IntList reached, BitSet wanted) {
    found.clear();
    for (int i = question.total() ? 1 : 0; i < reached.size(); i++) {
      if (wanted.get(reached.get(i))) {
        found.add(reached.get(i));
      }
    }
    return found;
  }

  /**
   * For each vertex, by how much these sets fall short of its need; negative where they exceed it.
   */
  public int[] lacks(int[] sets) {
    int[] lack = new int[question.graph().vertexCount()];
    rows.elements.stream().forEach(element -> lack[element] = rows.need());
    for (int set : sets) {
      add(set, -1, lack);
    }
    return lack;
  }

  /** Adds what a set supplies, times this, to a number for each of its elements. */
  public void add(int set, int times, int[] sums) {
    IntList members = members(set);
    for (int i = 0; i < members.size(); i++) {
      sums[members.get(i)] += times;
    }
    if (rows.isElement(set)) {
      sums[set] += times * (supply(set, set) - 1);
    }
  }

  public int supply(int set, int element) {
    return set == element && rows.owner(element) == set ? rows.need() : 1;
  }

  /** The elements that these sets leave short, the deepest first. */
  public int[] holes(int[] sets) {
    if (isOnce()) {
      return reaches.beyond(sets, rows.elements::get);
    }
    int[] lack = lacks(sets);
    return deepestFirst(IntStream.range(0, lack.length).filter(e -> lack[e] > 0).toArray(), sets);
  }

  /** The elements that no set reaches, found without a search from each. */
  public int[] outOfReach() {
    return reaches.beyond(rows.sets.stream().toArray(), rows.elements::get);
  }

  /** Whether an element is short just when no set reaches it. */
  private boolean isOnce() {
    return rows.need() == 1 && !question.total();
  }

  /** Where the nearest set says nothing of a hole's depth, they are shuffled. */
  int[] deepestFirst(int[] holes, int[] sets) {
    if (holes.length <= 1 || isOnce()) {
      return holes.length <= 1 ? holes : reaches.farthestFirst(holes, sets);
    }
    return Arrays.stream(holes)
        .mapToLong(e -> ((e + sets.length) * 0x9E3779B9L) << 32 | e)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /**
   * Those of these elements that are worth watching: in their order, each that is not close to an
   * earlier one, until their rows are long together.
   */
  public int[] apart(int[] holes) {
    near.clear();
    Set<Integer> hashes = new HashSet<>();
    IntList picked = new IntList();
    long left = MOST_ENTRIES;
    for (int i = 0; i < holes.length && left > 0; i++) {
      if (near.add(holes[i])) {
        int[] holders = holders(holes[i]);
        left -= holders.length;
        if (holders.length > SHORT_ROW
            || hashes.add(Arrays.hashCode(Arrays.stream(holders).sorted().toArray()))) {
          picked.add(holes[i]);
        }
        IntList close = holders.length > SHORT_ROW ? reaches.from(holders[0]) : new IntList();
        for (int j = 0; j < close.size(); j++) {
          near.add(close.get(j));
        }
      }
    }
    return picked.toArray();
  }
}
