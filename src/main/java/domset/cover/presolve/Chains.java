package domset.cover.presolve;

import domset.util.IntList;
import java.util.Arrays;

/**
 * Shortens the paths of undecided sets that have two links each. With a taken set elsewhere, a
 * solution leaves out at most one stretch of such a chain, its <i>gap</i>, and no element lies
 * wholly in that. A gap that touches neither an end of the chain nor an element that reaches beyond
 * it concerns nobody else, so only the dearest of those is needed. Sets in no other gap are taken.
 */
final class Chains {
  private final ConstrainedWorkspace work;
  private final ShrinkingRows links;

  /** For each set of a chain, its place among all that have been walked, from one. */
  private final int[] place;

  private int walked = 1;

  private Chains(ConstrainedWorkspace work, ShrinkingRows links) {
    this.work = work;
    this.links = links;
    place = new int[links.count()];
  }

  /** Some set must be taken already. */
  static void shorten(ConstrainedWorkspace work, ShrinkingRows links) {
    Chains chains = new Chains(work, links);
    for (int set = 0; set < links.count(); set++) {
      if (chains.place[set] == 0 && chains.isInChain(set)) {
        chains.walkFromEnd(set);
      }
    }
  }

  private boolean isInChain(int set) {
    return work.sets.alive[set] && links.live[set] == 2;
  }

  private void walkFromEnd(int first) {
    int[] two = links.entries(first, links);
    if (isInChain(two[0]) && isInChain(two[1])) {
      return;
    }
    IntList chain = new IntList();
    for (int before = isInChain(two[0]) ? two[1] : two[0], set = first; isInChain(set); ) {
      place[set] = walked + chain.size();
      chain.add(set);
      two = links.entries(set, links);
      int next = two[0] ^ two[1] ^ before;
      before = set;
      set = next;
    }
    if (chain.size() > 2) {
      takeOutsideGaps(chain.toArray());
    }
    walked += chain.size();
  }

  private void takeOutsideGaps(int[] chain) {
    // A gap that begins at a place ends before this one.
    int[] gapEnd = new int[chain.length + 1];
    Arrays.fill(gapEnd, chain.length);
    int[] shared = new int[chain.length + 1];
    long[] cost = new long[chain.length + 1];
    for (int i = 0; i < chain.length; i++) {
      boolean inner = noteElements(chain[i], chain.length, gapEnd) && i > 0 && i + 1 < chain.length;
      shared[i + 1] = shared[i] + (inner ? 0 : 1);
      cost[i + 1] = cost[i] + work.cost(chain[i]);
    }
    int dearest = -1;
    for (int i = chain.length - 1; i >= 0; i--) {
      gapEnd[i] = Math.min(gapEnd[i], gapEnd[i + 1]);
      if (shared[gapEnd[i]] == shared[i]
          && (dearest < 0 || cost[gapEnd[i]] - cost[i] > cost[gapEnd[dearest]] - cost[dearest])) {
        dearest = i;
      }
    }
    for (int i = 0, open = 0; i < chain.length; i++) {
      open = i == dearest || shared[gapEnd[i]] > shared[i] ? gapEnd[i] : open;
      if (i >= open) {
        work.take(chain[i]);
      }
    }
  }

  /**
   * Limits the gaps by this set's elements, and says whether all are plain and within the chain.
   */
  private boolean noteElements(int set, int length, int[] gapEnd) {
    boolean inner = true;
    for (int element : work.sets.entries(set, work.elements)) {
      int first = length;
      int last = work.need[element] == 1 && work.elements.live[element] <= length ? -1 : length;
      for (int i = work.elements.start[element];
          i < work.elements.end[element] && last < length;
          i++) {
        int other = work.elements.pool[i];
        if (work.sets.alive[other]) {
          first = Math.min(first, place[other] - walked);
          last = place[other] < walked ? length : Math.max(last, place[other] - walked);
        }
      }
      if (last < length) {
        gapEnd[first] = Math.min(gapEnd[first], last);
      }
      inner &= last < length;
    }
    return inner;
  }
}
