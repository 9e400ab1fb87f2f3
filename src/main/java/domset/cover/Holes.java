package domset.cover;

import domset.util.IntList;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The elements that a selection leaves short, kept up to date as a few of its sets change. */
public final class Holes {
  private final Watch watch;
  private final int[] lack;
  private final BitSet chosen = new BitSet();

  /** All short elements, and some that no longer are. */
  private final IntList listed = new IntList();

  private final boolean[] isListed;

  public Holes(Watch watch) {
    this.watch = watch;
    lack = watch.lacks(new int[0]);
    isListed = new boolean[lack.length];
    IntStream.range(0, lack.length).forEach(this::listIfShort);
  }

  /**
   * Those of these sets, the deepest first. It takes time for the sets that differ from the last.
   */
  public int[] of(int[] sets) {
    BitSet gone = (BitSet) chosen.clone();
    for (int set : sets) {
      gone.clear(set);
      if (!chosen.get(set)) {
        chosen.set(set);
        watch.add(set, -1, lack);
      }
    }
    for (int set = gone.nextSetBit(0); set >= 0; set = gone.nextSetBit(set + 1)) {
      chosen.clear(set);
      IntList members = watch.members(set);
      for (int i = 0; i < members.size(); i++) {
        lack[members.get(i)] += watch.supply(set, members.get(i));
        listIfShort(members.get(i));
      }
    }
    int kept = 0;
    for (int i = 0; i < listed.size(); i++) {
      int element = listed.get(i);
      isListed[element] = lack[element] > 0;
      if (isListed[element]) {
        listed.set(kept++, element);
      }
    }
    listed.truncate(kept);
    return watch.deepestFirst(listed.toArray(), sets);
  }

  private void listIfShort(int element) {
    if (lack[element] > 0 && !isListed[element]) {
      isListed[element] = true;
      listed.add(element);
    }
  }
}
