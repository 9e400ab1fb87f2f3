package domset.cover.presolve;

import domset.util.WorkList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Applies the reductions until none fits, cheapest first, and only where something changed.
 *
 * <p>An element in a single set forces that set; this costs linear time in all and always runs. The
 * other rules share a budget that is linear in the instance. Long rows wait until the short ones
 * have settled, or a hub would be read again after each deletion next to it.
 */
final class Reducer {
  private static final int LONG_ROW = 256;
  private static final int SWEEPS = 4;

  private final Workspace work;
  private final boolean dropsSets;
  private final boolean dropsElements;
  private final Dominance dominance;
  private final List<IntPredicate> setRules = new ArrayList<>();
  private final WorkList longSets;
  private final WorkList longElements;
  private final WorkList ruleCandidates;

  Reducer(Workspace work, Set<Rule> rules) {
    this.work = work;
    dropsSets = rules.contains(Rule.SET_DOMINANCE);
    dropsElements = rules.contains(Rule.ELEMENT_DOMINANCE);
    dominance = new Dominance(work);
    if (dropsSets && !work.isUnicost()) {
      setRules.add(new CostRules(work)::apply);
    }
    if (rules.contains(Rule.FOLD)) {
      setRules.add(new Fold(work)::apply);
    }
    // These two exchange sets one for one, which needs equal costs.
    if (rules.contains(Rule.COUNTING) && work.isUnicost()) {
      setRules.add(new CountingRule(work)::apply);
    }
    if (rules.contains(Rule.UNCONFINED) && work.isUnicost()) {
      setRules.add(new Unconfined(work)::apply);
    }
    longSets = new WorkList(work.sets.count());
    longElements = new WorkList(work.elements.count());
    ruleCandidates = new WorkList(work.sets.count());
  }

  /** Reduces; the instance is consistent whenever this returns, also after a stop. */
  void run(BooleanSupplier stop) {
    // A change can enable a rule far away, where no work list looks; hence further sweeps.
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      int before = work.lifting.steps();
      for (int steps = 1; step(); steps++) {
        if (steps % 1024 == 0 && stop.getAsBoolean()) {
          return;
        }
      }
      if (work.lifting.steps() == before) {
        return;
      }
      for (int set = 0; set < work.sets.count(); set++) {
        if (work.sets.alive[set]) {
          ruleCandidates.add(set);
        }
      }
    }
  }

  private boolean step() {
    if (!work.elements.changed.isEmpty()) {
      visitElement(work.elements.changed.poll(), LONG_ROW);
    } else if (!work.sets.changed.isEmpty()) {
      visitSet(work.sets.changed.poll(), LONG_ROW);
    } else if (!longElements.isEmpty()) {
      visitElement(longElements.poll(), Integer.MAX_VALUE);
    } else if (!longSets.isEmpty()) {
      visitSet(longSets.poll(), Integer.MAX_VALUE);
    } else if (!ruleCandidates.isEmpty()) {
      applySetRules(ruleCandidates.poll());
    } else {
      return false;
    }
    return true;
  }

  private void visitElement(int element, int longest) {
    ShrinkingRows elements = work.elements;
    if (!elements.alive[element] || work.isShared(element)) {
      return;
    }
    if (elements.live[element] == 1) {
      work.openElement(element);
      work.take(elements.pool[elements.start[element]]);
    } else if (elements.live[element] > longest) {
      longElements.add(element);
    } else if (dropsElements && work.budget > 0) {
      dominance.dropImpliedBy(element);
      if (elements.live[element] <= 3) {
        for (int i = elements.start[element]; i < elements.end[element]; i++) {
          ruleCandidates.add(elements.pool[i]);
        }
      }
    }
  }

  private void visitSet(int set, int longest) {
    ShrinkingRows sets = work.sets;
    if (!sets.alive[set]) {
      return;
    }
    if (sets.live[set] == 0) {
      sets.alive[set] = false;
    } else if (sets.live[set] > longest) {
      longSets.add(set);
    } else if (work.budget > 0) {
      if (dropsSets) {
        dominance.dropIfDominated(set);
      }
      ruleCandidates.add(set);
    }
  }

  private void applySetRules(int set) {
    for (int i = 0; i < setRules.size() && work.sets.alive[set] && work.budget > 0; i++) {
      if (setRules.get(i).test(set)) {
        return;
      }
    }
  }
}
