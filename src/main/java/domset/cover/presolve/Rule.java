package domset.cover.presolve;

import domset.graph.Constraint;
import java.util.Set;

/**
 * The reductions that can be switched off. Each says under which constraints it keeps an optimum,
 * and runs under no others. Forced sets are always taken.
 */
public enum Rule {
  SET_DOMINANCE,
  ELEMENT_DOMINANCE,
  COUNTING,
  FOLD,
  UNCONFINED;

  /** They all exchange sets as though any cover would do. */
  public Set<Constraint> soundFor() {
    return Set.of();
  }
}
