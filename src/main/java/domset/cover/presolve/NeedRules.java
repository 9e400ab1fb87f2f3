package domset.cover.presolve;

import domset.util.Marks;
import java.util.Arrays;

/**
 * Forcing and dominance with the needs counted.
 *
 * <p>A set dominates another if it can always stand in for it: it costs no more, supplies as much,
 * has no other rivals, and has all its neighbours. So some optimum has the lesser set only together
 * with all that dominate it. If those meet its elements' needs by themselves, it can go. If an
 * element cannot spare both, the greater is taken.
 *
 * <p>An element implies another if, of the sets that it needs, enough must lie in that one too. In
 * the same way it may show that another's owner is never alone, and so is a set like the rest.
 */
final class NeedRules {
  private final ConstrainedWorkspace work;
  private final ShrinkingRows sets;
  private final ShrinkingRows elements;
  private final Marks marked;

  NeedRules(ConstrainedWorkspace work) {
    this.work = work;
    sets = work.sets;
    elements = work.elements;
    marked = new Marks(sets.count());
  }

  /** Takes the sets that an element cannot do without. */
  void force(int element) {
    int owner = work.owner(element);
    if (owner >= 0 && elements.live[element] <= work.need[element]) {
      work.take(owner);
    } else if (elements.live[element] <= work.need[element]) {
      Arrays.stream(elements.entries(element, sets)).forEach(work::take);
    }
  }

  /** Excludes this set, or takes another, if those that dominate it allow. */
  void applyDominance(int set) {
    work.openSet(set);
    work.open(work.rivals, set);
    ShrinkingRows links = work.links;
    if (links != null) {
      work.open(links, set);
    }
    if (sets.live[set] > 0) {
      int rarest = sets.shortestNamed(set, elements);
      work.openElement(rarest);
      weighDominators(set, rarest);
    } else if (links == null || links.live[set] <= 1 || isBypassed(set, links)) {
      work.exclude(set);
    }
  }

  /** The sets of one of its elements are the only ones that may dominate it. */
  private void weighDominators(int set, int element) {
    marked.clear();
    int count = 0;
    int standIn = -1;
    for (int i = elements.start[element]; i < elements.end[element] && work.budget > 0; i++) {
      int other = elements.pool[i];
      if (dominates(other, set)) {
        marked.add(other);
        standIn = standIn < 0 || work.witness[standIn] ? other : standIn;
        if (areEnough(set, ++count)) {
          exchange(set, standIn);
          work.exclude(set);
          return;
        }
      }
    }
    if (standIn >= 0 && hasTightElement(set)) {
      exchange(set, standIn);
      work.take(standIn);
    }
  }

  private void exchange(int set, int standIn) {
    if (work.witness[set] && !work.witness[standIn]) {
      work.witness[set] = false;
      work.witness[standIn] = true;
    }
  }

  private boolean dominates(int other, int set) {
    if (other == set
        || work.cost(other) > work.cost(set)
        || !work.inside(sets, set, sets, other, 0)) {
      return false;
    }
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      if (work.owner(sets.pool[i]) == set) {
        return false;
      }
    }
    ShrinkingRows rivals = work.rivals;
    if (rivals.live[other] > rivals.live[set]) {
      return false;
    }
    work.open(rivals, other);
    return isAround(rivals, other, set) && (work.links == null || isAround(work.links, set, other));
  }

  /**
   * Whether each neighbour of the first vertex, whose row is compact, is the second or next to it.
   */
  private boolean isAround(ShrinkingRows graph, int vertex, int other) {
    return work.inside(graph, vertex, graph, other, graph.holds(vertex, other) ? 1 : 0);
  }

  /** Whether the marked sets, so many, meet the needs of all of this set's elements. */
  private boolean areEnough(int set, int count) {
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int owner = work.owner(sets.pool[i]);
      if (work.need[sets.pool[i]] > count && (owner < 0 || !marked.contains(owner))) {
        return false;
      }
    }
    return true;
  }

  /** Whether one of its elements cannot spare two sets. */
  private boolean hasTightElement(int set) {
    for (int i = sets.start[set]; i < sets.end[set]; i++) {
      int element = sets.pool[i];
      if (work.owner(element) < 0 && elements.live[element] == work.need[element] + 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether a set that serves only as a link has a stand-in, which may be a taken one. */
  private boolean isBypassed(int set, ShrinkingRows links) {
    int near = links.shortestNamed(set, links);
    work.open(links, near);
    for (int i = links.start[near] - 1; i < links.end[near] && work.budget > 0; i++) {
      int other = i < links.start[near] ? near : links.pool[i];
      if (other != set
          && (work.isTerminal(other) || work.cost(other) <= work.cost(set))
          && isAround(links, set, other)) {
        exchange(set, other);
        return true;
      }
    }
    return false;
  }

  void dropImpliedBy(int element) {
    work.openElement(element);
    if (work.owner(element) >= 0) {
      dropImpliedWithin(work.owner(element), element);
      return;
    }
    marked.clear();
    // Such an element lacks fewer of this one's sets than this one needs.
    for (int tried = 0; tried < work.need[element] && work.budget > 0; tried++) {
      int smallest = -1;
      for (int i = elements.start[element]; i < elements.end[element]; i++) {
        int set = elements.pool[i];
        if (!marked.contains(set) && (smallest < 0 || sets.live[set] < sets.live[smallest])) {
          smallest = set;
        }
      }
      marked.add(smallest);
      dropImpliedWithin(smallest, element);
    }
  }

  private void dropImpliedWithin(int set, int element) {
    work.openSet(set);
    int fewest = elements.live[element] - work.need[element];
    for (int i = sets.start[set]; i < sets.end[set] && work.budget > 0; i++) {
      int other = sets.pool[i];
      if (elements.live[other] > fewest && bringsASecond(element, other)) {
        work.disown(other);
      }
      if (elements.live[other] > fewest && implies(element, other)) {
        elements.delete(other, sets);
      }
    }
  }

  /** Whether another element that needs two gets a second through this one, besides its owner. */
  private boolean bringsASecond(int element, int other) {
    int owner = work.owner(other);
    if (owner < 0 || work.need[other] > 2 || owner == work.owner(element)) {
      return false;
    }
    int spare = work.need[element] - (elements.holds(element, owner) ? 2 : 1);
    return spare >= 0
        && (work.owner(element) < 0 || elements.holds(other, work.owner(element)))
        && work.inside(elements, element, elements, other, spare);
  }

  private boolean implies(int element, int other) {
    int owner = work.owner(element);
    int spare = work.need[element] - work.need[other];
    return other != element
        && spare >= 0
        && (owner < 0
            || owner == work.owner(other)
            || (work.need[other] == 1 && elements.holds(other, owner)))
        && work.inside(elements, element, elements, other, spare);
  }
}
