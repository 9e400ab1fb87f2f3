package domset.cover.presolve;

import domset.util.WorkList;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Applies the reductions for needs, conflicts and links until none fits, as {@link Reducer} does
 * the plain ones: only where something changed, short rows first, and under a linear budget.
 */
final class ConstrainedReducer {
  private static final int LONG_ROW = 64;
  private static final int SWEEPS = 8;

  private final ConstrainedWorkspace work;
  private final Set<Rule> rules;
  private final NeedRules needs;
  private final ConflictRules conflicts;
  private final WorkList shortSets;
  private final WorkList shortElements;
  private final WorkList longSets;
  private final WorkList longElements;

  ConstrainedReducer(ConstrainedWorkspace work, Set<Rule> rules) {
    this.work = work;
    this.rules = rules;
    needs = new NeedRules(work);
    conflicts = new ConflictRules(work);
    shortSets = new WorkList(work.sets.count());
    shortElements = new WorkList(work.elements.count());
    longSets = new WorkList(work.sets.count());
    longElements = new WorkList(work.elements.count());
  }

  /** Reduces; the model is consistent whenever this returns, also after a stop. */
  void run(BooleanSupplier stop) {
    for (int sweep = 0, steps = 1; sweep < SWEEPS; sweep++) {
      for (; step(); steps++) {
        if (steps % 1024 == 0 && stop.getAsBoolean()) {
          work.budget = 0;
        }
      }
      int before = work.lifting.steps();
      if (rules.contains(Rule.FOLD) && work.budget > 0) {
        conflicts.mergeTwins();
      }
      if (work.lifting.steps() == before) {
        return;
      }
    }
    work.budget = 0;
    run(stop);
  }

  private boolean step() {
    ShrinkingRows links = work.links;
    if (!work.elements.changed.isEmpty()) {
      int element = work.elements.changed.poll();
      if (work.elements.alive[element]) {
        needs.force(element);
        (work.elements.live[element] > LONG_ROW ? longElements : shortElements).add(element);
      }
    } else if (!work.sets.changed.isEmpty()) {
      queue(work.sets.changed.poll());
    } else if (!work.rivals.changed.isEmpty()) {
      queue(work.rivals.changed.poll());
    } else if (links != null && !links.changed.isEmpty()) {
      queue(links.changed.poll());
    } else if (!shortElements.isEmpty()) {
      visitElement(shortElements.poll());
    } else if (!shortSets.isEmpty()) {
      visitSet(shortSets.poll());
    } else if (!longElements.isEmpty()) {
      visitElement(longElements.poll());
    } else if (!longSets.isEmpty()) {
      visitSet(longSets.poll());
    } else {
      return false;
    }
    return true;
  }

  private void queue(int set) {
    int length = work.sets.live[set] + work.rivals.live[set];
    length += work.links == null ? 0 : work.links.live[set];
    (length > LONG_ROW ? longSets : shortSets).add(set);
  }

  private void visitElement(int element) {
    if (work.elements.alive[element] && work.budget > 0) {
      conflicts.excludeBlockers(element);
      if (rules.contains(Rule.ELEMENT_DOMINANCE)) {
        needs.dropImpliedBy(element);
      }
    }
  }

  private void visitSet(int set) {
    if (work.sets.alive[set] && work.budget > 0 && rules.contains(Rule.SET_DOMINANCE)) {
      needs.applyDominance(set);
    }
    if (work.sets.alive[set] && work.budget > 0 && rules.contains(Rule.FOLD)) {
      conflicts.foldIfLeaf(set);
    }
  }
}
